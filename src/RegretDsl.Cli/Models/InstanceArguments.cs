using System.CommandLine;
using System.Text;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Models;

/// <summary>A model bound to its data, with the warnings given on the way.</summary>
internal sealed record Instance(RegretProblem Problem, IReadOnlyList<string> Warnings);

/// <summary><c>MODEL DATA...</c> and the options on reading data.</summary>
internal sealed class InstanceArguments
{
    private readonly Argument<string[]> data = new("DATA")
    {
        Description = "JSON or CSV files, folders of them, .xlsx workbooks, or a built-in model's text format.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string[]> set = new("--set") { Description = "Give or replace a value, as in capacity=20. May be repeated.", HelpName = "NAME=VALUE" };
    private readonly Option<string> encoding = new("--encoding") { Description = "The encoding of data files, such as windows-1250. Detected by default.", HelpName = "NAME" };
    private readonly Option<string> delimiter = new("--delimiter") { Description = "The character between CSV fields, or tab. Detected by default.", HelpName = "CHAR" };
    private readonly Option<string> decimalSeparator = new("--decimal") { Description = "The decimal separator in tables. Detected by default.", HelpName = "point|comma" };

    public ModelArgument Model { get; } = new();

    public void AddTo(Command command)
    {
        command.Add(Model);
        command.Add(data);
        command.Add(set);
        command.Add(encoding);
        command.Add(delimiter);
        command.Add(decimalSeparator);
    }

    public bool HasData(ParseResult parsed) => Paths(parsed).Length > 0 || parsed.GetValue(set) is [_, ..];

    public void CheckOutput(string path, ParseResult parsed) => OutputFile.Check(path, [parsed.GetRequiredValue(Model), .. Paths(parsed)]);

    /// <summary>A plan file is read with the same options as the data.</summary>
    public double[] ReadPlan(string path, RegretProblem problem, ParseResult parsed, Terminal terminal) =>
        PlanFile.Read(path, problem.Classical.Variables, Reading(parsed) with { OnWarning = warning => terminal.Warn([Failure.Spell(warning, "warning")]) });

    /// <summary>Compiles, reads and builds, so that every error in the model or the data shows here. Prints the warnings.</summary>
    public Instance Load(ParseResult parsed, Terminal terminal)
    {
        List<string> warnings = [];
        ReadOptions options = Reading(parsed) with { Overrides = parsed.GetValue(set) ?? [], OnWarning = warning => warnings.Add(Failure.Spell(warning, "warning")) };
        string name = parsed.GetRequiredValue(Model);
        IReadOnlyList<string> modelWarnings = [];
        RegretProblem problem;
        try
        {
            if (BuiltInModels.Find(name) is { } builtIn)
            {
                problem = InstanceLoader.Load(builtIn, Paths(parsed), options);
            }
            else
            {
                (RegretModel model, modelWarnings) = ModelLoader.Load(name);
                terminal.Warn(modelWarnings);
                problem = model.Bind(new DataSource(Paths(parsed), options));
            }
        }
        catch (RegretDataException) when (!HasData(parsed))
        {
            throw new CommandException($"the model needs data: name its files after it. 'regret template {name}' writes the tables to fill in.");
        }

        terminal.Warn(warnings);
        _ = problem.Classical;
        return new Instance(problem, [.. modelWarnings, .. warnings]);
    }

    private static Encoding EncodingNamed(string name) => TextFile.EncodingNamed(name)
        ?? throw new CommandException($"--encoding does not know {Words.Quote(name)}. Use a name such as utf-8, utf-16, windows-1252 or shift_jis.");

    private ReadOptions Reading(ParseResult parsed) => new()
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
    };

    private string[] Paths(ParseResult parsed) => parsed.GetValue(data) ?? [];
}
