namespace RegretDsl.Solvers;

/// <summary>A program's matrix, column by column.</summary>
internal sealed class ColumnView
{
    private readonly int[] starts;
    private readonly int[] rows;
    private readonly double[] coefficients;

    public ColumnView(SparseProgram program)
    {
        starts = new int[program.ColumnCount + 1];
        rows = new int[program.NonZeroCount];
        coefficients = new double[program.NonZeroCount];
        foreach (int column in program.Columns.AsSpan(0, program.NonZeroCount))
        {
            starts[column + 1]++;
        }

        for (int column = 0; column < program.ColumnCount; column++)
        {
            starts[column + 1] += starts[column];
        }

        int[] next = [.. starts];
        for (int row = 0; row < program.RowCount; row++)
        {
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                int place = next[program.Columns[entry]]++;
                rows[place] = row;
                coefficients[place] = program.Coefficients[entry];
            }
        }
    }

    public ReadOnlySpan<int> RowsOf(int column) => rows.AsSpan(starts[column], starts[column + 1] - starts[column]);

    public ReadOnlySpan<double> CoefficientsOf(int column) => coefficients.AsSpan(starts[column], starts[column + 1] - starts[column]);
}
