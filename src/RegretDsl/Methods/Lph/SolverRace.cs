using RegretDsl.Solvers;

namespace RegretDsl.Methods.Lph;

/// <summary>
/// Gives one MILP to both solvers, since neither is the faster on every model, and takes the answer of the first to finish.
/// The second joins late, from the best solution so far, so that a quick solve is not raced and always breaks its ties the same way.
/// </summary>
internal sealed class SolverRace(IMipSolver first, IMipSolver second, TimeSpan headStart) : IMipSolver
{
    public static TimeSpan HeadStart { get; } = TimeSpan.FromSeconds(0.25);

    /// <summary>A race if the solve has a thread to spare and has not been told which solver to use.</summary>
    public static IMipSolver For(SolveContext context) =>
        context.Threads > 1 && context.Backend.Mip != context.Backend.QuickMip
            ? new SolverRace(context.Backend.Mip, context.Backend.QuickMip, HeadStart)
            : context.Backend.Mip;

    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        using var won = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token);
        Deadline until = Deadline.After(deadline.SecondsLeft, won.Token);
        var gate = new object();
        double[]? best = request.Start;
        double CostOf(double[]? values) => values is null ? double.PositiveInfinity : Vectors.Dot(program.Costs, values);
        bool Note(double[] values)
        {
            lock (gate)
            {
                best = CostOf(values) < CostOf(best) ? values : best;
                return request.OnSolution?.Invoke(values) ?? true;
            }
        }

        MipResult Run(IMipSolver solver)
        {
            MipResult result = solver.Solve(program, request with { Start = best, OnSolution = Note }, until);
            if (result.Status == MipStatus.Finished)
            {
                won.Cancel();
            }

            return result;
        }

        MipResult own, other = MipResult.Nothing;
        var rival = new Worker(() => other = won.Token.WaitHandle.WaitOne(headStart) ? other : Run(second));
        try
        {
            own = Run(first);
        }
        finally
        {
            won.Cancel();
            rival.Wait(Timeout.InfiniteTimeSpan);
        }

        return own.Status != MipStatus.Stopped ? own
            : other.Status == MipStatus.Finished ? other
            : own with { Values = CostOf(other.Values) < CostOf(own.Values) ? other.Values : own.Values, Bound = Math.Max(own.Bound, other.Bound) };
    }
}
