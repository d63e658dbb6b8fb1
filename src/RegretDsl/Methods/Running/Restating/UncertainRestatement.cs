using RegretDsl.Methods.Uncertain;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>
/// Moderate numbers for a model beyond the textbook case. As there, it argues from one known plan: what costs more than that plan
/// can is no best rival. So quantities get shorter ranges, a forbidding cost on a whole column need only be too dear,
/// and a continuous column goes if no more than a negligible amount of it could ever pay.
/// </summary>
internal sealed class UncertainRestatement(Futures written)
{
    private readonly Interval[][] costs = Array.ConvertAll(written.All, future => future.CostRanges());

    /// <summary>The same rivals and the same least regret in smaller numbers; the model itself if it is not awkward, or if that fails.</summary>
    /// <param name="given">A plan whose regret must stay the same.</param>
    /// <param name="backend">Finds the known plan.</param>
    /// <param name="deadline">When to give up.</param>
    public Futures Simplified(double[]? given, Backend backend, Deadline deadline)
    {
        Interval[] all = [.. costs.SelectMany(own => own)];
        var sizes = new Precision(all.SelectMany(cost => new[] { written.Precision.FromUnits(cost.Lower), written.Precision.FromUnits(cost.Upper) }), onlyIntegersCost: true);
        double[] tiers = [.. CostTiers.Of([], sizes).Where(tier => tier.Below > 0).Select(tier => written.Precision.ToUnits(tier.Smallest) * (1 - 1e-9)).Order()];
        bool hasLooseRange = BigM.IsSuspectedIn(written.Program) && written.All.Any(future => future.Swings.Any(swing => !swing.IsChooseOne));
        foreach (double threshold in hasLooseRange ? [.. tiers, double.PositiveInfinity] : tiers)
        {
            (int Scenario, int Column)[] forbidden = Forbidden(threshold);
            if (!Array.Exists(forbidden, entry => given?[entry.Column] > 0) && PlanWithout(forbidden, backend, deadline) is { } plan)
            {
                return ArguedFrom(plan, forbidden, backend);
            }
        }

        return written;
    }

    private static double Dearest(Interval cost, double value) => value == 0 ? 0 : Math.Max(cost.Lower * value, cost.Upper * value);

    private (int Scenario, int Column)[] Forbidden(double threshold) =>
    [
        .. from future in written.All
           from k in Enumerable.Range(0, future.Costs.Length)
           let column = future.Slice.Columns[k]
           where costs[future.Number][k].Lower >= threshold && written.Program.ColumnLower[column] == 0
           select (future.Number, column),
    ];

    private double[]? PlanWithout((int Scenario, int Column)[] forbidden, Backend backend, Deadline deadline)
    {
        SparseProgram program = written.Program with { Costs = written.MeanCosts(future => future.CostsAt(future.Nature.Centre)), ColumnUpper = [.. written.Program.ColumnUpper] };
        Array.ForEach(forbidden, entry => (program.ColumnUpper[entry.Column], program.Costs[entry.Column]) = (0, 0));
        double largest = program.Costs.Select(Math.Abs).Append(double.Epsilon).Max();
        program = program with { Costs = Array.ConvertAll(program.Costs, cost => 1024 * (cost / largest)) };
        return backend.Mip.Solve(program, new() { AbsoluteGap = 1024 }, deadline).Values;
    }

    private Futures ArguedFrom(double[] plan, (int Scenario, int Column)[] forbidden, Backend backend)
    {
        var ranges = new ColumnRanges([.. plan], [.. plan]);
        double saved = written.All.Max(future => NarrowAndBoundSaving(future, future.Slice.Select(plan), ranges));

        // At this cost a plan loses more to the known one than that one can regret. A power of ten keeps whole costs whole.
        double dear = Math.Pow(10, Math.Ceiling(Math.Log10(written.Precision.FromUnits(2.01 * saved) + double.Epsilon)));
        double CostOf((int Scenario, int Column) entry) => costs[entry.Scenario][written.All[entry.Scenario].Slice.PositionOf(entry.Column)].Lower;
        HashSet<(int Scenario, int Column)> capped = [.. forbidden.Where(entry => written.Program.IsInteger[entry.Column] && saved > 0 && CostOf(entry) > written.Precision.ToUnits(dear))];
        ILookup<int, int> cappedIn = capped.ToLookup(entry => entry.Scenario, entry => entry.Column);
        double[] leverage = CostRanges.Leverage(written.Program);
        HashSet<int> gone =
        [
            .. forbidden.Where(entry => !written.Program.IsInteger[entry.Column] && CostOf(entry) * CostRanges.Negligible / leverage[entry.Column] > 2.01 * saved)
                .GroupBy(entry => entry.Column).Where(entries => IsForbiddenEnough(entries.Key, entries.Count())).Select(entries => entries.Key),
        ];
        bool Stays(int scenario, int column) => !capped.Contains((scenario, column)) && !gone.Contains(column);
        Uncertainty uncertainty = written.Uncertainty with
        {
            Scenarios =
            [
                .. written.Uncertainty.Scenarios.Select((objective, number) => objective with
                {
                    Costs = [.. objective.Costs.Where(term => Stays(number, term.Column)), .. cappedIn[number].Select(column => (column, written.Sign * dear))],
                    Exposures = [.. objective.Exposures.Where(term => Stays(number, term.Column))],
                }),
            ],
        };
        return written.Restated(uncertainty, ranges, cappedIn, gone, backend);
    }

    // A ratio compares scenarios on other terms, so there only a column that all of them pay for can go.
    private bool IsForbiddenEnough(int column, int scenarios) =>
        scenarios == written.All.Length || (written.Criterion == Criterion.Regret && written.Uncertainty.ScenarioOfColumn[column] != Uncertainty.Common);

    /// <summary>Widens the ranges to hold every best rival of a scenario, and returns the most that one can save against the plan.</summary>
    private double NarrowAndBoundSaving(Future future, double[] plan, ColumnRanges hull)
    {
        Interval[] own = costs[future.Number];
        var ranges = new ImpliedRanges(future.Slice.Program);
        double Cheapest(int k) => Math.Min(ranges.Least(own[k].Lower, k), ranges.Least(own[k].Upper, k));
        double saved = plan.Select((value, k) => Math.Max(0, Dearest(own[k], value) - Cheapest(k))).Sum() * (1 + 1e-6);
        for (int k = 0; k < plan.Length && double.IsFinite(saved); k++)
        {
            if (own[k].Lower > 0 && ranges.Lower[k] >= 0)
            {
                ranges.Narrow(k, double.NegativeInfinity, Math.Max(plan[k], ranges.Lower[k]) + (saved / own[k].Lower));
            }
        }

        ranges.Propagate();
        for (int k = 0; k < plan.Length; k++)
        {
            int column = future.Slice.Columns[k];
            bool isBinary = Feasibility.IsBinary(future.Slice.Program, k);
            hull.Lower[column] = Math.Min(hull.Lower[column], isBinary ? future.Ranges.Lower[k] : Math.Max(ranges.Lower[k], future.Ranges.Lower[k]));
            hull.Upper[column] = Math.Max(hull.Upper[column], isBinary ? future.Ranges.Upper[k] : Math.Min(ranges.Upper[k], future.Ranges.Upper[k]));
        }

        return saved;
    }
}
