using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>
/// A model with any kind of uncertainty, without the columns whose cost is forbidding in every scenario. The proof lets each cost range
/// over its own interval, which only gives nature more freedom than it has.
/// </summary>
internal sealed class PrunedProblem(RegretProblem source, HashSet<int> dropped) : RegretProblem
{
    public override string ModelName => source.ModelName;

    /// <summary>Null if no column can be proven useless.</summary>
    public static PrunedProblem? Of(RegretProblem problem, Criterion criterion, Func<SolveRun> newRun)
    {
        ClassicalFormulation classical = problem.Classical;
        Interval[] costs = RestatedProblem.Minimised(classical);
        if (CostTiers.Of(costs, new Precision(classical)) is not [_, ..] tiers)
        {
            return null;
        }

        using SolveRun run = newRun();
        HashSet<int>? useless = null;
        run.Execute(() => useless = Enumerable.Reverse(tiers).Select(tier => Useless(classical, costs, tier, criterion, run)).FirstOrDefault(columns => columns.Count > 0));
        return useless is null ? null : new(problem, useless);
    }

    public bool Allows(double[] plan) => dropped.All(column => plan[column] == 0);

    public override Formulation BuildLph()
    {
        Formulation lph = source.BuildLph();
        return new(lph.Name, lph.Sense, Without(lph.Program), lph.Variables, lph.Constraints);
    }

    public override BendersMaster BuildBendersMaster() => source.BuildBendersMaster();

    protected override ClassicalFormulation BuildClassical()
    {
        ClassicalFormulation whole = source.Classical;
        Uncertainty uncertainty = whole.Uncertainty!.Value;
        ScenarioObjective Pruned(ScenarioObjective objective) => objective with
        {
            Costs = [.. objective.Costs.Where(term => !dropped.Contains(term.Column))],
            Exposures = [.. objective.Exposures.Where(term => !dropped.Contains(term.Column))],
        };
        Interval[] costs = [.. whole.Costs.ToArray().Select((cost, column) => dropped.Contains(column) ? default : cost)];
        return new(whole.Name, whole.Sense, Without(whole.Program), whole.Variables, whole.Constraints, costs, [.. whole.IsRelaxed])
        {
            IsTextbook = whole.IsTextbook,
            Uncertainty = new(uncertainty with { Scenarios = [.. uncertainty.Scenarios.Select(Pruned)] }),
            Intervals = whole.Intervals,
            IntervalTable = whole.IntervalTable,
            Scenarios = whole.Scenarios,
        };
    }

    private static HashSet<int> Useless(ClassicalFormulation classical, Interval[] costs, CostTier tier, Criterion criterion, SolveRun run)
    {
        SparseProgram program = Instance.WithWholeBounds(classical.Program);
        double[] weights = [.. costs.Select((cost, column) => cost.Upper >= tier.Smallest && program.ColumnLower[column] == 0 ? 1.0 : 0)];
        var solver = new AdversarySolver(classical, run.Backend);
        if (solver.Solve(program with { Costs = weights }, MipRequest.Default, run.Limit.Share(0.3)).Values is not { } clear)
        {
            return [];
        }

        SparseProgram rest = program with
        {
            Costs = [.. costs.Select((cost, column) => weights[column] == 0 ? cost.Midpoint : 0)],
            ColumnUpper = [.. program.ColumnUpper.Select((bound, column) => weights[column] == 0 ? bound : clear[column])],
        };
        double[] plan = solver.Solve(rest, new() { NodeLimit = 1 }, run.Limit.Share(0.1)).Values ?? clear;

        // The plan regrets at most "saved". Whatever uses a column that costs over twice that is no best rival, and regrets more.
        // A ratio compares across scenarios on other terms, so there only a column that all scenarios pay for can go.
        (double saved, double[] least) = Extremes(classical, plan);
        double[] leverage = CostRanges.Leverage(program);
        return [.. Enumerable.Range(0, plan.Length).Where(column => weights[column] > 0 && plan[column] == 0
            && (criterion == Criterion.Regret || classical.Uncertainty!.Value.ScenarioOfColumn[column] == Uncertainty.Common)
            && least[column] * (program.IsInteger[column] ? 1 : CostRanges.Negligible / leverage[column]) > 2.001 * saved)];
    }

    /// <summary>The most that a rival can save against the plan in any scenario, and the least that each column ever costs.</summary>
    private static (double Saved, double[] Least) Extremes(ClassicalFormulation classical, double[] plan)
    {
        Uncertainty uncertainty = classical.Uncertainty!.Value;
        double sign = classical.Sense == ObjectiveSense.Maximize ? -1 : 1, most = 0;
        double[] least = Array.ConvertAll(plan, _ => double.PositiveInfinity);
        foreach (var alike in ScenarioSlice.All(classical.Program, uncertainty).Zip(uncertainty.Scenarios).GroupBy(pair => pair.First, pair => pair.Second))
        {
            ScenarioSlice slice = alike.Key;
            var ranges = new ImpliedRanges(slice.Program);
            foreach (ScenarioObjective objective in alike)
            {
                var ends = new (double Lower, double Upper)[slice.Columns.Length];
                IEnumerable<(int Column, double First, double Second)> terms = objective.Exposures.Where(term => term.Column != Exposure.NoColumn)
                    .Select(term => (term.Column, term.Factor * uncertainty.Intervals[term.Interval].Lower, term.Factor * uncertainty.Intervals[term.Interval].Upper))
                    .Concat(objective.Costs.Select(term => (term.Column, term.Cost, term.Cost)));
                foreach ((int column, double first, double second) in terms)
                {
                    ref (double Lower, double Upper) end = ref ends[slice.PositionOf(column)];
                    end = (end.Lower + Math.Min(sign * first, sign * second), end.Upper + Math.Max(sign * first, sign * second));
                }

                double Saved(double cost, int k) => Math.Max(0, (cost * plan[slice.Columns[k]]) - ranges.Least(cost, k));
                most = Math.Max(most, ends.Select((end, k) => Math.Max(Saved(end.Lower, k), Saved(end.Upper, k))).Sum());
                for (int k = 0; k < ends.Length; k++)
                {
                    least[slice.Columns[k]] = Math.Min(least[slice.Columns[k]], ends[k].Lower);
                }
            }
        }

        return (most, least);
    }

    private SparseProgram Without(SparseProgram program) => program with
    {
        Costs = [.. program.Costs.Select((cost, column) => dropped.Contains(column) ? 0 : cost)],
        ColumnUpper = [.. program.ColumnUpper.Select((bound, column) => dropped.Contains(column) ? 0 : bound)],
    };
}
