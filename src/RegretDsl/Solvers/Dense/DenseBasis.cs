using System.Runtime.CompilerServices;

namespace RegretDsl.Solvers.Dense;

/// <summary>The explicit inverse of a basis of <c>A x − r = 0</c>. Variable <c>columnCount + i</c> is the activity <c>r</c> of row <c>i</c>.</summary>
internal sealed class DenseBasis
{
    private const double Noise = 1e-12;

    private readonly ColumnView columns;
    private readonly int columnCount;
    private readonly int size;
    private readonly double[] inverse;
    private readonly int[] touched;

    public DenseBasis(ColumnView columns, int columnCount, int rowCount)
    {
        this.columns = columns;
        this.columnCount = columnCount;
        size = rowCount;
        inverse = new double[size * size];
        touched = new int[size];
        Basic = new int[size];
        Weights = new double[size];
        Entering = new double[size];
        IsBasic = new bool[columnCount + size];
        Reset();
    }

    /// <summary>The variable at each position.</summary>
    public int[] Basic { get; }

    public bool[] IsBasic { get; }

    /// <summary>The squared length of each row of the inverse, for steepest-edge pricing.</summary>
    public double[] Weights { get; }

    /// <summary>The inverse times the column last given to <see cref="Transform"/>.</summary>
    public double[] Entering { get; }

    public int PivotsSinceRebuild { get; private set; }

    public Span<double> Row(int position) => inverse.AsSpan(position * size, size);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transform(int variable)
    {
        ReadOnlySpan<int> rows = variable < columnCount ? columns.RowsOf(variable) : [variable - columnCount];
        ReadOnlySpan<double> coefficients = variable < columnCount ? columns.CoefficientsOf(variable) : [-1.0];
        for (int position = 0, start = 0; position < size; position++, start += size)
        {
            double sum = 0;
            for (int k = 0; k < rows.Length; k++)
            {
                sum += inverse[start + rows[k]] * coefficients[k];
            }

            Entering[position] = Math.Abs(sum) < Noise ? 0 : sum;
        }
    }

    /// <summary>Puts the variable last transformed at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pivot(int position, int variable)
    {
        Span<double> pivotRow = Row(position);
        double reciprocal = 1 / Entering[position];
        for (int k = 0; k < pivotRow.Length; k++)
        {
            double scaled = pivotRow[k] * reciprocal;
            pivotRow[k] = Math.Abs(scaled) < Noise ? 0 : scaled;
        }

        Weights[position] *= reciprocal * reciprocal;
        for (int other = 0; other < size; other++)
        {
            if (other != position && Entering[other] != 0)
            {
                Weights[other] = Vectors.AddMultiple(Row(other), -Entering[other], pivotRow);
            }
        }

        IsBasic[Basic[position]] = false;
        IsBasic[variable] = true;
        Basic[position] = variable;
        PivotsSinceRebuild++;
    }

    /// <summary>Subtracts the inverse times a vector from the basic values, and clears the vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Absorb(double[] shift, double[] values)
    {
        int count = 0;
        for (int row = 0; row < size; row++)
        {
            if (shift[row] != 0)
            {
                touched[count++] = row;
            }
        }

        for (int position = 0; position < size && count > 0; position++)
        {
            Span<double> row = Row(position);
            double sum = 0;
            if (count * 5 > size)
            {
                sum = Vectors.Dot(row, shift);
            }
            else
            {
                foreach (int k in touched.AsSpan(0, count))
                {
                    sum += row[k] * shift[k];
                }
            }

            values[Basic[position]] -= sum;
        }

        Array.Clear(shift);
    }

    /// <summary>Inverts the same basis afresh, leaving out columns that have become dependent.</summary>
    public void Rebuild()
    {
        bool[] wanted = [.. IsBasic];
        Reset();
        for (int column = 0; column < columnCount; column++)
        {
            if (!wanted[column])
            {
                continue;
            }

            Transform(column);
            int best = -1;
            for (int position = 0; position < size; position++)
            {
                if (!wanted[Basic[position]] && Math.Abs(Entering[position]) > (best < 0 ? 1e-7 : Math.Abs(Entering[best])))
                {
                    best = position;
                }
            }

            if (best >= 0)
            {
                Pivot(best, column);
            }
        }

        PivotsSinceRebuild = 0;
    }

    private void Reset()
    {
        Array.Clear(inverse);
        Array.Clear(IsBasic);
        for (int position = 0; position < size; position++)
        {
            inverse[(position * size) + position] = -1;
            Weights[position] = 1;
            Basic[position] = columnCount + position;
            IsBasic[columnCount + position] = true;
        }
    }
}
