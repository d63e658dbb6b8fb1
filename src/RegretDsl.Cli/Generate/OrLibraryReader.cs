using System.Globalization;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Generate;

/// <summary>Reads the OR-Library's set covering format: <c>m n</c>, n costs, then per row a count and its columns from 1.</summary>
internal sealed class OrLibraryReader
{
    private const int LongestQuote = 20;

    private readonly string path;
    private readonly IEnumerator<string> words;
    private int line;

    private OrLibraryReader(string path, TextReader text)
    {
        this.path = path;
        words = Words(text).GetEnumerator();
    }

    public static ClassicalCovering Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new CommandException(path, "there is no such file.");
        }

        using var text = new StreamReader(path);
        return new OrLibraryReader(path, text).ReadCovering();
    }

    private ClassicalCovering ReadCovering()
    {
        int rows = Next("the number of rows", 1, int.MaxValue);
        int columns = Next("the number of columns", 1, int.MaxValue);

        // The lists grow with what the file holds, whatever its header claims.
        List<int> costs = [];
        while (costs.Count < columns)
        {
            costs.Add(Next($"the cost of column {costs.Count + 1}", 0, CostRange.LargestBase));
        }

        List<int[]> columnsOfRow = [];
        while (columnsOfRow.Count < rows)
        {
            columnsOfRow.Add(ReadRow(columnsOfRow.Count + 1, columns));
        }

        return words.MoveNext()
            ? throw Mistake($"'{Quote(words.Current)}' follows the last of the {rows} rows.")
            : new([.. costs], [.. columnsOfRow]);
    }

    private int[] ReadRow(int row, int columns)
    {
        int count = Next($"the number of columns that cover row {row}", 1, columns);
        string description = $"a column of row {row}";
        SortedSet<int> members = [];
        while (members.Count < count)
        {
            int column = Next(description, 1, columns);
            if (!members.Add(column - 1))
            {
                throw Mistake($"row {row} lists column {column} twice.");
            }
        }

        return [.. members];
    }

    private int Next(string description, int least, int most)
    {
        if (!words.MoveNext())
        {
            throw Mistake($"the file ends before {description}.");
        }

        return int.TryParse(words.Current, NumberStyles.Float, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : throw Mistake($"{description} must be a whole number from {least} to {most}, not '{Quote(words.Current)}'.");
    }

    private IEnumerable<string> Words(TextReader text)
    {
        while (text.ReadLine() is { } content)
        {
            line++;
            foreach (string word in content.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                yield return word;
            }
        }
    }

    private CommandException Mistake(string message) => new(
        $"{path}({Math.Max(line, 1)})",
        $"{message} An OR-Library file holds the numbers of rows and columns, one cost per column, then for each row a count and its columns, from 1.");

    private static string Quote(string word) =>
        string.Concat(word.Take(LongestQuote).Select(letter => char.IsControl(letter) ? '?' : letter));
}
