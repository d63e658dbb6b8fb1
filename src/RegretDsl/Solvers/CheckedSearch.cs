using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Solvers;

/// <summary>
/// One solve. Nearly always the solver's first answer passes our checks. If it holds only within the solver's tolerances, as when a
/// binary at 1e-7 carries a large flow, the program is split on the column at fault, which makes that column exact in every part.
/// </summary>
internal sealed class CheckedSearch(FreePartSolver solver, MipRequest request, Deadline deadline)
{
    private const int MaxRejectedSolutions = 200;
    private const int MaxParts = 5000;

    private readonly Stack<(SparseProgram Program, double Bound)> open = new();
    private double[]? best;
    private double bestCost = double.PositiveInfinity;
    private double leastBound = double.PositiveInfinity;
    private bool isStopped;
    private int rejected;

    private double Cutoff => Math.Min(request.Cutoff, bestCost - request.AbsoluteGap);

    /// <summary>The solution with its integers rounded and, unless it then holds closely, its continuous columns solved again.</summary>
    public static double[]? Repaired(SparseProgram program, ReadOnlySpan<double> raw, Func<SparseProgram, double[]?> solve)
    {
        double[] values = Feasibility.Rounded(program, raw);
        if (Feasibility.RowsHoldClosely(program, values))
        {
            return values;
        }

        if (program.IsInteger.Contains(false) && solve(Feasibility.WithIntegersFixed(program, values)) is { } polished)
        {
            polished = Feasibility.Rounded(program, polished);
            return Feasibility.RowsHold(program, polished) ? polished : null;
        }

        return null;
    }

    /// <param name="program">The whole program.</param>
    /// <param name="known">A solution of it.</param>
    public MipResult Run(SparseProgram program, double[]? known)
    {
        Keep(program, known);
        open.Push((program, double.NegativeInfinity));
        for (int parts = 0; open.TryPop(out (SparseProgram Program, double Bound) part); parts++)
        {
            bool mustStop = parts > 0 && (isStopped || parts >= MaxParts || rejected > MaxRejectedSolutions || deadline.IsReached || (request.NodeLimit is not null && best is not null));
            if (mustStop || part.Bound >= Cutoff)
            {
                isStopped |= part.Bound < Cutoff;
                leastBound = Math.Min(leastBound, part.Bound);
            }
            else if (!Explore(part.Program, part.Bound, isWhole: parts == 0))
            {
                return MipResult.NoOptimum;
            }
        }

        return best is null && double.IsPositiveInfinity(leastBound)
            ? MipResult.Infeasible(request)
            : new(isStopped ? MipStatus.Stopped : MipStatus.Finished, best, Math.Min(leastBound, bestCost));
    }

    private static double CostOf(SparseProgram program, double[] values) => Vectors.Dot(program.Costs, values) + program.Offset;

    /// <summary>The free integer column with the most weight in a broken row, or else the one furthest from a whole number.</summary>
    private static int? Culprit(SparseProgram program, double[] raw, int? brokenRow)
    {
        double Fraction(int column) => Math.Abs(raw[column] - Math.Round(raw[column]));
        bool IsFree(int column) => program.IsInteger[column] && program.ColumnLower[column] < program.ColumnUpper[column];
        IEnumerable<int> inRow = brokenRow is int row
            ? Enumerable.Range(program.RowStarts[row], program.ColumnsOf(row).Length)
                .OrderByDescending(entry => Math.Abs(program.Coefficients[entry]) * (1e-12 + Fraction(program.Columns[entry])))
                .Select(entry => program.Columns[entry])
            : [];
        IEnumerable<int> elsewhere = Enumerable.Range(0, program.ColumnCount).Where(column => brokenRow is not null || Fraction(column) > 0).OrderByDescending(Fraction);
        return inRow.Concat(elsewhere).Where(IsFree).Cast<int?>().FirstOrDefault();
    }

