using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Solvers;

/// <summary>Tightens a program's big M, and passes on only solutions that pass <see cref="Feasibility"/>.</summary>
internal sealed class CheckedMipSolver(IMipSolver inner) : IMipSolver
{
    private const int FirstNodes = 20;

    private readonly FreePartSolver solver = new(inner);

    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        double[]? known = null;
        if (BigM.IsSuspectedIn(program))
        {
            (program, known) = Tightened(program, deadline);
            request = request with { Start = request.Start is { } start && Feasibility.Holds(program, start) ? start : null };
        }

        return new CheckedSearch(solver, request, deadline).Run(program, known);
    }

    /// <summary>Where the rows leave a big M loose, a first solution among moderate values lets the objective bound it.</summary>
    private (SparseProgram Program, double[]? Known) Tightened(SparseProgram program, Deadline deadline)
    {
        var ranges = new ImpliedRanges(program);
        program = BigM.Tighten(program, ranges);
        if (!new LooseRows(program).Any)
        {
            return (program, null);
        }

        CostRanges.KeepWhatIsNeeded(program, ranges);
        program = BigM.Tighten(program, ranges);
        var loose = new LooseRows(program);
        if (!loose.Any || new CheckedSearch(solver, new() { NodeLimit = FirstNodes }, deadline).Run(loose.Within(loose.Reach), null).Values is not { } known)
        {
            return (program, null);
        }

        CostRanges.KeepNoDearerThan(known, program.Costs, ranges);
        return (BigM.Tighten(program, ranges), known);
    }
}
