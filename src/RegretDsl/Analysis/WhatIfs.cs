using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>The least regret under other intervals: one of them at its midpoint, or all of them scaled.</summary>
internal sealed class WhatIfs(Inquiry inquiry, Overrulings overrulings, Estimates estimates, AnalysisOptions options, Criterion criterion)
{
    private const int Starts = 6;

    private readonly WhatIf[] scaled = estimates.Uncertain.Length == 0 ? [] : [.. options.Scales.Distinct().Order().Select(scale => new WhatIf(null, scale))];
    private volatile WhatIf[]? sharpened;

    public int Count => scaled.Count(one => one.Scale != 1) + Math.Min(options.Sharpenings, estimates.Uncertain.Length);

    public bool AreAnswered => sharpened is not null && !Open.Any();

    public IEnumerable<string> Warnings => All.Where(one => one.Refusal is not null).GroupBy(one => one.Refusal, (reason, cases) => $"Left out: {string.Join(", ", cases.Select(Name))}. {reason}");

    private IEnumerable<WhatIf> All => scaled.Concat(sharpened ?? []);

    private IEnumerable<WhatIf> Open => All.Where(one => one is { Scale: not 1, Refusal: null } && !(one.Outcome is { } known && inquiry.IsAnswered(known.Precision, known.Bound, known.Best)));

    /// <summary>Wider intervals are harder, so they come last and have the time that the others leave.</summary>
    public void Ask(Deadline deadline)
    {
        sharpened ??= [.. MostPromising().Select(number => new WhatIf(number, 0))];
        WhatIf[] open = [.. Open.OrderBy(one => one.Interval is null ? one.Scale : 1)];
        inquiry.Crew.Ask("intervals", deadline.IsTimed ? open : [.. Enumerable.Reverse(open)], deadline, Answer);
    }

    public Sharpening[] Sharpenings(Figures figures)
    {
        Sharpening Of(WhatIf one)
        {
            (RegretRange least, AnalyzedPlan? plan) = Describe(one, figures);
            RegretRange fall = Figures.Difference(figures.LeastRegret, least);
            return new(estimates.NameOf(one.Interval!.Value), estimates.Intervals[one.Interval.Value], least, new(Math.Max(0, fall.AtLeast), Math.Max(0, fall.AtMost)), plan);
        }

        return [.. (sharpened ?? []).Where(one => one.Refusal is null).Select(Of).OrderByDescending(one => one.Fall.AtLeast).ThenByDescending(one => one.Fall.AtMost)];
    }

    public ScaledOutcome[] Scales(Figures figures)
    {
        ScaledOutcome Of(WhatIf one)
        {
            (RegretRange least, AnalyzedPlan? plan) = Describe(one, figures);
            RegretRange kept = one.Outcome is { } known && known.Kept.Plan.Equals(figures.First) ? Figures.Range(known.Precision, known.Kept.AtLeast, known.Kept.AtMost)
                : new(least.AtLeast, one.Scale < 1 ? figures.Regret.AtMost : double.PositiveInfinity);
            return one.Scale == 1 ? new(1, figures.LeastRegret, figures.Regret, figures.PlanOf(figures.First, figures.Regret)) : new(one.Scale, least, kept, plan);
        }

        return [.. scaled.Where(one => one.Refusal is null).Select(Of)];
    }

    // Narrower intervals raise no plan's regret, and wider ones lower none.
    private static (RegretRange Least, AnalyzedPlan? Plan) Describe(WhatIf one, Figures figures)
    {
        Outcome? known = one.Outcome;
        RegretRange found = known is null ? new(0, double.PositiveInfinity) : Figures.Range(known.Precision, known.Bound, known.Best?.AtMost ?? double.PositiveInfinity);
        RegretRange now = figures.LeastRegret;
        return (
            one.Scale < 1 ? new(Math.Min(found.AtLeast, now.AtMost), Math.Min(found.AtMost, now.AtMost)) : new(Math.Max(found.AtLeast, now.AtLeast), Math.Max(found.AtMost, now.AtLeast)),
            known is null ? null : figures.PlanOf(known.Precision, known.Best));
    }

    private string Name(WhatIf one) => one.Interval is { } number ? $"{estimates.NameOf(number)} at its midpoint" : FormattableString.Invariant($"the intervals at {100 * one.Scale:G4}% of their width");

    /// <summary>By how little a good plan would regret against its rival with the interval at its midpoint; then the widest.</summary>
    private IEnumerable<int> MostPromising()
    {
        var hopes = new Dictionary<int, double>();
        foreach (Assessment leader in inquiry.Book.Leaders)
        {
            foreach ((int number, double share) in estimates.SharesOf(leader))
            {
                hopes[number] = Math.Min(hopes.GetValueOrDefault(number, double.PositiveInfinity), leader.AtMost * (1 - share));
            }
        }

        return estimates.Uncertain.OrderBy(number => hopes.GetValueOrDefault(number, double.PositiveInfinity)).ThenByDescending(number => estimates.Intervals[number].Width).Take(options.Sharpenings);
    }

    private bool Answer(WhatIf one, Deadline deadline)
    {
        try
        {
            using IStudy study = inquiry.Study.Of(estimates.Scaled(number => one.Interval is null || number == one.Interval ? one.Scale : 1));
            Outcome outcome = one.Outcome = Search(one, study, deadline);
            return inquiry.IsAnswered(study.Precision, outcome.Bound, outcome.Best);
        }
        catch (RegretDataException refusal)
        {
            one.Refusal = refusal.Message;
            return true;
        }
    }

    private Outcome Search(WhatIf one, IStudy study, Deadline deadline)
    {
        Assessment[] leaders = inquiry.Book.Leaders;
        Assessment kept = study.Assess(leaders[0].Plan, deadline.Share(0.4)).JoinedWith(one.Outcome?.Kept), best = kept;
        foreach (Plan start in leaders.Skip(1).Take(Starts).Prepend(one.Outcome?.Best).OfType<Assessment>().Select(known => known.Plan))
        {
            best = study.Assess(start, deadline.Share(0.05), best.AtMost) is var other && other.AtMost < best.AtMost ? other : best;
        }

        // One midpoint takes only so much off any regret. That gives a bound, and leaves the firmest decisions as they are.
        double mostFall = one.Interval is { } number && criterion == Criterion.Regret ? estimates.MostFall(number) : double.PositiveInfinity;
        double least = Figures.Range(inquiry.Precision, inquiry.LeastBound, double.PositiveInfinity).AtLeast - (one.Scale > 1 ? 0 : mostFall);
        PlanLimits limits = double.IsFinite(mostFall) ? overrulings.Firm(inquiry.Precision.ToUnits(study.Precision.FromUnits(best.AtMost) + mostFall), best.Plan) : inquiry.Limits;
        (double bound, Assessment? found) = inquiry.Search(study, limits, Math.Max(one.Outcome?.Bound ?? 0, study.Precision.ToUnits(least)), best, deadline);
        return new(study.Precision, bound, found, kept);
    }

    /// <param name="Precision">Of the other intervals.</param>
    /// <param name="Bound">On the least regret under them.</param>
    /// <param name="Best">The best plan found.</param>
    /// <param name="Kept">The plan that is best under the intervals as given.</param>
    private sealed record Outcome(Precision Precision, double Bound, Assessment? Best, Assessment Kept);

    /// <summary>One interval, or else all, at a multiple of its width.</summary>
    private sealed class WhatIf(int? interval, double scale)
    {
        public int? Interval => interval;

        public double Scale => scale;

        public Outcome? Outcome { get; set; }

        public string? Refusal { get; set; }
    }
}
