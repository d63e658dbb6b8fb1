using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>A model with scenarios, shared intervals or assumptions, as the methods see it.</summary>
internal sealed class Futures
{
    // A continuous plan is only as exact as an LP's tolerance, and an interval multiplies that error.
    private const double ContinuousMargin = 16;

    private readonly ColumnRanges ranges;
    private readonly ILookup<int, Assumption> assumptions;
    private readonly Dictionary<ScenarioSlice, ChooseOneGroups> groups = [];

    /// <exception cref="RegretDataException">The assumptions contradict each other, or the adversary cannot be solved exactly.</exception>
    public Futures(ClassicalFormulation classical, SparseProgram program, Criterion criterion, Backend backend)
    {
        (Classical, Uncertainty) = (classical, classical.Uncertainty!.Value);
        Program = Instance.WithWholeBounds(program) with { Costs = new double[program.ColumnCount], Offset = 0 };
        ScenarioSlice[] slices = ScenarioSlice.All(Program, Uncertainty);
        ranges = ColumnRanges.Of(classical, Uncertainty, slices);
        assumptions = Uncertainty.Assumptions.ToLookup(assumption => assumption.Scenario);
        Precision = PrecisionFor(criterion);
        All = [.. slices.Select((slice, number) => Build(number, slice, backend))];
    }

    public ClassicalFormulation Classical { get; }

    public Uncertainty Uncertainty { get; }

    /// <summary>What a plan must satisfy, in all scenarios together; without an objective.</summary>
    public SparseProgram Program { get; }

    /// <summary>Of costs.</summary>
    public Precision Precision { get; }

    public Future[] All { get; }

    /// <summary>-1 if the model maximises.</summary>
    public double Sign => Classical.Sense == ObjectiveSense.Maximize ? -1 : 1;

    public bool HasRecourse => Array.Exists(Uncertainty.ScenarioOfColumn, scenario => scenario != Uncertainty.Common);

    public bool AreCertain => Array.TrueForAll(All, future => future.IsCertain);

    /// <summary>" in the scenario boom", or nothing in a model without scenarios.</summary>
    public string Naming(Future future) => Uncertainty.Scenarios[future.Number].Name is { Length: > 0 } name ? $" in the scenario {name}" : "";

    /// <summary>The value of every interval of the model, given the rises of those that matter in a scenario.</summary>
    public double[] ValuesAt(Future future, double[] rises)
    {
        double[] values = Array.ConvertAll(Uncertainty.Intervals, interval => interval.Lower);
        foreach ((Swing swing, double rise) in future.Swings.Zip(rises))
        {
            Interval interval = Uncertainty.Intervals[swing.Interval];
            values[swing.Interval] = rise == 1 ? interval.Upper : interval.Lower + (rise * interval.Width);
        }

        return values;
    }

    /// <summary>The objective of a plan or a rival, worked out from the model's own numbers.</summary>
    public double ObjectiveOf(Future future, double[] classical, double[] rises)
    {
        ScenarioObjective objective = Uncertainty.Scenarios[future.Number];
        double[] values = ValuesAt(future, rises);
        return objective.Constant + objective.Costs.Sum(term => term.Cost * classical[term.Column])
            + objective.Exposures.Sum(term => term.Factor * values[term.Interval] * (term.Column == Exposure.NoColumn ? 1 : classical[term.Column]));
    }

    /// <summary>The model with the rows of all other scenarios set free.</summary>
    public ClassicalFormulation LimitedTo(IEnumerable<Future> kept)
    {
        HashSet<int> scenarios = [Uncertainty.Common, .. kept.Select(future => future.Number)];
        SparseProgram all = Classical.Program;
        double[] Sides(double[] sides, double none) => [.. sides.Select((side, row) => scenarios.Contains(Uncertainty.ScenarioOfRow[row]) ? side : none)];
        SparseProgram part = all with { RowLower = Sides(all.RowLower, double.NegativeInfinity), RowUpper = Sides(all.RowUpper, double.PositiveInfinity) };
        return new(Classical.Name, Classical.Sense, part, Classical.Variables, Classical.Constraints, [.. Classical.Costs]);
    }