    /// <summary>Returns false if the whole program has no optimum.</summary>
    private bool Explore(SparseProgram part, double bound, bool isWhole)
    {
        MipRequest asked = isWhole ? request with { Cutoff = Cutoff } : request with { Cutoff = Cutoff, Start = null, OnBound = null };
        MipResult result = solver.Solve(part, asked, deadline, out int? looseSwitch);
        if (result.Status == MipStatus.NoOptimum)
        {
            return double.IsFinite(bound) || (!(isWhole && looseSwitch is null) && SettleUnbounded(part, looseSwitch));
        }

        bound = Math.Max(bound, result.Bound);
        isStopped |= result.Status == MipStatus.Stopped && (request.NodeLimit is null || result.Values is null);
        if (result.Values is { } raw)
        {
            double[]? values = Repaired(part, raw, rest => solver.Solve(rest, MipRequest.Default, deadline, out _).Values);
            values ??= deadline.IsReached && Feasibility.Rounded(part, raw) is var rounded && Feasibility.RowsHold(part, rounded) ? rounded : null;
            Keep(part, values);
            double noise = (1e-9 * part.Costs.Select(Math.Abs).DefaultIfEmpty().Max()) + (1e-14 * Math.Abs(bound));
            bool hasLeaked = values is null || (CostOf(part, values) > CostOf(part, raw) + noise && bound < Cutoff - noise);
            if (hasLeaked && Divide(part, raw, bound))
            {
                return true;
            }

            isStopped |= values is null || result.Status == MipStatus.Stopped;
        }

        leastBound = Math.Min(leastBound, bound);
        return true;
    }

    /// <summary>Settles a part that is infeasible, or unbounded perhaps only for want of its loose rows.</summary>
    private bool SettleUnbounded(SparseProgram part, int? looseSwitch)
    {
        MipResult any = solver.Solve(part with { Costs = new double[part.ColumnCount] }, MipRequest.Default, deadline, out _);
        if (any.Values is { } values && looseSwitch is int column)
        {
            Split(part, column, Math.Round(values[column]), double.NegativeInfinity);
        }
        else if (any.Status == MipStatus.Stopped)
        {
            (isStopped, leastBound) = (true, double.NegativeInfinity);
        }

        return any.Status != MipStatus.Finished || looseSwitch is not null;
    }

    private bool Divide(SparseProgram part, double[] raw, double bound)
    {
        double[] rounded = Feasibility.Rounded(part, raw);
        int? broken = Enumerable.Range(0, part.RowCount).Where(row => !Feasibility.RowHoldsClosely(part, row, rounded)).Cast<int?>().FirstOrDefault();
        if (broken is int row && part.ColumnsOf(row).ToArray() is var columns && Array.TrueForAll(columns, column => Feasibility.IsBinary(part, column)))
        {
            rejected++;
            open.Push((RowList.Append(part, [Feasibility.Distance(columns, rounded, 1, double.PositiveInfinity)]), bound));
            return true;
        }

        if (Culprit(part, raw, broken) is not int culprit)
        {
            return false;
        }

        Split(part, culprit, rounded[culprit], bound);
        return true;
    }

    private void Split(SparseProgram part, int column, double value, double bound)
    {
        foreach ((double from, double to) in (ReadOnlySpan<(double, double)>)[(value, value), (part.ColumnLower[column], value - 1), (value + 1, part.ColumnUpper[column])])
        {
            if (from <= to)
            {
                SparseProgram smaller = part with { ColumnLower = [.. part.ColumnLower], ColumnUpper = [.. part.ColumnUpper] };
                (smaller.ColumnLower[column], smaller.ColumnUpper[column]) = (from, to);
                open.Push((BigM.Tighten(smaller), bound));
            }
        }
    }

    private void Keep(SparseProgram program, double[]? values)
    {
        if (values is not null && CostOf(program, values) is var cost && cost < bestCost)
        {
            (best, bestCost) = (values, cost);
        }
    }
}
