using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>All that is asked after the first solve, in the order in which each part helps the next.</summary>
internal sealed class Questions
{
    private const int MostRounds = 8;

    private readonly ClassicalFormulation model;
    private readonly Yardsticks yardsticks;
    private readonly Overrulings overrulings;
    private readonly Ranking ranking;
    private readonly WhatIfs whatIfs;

    public Questions(ClassicalFormulation model, Inquiry inquiry, SolveResult result, Evaluation? own, AnalysisOptions options)
    {
        (this.model, Inquiry) = (model, inquiry);
        yardsticks = new(inquiry, result.Midpoint, own);
        overrulings = new(inquiry);
        ranking = new(inquiry, overrulings, options.Alternatives);
        whatIfs = new(inquiry, overrulings, new Estimates(model), options, result.Criterion);
    }

    public Inquiry Inquiry { get; }

    public bool AreAnswered => yardsticks.AreAnswered && overrulings.AreAnswered && ranking.IsAnswered && whatIfs.AreAnswered;

    public int WhatIfCount => whatIfs.Count;

    /// <summary>Each part has a share of the time. What the easy questions leave goes to the open ones in a further round.</summary>
    public void Ask(Deadline limit)
    {
        for (int round = 0; round < (limit.IsTimed ? MostRounds : 1) && !limit.IsReached && !AreAnswered; round++)
        {
            (Action<Deadline> Ask, double Weight)[] parts =
            [
                (yardsticks.Ask, yardsticks.AreAnswered ? 0 : 2),
                (overrulings.Ask, overrulings.AreAnswered ? 0 : 5),
                (ranking.Ask, ranking.IsAnswered ? 0 : 1),
                (whatIfs.Ask, whatIfs.AreAnswered ? 0 : 4),
            ];
            for (int k = 0; k < parts.Length; k++)
            {
                if (parts[k].Weight > 0)
                {
                    parts[k].Ask(limit.Share(parts[k].Weight / parts.Skip(k).Sum(part => part.Weight)));
                }
            }
        }
    }

    public AnalysisResult Describe(SolveResult result)
    {
        var figures = new Figures(model, Inquiry.Decisions, result);
        var analysis = new AnalysisResult(result)
        {
            Comparison = yardsticks.Describe(figures),
            Alternatives = ranking.Describe(figures),
            Overrulings = overrulings.Describe(model, figures),
            Sharpenings = whatIfs.Sharpenings(figures),
            Scales = whatIfs.Scales(figures),
            Warnings = [.. whatIfs.Warnings],
        };
        IEnumerable<RegretRange> ranges =
        [
            figures.LeastRegret,
            .. analysis.Comparison.Select(one => one.Plan.Regret),
            .. analysis.Alternatives.Select(one => one.LeastRegret),
            .. analysis.Overrulings.Select(one => one.LeastRegret),
            .. analysis.Sharpenings.Select(one => one.LeastRegret),
            .. analysis.Scales.SelectMany(one => new[] { one.LeastRegret, one.KeptRegret }),
        ];
        return analysis with { IsProven = AreAnswered && ranges.All(range => range.IsProven) };
    }
}
