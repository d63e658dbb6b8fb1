namespace RegretDsl.Solvers;

/// <summary>Hands a solver only the free part of a program, and passes on only solutions that pass <see cref="Feasibility"/>.</summary>
internal sealed class CheckedMipSolver(IMipSolver inner) : IMipSolver
{
    private const int MaxRejectedSolutions = 200;

    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        for (int attempt = 0; ; attempt++)
        {
            MipResult result = SolveFreePart(program, request, deadline);
            if (result.Values is not { } raw)
            {
                return result;
            }

            if (Repaired(program, raw, deadline) is { } values)
            {
                return result with { Values = values };
            }

            int[] integers = [.. Enumerable.Range(0, program.ColumnCount).Where(column => program.IsInteger[column])];
            if (result.Status != MipStatus.Finished || attempt == MaxRejectedSolutions || deadline.IsReached
                || integers.Length == 0 || !integers.All(column => Feasibility.IsBinary(program, column)))
            {
                return new(MipStatus.Stopped, null, result.Bound);
            }

            program = RowList.Append(program, [Feasibility.Distance(integers, raw, 1, double.PositiveInfinity)]);
        }
    }

    private MipResult SolveFreePart(SparseProgram program, MipRequest request, Deadline deadline)
    {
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

        MipResult result = inner.Solve(
            free.Program,
            request with { Start = request.Start is { } start ? free.Select(start) : null, OnSolution = request.OnSolution is null ? null : Pass },
            deadline);
        return result.Values is { } found ? result with { Values = free.Expand(found) } : result;
    }

    // A binary at 1e-6 can carry a large flow, so after any real rounding the continuous columns are solved again.
    private double[]? Repaired(SparseProgram program, double[] raw, Deadline deadline)
    {
        double[] values = Feasibility.Rounded(program, raw);
        bool holds = Feasibility.RowsHold(program, values);
        bool moved = values.Where((value, column) => Math.Abs(value - raw[column]) > 1e-10).Any();
        if ((holds && !moved) || !program.IsInteger.Contains(false))
        {
            return holds ? values : null;
        }

        SparseProgram rest = program with
        {
            ColumnLower = [.. program.ColumnLower.Select((bound, column) => program.IsInteger[column] ? values[column] : bound)],
            ColumnUpper = [.. program.ColumnUpper.Select((bound, column) => program.IsInteger[column] ? values[column] : bound)],
        };
        if (SolveFreePart(rest, MipRequest.Default, deadline).Values is not { } polished)
        {
            return holds ? values : null;
        }

        polished = Feasibility.Rounded(program, polished);
        return Feasibility.RowsHold(program, polished) ? polished : holds ? values : null;
    }
}
