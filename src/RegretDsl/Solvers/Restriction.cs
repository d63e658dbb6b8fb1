namespace RegretDsl.Solvers;

/// <summary>A program without its fixed columns and without the rows that can no longer be broken.</summary>
internal sealed class Restriction
{
    private readonly double[] fixedValues;
    private readonly int[] positions;

    public Restriction(SparseProgram full)
    {
        fixedValues = new double[full.ColumnCount];
        positions = new int[full.ColumnCount];
        var kept = new List<int>();
        double offset = full.Offset;
        for (int column = 0; column < full.ColumnCount; column++)
        {
            IsInfeasible |= full.ColumnLower[column] > full.ColumnUpper[column];
            positions[column] = full.ColumnLower[column] < full.ColumnUpper[column] ? kept.Count : -1;
            if (positions[column] >= 0)
            {
                kept.Add(column);
            }
            else
            {
                fixedValues[column] = full.ColumnLower[column];
                offset += full.Costs[column] * fixedValues[column];
            }
        }

        Kept = [.. kept];
        var rows = new RowList();
        for (int row = 0; row < full.RowCount; row++)
        {
            RowRange range = RowRange.Of(full, row);
            IsInfeasible |= range.CannotHold;
            if (!range.AlwaysHolds)
            {
                rows.Add(Enlarged(Restrict(full.ColumnsOf(row), full.CoefficientsOf(row), full.RowLower[row], full.RowUpper[row], full.LostFromSide(row))));
            }
        }

        Program = rows.ToProgram(Select(full.Costs), Select(full.ColumnLower), Select(full.ColumnUpper), Select(full.IsInteger)) with
        {
            Offset = offset,
            LazyRows = [.. full.LazyRows.Select(lazy => new RestrictedRows(this, lazy))],
        };
    }

    public SparseProgram Program { get; }

    /// <summary>The full program's number of each column that is left.</summary>
    public int[] Kept { get; }

    /// <summary>Whether the bounds alone rule out every solution.</summary>
    public bool IsInfeasible { get; }

    public T[] Select<T>(T[] full)
    {
        var selected = new T[Kept.Length];
        for (int k = 0; k < selected.Length; k++)
        {
            selected[k] = full[Kept[k]];
        }

        return selected;
    }

    public double[] Expand(ReadOnlySpan<double> values)
    {
        double[] full = [.. fixedValues];
        for (int k = 0; k < Kept.Length; k++)
        {
            full[Kept[k]] = values[k];
        }

        return full;
    }

    public double CostOfFixed(double[] fullCosts) => Vectors.Dot(fullCosts, fixedValues);

    public SparseRow Restrict(SparseRow row) => Restrict(row.Columns, row.Coefficients, row.Lower, row.Upper);

    // Solvers' tolerances are absolute for small numbers, and would swallow a row whose coefficients are all tiny.
    private static SparseRow Enlarged(SparseRow row)
    {
        double largest = 0;
        foreach (double coefficient in row.Coefficients)
        {
            largest = Math.Max(largest, Math.Abs(coefficient));
        }

        if (largest is 0 or >= 1)
        {
            return row;
        }

        double factor = Math.ScaleB(1, -Math.ILogB(largest));
        return new(row.Columns, Array.ConvertAll(row.Coefficients, coefficient => coefficient * factor), row.Lower * factor, row.Upper * factor);
    }

    private SparseRow Restrict(ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, double lower, double upper, double lost = 0)
    {
        int count = 0;
        foreach (int column in columns)
        {
            count += positions[column] >= 0 ? 1 : 0;
        }

        var keptColumns = new int[count];
        var keptCoefficients = new double[count];
        double constant = 0;
        for (int k = 0, next = 0; k < columns.Length; k++)
        {
            if (positions[columns[k]] < 0)
            {
                // A big M may cancel the side, and must not swallow the other terms first.
                constant = Vectors.Add(constant, coefficients[k] * fixedValues[columns[k]], out double error);
                lost -= error;
            }
            else
            {
                keptColumns[next] = positions[columns[k]];
                keptCoefficients[next++] = coefficients[k];
            }
        }

        return new(keptColumns, keptCoefficients, lower - constant + lost, upper - constant + lost);
    }

    private sealed class RestrictedRows(Restriction free, ILazyRows full) : ILazyRows
    {
        public IReadOnlyList<SparseRow> BrokenAt(ReadOnlySpan<double> point) => [.. full.BrokenAt(free.Expand(point)).Select(free.Restrict)];
    }
}
