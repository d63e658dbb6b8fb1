using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>What nature may choose, and what each choice makes the classical columns cost, in the model's own sense and units.</summary>
/// <remarks>
/// The classical formulation holds every scenario's recourse columns and rows. A plan satisfies all of them; a rival only the
/// common ones and those of its own scenario.
/// </remarks>
internal sealed record Uncertainty
{
    /// <summary>Stands for a scenario, where a column, row or assumption belongs to all.</summary>
    public const int Common = -1;

    /// <summary>Every entry of every interval parameter, in the order of the model and the data.</summary>
    public required Interval[] Intervals { get; init; }

    /// <summary>An entry as a model would spell it, such as <c>cost[3]</c>.</summary>
    public required Func<int, string> IntervalName { get; init; }

    /// <summary>One for each combination of the scenario declarations; without any, just one, with an empty name.</summary>
    public required IReadOnlyList<ScenarioObjective> Scenarios { get; init; }

    public required int[] ScenarioOfColumn { get; init; }

    public required int[] ScenarioOfRow { get; init; }

    /// <summary>By entry of the program's lazy rows; those past its end are common.</summary>
    public IReadOnlyList<int> ScenarioOfLazyRows { get; init; } = [];

    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];
}

/// <summary>The whole objective in one scenario. Terms may repeat, and then add up.</summary>
/// <param name="Name">The scenario's members, such as <c>boom</c> or <c>boom, dry</c>.</param>
/// <param name="Constant">The certain constant term.</param>
/// <param name="Costs">The certain terms.</param>
/// <param name="Exposures">The terms with an interval.</param>
internal sealed record ScenarioObjective(string Name, double Constant, IReadOnlyList<(int Column, double Cost)> Costs, IReadOnlyList<Exposure> Exposures)
{
    /// <summary>Counts the terms of intervals without a width as certain, so that their columns need no range.</summary>
    public static ScenarioObjective Of(string name, double constant, IEnumerable<(int Column, double Cost)> costs, IEnumerable<Exposure> exposures, Interval[] intervals)
    {
        List<(int Column, double Cost)> certain = [.. costs];
        var uncertain = new List<Exposure>();
        foreach (Exposure term in exposures)
        {
            if (intervals[term.Interval] is not { Width: 0, Lower: var value })
            {
                uncertain.Add(term);
            }
            else if (term.Column == Exposure.NoColumn)
            {
                constant += term.Factor * value;
            }
            else
            {
                certain.Add((term.Column, term.Factor * value));
            }
        }

        return new ScenarioObjective(name, constant, certain, uncertain);
    }
}

/// <summary>The term <c>Factor * interval * column</c>.</summary>
/// <param name="Interval">A position in <see cref="Uncertainty.Intervals"/>.</param>
/// <param name="Column">A classical column, or <see cref="NoColumn"/>.</param>
/// <param name="Factor">Certain.</param>
internal readonly record struct Exposure(int Interval, int Column, double Factor)
{
    /// <summary>The interval stands in the constant term.</summary>
    public const int NoColumn = -1;

    /// <summary>The same terms with each pair of an interval and a column once, and no zero.</summary>
    public static List<Exposure> Merged(IEnumerable<Exposure> terms) =>
    [
        .. terms.GroupBy(term => (term.Interval, term.Column), (pair, same) => new Exposure(pair.Interval, pair.Column, same.Sum(term => term.Factor)))
            .Where(term => term.Factor != 0),
    ];
}

/// <summary>One row of an <c>assume</c>.</summary>
/// <param name="Name">With its index values, such as <c>calm[2]</c>.</param>
/// <param name="Row">Over the intervals' values: its columns are positions in <see cref="Uncertainty.Intervals"/>.</param>
/// <param name="Scenario">Where it holds.</param>
internal sealed record Assumption(string Name, SparseRow Row, int Scenario = Uncertainty.Common);
