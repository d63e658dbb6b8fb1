using System.CommandLine;
using System.Text;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Scaffold;

/// <summary><c>regret new</c>: a small model that solves at once, to edit into one's own.</summary>
internal static class NewCommand
{
    private const string Projects = """
        project,profit_lower,profit_upper,cost
        warehouse,35,60,40
        web shop,5,100,30
        new line,45,55,35
        export,0,85,25
        training,15,25,10
        solar roof,28,32,20

        """;

    private const string Scalars = """
        name,value
        budget,90

        """;

    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "The folder to create; the model is named after it." };
        var command = new Command("new", "Write a starter model with data.") { name };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(name), terminal));
        return command.WithExamples("regret new portfolio", "regret solve portfolio/portfolio.regret portfolio/data");
    }

    private static int Run(string folder, Terminal terminal)
    {
        if (string.IsNullOrWhiteSpace(folder) || folder.StartsWith('-'))
        {
            throw new CommandException($"{Words.Quote(folder)} is not a name for a model. Try: regret new portfolio");
        }

        folder = folder.EndsWith(".regret", StringComparison.OrdinalIgnoreCase) && folder.Length > ".regret".Length ? folder[..^".regret".Length] : folder;
        string name = new DirectoryInfo(folder).Name;
        string model = Path.Join(folder, $"{name}.regret");
        string data = Path.Join(folder, "data");
        NewFiles.Write(
            [(model, Starter(ModelName(name))), (Path.Join(data, "projects.csv"), Projects), (Path.Join(data, "scalars.csv"), Scalars)],
            "Choose another name.",
            terminal);
        terminal.Out.WriteLine();
        terminal.Out.WriteLine($"Solve it with: regret solve {NewFiles.ForShell(model)} {NewFiles.ForShell(data)}");
        return ExitCode.Success;
    }

    /// <summary><c>road-works 2</c> becomes <c>RoadWorks2</c>.</summary>
    private static string ModelName(string name)
    {
        var identifier = new StringBuilder();
        bool startsWord = true;
        foreach (char character in name)
        {
            if (char.IsLetterOrDigit(character))
            {
                identifier.Append(startsWord ? char.ToUpperInvariant(character) : character);
            }

            startsWord = !char.IsLetterOrDigit(character);
        }

        return identifier.Length > 0 && char.IsLetter(identifier[0]) ? identifier.ToString() : $"Plan{identifier}";
    }

    private static string Starter(string name) => $"""
        /// Choose the projects to fund when their profits are only known within bounds.
        model {name};

        // The members of a set and the values of a parameter come from the data.
        set Projects: string;

        // An interval is a value that lies somewhere between two ends.
        param profit[Projects]: interval;
        param cost[Projects]: number >= 0;
        param budget: number >= 0;

        var fund[Projects]: binary;

        // Write the objective as if the profits were known; regret is derived from it.
        maximize sum(p in Projects) profit[p] * fund[p];

        constraint affordable: sum(p in Projects) cost[p] * fund[p] <= budget;

        """;
}
