using RegretDsl.Methods.Paper;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Lph;

/// <summary>Chooses the way to the optimum of the LPH MILP. A solver that the caller has named always gets the MILP itself.</summary>
/// <param name="context">The solve.</param>
/// <param name="plans">The plans to search among.</param>
/// <param name="record">Takes the plans that turn up.</param>
internal sealed class LphSolve(SolveContext context, Instance plans, LphRecord record)
{
    public MipStatus From(Assessment midpoint, Judge judge)
    {
        bool isSettled = context.Options.Solver == SolverBackend.Auto
            && (OneRowLph.For(context)?.Search(judge, record, context.Deadline) ?? (LphTree.For(context, judge, plans, record, midpoint) is { } tree && Race(tree)));
        return isSettled ? MipStatus.Finished
            : record.Plan is not null && context.Deadline.IsReached ? MipStatus.Stopped
            : SolveMilp(SolverRace.For(context), record.Plan ?? midpoint.Plan, context.Deadline);
    }

    /// <summary>A spare thread gives the MILP to a solver, whose own cuts may suit it better.</summary>
    private bool Race(LphTree tree)
    {
        using var won = CancellationTokenSource.CreateLinkedTokenSource(context.Deadline.Token);
        Deadline until = Deadline.After(context.Deadline.SecondsLeft, won.Token);
        bool hasTreeWon, hasSolverWon = false;
        var solver = new Worker(() =>
        {
            if (context.Threads > 1 && !won.Token.WaitHandle.WaitOne(SolverRace.HeadStart) && SolveMilp(context.Backend.Mip, record.Plan!, until) == MipStatus.Finished)
            {
                hasSolverWon = true;
                won.Cancel();
            }
        });
        try
        {
            hasTreeWon = tree.Search(until);
        }
        finally
        {
            won.Cancel();
            solver.Wait(Timeout.InfiniteTimeSpan);
        }

        return hasTreeWon || hasSolverWon;
    }

    private MipStatus SolveMilp(IMipSolver solver, Plan first, Deadline deadline)
    {
        var lph = new LphProgram(context);
        double[]? start = lph.Complete(first, deadline.Share(0.2));
        bool Note(double[]? values)
        {
            if (values is not null && context.Instance.PlanFrom(values) is { } plan)
            {
                record.Offer(plan, Vectors.Dot(lph.Program.Costs, values));
            }

            return true;
        }

        MipResult result = solver.Solve(lph.Among(plans, start), new() { Start = start, AbsoluteGap = record.Gap, OnSolution = Note, OnBound = record.RaiseBound }, deadline);
        Note(result.Values);
        record.RaiseBound(result.Bound);
        return result.Status;
    }
}
