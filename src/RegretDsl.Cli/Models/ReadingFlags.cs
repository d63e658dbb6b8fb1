using System.CommandLine;
using System.Text;
using RegretDsl.Cli.Import;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;

namespace RegretDsl.Cli.Models;

/// <summary>The options on reading data.</summary>
internal sealed class ReadingFlags
{
    private readonly Option<string[]> set = new("--set") { Description = "Give or replace a value, as in capacity=20. May be repeated.", HelpName = "NAME=VALUE" };
    private readonly Option<string> encoding = new("--encoding") { Description = "The encoding of data files, such as windows-1250. Detected by default.", HelpName = "NAME" };
    private readonly Option<string> delimiter = new("--delimiter") { Description = "The character between CSV fields, or tab. Detected by default.", HelpName = "CHAR" };
    private readonly Option<string> decimalSeparator = new("--decimal") { Description = "The decimal separator in tables. Detected by default.", HelpName = "point|comma" };
    private readonly Option<string> totals = new("--totals") { Description = "Read rows and columns that look like totals as data, or skip them all. Detected by default.", HelpName = "keep|skip" };

    public ImportFlags Import { get; } = new();

    public void AddTo(Command command)
    {
        command.Add(set);
        command.Add(encoding);
        command.Add(delimiter);
        command.Add(decimalSeparator);
        command.Add(totals);
        Import.AddTo(command);
    }

    public string[] Overrides(ParseResult parsed) => parsed.GetValue(set) ?? [];

    /// <summary>All but the overrides, which apply to data and not to a plan.</summary>
    public ReadOptions Read(ParseResult parsed) => new()
    {
        Encoding = parsed.GetValue(encoding) is { } name ? EncodingNamed(name) : null,
        Delimiter = parsed.GetValue(delimiter) switch
        {
            null => null,
            "tab" or @"\t" => '\t',
            "comma" => ',',
            "semicolon" => ';',
            [not ('"' or '\r' or '\n') and char character] when !char.IsLetterOrDigit(character) => character,
            string other => throw new CommandException($"--delimiter must be one character such as ';', or the word tab, not {Words.Quote(other)}."),
        },
        DecimalSeparator = parsed.GetValue(decimalSeparator) switch
        {
            null => null,
            "point" or "dot" or "." => '.',
            "comma" or "," => ',',
            string other => throw new CommandException($"--decimal must be point or comma, not {Words.Quote(other)}."),
        },
        Totals = parsed.GetValue(totals) switch
        {
            null => TotalsMode.Detect,
            "keep" => TotalsMode.Keep,
            "skip" => TotalsMode.Skip,
            string other => throw new CommandException($"--totals must be keep or skip, not {Words.Quote(other)}."),
        },
    };

    /// <summary>The same settings, checked, as arguments for another <c>regret solve</c> process.</summary>
    public List<string> ToArguments(ParseResult parsed)
    {
        _ = Read(parsed);
        return
        [
            .. Overrides(parsed).SelectMany(assignment => (string[])[set.Name, assignment]),
            .. ((Option<string>[])[encoding, delimiter, decimalSeparator, totals]).SelectMany(option => parsed.GetValue(option) is { } value ? (string[])[option.Name, value] : []),
            .. Import.ToArguments(parsed),
        ];
    }

    private static Encoding EncodingNamed(string name) => TextFile.EncodingNamed(name)
        ?? throw new CommandException($"--encoding does not know {Words.Quote(name)}. Use a name such as utf-8, utf-16, windows-1252 or shift_jis.");
}
