using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>Turns each scenario's objective into its costs at the intervals' lower ends and one swing for each interval.</summary>
/// <param name="uncertainty">The model's own numbers.</param>
/// <param name="ranges">Of the classical columns.</param>
/// <param name="precision">Gives the units.</param>
/// <param name="sign">-1 if the model maximises.</param>
/// <param name="backend">Checks the assumptions.</param>
internal sealed class FutureBuilder(Uncertainty uncertainty, ColumnRanges ranges, Precision precision, double sign, Backend backend)
{
    private readonly ILookup<int, Assumption> assumptions = uncertainty.Assumptions.ToLookup(assumption => assumption.Scenario);
    private readonly Dictionary<ScenarioSlice, ChooseOneGroups> groups = [];

    public Future Build(int number, ScenarioSlice slice)
    {
        ScenarioObjective objective = uncertainty.Scenarios[number];
        double constant = sign * precision.ToUnits(objective.Constant);
        var costs = new double[slice.Columns.Length];
        foreach ((int column, double cost) in objective.Costs)
        {
            costs[slice.PositionOf(column)] += InUnits(cost);
        }

        foreach (Exposure term in objective.Exposures)
        {
            double atLower = term.Factor * uncertainty.Intervals[term.Interval].Lower;
            if (term.Column == Exposure.NoColumn)
            {
                constant += sign * precision.ToUnits(atLower);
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
            .. terms.Select(group => group.Key).Union(tied).Where(interval => uncertainty.Intervals[interval].Width > 0).Order()
                .Select(interval => SwingOf(interval, terms[interval], slice) with { IsAssumed = tied.Contains(interval) }),
        ];
        var nature = new Nature(swings, assumed, uncertainty, backend);
        return new Future(number, slice, constant, costs, swings, nature) { Ranges = new(slice.Select(ranges.Lower), slice.Select(ranges.Upper)) };
    }

    private Swing SwingOf(int number, IEnumerable<Exposure> terms, ScenarioSlice slice)
    {
        Interval interval = uncertainty.Intervals[number];
        (int Column, double Factor)[] entries =
        [
            .. terms.Where(term => term.Column != Exposure.NoColumn)
                .GroupBy(term => term.Column, term => InUnits(term.Factor * interval.Upper) - InUnits(term.Factor * interval.Lower))
                .Select(group => (Column: group.Key, Factor: group.Sum()))
                .Where(entry => entry.Factor != 0),
        ];
        int[] columns = Array.ConvertAll(entries, entry => slice.PositionOf(entry.Column));
        double[] factors = Array.ConvertAll(entries, entry => entry.Factor);
        double constant = sign * precision.ToUnits(interval.Width * terms.Where(term => term.Column == Exposure.NoColumn).Sum(term => term.Factor));
        if (!groups.TryGetValue(slice, out ChooseOneGroups? known))
        {
            known = groups[slice] = new ChooseOneGroups(slice.Program);
        }

        double Extreme(int side) => entries.Sum(entry => entry.Factor * (side * entry.Factor > 0 ? ranges.Upper[entry.Column] : ranges.Lower[entry.Column]));
        return known.AtMostOneOf(columns)
            ? new Swing(number, columns, factors, constant) { IsChooseOne = true, Least = factors.Append(0).Min(), Most = factors.Append(0).Max() }
            : new Swing(number, columns, factors, constant) { Least = Extreme(-1), Most = Extreme(1) };
    }

    private double InUnits(double cost) => precision.IsWhole ? Math.Round(sign * precision.ToUnits(cost)) : sign * precision.ToUnits(cost);
}