    private Precision PrecisionFor(Criterion criterion)
    {
        var amounts = new List<double>();
        bool isWhole = criterion == Criterion.Regret && Uncertainty.Assumptions.Count == 0;

        // A quantity's range may come from a big M, so the sides of the rows cap what counts as its size.
        double largestSide = Program.RowLower.Concat(Program.RowUpper).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        void Note(int column, double cost, bool isUncertain)
        {
            double range = Math.Max(Math.Abs(ranges.Lower[column]), Math.Abs(ranges.Upper[column]));
            double size = Math.Ceiling(largestSide > 0 ? Math.Min(range, largestSide) : double.IsFinite(range) ? range : 1);
            isWhole &= cost == 0 || Program.IsInteger[column];
            amounts.Add(cost);
            if (isUncertain && !Feasibility.IsBinary(Program, column))
            {
                amounts.Add(cost * size * (Program.IsInteger[column] ? 1 : ContinuousMargin));
            }
        }

        foreach (ScenarioObjective scenario in Uncertainty.Scenarios)
        {
            foreach ((int column, double cost) in scenario.Costs)
            {
                Note(column, cost, isUncertain: false);
            }

            foreach (Exposure term in scenario.Exposures.Where(term => term.Column != Exposure.NoColumn))
            {
                Interval interval = Uncertainty.Intervals[term.Interval];
                Note(term.Column, term.Factor * interval.Lower, interval.Width > 0);
                Note(term.Column, term.Factor * interval.Upper, interval.Width > 0);
            }
        }

        return new Precision(amounts, isWhole);
    }

    private Future Build(int number, ScenarioSlice slice, Backend backend)
    {
        ScenarioObjective objective = Uncertainty.Scenarios[number];
        double constant = Sign * Precision.ToUnits(objective.Constant);
        var costs = new double[slice.Columns.Length];
        foreach ((int column, double cost) in objective.Costs)
        {
            costs[slice.PositionOf(column)] += InUnits(cost);
        }

        foreach (Exposure term in objective.Exposures)
        {
            double atLower = term.Factor * Uncertainty.Intervals[term.Interval].Lower;
            if (term.Column == Exposure.NoColumn)
            {
                constant += Sign * Precision.ToUnits(atLower);
            }
            else
            {
                costs[slice.PositionOf(term.Column)] += InUnits(atLower);
            }
        }

        Assumption[] assumed = [.. assumptions[Uncertainty.Common], .. assumptions[number]];
        HashSet<int> tied = [.. assumed.SelectMany(assumption => assumption.Row.Columns)];
        ILookup<int, Exposure> terms = objective.Exposures.ToLookup(term => term.Interval);
        Swing[] swings =
        [
            .. terms.Select(group => group.Key).Union(tied).Where(interval => Uncertainty.Intervals[interval].Width > 0).Order()
                .Select(interval => SwingOf(interval, terms[interval], slice) with { IsAssumed = tied.Contains(interval) }),
        ];
        var nature = new Nature(swings, assumed, Uncertainty, backend);
        return new Future(number, slice, constant, costs, swings, nature) { Ranges = new(slice.Select(ranges.Lower), slice.Select(ranges.Upper)) };
    }

    private Swing SwingOf(int number, IEnumerable<Exposure> terms, ScenarioSlice slice)
    {
        Interval interval = Uncertainty.Intervals[number];
        (int Column, double Factor)[] entries =
        [
            .. terms.Where(term => term.Column != Exposure.NoColumn)
                .GroupBy(term => term.Column, term => InUnits(term.Factor * interval.Upper) - InUnits(term.Factor * interval.Lower))
                .Select(group => (Column: group.Key, Factor: group.Sum()))
                .Where(entry => entry.Factor != 0),
        ];
        int[] columns = Array.ConvertAll(entries, entry => slice.PositionOf(entry.Column));
        double[] factors = Array.ConvertAll(entries, entry => entry.Factor);
        double constant = Sign * Precision.ToUnits(interval.Width * terms.Where(term => term.Column == Exposure.NoColumn).Sum(term => term.Factor));
        if (!groups.TryGetValue(slice, out ChooseOneGroups? known))
        {
            known = groups[slice] = new ChooseOneGroups(slice.Program);
        }

        double Extreme(int sign) => entries.Sum(entry => entry.Factor * (sign * entry.Factor > 0 ? ranges.Upper[entry.Column] : ranges.Lower[entry.Column]));
        return known.AtMostOneOf(columns)
            ? new Swing(number, columns, factors, constant) { IsChooseOne = true, Least = factors.Append(0).Min(), Most = factors.Append(0).Max() }
            : new Swing(number, columns, factors, constant) { Least = Extreme(-1), Most = Extreme(1) };
    }

    private double InUnits(double cost) => Precision.IsWhole ? Math.Round(Sign * Precision.ToUnits(cost)) : Sign * Precision.ToUnits(cost);
}
