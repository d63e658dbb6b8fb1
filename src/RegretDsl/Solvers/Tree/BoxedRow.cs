namespace RegretDsl.Solvers.Tree;

/// <summary>A row whose largest coefficient is about 1, and whose sides are both finite. Threads share it.</summary>
internal sealed class BoxedRow
{
    public required int[] Columns { get; init; }

    public required double[] Coefficients { get; init; }

    public required double Lower { get; init; }

    public required double Upper { get; init; }

    /// <summary>1 for a cut from above, -1 for one from below, and 0 for a row of the program.</summary>
    public required int CutSign { get; init; }

    public double ActivityAt(double[] point)
    {
        (int[] columns, double[] coefficients) = (Columns, Coefficients);
        double sum = 0;
        for (int k = 0; k < columns.Length; k++)
        {
            sum += coefficients[k] * point[columns[k]];
        }

        return sum;
    }

    public double ExcessAt(double[] point) => ActivityAt(point) is var activity && activity > Upper ? activity - Upper : Lower - activity;
}
