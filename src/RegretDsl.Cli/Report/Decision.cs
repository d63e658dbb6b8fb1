using RegretDsl.Cli.Results;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Report;

/// <summary>Which of a plan and its rival has more of a choice, or is more exposed to a value.</summary>
internal enum Chooser
{
    Plan,
    Rival,
    Both,
    Neither,
}

/// <summary>A variable on which the plan and its rival differ.</summary>
/// <param name="Column">The variable.</param>
/// <param name="Effect">What the difference adds to the plan's loss in the worst case; negative if it favours the plan.</param>
/// <param name="FromUncertainty">How much of the effect would vanish if the intervals turned out at their midpoints.</param>
internal readonly record struct Difference(int Column, double Effect, double FromUncertainty);

/// <summary>A plan with its rival and the midpoint plan, and the arithmetic that explains it. All of that is within the plan's worst scenario.</summary>
internal sealed class Decision(ClassicalFormulation model, Evaluation best, Evaluation? midpoint, Criterion criterion)
{
    private const double Tolerance = 1e-9;

    private readonly Uncertainty uncertainty = model.Uncertainty!.Value;
    private readonly IReadOnlyList<double> worstValues =
        model.HasSimpleWorstCase(criterion) ? [.. model.WorstCaseOf(best.SolutionValues).Select(entry => entry.Value)] : best.IntervalValues;

    public ClassicalFormulation Model => model;

    public Criterion Criterion => criterion;

    public Evaluation Best => best;

    public Evaluation? Midpoint => midpoint;

    public IReadOnlyList<double> Plan => best.SolutionValues;

    /// <summary>A plan without regret is its own best rival.</summary>
    public IReadOnlyList<double> Rival => best.HasRival() && best.Regret > 0 ? best.RivalValues : Plan;

    public bool Minimizes => model.Sense == ObjectiveSense.Minimize;

    public string Noun => Minimizes ? "cost" : "profit";

    public string Verb => Minimizes ? "costs" : "earns";

    /// <summary>Null in a model without scenarios.</summary>
    public string? ScenarioName => model.HasScenarios() ? Html.Shorten(Scenario.Name) : null;

    public bool HasUncertainValues => Scenario.Exposures.Count > 0;

    /// <summary>All but the recourse of other scenarios.</summary>
    public IEnumerable<int> Columns => Enumerable.Range(0, model.ColumnCount).Where(column => model.CountsIn(best.WorstScenario, column));

    private ScenarioObjective Scenario => uncertainty.Scenarios[best.WorstScenario];

    private int Sign => Minimizes ? 1 : -1;

    public static bool Differ(double first, double second) => Math.Abs(first - second) > Tolerance * Math.Max(1, Math.Max(Math.Abs(first), Math.Abs(second)));

    public static Chooser MoreExposedTo(WorstCaseEntry entry) =>
        !entry.IsUsed ? Chooser.Neither
        : entry.PlanExposure != 0 && entry.RivalExposure != 0 && !Differ(entry.PlanExposure, entry.RivalExposure) ? Chooser.Both
        : Math.Abs(entry.PlanExposure) >= Math.Abs(entry.RivalExposure) ? Chooser.Plan
        : Chooser.Rival;

    public bool IsBinary(int column) => model.IsBinary(column);

    public double InWorstCase(IReadOnlyList<double> plan) => Objective(plan, (number, _) => worstValues[number]);

    public double AtMidpoints(IReadOnlyList<double> plan) => Objective(plan, (number, _) => uncertainty.Intervals[number].Midpoint);

    /// <summary>The lowest or the highest objective over the intervals, heedless of assumptions.</summary>
    public double Extreme(IReadOnlyList<double> plan, bool isHighest) =>
        Objective(plan, (number, exposure) => (exposure > 0) == isHighest ? uncertainty.Intervals[number].Upper : uncertainty.Intervals[number].Lower);

    /// <summary>The largest first. Their effects add up to the plan's loss against its rival.</summary>
    public Difference[] Differences()
    {
        var costs = new (double Worst, double Excess)[model.ColumnCount];
        foreach ((int column, double cost) in Scenario.Costs)
        {
            costs[column].Worst += cost;
        }

        foreach ((int number, int column, double factor) in Scenario.Exposures.Where(term => term.Column != Exposure.NoColumn))
        {
            costs[column].Worst += factor * worstValues[number];
            costs[column].Excess += factor * (worstValues[number] - uncertainty.Intervals[number].Midpoint);
        }

        return
        [
            .. from column in Columns
               where Differ(Plan[column], Rival[column])
               let more = Sign * (Plan[column] - Rival[column])
               orderby Math.Abs(more * costs[column].Worst) descending
               select new Difference(column, more * costs[column].Worst, more * costs[column].Excess),
        ];
    }

    /// <summary>The uncertain values of the objective in the worst case.</summary>
    public IEnumerable<WorstCaseEntry> Values()
    {
        HashSet<int> inObjective = [.. Scenario.Exposures.Select(term => term.Interval)];
        return WorstCaseEntry.AllOf(model, best with { RivalValues = Rival, IntervalValues = worstValues }).Where((_, number) => inObjective.Contains(number));
    }

    /// <summary>What a value adds to the plan's loss by lying where it does, and not at its midpoint.</summary>
    public double EffectOf(WorstCaseEntry entry) =>
        MoreExposedTo(entry) == Chooser.Both ? 0 : Sign * (entry.Value - entry.Interval.Midpoint) * (entry.PlanExposure - entry.RivalExposure);

    private double Objective(IReadOnlyList<double> plan, Func<int, double, double> valueGivenExposure)
    {
        var exposures = new double[uncertainty.Intervals.Length];
        foreach ((int number, int column, double factor) in Scenario.Exposures)
        {
            exposures[number] += factor * (column == Exposure.NoColumn ? 1 : plan[column]);
        }

        return Scenario.Constant + Scenario.Costs.Sum(term => term.Cost * plan[term.Column])
            + exposures.Select((exposure, number) => exposure == 0 ? 0 : exposure * valueGivenExposure(number, exposure)).Sum();
    }
}
