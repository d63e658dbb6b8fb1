using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>The largest data that is accepted.</summary>
internal static class DataLimits
{
    /// <summary>Entries of one set, relation, product or parameter.</summary>
    public const int Entries = 30_000_000;

    /// <summary>Entries of all parameters and computed relations together, which take memory without any input.</summary>
    public const int TotalEntries = 50_000_000;

    /// <summary>Combinations on which the condition of a computed relation is tried.</summary>
    public const int Combinations = 400_000_000;

    /// <summary>Bytes of all files together, a workbook counted unpacked.</summary>
    public const int Bytes = 256 << 20;

    /// <summary>Cells of all tables together.</summary>
    public const int Cells = 50_000_000;

    /// <summary>Columns of one table.</summary>
    public const int TableColumns = 100_000;

    /// <summary>Characters in one row of a CSV file.</summary>
    public const int RowLength = 4_000_000;

    /// <summary>Files, sheets and overrides together.</summary>
    public const int Sources = 10_000;

    public static RegretDataException TooManyEntries(string name, double count) =>
        new(null, Invariant($"'{name}' would have {count:N0} entries, which is past the limit of {Entries:N0}."));
}
