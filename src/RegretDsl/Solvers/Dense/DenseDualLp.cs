using System.Runtime.CompilerServices;

namespace RegretDsl.Solvers.Dense;

/// <summary>
/// A dual simplex for small programs with bounded columns, on which the overhead of one call into a library exceeds a whole re-solve here.
/// Every bound it reports is recomputed from the data and the duals by weak duality, so rounding error can weaken a bound but not falsify it.
/// </summary>
internal sealed class DenseDualLp : IWarmLp
{
    private const int MaxRows = 450;
    private const int PivotsBetweenRebuilds = 4000;
    private const double PrimalTolerance = 1e-8;
    private const double DualTolerance = 1e-9;
    private const double SmallestPivot = 1e-8;

    private readonly SparseProgram program;
    private readonly ColumnView columns;
    private readonly DenseBasis basis;
    private readonly int columnCount;
    private readonly double[] costs, lower, upper, values, reduced, pivotRow, shift;
    private readonly double[]?[] denseRows;
    private readonly int[] candidates;
    private bool isStale = true;

    public DenseDualLp(SparseProgram source)
    {
        program = Equilibrated(source);
        columnCount = program.ColumnCount;
        columns = new ColumnView(program);
        basis = new DenseBasis(columns, columnCount, program.RowCount);
        denseRows = [.. Enumerable.Range(0, program.RowCount).Select(DenseCopy)];
        costs = [.. program.Costs];
        lower = [.. program.ColumnLower, .. program.RowLower];
        upper = [.. program.ColumnUpper, .. program.RowUpper];
        for (int row = 0; row < program.RowCount; row++)
        {
            // With every variable boxed, any basis can be made dual feasible, so no first phase is needed.
            RowRange range = RowRange.Of(program, row);
            lower[columnCount + row] = Math.Max(program.RowLower[row], Math.Min(range.Least, program.RowUpper[row]) - 1);
            upper[columnCount + row] = Math.Min(program.RowUpper[row], Math.Max(range.Most, program.RowLower[row]) + 1);
        }

        values = new double[lower.Length];
        reduced = new double[lower.Length];
        pivotRow = new double[lower.Length];
        candidates = new int[lower.Length];
        shift = new double[program.RowCount];
    }

    public double Objective { get; private set; }

    public ReadOnlySpan<double> Values => values.AsSpan(0, columnCount);

    public ReadOnlySpan<double> ReducedCosts => reduced.AsSpan(0, columnCount);

    public static bool Suits(SparseProgram program) =>
        program.RowCount <= MaxRows && program.ColumnLower.All(bound => bound > -1e6) && program.ColumnUpper.All(bound => bound < 1e6);

    /// <summary>Takes over the basis of an LP on the same columns, whose given rows are this one's first.</summary>
    public void StartFrom(DenseDualLp other, int[] rows)
    {
        other.basis.IsBasic.AsSpan(0, columnCount).CopyTo(basis.IsBasic);
        for (int row = 0; row < rows.Length; row++)
        {
            basis.IsBasic[columnCount + row] = other.basis.IsBasic[columnCount + rows[row]];
        }

        basis.Rebuild();
    }

    public void SetCosts(double[] newCosts)
    {
        newCosts.CopyTo(costs, 0);
        isStale = true;
    }

    public void SetBounds(int column, double newLower, double newUpper) => (lower[column], upper[column]) = (newLower, newUpper);

    public LpStatus Solve(double cutoff, Deadline deadline)
    {
        double objective = Prepare();
        for (int iteration = 1; iteration < 1000 + (20 * lower.Length); iteration++)
        {
            int position = ChooseLeaving();
            if (position < 0 || objective >= cutoff)
            {
                Objective = objective = ProveBound();
                if (position < 0 || objective >= cutoff)
                {
                    return objective >= cutoff ? LpStatus.CutOff : LpStatus.Optimal;
                }
            }

            int leaving = basis.Basic[position];
            double target = values[leaving] < lower[leaving] ? lower[leaving] : upper[leaving];
            double direction = values[leaving] < target ? -1 : 1;
            CombineRows(basis.Row(position), direction, pivotRow);
            int entering = ChooseEntering(Math.Abs(values[leaving] - target), ref objective);
            if (entering < 0 && PivotRowProvesInfeasibility())
            {
                return LpStatus.CutOff;
            }

            if (entering < 0 || !Exchange(position, entering, target, direction))
            {
                if (basis.PivotsSinceRebuild == 0)
                {
                    break;
                }

                basis.Rebuild();
                isStale = true;
                objective = Prepare();
            }

            if (iteration % 256 == 0 && deadline.IsReached)
            {
                break;
            }
        }

        isStale = true;
        return LpStatus.Unknown;
    }

