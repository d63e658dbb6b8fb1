using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>What a rival faces in one scenario: the common columns and rows and the scenario's own, with the columns numbered anew.</summary>
internal sealed class ScenarioSlice
{
    private readonly int[] positions;
    private readonly int classicalCount;

    private ScenarioSlice(SparseProgram full, int[] positions, int[] columns, int[] rows, IEnumerable<ILazyRows> lazyRows)
    {
        (this.positions, classicalCount, Columns, Rows) = (positions, full.ColumnCount, columns, rows);
        var list = new RowList();
        foreach (int row in rows)
        {
            list.Add(Array.ConvertAll(full.ColumnsOf(row).ToArray(), PositionOf), full.CoefficientsOf(row), full.RowLower[row], full.RowUpper[row]);
        }

        Program = list.ToProgram(new double[columns.Length], Select(full.ColumnLower), Select(full.ColumnUpper), Select(full.IsInteger)) with
        {
            LazyRows = [.. lazyRows.Select(lazy => new SlicedRows(this, lazy))],
        };
    }

    private ScenarioSlice(SparseProgram whole)
    {
        positions = Columns = [.. Enumerable.Range(0, classicalCount = whole.ColumnCount)];
        Rows = [.. Enumerable.Range(0, whole.RowCount)];
        Program = whole with { Costs = new double[whole.ColumnCount], Offset = 0 };
    }

    /// <summary>The classical column of each column, the common ones first.</summary>
    public int[] Columns { get; }

    /// <summary>The classical row of each row.</summary>
    public int[] Rows { get; }

    /// <summary>Without an objective.</summary>
    public SparseProgram Program { get; }

    /// <summary>One for each scenario. Where the scenarios differ only in their costs, all are the same object.</summary>
    public static ScenarioSlice[] All(SparseProgram program, Uncertainty uncertainty)
    {
        int count = uncertainty.Scenarios.Count;
        if (count == 1 || uncertainty.ScenarioOfColumn.Concat(uncertainty.ScenarioOfRow).All(scenario => scenario == Uncertainty.Common))
        {
            return [.. Enumerable.Repeat(new ScenarioSlice(program), count)];
        }

        ILookup<int, int> columns = Enumerable.Range(0, program.ColumnCount).ToLookup(column => uncertainty.ScenarioOfColumn[column]);
        ILookup<int, int> rows = Enumerable.Range(0, program.RowCount).ToLookup(row => uncertainty.ScenarioOfRow[row]);
        ILookup<int, ILazyRows> lazyRows = Enumerable.Range(0, program.LazyRows.Count)
            .ToLookup(k => k < uncertainty.ScenarioOfLazyRows.Count ? uncertainty.ScenarioOfLazyRows[k] : Uncertainty.Common, k => program.LazyRows[k]);

        // A column has the same position in every slice that holds it.
        var positions = new int[program.ColumnCount];
        int commonCount = columns[Uncertainty.Common].Count();
        foreach (IGrouping<int, int> group in columns)
        {
            int next = group.Key == Uncertainty.Common ? 0 : commonCount;
            foreach (int column in group)
            {
                positions[column] = next++;
            }
        }

        static T[] CommonAnd<T>(int scenario, ILookup<int, T> parts) => [.. parts[Uncertainty.Common], .. parts[scenario]];
        return [.. Enumerable.Range(0, count).Select(own => new ScenarioSlice(program, positions, CommonAnd(own, columns), CommonAnd(own, rows), CommonAnd(own, lazyRows)))];
    }

    /// <summary>The position of a classical column that the slice holds.</summary>
    public int PositionOf(int column) => positions[column];

    /// <summary>The slice's part of something that has an entry for each classical column, and perhaps more.</summary>
    public T[] Select<T>(T[] classical) => Array.ConvertAll(Columns, column => classical[column]);

    /// <summary>One value per classical column; the other scenarios' are 0.</summary>
    public double[] Expand(ReadOnlySpan<double> values)
    {
        var classical = new double[classicalCount];
        for (int k = 0; k < Columns.Length; k++)
        {
            classical[Columns[k]] = values[k];
        }

        return classical;
    }

    private sealed class SlicedRows(ScenarioSlice slice, ILazyRows classical) : ILazyRows
    {
        public IReadOnlyList<SparseRow> BrokenAt(ReadOnlySpan<double> point) =>
            [.. classical.BrokenAt(slice.Expand(point)).Select(row => row with { Columns = Array.ConvertAll(row.Columns, slice.PositionOf) })];
    }
}
