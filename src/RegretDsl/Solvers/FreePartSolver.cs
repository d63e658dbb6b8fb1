using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Solvers;

/// <summary>
/// Hands a solver only the free part of a program, and none of its <see cref="LooseRows"/>. The bounds hold for the whole program,
/// but the solution returned is unchecked.
/// </summary>
internal sealed class FreePartSolver(IMipSolver inner)
{
    /// <param name="program">The whole program.</param>
    /// <param name="request">Its listener hears only of solutions that satisfy the whole program.</param>
    /// <param name="deadline">When to stop.</param>
    /// <param name="looseSwitch">The switch of a row that was left out, if any was.</param>
    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline, out int? looseSwitch)
    {
        looseSwitch = null;
        var free = new Restriction(program);
        if (free.IsInfeasible)
        {
            return MipResult.Infeasible(request);
        }

        if (free.Kept.Length == 0)
        {
            return new(MipStatus.Finished, free.Expand([]), free.Program.Offset);
        }

        if (deadline.IsReached)
        {
            return MipResult.Nothing;
        }

        bool Pass(double[] raw)
        {
            double[] values = Feasibility.Rounded(program, free.Expand(raw));
            return !Feasibility.RowsHold(program, values) || request.OnSolution!(values);
        }

        var loose = new LooseRows(free.Program);
        if (loose.Rows is [int row, ..])
        {
            double threshold = BigM.ThresholdOf(free.Program, row);
            int entry = Enumerable.Range(free.Program.RowStarts[row], free.Program.ColumnsOf(row).Length).First(entry => BigM.IsSwitch(free.Program, entry, threshold));
            looseSwitch = free.Kept[free.Program.Columns[entry]];
        }

        MipResult result = inner.Solve(
            loose.Without(),
            request with { Start = request.Start is { } start ? free.Select(start) : null, OnSolution = request.OnSolution is null ? null : Pass },
            deadline);
        return result.Values is { } found ? result with { Values = free.Expand(found) } : result;
    }
}
