using System.CommandLine;
using System.Globalization;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Shell;
using RegretDsl.Import;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Import;

/// <summary>How an LP or MPS file is to be taken. Each is null if it is not given.</summary>
internal readonly record struct ImportSettings(double? Spread, ObjectiveSense? Sense);

/// <summary>The options that apply only to an LP or MPS file.</summary>
internal sealed class ImportFlags
{
    private readonly Option<double?> spread = Flag.Parsed(
        "--spread", "PERCENT", "For an .lp or .mps model: every cost that no table lists may move this far either way, as in 20%.", "a percentage such as 20%, or a fraction from 0 to 1", ParseSpread);

    private readonly Option<ObjectiveSense?> sense = Flag.Parsed(
        "--sense", "minimize|maximize", "For an .mps model that does not give the direction of its objective.", "minimize or maximize", PlainModel.SenseNamed);

    public void AddTo(Command command)
    {
        command.Add(spread);
        command.Add(sense);
    }

    public ImportSettings Read(ParseResult parsed) => new(parsed.GetValue(spread), parsed.GetValue(sense));

    public void CheckAppliesTo(string model, ParseResult parsed)
    {
        if (!ImportLoader.Reads(model) && ToArguments(parsed).FirstOrDefault() is string idle)
        {
            throw new CommandException($"{idle} applies only to a model in an .lp or .mps file.");
        }
    }

    /// <summary>The same settings as arguments for another <c>regret solve</c> process.</summary>
    public IEnumerable<string> ToArguments(ParseResult parsed) =>
        ((Option[])[spread, sense]).SelectMany(option => parsed.GetResult(option) is { Tokens: [var token] } ? (string[])[option.Name, token.Value] : []);

    // A bare 20 is refused: it may mean 20% or 2000%.
    private static double? ParseSpread(string text) =>
        double.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= 0 && double.IsFinite(value)
            ? text.EndsWith('%') ? value / 100 : value <= 1 ? value : null
            : null;
}