    public void Dispose()
    {
    }

    private static SparseProgram Equilibrated(SparseProgram source)
    {
        var rows = new RowList();
        for (int row = 0; row < source.RowCount; row++)
        {
            double[] coefficients = [.. source.CoefficientsOf(row)];
            double factor = coefficients.Length == 0 ? 1 : Math.ScaleB(1, -Math.ILogB(coefficients.Max(Math.Abs)));
            rows.Add(source.ColumnsOf(row), Array.ConvertAll(coefficients, value => value * factor), source.RowLower[row] * factor, source.RowUpper[row] * factor);
        }

        return rows.ToProgram(source.Costs, source.ColumnLower, source.ColumnUpper, source.IsInteger);
    }

    private double[]? DenseCopy(int row)
    {
        double[]? dense = program.ColumnsOf(row).Length * 4 > columnCount ? new double[columnCount] : null;
        for (int entry = program.RowStarts[row]; dense is not null && entry < program.RowStarts[row + 1]; entry++)
        {
            dense[program.Columns[entry]] += program.Coefficients[entry];
        }

        return dense;
    }

    /// <summary>Puts each non-basic variable at the bound that its reduced cost prefers, and returns the objective value there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Prepare()
    {
        if (basis.PivotsSinceRebuild > PivotsBetweenRebuilds)
        {
            basis.Rebuild();
            isStale = true;
        }

        if (isStale)
        {
            Span<double> duals = reduced.AsSpan(columnCount);
            duals.Clear();
            for (int position = 0; position < shift.Length; position++)
            {
                if (basis.Basic[position] < columnCount)
                {
                    Vectors.AddMultiple(duals, costs[basis.Basic[position]], basis.Row(position));
                }
            }

            ProveBound();
            Array.Clear(values);
            Array.Clear(shift);
            isStale = false;
        }

        bool[] isBasic = basis.IsBasic;
        for (int variable = 0; variable < values.Length; variable++)
        {
            if (!isBasic[variable])
            {
                bool atUpper = reduced[variable] < -DualTolerance || (reduced[variable] <= DualTolerance && values[variable] >= upper[variable]);
                double bound = atUpper ? upper[variable] : lower[variable];
                if (bound != values[variable])
                {
                    Move(variable, bound);
                }
            }
        }

        basis.Absorb(shift, values);
        return Vectors.Dot(costs, values);
    }

