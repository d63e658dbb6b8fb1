using System.Globalization;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.TextFormats;

/// <summary>Reads numbers between white space, and names the line and column of whatever is wrong.</summary>
/// <param name="path">The file, for messages.</param>
/// <param name="text">Its whole content.</param>
/// <param name="layout">A sentence on what the format holds, for when the file does not fit it.</param>
internal sealed class NumberReader(string path, string text, string layout)
{
    private const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private int start;
    private int end;

    private ReadOnlySpan<char> Token => text.AsSpan(start, end - start);

    public string Word(string what) => Advance() ? Token.ToString() : throw EndsBefore(what);

    /// <summary>A size from the header. What it promises is checked against the file before anything is allocated.</summary>
    public int Size(string what) => Whole(what, int.MaxValue);

    public int Whole(string what, int most)
    {
        double value = Number(what);
        return value >= 0 && value <= most && double.IsInteger(value)
            ? (int)value
            : throw Error($"{what} must be a whole number from 0 to {most}, but is {Words.Quote(Token)}. {layout}");
    }

    public double Number(string what)
    {
        if (!Advance())
        {
            throw EndsBefore(what);
        }

        if (double.TryParse(Token, Style, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value))
        {
            return value;
        }

        string advice = Token.ContainsAny(',', ';') ? "Put white space between numbers, write decimals with a point, and leave out thousands separators." : layout;
        throw Error($"{what} must be a finite number, but is {Words.Quote(Token)}. {advice}");
    }

    public double NonNegative(string what) =>
        Number(what) is >= 0 and double value ? value : throw Error($"{what} cannot be negative, but is {Words.Quote(Token)}.");

    public double[] Numbers(int count, string what, bool allowNegative = true)
    {
        double[] numbers = new double[count];
        for (int position = 0; position < count; position++)
        {
            numbers[position] = allowNegative ? Number(what) : NonNegative(what);
        }

        return numbers;
    }

    /// <summary>All the lower ends, then all the upper ends.</summary>
    public Interval[] Intervals(int count, string noun)
    {
        string upper = $"an upper {noun}";
        return Array.ConvertAll(Numbers(count, $"a lower {noun}"), lower => UpperEnd(lower, upper));
    }

    public Interval UpperEnd(double lower, string what)
    {
        double upper = Number(what);
        return upper >= lower ? new Interval(lower, upper) : throw Error($"{what} is {Words.Number(upper)}, which is below its lower end {Words.Number(lower)}.");
    }

    /// <summary>Refuses a file that holds fewer numbers than its header promises. A double, since products of sizes overflow.</summary>
    public void Require(double count, string promise)
    {
        (int headerStart, int headerEnd) = (start, end);
        long found = 0;
        while (found < count && Advance())
        {
            found++;
        }

        if (found < count)
        {
            throw Error($"the file ends too early: the header announces {promise}, which takes at least {Words.Number(count)} more numbers, but only {found} follow. {layout}");
        }

        (start, end) = (headerStart, headerEnd);
    }

    public void ExpectEnd()
    {
        if (Advance())
        {
            throw Error($"the instance is complete, but the file goes on with {Words.Quote(Token)}. {layout}");
        }
    }

    /// <summary>An error at the number read last.</summary>
    public CommandException Error(string message)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, start);
        int line = 1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
        int column = start - before.LastIndexOfAny('\n', '\r');
        return new CommandException($"{path}({line},{column})", message);
    }

    // DOS tools end a file with Ctrl+Z.
    private static bool IsSpace(char character) => char.IsWhiteSpace(character) || character == '\u001a';

    private CommandException EndsBefore(string what) => Error($"the file ends too early: {what} is missing. {layout}");

    private bool Advance()
    {
        int next = end;
        while (next < text.Length && IsSpace(text[next]))
        {
            next++;
        }

        if (next == text.Length)
        {
            return false;
        }

        start = next;
        while (next < text.Length && !IsSpace(text[next]))
        {
            next++;
        }

        end = next;
        return true;
    }
}
