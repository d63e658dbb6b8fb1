namespace RegretDsl.Solvers;

/// <summary>Solves a program with lazy rows on a solver that knows only listed ones, by listing those that each solution breaks.</summary>
internal sealed class LazyMipSolver(IMipSolver inner) : IMipSolver
{
    private const int RelaxedRounds = 60;

    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        if (program.LazyRows.Count == 0)
        {
            return inner.Solve(program, request, deadline);
        }

        SparseProgram listed = Tightened(program, deadline.Share(0.3));
        var broken = new List<SparseRow>();
        double[]? best = null;
        bool goesOn = true;
        bool Note(double[] values)
        {
            if (program.LazyRowsBrokenAt(values) is [_, ..] rows)
            {
                broken.AddRange(rows);
            }
            else if (best is null || Vectors.Dot(program.Costs, values) < Vectors.Dot(program.Costs, best))
            {
                best = values;
                goesOn = request.OnSolution?.Invoke(values) ?? true;
            }

            return goesOn;
        }

        for (double bound = double.NegativeInfinity; ; broken.Clear())
        {
            MipResult result = inner.Solve(listed, request with { OnSolution = Note, Start = best ?? request.Start }, deadline);
            bound = Math.Max(bound, result.Bound);
            if (result.Values is not { } values || program.LazyRowsBrokenAt(values) is not [_, ..] last)
            {
                return result.Status == MipStatus.NoOptimum ? result : result with { Values = result.Values ?? best, Bound = bound };
            }

            if (deadline.IsReached || !goesOn)
            {
                return new(MipStatus.Stopped, best, bound);
            }

            listed = RowList.Append(listed, last.Concat(broken).Distinct(SameRow.Instance));
        }
    }

    // The rows that bind in the relaxation cost far less to find there than by one MIP solve each.
    private SparseProgram Tightened(SparseProgram program, Deadline deadline)
    {
        SparseProgram relaxed = RowList.Append(program, program.LazyRows.SelectMany(rows => rows.Found)) with { LazyRows = [], IsInteger = new bool[program.ColumnCount] };
        for (int round = 0; round < RelaxedRounds && inner.Solve(relaxed, MipRequest.Default, deadline).Values is { } point && program.LazyRowsBrokenAt(point) is [_, ..] broken; round++)
        {
            relaxed = RowList.Append(relaxed, broken);
        }

        return relaxed with { IsInteger = program.IsInteger };
    }
}
