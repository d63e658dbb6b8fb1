namespace RegretDsl.Solvers.Knapsacks;

/// <summary>One side of a row of binaries, as a knapsack with small whole weights. An item is a column, or its complement (<c>~column</c>) if it is packed at 0.</summary>
internal sealed record KnapsackRow(int[] Items, int[] Weights, int Capacity)
{
    private const double MostCells = 200_000;

    /// <summary>The sides of a program's rows that are such knapsacks, and whose relaxation may have fractional corners.</summary>
    public static IEnumerable<KnapsackRow> AllOf(SparseProgram program) =>
        from row in Enumerable.Range(0, program.RowCount)
        where program.ColumnsOf(row).Length > 2 && program.CoefficientsOf(row).ContainsAnyExcept(1.0, -1.0)
        from sign in (int[])[1, -1]
        let side = Of(program, row, sign)
        where side is not null
        select side;

    public double ShareAt(int place, double[] point) => Items[place] >= 0 ? point[Items[place]] : 1 - point[~Items[place]];

    private static KnapsackRow? Of(SparseProgram program, int row, int sign)
    {
        int[] columns = [.. program.ColumnsOf(row)];
        double[] loads = [.. program.CoefficientsOf(row).ToArray().Select(coefficient => sign * coefficient)];
        double side = sign > 0 ? program.RowUpper[row] : -program.RowLower[row];

        // Rounded generously, so that a plan which holds only within the tolerance is kept too.
        double capacity = Math.Floor(side - loads.Sum(load => Math.Min(0, load)) + 0.01);
        bool isKnapsack = capacity >= 0 && (capacity + 1) * columns.Length <= MostCells && capacity < loads.Sum(Math.Abs)
            && Array.TrueForAll(loads, load => load == Math.Round(load) && Math.Abs(load) <= MostCells)
            && Array.TrueForAll(columns, column => program.IsInteger[column] && program.ColumnLower[column] >= 0 && program.ColumnUpper[column] <= 1);
        return isKnapsack ? new([.. columns.Select((column, k) => loads[k] < 0 ? ~column : column)], Array.ConvertAll(loads, load => (int)Math.Abs(load)), (int)capacity) : null;
    }
}
