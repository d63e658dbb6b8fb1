using System.CommandLine;
using System.Globalization;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Solve;

/// <summary><c>--fix NAME=VALUE</c>, any number of times.</summary>
internal sealed class FixOption : Option<string[]>
{
    public FixOption()
        : base("--fix") => (Description, HelpName) = ("Give a variable a value in the plan, such as \"open[Leeds]=1\". The rival stays free. Repeat it to fix more.", "NAME=VALUE");

    public Dictionary<string, double> Read(ParseResult parsed)
    {
        var values = new Dictionary<string, double>();
        foreach (string text in parsed.GetValue(this) ?? [])
        {
            // A key may itself hold an equals sign.
            int sign = text.LastIndexOf('=');
            if (sign < 1 || text[sign - 1] is '<' or '>' or '!' || ValueOf(text[(sign + 1)..].Trim()) is not { } value)
            {
                throw new CommandException($"--fix takes a variable and its value, such as \"open[Leeds]=1\", not {Words.Quote(text)}.");
            }

            string name = text[..sign].Trim();
            values[name] = values.GetValueOrDefault(name, value) == value ? value : throw new CommandException($"--fix gives {Words.Quote(name)} two different values.");
        }

        return values;
    }

    private static double? ValueOf(string text) => text.ToUpperInvariant() switch
    {
        "YES" or "TRUE" => 1,
        "NO" or "FALSE" => 0,
        _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null,
    };
}
