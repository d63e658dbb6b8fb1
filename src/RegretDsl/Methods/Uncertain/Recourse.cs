using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>Chooses what is decided once the scenario is known, so that it regrets least there.</summary>
internal sealed class Recourse(UncertainContext context, UncertainJudge judge)
{
    private const int MostRounds = 200;

    /// <summary>Replaces one scenario's recourse in a plan by the best, as far as time allows. Infeasible means that there is none.</summary>
    /// <param name="future">The scenario.</param>
    /// <param name="values">The plan over the scenario's slice. It is changed only for the better, or from infeasible to feasible.</param>
    /// <param name="deadline">When to stop.</param>
    public SolveStatus Choose(Future future, double[] values, Deadline deadline)
    {
        SparseProgram program = future.Slice.Program;
        bool[] isOwn = Array.ConvertAll(future.Slice.Columns, column => context.Futures.Uncertainty.ScenarioOfColumn[column] != Uncertainty.Common);
        double[] given = Feasibility.Rounded(program, values);
        bool isFeasible = given.AsSpan().SequenceEqual(values) && Feasibility.RowsHold(program, values);
        if (!isOwn.Contains(true))
        {
            return isFeasible ? SolveStatus.Optimal : SolveStatus.Infeasible;
        }

        double[] costs = future.CostsAt(future.Nature.Centre);
        double[] Bounds(double[] bounds) => [.. bounds.Select((bound, column) => isOwn[column] ? bound : values[column])];
        SparseProgram rest = program with { Costs = costs, ColumnLower = Bounds(program.ColumnLower), ColumnUpper = Bounds(program.ColumnUpper) };
        MipResult result = context.Backend.Mip.Solve(rest, MipRequest.Default, deadline);
        if (result.Values is not { } found)
        {
            return isFeasible ? SolveStatus.Feasible : result.Status == MipStatus.NoOptimum ? SolveStatus.Infeasible : SolveStatus.NoSolution;
        }

        if (Array.Exists(future.Swings, swing => Array.Exists(swing.Columns, column => isOwn[column])))
        {
            Hedge(future, rest, isFeasible ? given : found, deadline).CopyTo(values, 0);
        }
        else if (!isFeasible || Vectors.Dot(costs, found) < Vectors.Dot(costs, values))
        {
            found.CopyTo(values, 0);
        }

        return SolveStatus.Feasible;
    }

    /// <summary>The same within a whole plan.</summary>
    public SolveStatus ChooseWithin(double[] plan, Future future, Deadline deadline)
    {
        double[] values = future.Slice.Select(plan);
        SolveStatus status = Choose(future, values, deadline);
        for (int k = 0; k < values.Length; k++)
        {
            plan[future.Slice.Columns[k]] = values[k];
        }

        return status;
    }

    // Recourse is chosen before the intervals are known, so where they multiply it, it is a regret problem of its own.
    private double[] Hedge(Future future, SparseProgram rest, double[] start, Deadline deadline)
    {
        var master = new ProgramBuilder(rest with { Costs = new double[rest.ColumnCount] });
        int regret = master.AddColumn(0, double.PositiveInfinity, cost: 1);
        (double[] best, double least) = (start, double.PositiveInfinity);
        double[]? next = start;
        for (int round = 0; round < MostRounds && next is not null; round++)
        {
            Verdict verdict = judge.Adversary.Respond(future, next, new Aim(Effort.Proof, context.Precision.Step), deadline);
            (double atLeast, double atMost) = judge.Bracket(verdict);
            (best, least) = round == 0 ? (start, atLeast) : atMost < least ? (next, atMost) : (best, least);
            RegretCut cut = RegretCut.From(verdict.Best, context);
            master.AtMost(-cut.Constant, [(regret, -1), .. cut.Slopes.Select((slope, column) => (column, slope))]);
            MipResult result = context.Backend.Mip.Solve(master.Build(), MipRequest.Default, deadline);
            next = result.Bound < least - context.Precision.Step ? result.Values?[..regret] : null;
        }

        return best;
    }
}
