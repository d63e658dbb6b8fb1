using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Dense;
using RegretDsl.Structures.General;

namespace RegretDsl.Methods.Paper;

/// <summary>The LP relaxation that LPH dualises, solved in the primal. It serves one thread.</summary>
internal sealed class RelaxedRivals(Instance instance, Restriction free)
{
    private DenseDualLp Lp => field ??= new(free.Program);

    /// <summary>Null unless the instance's own rows and bounds are that relaxation, and suit the dense LP.</summary>
    public static RelaxedRivals? For(SolveContext context) =>
        IsRelaxationOf(context) && new Restriction(context.Instance.Program) is { IsInfeasible: false } free && DenseDualLp.Suits(free.Program) ? new(context.Instance, free) : null;

    /// <summary>Whether the instance has only binaries, and LPH dualises no less than its rows and bounds.</summary>
    public static bool IsRelaxationOf(SolveContext context)
    {
        SparseProgram declared = context.Problem.Classical.Program;
        return declared.LazyRows.Count == 0 && !declared.IsInteger.Contains(false) && declared.ColumnLower.Concat(declared.ColumnUpper).All(bound => bound is 0 or 1)
            && IntegralRelaxation.RelaxedBoundsAreRedundant(context.Instance, context.Problem.Classical);
    }

    /// <summary>A plan's best fractional rival and its LPH objective, or null if the LP fails.</summary>
    public (Plan Rival, double Objective)? Against(Plan plan, Deadline deadline) =>
        At(instance.WorstCaseOf(plan), deadline) is var (rival, cost) ? (rival, plan.Cost(instance.Upper) - cost) : null;

    /// <summary>The cheapest fractional rival with its cost, or null if the LP fails.</summary>
    public (Plan Rival, double Cost)? At(double[] scenario, Deadline deadline)
    {
        Lp.SetCosts(free.Select(scenario));
        return Lp.Solve(double.PositiveInfinity, deadline) == LpStatus.Optimal ? (Plan.From(free.Expand(Lp.Values)), Lp.Objective + free.CostOfFixed(scenario)) : null;
    }
}
