using Google.OrTools.LinearSolver;
using RegretDsl.Export;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.RandomModels;

/// <summary>Every feasible choice of the integer columns, each completed by an LP. All values are costs to minimise.</summary>
internal sealed class Enumeration
{
    private readonly ClassicalFormulation classical;

    public Enumeration(ClassicalFormulation classical)
    {
        this.classical = classical;
        using var solver = Solver.CreateSolver("GLOP");
        IReadOnlyList<Variable> variables = classical.LoadInto(solver);
        Branch(solver, variables, 0);
    }

    public List<double[]> Plans { get; } = [];

    public double Optimum => Plans.Min(RegretOf);

    private int Sense => classical.Sense == ObjectiveSense.Minimize ? 1 : -1;

    public double RegretOf(IReadOnlyList<double> plan) => WorstCaseOf(plan) is var costs ? Dot(costs, plan) - Plans.Min(rival => Dot(costs, rival)) : 0;

    /// <summary>What a rival costs in the worst case of a plan.</summary>
    public double CostOf(IReadOnlyList<double> rival, IReadOnlyList<double> plan) => Dot(WorstCaseOf(plan), rival);

    /// <summary>The least cost of the LP relaxation in the worst case of a plan.</summary>
    public double RelaxedRivalCost(double[] plan)
    {
        using var solver = Solver.CreateSolver("GLOP");
        IReadOnlyList<Variable> variables = classical.LoadInto(solver);
        solver.Objective().Clear();
        double[] costs = WorstCaseOf(plan);
        for (int column = 0; column < costs.Length; column++)
        {
            solver.Objective().SetCoefficient(variables[column], costs[column]);
            variables[column].SetUb(classical.IsRelaxed[column] ? double.PositiveInfinity : classical.ColumnUpper[column]);
        }

        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        return solver.Objective().Value();
    }

    private static double Dot(double[] costs, IReadOnlyList<double> values)
    {
        double total = 0;
        for (int column = 0; column < costs.Length; column++)
        {
            total += costs[column] * values[column];
        }

        return total;
    }

    private double[] WorstCaseOf(IReadOnlyList<double> plan) =>
        [.. classical.Costs.ToArray().Select((cost, column) => Sense * ((plan[column] > 0.5) == (Sense > 0) ? cost.Upper : cost.Lower))];

    private void Branch(Solver solver, IReadOnlyList<Variable> variables, int column)
    {
        if (column == variables.Count)
        {
            if (solver.Solve() == Solver.ResultStatus.OPTIMAL)
            {
                Plans.Add([.. variables.Select(variable => variable.SolutionValue())]);
            }
        }
        else if (!classical.IsInteger[column])
        {
            Branch(solver, variables, column + 1);
        }
        else
        {
            // The random models keep every integer between -1 and 2.
            for (double value = Math.Max(classical.ColumnLower[column], -1); value <= Math.Min(classical.ColumnUpper[column], 2); value++)
            {
                variables[column].SetBounds(value, value);
                Branch(solver, variables, column + 1);
            }
        }
    }
}
