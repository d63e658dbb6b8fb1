using System.Text;

namespace RegretDsl;

/// <summary>What becomes of a row or column of a table that adds up or averages others.</summary>
public enum TotalsMode
{
    /// <summary>One that is marked or labelled as a total is left out with a warning. One that only its numbers give away is refused or, if it may be chance, read with a warning.</summary>
    Detect,

    /// <summary>Every row and column is data.</summary>
    Keep,

    /// <summary>As <see cref="Detect"/>, but what that would refuse is left out with a warning.</summary>
    Skip,
}

/// <summary>How data files are read. What is left null is detected, and refused where it is truly ambiguous.</summary>
public sealed record ReadOptions
{
    /// <summary>The encoding of text files that have no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The character between the fields of CSV files.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The decimal separator in tables: a point or a comma.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>What becomes of totals, subtotals and averages in tables.</summary>
    public TotalsMode Totals { get; init; }

    /// <summary>Settings such as <c>capacity=20</c> or <c>weight[tent]=4</c>, which replace what the files say.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>Receives each warning, such as one about a column that the model does not know.</summary>
    public Action<DataMessage>? OnWarning { get; init; }
}
