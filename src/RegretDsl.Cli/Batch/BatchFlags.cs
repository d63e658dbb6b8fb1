using System.CommandLine;
using System.CommandLine.Parsing;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.Solve;

namespace RegretDsl.Cli.Batch;

/// <summary>The command line of <c>regret batch</c>.</summary>
internal sealed class BatchFlags
{
    // The longest that a timer can wait, about 46 days.
    private const double LongestDeadline = 4e6;

    private readonly ModelArgument model = new();
    private readonly Argument<string[]> files = new("FILES") { Description = "The instances: each a data file, or a folder of tables.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> output = new("--output", "-o") { HelpName = "DIR", Description = "The batch's folder. Name it again to resume.", Required = true };
    private readonly Option<string[]> methods = new("--methods", "--method") { HelpName = "LIST", Description = "Such as amu,lph,benders,auto. By default, auto." };
    private readonly Option<string[]> sharedData = new("--data") { HelpName = "FILE", Description = "Data that every run reads beside its instance. May be repeated." };
    private readonly ReadingFlags reading = new();
    private readonly SolveFlags solve = new();
    private readonly Option<int?> jobs = Flag.Integer("--jobs", "How many runs at a time. By default, the cores divided by --threads; on Slurm, no limit.", least: 1);
    private readonly Option<double?> killAfter = CreateKillAfter();
    private readonly Option<bool> retryFailed = new("--retry-failed") { Description = "Also repeat the runs that crashed, hung or ended in an error." };
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Print the runs still to do, or the Slurm scripts, and change nothing." };
    private readonly Option<bool> slurm = new("--slurm") { Description = "Submit the runs as Slurm job arrays. What follows -- goes to sbatch." };
    private readonly Option<int?> maxArraySize = Flag.Integer("--max-array-size", "The most tasks in one job array. By default, what the cluster allows.", least: 1);

    public BatchFlags(Command command)
    {
        command.Add(model);
        command.Add(files);
        Array.ForEach<Option>([output, methods, sharedData], command.Add);
        solve.AddTo(command);
        reading.AddTo(command);
        solve.Threads.Description = "The most threads in one run. By default 1, so that times compare.";
        Array.ForEach<Option>([jobs, killAfter, retryFailed, dryRun, slurm, maxArraySize], command.Add);
    }

    public static Option<double?> CreateKillAfter() => Flag.Number(
        "--kill-after",
        "SECONDS",
        "Kill a run that is still alive after this long, and record a hang. By default, 1.1 times the time limit plus a minute.",
        $"a number of seconds above 0, up to {LongestDeadline}",
        seconds => seconds is > 0 and <= LongestDeadline);

    public BatchRequest Read(ParseResult parsed)
    {
        SolveOptions options = solve.Read(parsed);
        int threads = options.Threads ?? 1;
        List<string> solveArguments = SolveFlags.ToArguments(options with { Threads = threads });
        solveArguments.RemoveRange(solveArguments.IndexOf("--method"), 2);
        double? deadline = parsed.GetValue(killAfter) ?? (options.TimeLimit?.TotalSeconds * 11 / 10) + 60;
        (string[] instances, string[] sbatchOptions) = SplitFiles(parsed);
        reading.Import.CheckAppliesTo(parsed.GetRequiredValue(model), parsed);
        return new()
        {
            Model = parsed.GetRequiredValue(model),
            Files = instances,
            SharedData = parsed.GetValue(sharedData) ?? [],
            Methods = ReadMethods(parsed.GetValue(methods) ?? []),
            SolveArguments = [.. solveArguments, .. reading.ToArguments(parsed)],
            Threads = threads,
            Folder = new(parsed.GetRequiredValue(output)),
            Import = reading.Import.Read(parsed),
            Jobs = parsed.GetValue(jobs),
            Deadline = deadline is <= LongestDeadline and double seconds ? TimeSpan.FromSeconds(seconds) : null,
            RetryFailed = parsed.GetValue(retryFailed),
            DryRun = parsed.GetValue(dryRun),
            Slurm = parsed.GetValue(slurm),
            MaxArraySize = parsed.GetValue(maxArraySize),
            SbatchOptions = sbatchOptions,
        };
    }

    private static List<Method> ReadMethods(string[] lists)
    {
        List<Method> chosen = [.. lists
            .SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))
            .Select(word => Flag.ParseChoice<Method>(word)
                ?? throw new CommandException($"--methods must list some of {string.Join(", ", Enum.GetValues<Method>().Select(Flag.Word))}, not '{word}'."))
            .Distinct()];
        return chosen.Count > 0 ? chosen : [Method.Auto];
    }

    /// <summary>The parser hands whatever follows <c>--</c> to the list of files.</summary>
    private (string[] Instances, string[] SbatchOptions) SplitFiles(ParseResult parsed)
    {
        string[] words = parsed.GetRequiredValue(files);
        int passedOn = parsed.GetValue(slurm) ? parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count() : 0;
        if (passedOn >= words.Length)
        {
            throw new CommandException("give the model and the data files before --; what follows it goes to sbatch.");
        }

        return (words[..^passedOn], words[^passedOn..]);
    }
}
