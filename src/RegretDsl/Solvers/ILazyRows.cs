namespace RegretDsl.Solvers;

/// <summary>Rows of a program that are too many to list, such as one for every set of nodes. Threads share it.</summary>
internal interface ILazyRows
{
    /// <summary>Rows that earlier points broke, and that are worth listing from the start.</summary>
    IReadOnlyList<SparseRow> Found => [];

    /// <summary>Whether a point misses a row by far more than a solver's tolerance, so that listing the row is sure to move it.</summary>
    static bool Breaks(ReadOnlySpan<double> point, SparseRow row)
    {
        const double Clearly = 1e-3;
        return Slack(point, row) < -Clearly;
    }

    /// <summary>How far a point lies within the nearer side of a row.</summary>
    static double Slack(ReadOnlySpan<double> point, SparseRow row)
    {
        double activity = 0;
        for (int k = 0; k < row.Columns.Length; k++)
        {
            activity += row.Coefficients[k] * point[row.Columns[k]];
        }

        return Math.Min(activity - row.Lower, row.Upper - activity);
    }

    /// <summary>Some rows that the point breaks. At a whole point that satisfies the listed rows, none means that all hold.</summary>
    /// <param name="point">May go on past the columns that the rows speak of.</param>
    IReadOnlyList<SparseRow> BrokenAt(ReadOnlySpan<double> point);
}
