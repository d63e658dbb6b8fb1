namespace RegretDsl.Solvers;

/// <summary>Solves a program with lazy rows on a solver that knows only listed ones, by listing those that each solution breaks.</summary>
internal sealed class LazyMipSolver(IMipSolver inner) : IMipSolver
{
    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        if (program.LazyRows.Count == 0)
        {
            return inner.Solve(program, request, deadline);
        }

        SparseProgram listed = program with { LazyRows = [] };
        if (request.OnSolution is { } listener)
        {
            request = request with { OnSolution = values => program.LazyRowsBrokenAt(values).Count > 0 || listener(values) };
        }

        for (double bound = double.NegativeInfinity; ;)
        {
            MipResult result = inner.Solve(listed, request, deadline);
            bound = Math.Max(bound, result.Bound);
            if (result.Values is not { } values || program.LazyRowsBrokenAt(values) is not [_, ..] broken)
            {
                return result.Status == MipStatus.NoOptimum ? result : result with { Bound = bound };
            }

            if (deadline.IsReached)
            {
                return new(MipStatus.Stopped, null, bound);
            }

            listed = RowList.Append(listed, broken);
        }
    }
}
