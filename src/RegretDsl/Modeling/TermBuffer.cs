using System.Runtime.CompilerServices;
using RegretDsl.Data;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>Collects coefficients in any order, in chunks that are never copied, and sorts them into rows in linear time.</summary>
/// <param name="rowCount">The number of rows, those of <paramref name="basis"/> included.</param>
/// <param name="basis">Finished rows that come first and get no more terms.</param>
internal sealed class TermBuffer(int rowCount, SparseProgram? basis)
{
    private const int LargestChunk = 1 << 16;

    private readonly int[] lengths = new int[rowCount];
    private readonly List<Term[]> fullChunks = [];
    private Term[] chunk = new Term[64];
    private int used;
    private int inFullChunks = basis?.NonZeroCount ?? 0;

    public int Count => inFullChunks + used;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, int column, double coefficient)
    {
        if (used == chunk.Length)
        {
            StartChunk();
        }

        chunk[used++] = new Term(row, column, coefficient);
        lengths[row]++;
    }

    /// <summary>The rows in compressed form, with repeated columns added up and zeros dropped. The buffer is spent afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int[] RowStarts, int[] Columns, double[] Coefficients) ToRows(int columnCount)
    {
        int firstRow = basis?.RowCount ?? 0;
        int[] starts = new int[rowCount + 1];
        int[] columns = GC.AllocateUninitializedArray<int>(Count);
        double[] coefficients = GC.AllocateUninitializedArray<double>(Count);
        basis?.RowStarts.CopyTo(starts, 0);
        basis?.Columns.CopyTo(columns, 0);
        basis?.Coefficients.CopyTo(coefficients, 0);

        int[] next = lengths;
        for (int row = firstRow; row < rowCount; row++)
        {
            starts[row + 1] = starts[row] + lengths[row];
            next[row] = starts[row];
        }

        for (int index = 0; index <= fullChunks.Count; index++)
        {
            foreach (Term term in index < fullChunks.Count ? fullChunks[index] : chunk.AsSpan(0, used))
            {
                int slot = next[term.Row]++;
                columns[slot] = term.Column;
                coefficients[slot] = term.Coefficient;
            }
        }

        fullChunks.Clear();
        MergeRepeats(firstRow, columnCount, starts, columns, coefficients);
        Array.Resize(ref columns, starts[^1]);
        Array.Resize(ref coefficients, starts[^1]);
        return (starts, columns, coefficients);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MergeRepeats(int firstRow, int columnCount, int[] starts, int[] columns, double[] coefficients)
    {
        // Where each column was last written. A stale slot is harmless: it only counts if it lies in this row and holds this column.
        int[] slots = new int[columnCount];
        int read = starts[firstRow];
        for (int row = firstRow; row < starts.Length - 1; row++)
        {
            int start = starts[row], write = start;
            bool repeats = false;
            for (int end = starts[row + 1]; read < end; read++)
            {
                int column = columns[read], slot = slots[column];
                if (slot >= start && slot < write && columns[slot] == column)
                {
                    coefficients[slot] = (Real)coefficients[slot] + coefficients[read];
                    repeats = true;
                }
                else
                {
                    slots[column] = write;
                    columns[write] = column;
                    coefficients[write++] = coefficients[read];
                }
            }

            starts[row + 1] = repeats ? DropZeros(start, write, columns, coefficients) : write;
        }
    }

    private static int DropZeros(int start, int end, int[] columns, double[] coefficients)
    {
        int write = start;
        for (int read = start; read < end; read++)
        {
            if (coefficients[read] != 0)
            {
                columns[write] = columns[read];
                coefficients[write++] = coefficients[read];
            }
        }

        return write;
    }

    private void StartChunk()
    {
        fullChunks.Add(chunk);
        inFullChunks += used;
        chunk = GC.AllocateUninitializedArray<Term>(Math.Min(2 * chunk.Length, LargestChunk));
        used = 0;
    }

    private readonly record struct Term(int Row, int Column, double Coefficient);
}
