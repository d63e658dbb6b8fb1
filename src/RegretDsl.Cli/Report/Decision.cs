using RegretDsl.Cli.Results;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Report;

/// <summary>Which of a plan and its rival makes a choice.</summary>
internal enum Chooser
{
    Plan,
    Rival,
    Both,
    Neither,
}

/// <summary>A variable on which the plan and its rival differ.</summary>
/// <param name="Column">The variable.</param>
/// <param name="Effect">What the difference adds to the regret in the worst case; negative if it favours the plan.</param>
/// <param name="FromUncertainty">How much of the effect would vanish if the values turned out at their midpoints.</param>
internal readonly record struct Difference(int Column, double Effect, double FromUncertainty);

/// <summary>A plan with its rival and the midpoint plan, and the arithmetic that explains it.</summary>
internal sealed class Decision(ClassicalFormulation model, Evaluation best, Evaluation? midpoint)
{
    private const double Tolerance = 1e-9;

    public ClassicalFormulation Model => model;

    public Evaluation Best => best;

    public Evaluation? Midpoint => midpoint;

    public IReadOnlyList<double> Plan => best.SolutionValues;

    /// <summary>A plan without regret is its own best rival.</summary>
    public IReadOnlyList<double> Rival => best.HasRival() && best.Regret > 0 ? best.RivalValues : Plan;

    public bool Minimizes => model.Sense == ObjectiveSense.Minimize;

    public string Noun => Minimizes ? "cost" : "profit";

    public string Verb => Minimizes ? "costs" : "earns";

    public IEnumerable<int> Columns => Enumerable.Range(0, model.ColumnCount);

    public static bool Differ(double first, double second) => Math.Abs(first - second) > Tolerance * Math.Max(1, Math.Max(Math.Abs(first), Math.Abs(second)));

    public bool IsBinary(int column) => model.IsInteger[column] && model.ColumnLower[column] >= 0 && model.ColumnUpper[column] <= 1;

    /// <summary>A column's objective coefficient in the plan's worst case.</summary>
    public double WorstCase(int column) => (Plan[column] != 0) == Minimizes ? model.Costs[column].Upper : model.Costs[column].Lower;

    public double Objective(IReadOnlyList<double> plan, Func<int, double> coefficient) => model.ObjectiveOffset + Columns.Sum(column => plan[column] * coefficient(column));

    /// <summary>The largest first. Their effects add up to the plan's loss against its rival.</summary>
    public Difference[] Differences() =>
    [
        .. Columns
            .Where(column => Differ(Plan[column], Rival[column]))
            .Select(column => new Difference(column, (Minimizes ? 1 : -1) * WorstCase(column) * (Plan[column] - Rival[column]), model.Costs[column].Width / 2))
            .OrderByDescending(difference => Math.Abs(difference.Effect)),
    ];

    public Chooser ChosenBy(int column) => (Plan[column] != 0, Rival[column] != 0) switch
    {
        (true, true) => Chooser.Both,
        (true, false) => Chooser.Plan,
        (false, true) => Chooser.Rival,
        _ => Chooser.Neither,
    };
}
