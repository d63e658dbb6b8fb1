using System.CommandLine;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Import;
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
        Description = "JSON or CSV files, folders of them, .xlsx workbooks, or a built-in model's text format; - is standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly ReadingFlags reading = new();

    public ModelArgument Model { get; } = new();

    public void AddTo(Command command)
    {
        command.Add(Model);
        command.Add(data);
        reading.AddTo(command);
    }

    public bool HasData(ParseResult parsed) => Paths(parsed).Length > 0 || reading.Overrides(parsed).Length > 0 || reading.Import.Read(parsed).Spread is not null;

    /// <summary>The warnings of the model alone, which must have no errors.</summary>
    public IReadOnlyList<string> CheckModel(ParseResult parsed)
    {
        string name = parsed.GetRequiredValue(Model);
        reading.Import.CheckAppliesTo(name, parsed);
        return ImportLoader.Reads(name) ? ImportLoader.WarningsOf(ImportLoader.Read(name, reading.Import.Read(parsed))) : ModelFile.Read(name).Check().Warnings;
    }

    public void CheckOutput(string path, ParseResult parsed) => OutputFile.Check(path, [parsed.GetRequiredValue(Model), .. Paths(parsed)]);

    /// <summary>A plan file is read with the same options as the data.</summary>
    public PlanCollector ReadPlan(string path, RegretProblem problem, ParseResult parsed, Terminal terminal) =>
        PlanFile.Read(path, problem.Classical.Variables, reading.Read(parsed) with { OnWarning = warning => terminal.Warn([Failure.Spell(warning, "warning")]) });

    /// <summary>Compiles, reads and builds, so that every error in the model or the data shows here. Prints the warnings.</summary>
    public Instance Load(ParseResult parsed, Terminal terminal)
    {
        List<string> warnings = [];
        ReadOptions options = reading.Read(parsed) with { Overrides = reading.Overrides(parsed), OnWarning = warning => warnings.Add(Failure.Spell(warning, "warning")) };
        string name = parsed.GetRequiredValue(Model);
        IReadOnlyList<string> modelWarnings = [];
        RegretProblem problem;
        reading.Import.CheckAppliesTo(name, parsed);
        try
        {
            if (ImportLoader.Reads(name))
            {
                problem = ImportLoader.Load(name, Paths(parsed), options, reading.Import.Read(parsed));
            }
            else if (BuiltInModels.Find(name) is { } builtIn)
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
        catch (RegretDataException) when (!HasData(parsed) && !ImportLoader.Reads(name))
        {
            throw new CommandException($"the model needs data: name its files after it. 'regret template {name}' writes the tables to fill in.");
        }

        terminal.Warn(warnings);
        _ = problem.Classical;
        return new Instance(problem, [.. modelWarnings, .. warnings]);
    }

    private string[] Paths(ParseResult parsed) => parsed.GetValue(data) ?? [];
}
