using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Solvers;

/// <summary>Hands a program to a second solver when the first fails, gives up, or finds no optimum among awkward numbers.</summary>
internal sealed class FallbackMipSolver(IMipSolver first, IMipSolver second) : IMipSolver
{
    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        bool isDismissed = false;
        if (request.OnSolution is { } listener)
        {
            request = request with { OnSolution = values => !(isDismissed |= !listener(values)) };
        }

        MipResult? result = Try(first, program, request, deadline);
        bool isDoubtful = result?.Status switch
        {
            MipStatus.Finished => false,
            MipStatus.Stopped => request.NodeLimit is null && !isDismissed,
            MipStatus.NoOptimum => Scaling.IsNeededBy(program),
            _ => true,
        };
        if (!isDoubtful || deadline.IsNear || Try(second, program, request, deadline) is not { } other)
        {
            return result ?? MipResult.Nothing;
        }

        double CostOf(MipResult? found) => found?.Values is { } values ? Vectors.Dot(program.Costs, values) : double.PositiveInfinity;
        return other.Status == MipStatus.NoOptimum ? (result?.Values is null ? other : result)
            : result?.Status == MipStatus.NoOptimum ? (other.Values is null ? result : other)
            : other with { Values = CostOf(result) < CostOf(other) ? result!.Values : other.Values, Bound = Math.Max(other.Bound, result?.Bound ?? other.Bound) };
    }

    private static MipResult? Try(IMipSolver solver, SparseProgram program, MipRequest request, Deadline deadline)
    {
        try
        {
            return solver.Solve(program, request, deadline);
        }
        catch (SolverException)
        {
            return null;
        }
    }
}
