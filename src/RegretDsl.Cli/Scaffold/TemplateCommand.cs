using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Import;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;
using RegretDsl.Import;

namespace RegretDsl.Cli.Scaffold;

/// <summary><c>regret template</c>: the tables that a model's data needs, with their headers.</summary>
internal static class TemplateCommand
{
    public static Command Create(Terminal terminal)
    {
        var model = new ModelArgument();
        var output = new Option<string>("--output", "-o") { Description = "The folder to write to; by default MODEL-data.", HelpName = "FOLDER" };
        var command = new Command("template", "Write the empty CSV tables that a model's data goes into.") { model, output };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(model), parsed.GetValue(output), terminal));
        return command.WithExamples("regret template depots.regret", "regret template gap -o jobs");
    }

    private static int Run(string model, string? folder, Terminal terminal)
    {
        IReadOnlyList<TemplateTable> tables = TablesOf(model, terminal);
        folder = folder switch
        {
            null => $"{ModelText.StemOf(model)}-data",
            "" => ".",
            _ => folder,
        };
        List<(string Path, string Text)> files = [.. tables.Select(table => (Path.Join(folder, $"{table.Name}.csv"), CsvOf(table)))];
        if (files.Count == 0)
        {
            terminal.Out.WriteLine($"{model} needs no data.");
            return ExitCode.Success;
        }

        NewFiles.Write(files, "Name another folder with --output.", terminal);
        terminal.Out.WriteLine();
        terminal.Out.WriteLine($"Fill them in, then: regret solve {NewFiles.ForShell(model)} {NewFiles.ForShell(folder)}");
        return ExitCode.Success;
    }

    private static IReadOnlyList<TemplateTable> TablesOf(string model, Terminal terminal)
    {
        if (ImportLoader.Reads(model))
        {
            return [CostTable.Template(ImportLoader.Read(model, default).Costs)];
        }

        LoadedModel loaded = ModelLoader.Load(model);
        terminal.Warn(loaded.Warnings);
        return TemplateTables.Of(loaded.Model.Schema);
    }

    private static string CsvOf(TemplateTable table)
    {
        using var text = new StringWriter { NewLine = "\n" };
        table.WriteCsv(text);
        return text.ToString();
    }
}