    private void Move(int variable, double value)
    {
        double change = value - values[variable];
        values[variable] = value;
        if (variable >= columnCount)
        {
            shift[variable - columnCount] -= change;
            return;
        }

        ReadOnlySpan<int> rows = columns.RowsOf(variable);
        ReadOnlySpan<double> coefficients = columns.CoefficientsOf(variable);
        for (int k = 0; k < rows.Length; k++)
        {
            shift[rows[k]] += change * coefficients[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseLeaving()
    {
        int[] basic = basis.Basic;
        double[] weights = basis.Weights;
        int best = -1;
        double bestScore = 0;
        for (int position = 0; position < basic.Length; position++)
        {
            int variable = basic[position];
            double excess = values[variable] > upper[variable] ? values[variable] - upper[variable] : lower[variable] - values[variable];
            if (excess > PrimalTolerance && excess * excess > bestScore * weights[position])
            {
                (best, bestScore) = (position, excess * excess / weights[position]);
            }
        }

        return best;
    }

    /// <summary>The sum of the rows of <c>A x − r</c>, each times its multiplier and the sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CombineRows(ReadOnlySpan<double> multipliers, double sign, double[] sum)
    {
        Array.Clear(sum, 0, columnCount);
        for (int row = 0; row < multipliers.Length; row++)
        {
            double factor = sign * multipliers[row];
            sum[columnCount + row] = -factor;
            if (factor == 0)
            {
                continue;
            }

            if (denseRows[row] is { } dense)
            {
                Vectors.AddMultiple(sum.AsSpan(0, columnCount), factor, dense);
                continue;
            }

            ReadOnlySpan<int> rowColumns = program.ColumnsOf(row);
            ReadOnlySpan<double> coefficients = program.CoefficientsOf(row);
            for (int k = 0; k < rowColumns.Length; k++)
            {
                sum[rowColumns[k]] += factor * coefficients[k];
            }
        }
    }

    /// <summary>The long-step ratio test: passes breakpoints, flipping their variables, while the dual objective still rises.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseEntering(double slope, ref double objective)
    {
        bool[] isBasic = basis.IsBasic;
        int count = 0;
        for (int variable = 0; variable < pivotRow.Length; variable++)
        {
            double entry = pivotRow[variable];
            int canMove = (entry > SmallestPivot ? 1 : 0) & (values[variable] < upper[variable] ? 1 : 0);
            canMove |= (entry < -SmallestPivot ? 1 : 0) & (values[variable] > lower[variable] ? 1 : 0);

            // Without a branch, since which way it goes cannot be predicted.
            candidates[count] = variable;
            count += canMove & (isBasic[variable] ? 0 : 1);
        }

        double passed = 0;
        while (count > 0)
        {
            int nearest = 0;
            double step = double.PositiveInfinity;
            for (int k = 0; k < count; k++)
            {
                // The tolerance makes large pivots win among near ties.
                double entry = pivotRow[candidates[k]];
                double ratio = (reduced[candidates[k]] + Math.CopySign(DualTolerance, entry)) / entry;
                if (ratio < step)
                {
                    (nearest, step) = (k, ratio);
                }
            }

            int variable = candidates[nearest];
            step = Math.Max(passed, reduced[variable] / pivotRow[variable]);
            objective += slope * (step - passed);
            passed = step;
            slope -= Math.Abs(pivotRow[variable]) * (upper[variable] - lower[variable]);
            if (slope <= PrimalTolerance)
            {
                return variable;
            }

            Move(variable, pivotRow[variable] > 0 ? upper[variable] : lower[variable]);
            candidates[nearest] = candidates[--count];
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Exchange(int position, int entering, double target, double direction)
    {
        basis.Transform(entering);
        double[] column = basis.Entering;
        if (Math.Abs((column[position] * direction) - pivotRow[entering]) > 1e-6 * Math.Abs(pivotRow[entering]))
        {
            return false;
        }

        basis.Absorb(shift, values);
        int[] basic = basis.Basic;
        double step = (values[basic[position]] - target) / column[position];
        for (int k = 0; k < basic.Length; k++)
        {
            values[basic[k]] -= step * column[k];
        }

        values[basic[position]] = target;
        values[entering] += step;
        Vectors.AddMultiple(reduced, -reduced[entering] / pivotRow[entering], pivotRow);
        reduced[entering] = 0;
        basis.Pivot(position, entering);
        return true;
    }

    /// <summary>Recomputes the reduced costs from the duals, and returns the least value of the Lagrangian over the bounds.</summary>
    private double ProveBound()
    {
        Span<double> duals = reduced.AsSpan(columnCount);
        for (int row = 0; row < duals.Length; row++)
        {
            duals[row] = basis.IsBasic[columnCount + row] ? 0 : duals[row];
        }

        CombineRows(duals, -1, reduced);
        Vectors.AddMultiple(reduced.AsSpan(0, columnCount), 1, costs);
        return Vectors.DotBySign(reduced, lower, upper);
    }

    // Every solution makes the combined row zero.
    private bool PivotRowProvesInfeasibility() => Vectors.DotBySign(pivotRow, upper, lower) < -PrimalTolerance / 2;
}
