namespace RegretDsl.Solvers.Numerics;

/// <summary>Shows a solver the scaled program, and its caller the original.</summary>
internal sealed class ScaledMipSolver(IMipSolver inner) : IMipSolver
{
    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        if (Scaling.For(program) is not { } scaling)
        {
            return inner.Solve(program, request, deadline);
        }

        double factor = scaling.ObjectiveFactor;
        MipRequest scaled = request with
        {
            Start = request.Start is { } start ? scaling.Scale(start) : null,
            Cutoff = request.Cutoff * factor,
            AbsoluteGap = request.AbsoluteGap * factor,
            OnSolution = request.OnSolution is { } onSolution ? values => onSolution(scaling.Unscale(values)) : null,
            OnBound = request.OnBound is { } onBound ? bound => onBound(bound / factor) : null,
        };
        MipResult result = inner.Solve(scaling.Program, scaled, deadline);
        return result with { Values = result.Values is { } found ? scaling.Unscale(found) : null, Bound = result.Bound / factor };
    }
}
