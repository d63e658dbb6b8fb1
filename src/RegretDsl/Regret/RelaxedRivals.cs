using RegretDsl.Solvers;
using RegretDsl.Solvers.Dense;

namespace RegretDsl.Regret;

/// <summary>The LP relaxation of an instance, solved in the primal. It serves one thread.</summary>
internal sealed class RelaxedRivals(Instance instance, Restriction free)
{
    private DenseDualLp Lp => field ??= new(free.Program);

    /// <summary>Null unless the instance suits the dense LP.</summary>
    public static RelaxedRivals? For(Instance instance) =>
        new Restriction(instance.Program) is { IsInfeasible: false } free && DenseDualLp.Suits(free.Program) ? new(instance, free) : null;

    public static bool HasOnlyBinaries(SparseProgram program) => !program.IsInteger.Contains(false) && program.ColumnLower.Concat(program.ColumnUpper).All(bound => bound is 0 or 1);

    /// <summary>A plan's best fractional rival and its LPH objective, or null if the LP fails.</summary>
    public (Plan Rival, double Objective)? Against(Plan plan, Deadline deadline) =>
        At(instance.WorstCaseOf(plan), deadline) is var (rival, cost) ? (rival, plan.Cost(instance.Upper) - cost) : null;

    /// <summary>The cheapest fractional rival with its cost, or null if the LP fails.</summary>
    public (Plan Rival, double Cost)? At(double[] scenario, Deadline deadline)
    {
        Lp.SetCosts(free.Select(scenario));
        return Lp.Solve(double.PositiveInfinity, deadline) == LpStatus.Optimal ? (Plan.From(free.Expand(Lp.Values)), Lp.Objective + free.CostOfFixed(scenario)) : null;
    }

    /// <summary>The reduced costs in a scenario; zero on fixed columns.</summary>
    public double[]? ReducedCosts(double[] scenario, Deadline deadline)
    {
        if (At(scenario, deadline) is null)
        {
            return null;
        }

        var reduced = new double[scenario.Length];
        for (int k = 0; k < free.Kept.Length; k++)
        {
            reduced[free.Kept[k]] = Lp.ReducedCosts[k];
        }

        return reduced;
    }
}
