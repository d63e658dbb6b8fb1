namespace RegretDsl.Cli.Generate;

/// <summary>A set covering instance with certain costs. Rows and columns count from 0.</summary>
internal sealed record ClassicalCovering(int[] Costs, int[][] ColumnsOfRow)
{
    private const int LargestCost = 100;

    /// <summary>
    /// Drawn as the OR-Library's were: every column covers a row, and every row has two columns. Further entries fall
    /// uniformly until there are <paramref name="entries"/>.
    /// </summary>
    public static ClassicalCovering Draw(SplitMix64 random, int rows, int columns, long entries)
    {
        SortedSet<int>[] columnsOfRow = [.. Enumerable.Range(0, rows).Select(_ => new SortedSet<int>())];
        for (int column = 0; column < columns; column++)
        {
            columnsOfRow[random.Between(0, rows - 1)].Add(column);
        }

        foreach (SortedSet<int> row in columnsOfRow)
        {
            while (row.Count < 2)
            {
                row.Add(random.Between(0, columns - 1));
            }
        }

        for (long drawn = columnsOfRow.Sum(row => (long)row.Count); drawn < entries;)
        {
            drawn += columnsOfRow[random.Between(0, rows - 1)].Add(random.Between(0, columns - 1)) ? 1 : 0;
        }

        return new(
            [.. Enumerable.Range(0, columns).Select(_ => random.Between(1, LargestCost))],
            [.. columnsOfRow.Select(row => row.ToArray())]);
    }
}
