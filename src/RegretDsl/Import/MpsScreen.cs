using System.Globalization;
using RegretDsl.Data;
using static System.FormattableString;
using static RegretDsl.Import.PlainModel;

namespace RegretDsl.Import;

/// <summary>Checks an MPS file line by line, and restates it as a <see cref="PlainModel"/>.</summary>
internal sealed partial class MpsScreen(string path)
{
    private static readonly string[] Order = ["ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS"];
    private static readonly string[] Settings = ["NAME", "OBJSENSE", "OBJSENS", "OBJNAME"];

    // Rows that a solver may hold back are rows all the same.
    private static readonly string[] MoreRows = ["LAZYCONS", "USERCUTS"];

    private static readonly Dictionary<string, string> Refused = new()
    {
        ["QUADOBJ"] = "a quadratic objective",
        ["QMATRIX"] = "a quadratic objective",
        ["QSECTION"] = "a quadratic part",
        ["QCMATRIX"] = "a quadratic constraint",
        ["CSECTION"] = "a quadratic cone",
        ["SOS"] = "a special ordered set (SOS)",
        ["SETS"] = "a special ordered set (SOS)",
        ["INDICATORS"] = "an indicator constraint",
        ["GENCONS"] = "a general constraint",
        ["PWLOBJ"] = "a piecewise-linear objective",
    };

    private readonly PlainModel model = new(path, ".mps");
    private string section = "";
    private string? objectiveName;
    private int line;

    public static PlainModel Read(string path, string text)
    {
        var free = new MpsScreen(path);
        try
        {
            return free.Read(text, isFixed: false);
        }
        catch (RegretDataException)
        {
            // Names with spaces fail as free MPS. If both readings fail, the one that got further has the real fault.
            var byPosition = new MpsScreen(path);
            try
            {
                return byPosition.Read(text, isFixed: true);
            }
            catch (RegretDataException) when (byPosition.line <= free.line)
            {
            }

            throw;
        }
    }

    private PlainModel Read(string text, bool isFixed)
    {
        foreach (MpsLine? next in MpsLine.In(text, isFixed, ReadComment))
        {
            (line, string[] words, bool isIndented) = next ?? throw model.Fault(line + 1, "Names with spaces need the fixed format, but this line leaves its columns.");
            string first = words[0].ToUpperInvariant();
            if (section == "ENDATA")
            {
                throw Refused.TryGetValue(first, out string? late) ? model.Unsupported(line, late) : Fault("The file goes on after ENDATA.");
            }

            if (IsHeading(first, words.Length, isIndented))
            {
                Begin(first, words);
            }
            else
            {
                ReadEntry(words);
            }
        }

        if (section != "ENDATA")
        {
            throw new RegretDataException(path, "The file ends without ENDATA, so it is cut short or not an MPS file.");
        }

        Finish();
        return model;
    }

    private void ReadComment(string comment)
    {
        if (comment.StartsWith("*SENSE:", StringComparison.Ordinal))
        {
            // Here alone PuLP says that it maximises.
            model.Sense ??= SenseNamed(comment["*SENSE:".Length..].Trim());
        }

        model.HasLostSense |= comment.StartsWith("* Non-zeros:", StringComparison.Ordinal);
    }

    private bool IsHeading(string word, int count, bool isIndented) =>
        Settings.Contains(word) ? section is "" || (!isIndented && count <= 2) || Settings.Contains(section)
        : Order.Contains(word) || MoreRows.Contains(word) || word == "ENDATA" ? count == 1
        : Refused.ContainsKey(word) && (count == 1 || (!isIndented && (count == 2 || word == "CSECTION")));

    private void Begin(string heading, string[] words)
    {
        if (Refused.TryGetValue(heading, out string? part))
        {
            throw model.Unsupported(line, part + (words.Length > 1 ? $", {words[1]}" : $", in the section {heading}"));
        }

        section = MoreRows.Contains(heading) ? "ROWS" : heading;
        if (words.Length > 1 && heading != "NAME")
        {
            ReadEntry(words[1..]);
        }
    }

    private void ReadEntry(string[] words)
    {
        switch (section)
        {
            case "OBJSENSE" or "OBJSENS":
                model.Sense = (words.Length == 1 ? SenseNamed(words[0]) : null) ?? throw Fault($"OBJSENSE must be MAX or MIN, not {Wording.Quote(string.Join(' ', words))}.");
                break;
            case "OBJNAME" when rowNumbers.Count == 0 && words.Length == 1:
                objectiveName = words[0];
                break;
            case "ROWS" when WithoutRemark(words, 2) is [string type, string name]:
                AddRow(type.ToUpperInvariant(), name);
                break;
            case "COLUMNS" when words is [_, .., "'MARKER'", string marker]:
                Mark(marker);
                break;
            case "COLUMNS" when WithoutRemark(words, 3, 5) is { Length: 3 or 5 } entries:
                AddEntries(entries);
                break;
            case "RHS" or "RANGES" when WithoutRemark(words, 3, 5) is { Length: >= 2 and <= 5 } sides:
                AddSides(sides);
                break;
            case "BOUNDS" when WithoutRemark(words, 4) is { Length: >= 2 and <= 4 } bound:
                AddBound(bound[0].ToUpperInvariant(), bound[1..]);
                break;
            default:
                throw Fault($"{Wording.Quote(string.Join(' ', words))} is not a section of an MPS file{(section.Length > 0 ? $", nor an entry of {section}" : "")}.");
        }
    }

    // A dollar sign starts a remark where a line could end. Elsewhere it may start a name.
    private string[] WithoutRemark(string[] words, params int[] ends) =>
        Array.Find(ends, end => end < words.Length && words[end][0] == '$' && !rowNumbers.ContainsKey(words[end])) is > 0 and int length ? words[..length] : words;

    private double Number(string word)
    {
        ReadOnlySpan<char> unsigned = word.AsSpan().TrimStart("+-");
        return IsInfinity(unsigned) ? (word[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity)
            : double.TryParse(word.Replace('D', 'e').Replace('d', 'e'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && !double.IsNaN(value) ? value
            : throw Fault($"{Wording.Quote(word)} is not a number.{(word.Contains(',') ? " The decimal separator must be a point." : "")}");
    }

    private RegretDataException Fault(string message) => model.Fault(line, message);

    private void Warn(FormattableString message) => model.Warnings.Add(new(path, Invariant(message)));
}
