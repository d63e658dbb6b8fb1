using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Summarize;

/// <summary><c>regret summarize</c>: the paper's tables and a performance profile, from a batch's folder.</summary>
internal sealed class SummarizeCommand(Terminal terminal)
{
    private readonly Argument<string> folder = new("DIR") { Description = "The folder of a batch, finished or not." };
    private readonly Option<TableFormat?> format = Flag.Choice<TableFormat>("--format", "By default, what the extension of --output says, else text.");
    private readonly Option<TableKind?> table = Flag.Choice<TableKind>("--table", "Only this table. By default, all that apply but runs.");
    private readonly Option<string?> output = new("--output", "-o") { HelpName = "FILE", Description = "Write the tables here, not to standard output." };
    private readonly Option<string?> bound = new("--bound") { HelpName = "best|own|reference|METHOD", Description = "The lower bound in the gaps. By default the best known; the paper uses benders." };
    private readonly Option<string[]> reference = new("--reference") { HelpName = "FILE", Description = "A CSV table of known bounds, with the columns instance, lower and upper. May be repeated." };
    private readonly Option<string?> group = new("--group") { HelpName = "REGEX", Description = "Group the instances by the part of their name that this matches or captures." };
    private readonly Option<string?> profile = new("--profile") { HelpName = "FILE.svg", Description = "Also draw a performance profile." };
    private readonly Option<ProfileMeasure?> measure = Flag.Choice<ProfileMeasure>("--measure", "What the profile compares: the time to prove the optimum (default), or the regret.");

    public static Command Create(Terminal terminal) => new SummarizeCommand(terminal).Create();

    private static TableFormat FormatOf(string? file) => Path.GetExtension(file)?.ToLowerInvariant() switch
    {
        ".md" => TableFormat.Markdown,
        ".csv" => TableFormat.Csv,
        ".tex" => TableFormat.Latex,
        _ => TableFormat.Text,
    };

    private static void Write(IReadOnlyList<Table> tables, TableFormat format, TextWriter writer)
    {
        foreach ((int index, Table table) in (format == TableFormat.Csv ? [Table.SideBySide(tables)] : tables).Index())
        {
            if (index > 0)
            {
                writer.WriteLine();
            }

            new TableWriter(table, writer).Write(format);
        }
    }

    private Command Create()
    {
        var command = new Command("summarize", "Print the tables of a batch: instances solved, times and gaps by group, and LPH against AMU.")
        {
            folder, format, table, output, bound, reference, group, profile, measure,
        };
        command.SetAction(Execute);
        return command.WithExamples(
            "regret summarize runs",
            "regret summarize runs --bound benders --format latex",
            "regret summarize runs --reference published.csv --profile profile.svg",
            "regret summarize runs --table runs -o runs.csv");
    }

    private int Execute(ParseResult parsed)
    {
        BatchResults results = ReadResults(parsed);
        var builder = new SummaryTables(results, BoundChoice.Parse(parsed.GetValue(bound) ?? "best", results));
        Table[] tables = [.. (parsed.GetValue(table) is { } kind ? [kind] : builder.Defaults).Select(builder.Build)];
        DrawProfile(parsed, results);

        string? file = parsed.GetValue(output);
        TableFormat chosen = parsed.GetValue(format) ?? FormatOf(file);
        if (file is null)
        {
            Write(tables, chosen, terminal.Out);
            terminal.Out.Flush();
        }
        else
        {
            OutputFile.Check(file, parsed.GetValue(reference) ?? []);
            AtomicFile.WriteText(file, writer => Write(tables, chosen, writer));
        }

        string[] contradictions = [.. results.Instances.SelectMany(instance => instance.Contradictions())];
        return contradictions.Length == 0 ? ExitCode.Success : throw new CommandException(contradictions);
    }

    private BatchResults ReadResults(ParseResult parsed)
    {
        string[] references = parsed.GetValue(reference) ?? [];
        BatchResults results = BatchResults.Read(
            new BatchFolder(parsed.GetRequiredValue(folder)),
            parsed.GetValue(group) is { } pattern ? Grouping.By(pattern) : Grouping.Default,
            ReferenceTable.Read(references));
        return references.Length == 0 || results.HasReference
            ? results
            : throw new CommandException(references[0], $"no row names an instance of this batch, such as '{results.Instances.Select(instance => instance.Name).FirstOrDefault()}'.");
    }

    private void DrawProfile(ParseResult parsed, BatchResults results)
    {
        if (parsed.GetValue(profile) is not { } file)
        {
            return;
        }

        if (!file.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandException(file, "the profile is an SVG image: give a name that ends in .svg.");
        }

        var curves = PerformanceProfile.Of(results, parsed.GetValue(measure) ?? ProfileMeasure.Time);
        if (curves.Instances == 0)
        {
            throw new CommandException(file, "there is nothing to draw yet: no feasible instance has been run with every method.");
        }

        AtomicFile.Write(file, stream => ProfileChart.WriteSvg(curves, stream));
    }
}
