namespace RegretDsl.Solvers;

/// <summary>Rows of a program that are too many to list, such as one for every set of nodes. Threads share it.</summary>
internal interface ILazyRows
{
    /// <summary>Some rows that the point breaks. At a whole point that satisfies the listed rows, none means that all hold.</summary>
    /// <param name="point">May go on past the columns that the rows speak of.</param>
    IReadOnlyList<SparseRow> BrokenAt(ReadOnlySpan<double> point);
}
