using System.Text.RegularExpressions;

namespace RegretDsl.Data;

/// <summary>What a formula gathers into its cell.</summary>
[Flags]
internal enum Gathering
{
    None = 0,

    /// <summary>Other cells of its own column.</summary>
    Column = 1,

    /// <summary>Other cells of its own row.</summary>
    Row = 2,

    /// <summary>It uses a function that exists for subtotals alone.</summary>
    Subtotal = 4,
}

/// <summary>What a sheet knows about its cells besides their values. Rows are numbered as the sheet shows them.</summary>
internal sealed partial class SheetMarks
{
    private const int LongestFormula = 2000;

    public bool IsHidden { get; init; }

    public HashSet<int> HiddenRows { get; } = [];

    public List<(int First, int Last)> HiddenColumns { get; } = [];

    /// <summary>The totals rows of formatted tables.</summary>
    public HashSet<int> TotalsRows { get; init; } = [];

    public Dictionary<(int Row, int Column), Gathering> Gatherings { get; } = [];

    /// <summary>The formulas whose stored 0 or empty text may be a placeholder.</summary>
    public HashSet<(int Row, int Column)> ZeroResults { get; } = [];

    /// <summary>Whether any formula has a result other than 0 or an empty text.</summary>
    public bool HasOtherResults { get; set; }

    /// <summary>Whether the results of its formulas may be out of date.</summary>
    public bool MayBeStale { get; set; }

    public static Gathering GatheringOf(ReadOnlySpan<char> formula, int row, int column)
    {
        if (formula.Length > LongestFormula || !Aggregate().IsMatch(formula) || Aggregate().Match(formula.ToString()) is not { Success: true } match)
        {
            return Gathering.None;
        }

        CellBlock[] blocks = [.. match.Groups["cells"].Captures.Select(cells => CellBlock.Parse(cells.ValueSpan))];
        Gathering direction = blocks.All(block => block.FirstColumn == column && block.LastColumn == column) ? Gathering.Column
            : blocks.All(block => block.FirstRow == row && block.LastRow == row) ? Gathering.Row
            : Gathering.None;
        return direction != Gathering.None && match.Groups["subtotal"].Success ? direction | Gathering.Subtotal : direction;
    }

    // SUM(B2:B4), ROUND(AVERAGE(B2:B4),2), SUBTOTAL(109,Table1[weight]) or B4+B7.
    [GeneratedRegex("""
        ^[=+]?(ROUND\()?(
          (SUM|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|(?<subtotal>SUBTOTAL|(_xlfn\.)?AGGREGATE))\((\d+,\s*){0,2}
          ((?>(?<cells>\$?[A-Z]{1,3}\$?[0-9]{1,7}(:\$?[A-Z]{1,3}\$?[0-9]{1,7})?),?\s*)+|\w*\[[^\[\]@]+\])\)
          |(?<cells>\$?[A-Z]{1,3}\$?[0-9]{1,7})(\+(?<cells>\$?[A-Z]{1,3}\$?[0-9]{1,7}))+
        )(,\s*-?\d+\))?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Aggregate();
}
