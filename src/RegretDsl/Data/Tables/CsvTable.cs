using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>Reads delimited text into a table.</summary>
internal static class CsvTable
{
    private const int SampledRows = 60;
    private const int SampledBytes = 1 << 20;

    public static Table Read(string path, ArraySegment<byte> text, ReadContext context)
    {
        char? delimiter = context.Options.Delimiter;
        int firstNumber = 1;

        // The line by which Excel lets a file name its delimiter.
        if (text.AsSpan() is [(byte)'s' or (byte)'S', (byte)'e' or (byte)'E', (byte)'p' or (byte)'P', (byte)'=', (byte)',' or (byte)';' or (byte)'\t' or (byte)'|', (byte)'\r' or (byte)'\n', ..])
        {
            delimiter ??= (char)text[4];
            (text, firstNumber) = (text[(text.AsSpan(5).StartsWith("\r\n"u8) ? 7 : 6)..], 2);
        }

        var table = new Table(path, Path.GetFileNameWithoutExtension(path), text.Count)
        {
            Delimiter = delimiter ?? DetectDelimiter(path, text[..Math.Min(text.Count, SampledBytes)], context),
            EndsMidLine = text.AsSpan() is not [.., (byte)'\n' or (byte)'\r'],
        };
        Fill(table, text, firstNumber, context);
        return table;
    }

    /// <summary>Reads all rows or, without a context, a sample in which bad quoting is overlooked.</summary>
    private static void Fill(Table table, ArraySegment<byte> text, int number, ReadContext? context)
    {
        bool hasBadQuotes = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = table.Delimiter.ToString()!,
            IgnoreBlankLines = false,
            TrimOptions = table.Delimiter == ' ' ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = table.Delimiter == ' ' ? [] : [' '],
            ExceptionMessagesContainRawData = false,

            // A quote inside a bare field, as in 5" nail, is plain text.
            BadDataFound = bad => hasBadQuotes |= bad.Field.AsSpan().TrimStart(' ').StartsWith("\""),
        };
        using var reader = new RowReader(text, () => Invariant($"{table.Name}, row {number}"));
        using var parser = new CsvParser(reader, configuration);
        for (; (context is not null || table.RowCount < SampledRows) && parser.Read(); number++)
        {
            reader.RowLength = 0;
            context?.CountCells(table.Name, parser.Count);
            for (int column = 0; column < parser.Count; column++)
            {
                table.AddCell(parser[column]);
                if (hasBadQuotes && context is not null)
                {
                    throw new RegretDataException(
                        Invariant($"{table.Name}, row {number}, column {Table.Letters(column)}"),
                        "The quote that opens this field does not close at its end. Is the file truncated? A quote inside a quoted field is written twice.");
                }
            }

            table.EndRow(number);
        }
    }

    // The delimiter that reveals the most known headers, and then the one under which most rows are equally long.
    private static char DetectDelimiter(string path, ArraySegment<byte> start, ReadContext context)
    {
        char[] present = [.. ",;\t|".Where(candidate => start.AsSpan().Contains((byte)candidate))];
        if (present is [','] && IsOneColumnOfDecimals(path, start, context))
        {
            return ';';
        }

        var ranked = present
            .Select(candidate => (Delimiter: candidate, Score: Score(path, start, candidate, context)))
            .Where(candidate => candidate.Score.Known > 0 || candidate.Score.Agreeing > 1)
            .OrderByDescending(candidate => candidate.Score)
            .ToList();
        if (ranked is [var first, var second, ..] && first.Score == second.Score)
        {
            throw new RegretDataException(
                path, $"Both {Show(first.Delimiter)} and {Show(second.Delimiter)} could separate the columns. Name one with --delimiter (ReadOptions.Delimiter).");
        }

        return ranked.Count > 0 ? ranked[0].Delimiter : path.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase) ? '\t' : ',';
    }

    // A single column has no delimiter to show that the comma in 4,5 is none.
    private static bool IsOneColumnOfDecimals(string path, ArraySegment<byte> start, ReadContext context)
    {
        var sample = new Table(path, "", 0) { Delimiter = ';' };
        Fill(sample, start, 1, context: null);
        bool NamesScalar(string text) => context.Headers.LooselyNamed(text, parameter => parameter.Keys.Length == 0) is not null;
        bool isNamed = NamesScalar(Path.GetFileNameWithoutExtension(path));
        return sample.RowCount > 0 && NumberText.LooksLikeRange(sample[sample.RowCount - 1, 0])
            && Enumerable.Range(0, sample.RowCount - 1).All(row => !sample[row, 0].Contains(','))
            && (isNamed || (sample.RowCount > 1 && NamesScalar(sample[sample.RowCount - 2, 0].ToString())));
    }

    private static string Show(char delimiter) => delimiter == '\t' ? "a tab" : $"'{delimiter}'";

    private static (int Known, int Agreeing) Score(string path, ArraySegment<byte> start, char delimiter, ReadContext context)
    {
        var sample = new Table(path, "", 0) { Delimiter = delimiter };
        Fill(sample, start, 1, context: null);
        int[] split = [.. Enumerable.Range(0, sample.RowCount).Where(row => sample.CellCount(row) > 1)];
        return (
            split.Select(row => context.Headers.KnownIn(sample, row)).DefaultIfEmpty().Max(),
            split.GroupBy(sample.CellCount).Select(rows => rows.Count()).DefaultIfEmpty().Max());
    }

    /// <summary>Stops a row of absurd length before the parser has buffered it.</summary>
    private sealed class RowReader(ArraySegment<byte> text, Func<string> place)
        : StreamReader(new MemoryStream(text.Array!, text.Offset, text.Count), System.Text.Encoding.UTF8, detectEncodingFromByteOrderMarks: false)
    {
        public int RowLength { get; set; }

        public override int Read(char[] buffer, int index, int count)
        {
            if (RowLength > DataLimits.RowLength)
            {
                throw new RegretDataException(place(), Invariant($"The row is past the limit of {DataLimits.RowLength:N0} characters. Is a quote left open?"));
            }

            int read = base.Read(buffer, index, count);
            RowLength += read;
            return read;
        }
    }
}
