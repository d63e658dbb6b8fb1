using System.CommandLine;
using System.Globalization;
using RegretDsl.Cli.Arguments;

namespace RegretDsl.Cli.Solve;

/// <summary>The options that every solving command shares; the method is left to each command.</summary>
internal sealed class SolveFlags
{
    // Longer limits would overflow the timers, and mean "none" to anyone who types them.
    private const double LongestLimit = 4e6;

    private static readonly TimeSpan LeastSearch = TimeSpan.FromSeconds(0.5);

    public Option<Criterion?> Criterion { get; } = Flag.Choice<Criterion>(
        "--criterion", "What is minimised: regret (the default), or relative regret, which is a fraction of the best objective in hindsight.");

    public Option<double?> TimeLimit { get; } = Flag.Number(
        "--time-limit", "SECONDS", "Stop after this long with the best result so far. No limit by default.", "a number of seconds, 0 or more", seconds => seconds >= 0);

    public Option<double?> Gap { get; } = Flag.Number(
        "--gap", "FRACTION", "Stop once (regret - lower bound) / regret is at most this; 0.01 is 1%.", "a fraction from 0 to 1 (0.01 is 1%)", gap => gap is >= 0 and <= 1);

    public Option<int?> Threads { get; } = Flag.Integer("--threads", "The most threads to use. By default, as many as help.", least: 1);

    public Option<int?> Seed { get; } = Flag.Integer("--seed", "Seeds every random choice. With one thread, a finished run is reproducible.", least: 0);

    public Option<SolverBackend?> Solver { get; } = Flag.Choice<SolverBackend>("--solver", "The library that solves the mixed-integer programs.");

    /// <summary>The same settings as arguments for another <c>regret solve</c> process.</summary>
    public static List<string> ToArguments(SolveOptions options)
    {
        List<string> arguments = ["--method", Flag.Word(options.Method)];
        Add("--time-limit", options.TimeLimit?.TotalSeconds);
        Add("--gap", options.Gap > 0 ? options.Gap : null);
        Add("--threads", options.Threads);
        Add("--seed", options.Seed != 0 ? options.Seed : null);
        if (options.Solver != SolverBackend.Auto)
        {
            arguments.AddRange(["--solver", Flag.Word(options.Solver)]);
        }

        if (options.Criterion != RegretDsl.Criterion.Regret)
        {
            arguments.AddRange(["--criterion", Flag.Word(options.Criterion)]);
        }

        return arguments;

        void Add(string name, double? value)
        {
            if (value is { } number)
            {
                arguments.AddRange([name, number.ToString(CultureInfo.InvariantCulture)]);
            }
        }
    }

    public void AddTo(Command command)
    {
        command.Add(Criterion);
        command.Add(TimeLimit);
        command.Add(Gap);
        command.Add(Threads);
        command.Add(Seed);
        command.Add(Solver);
    }

    public SolveOptions Read(ParseResult parsed) => new()
    {
        Criterion = parsed.GetValue(Criterion) ?? RegretDsl.Criterion.Regret,
        TimeLimit = parsed.GetValue(TimeLimit) is <= LongestLimit and double seconds ? TimeSpan.FromSeconds(seconds) : null,
        Gap = parsed.GetValue(Gap) ?? 0,
        Threads = parsed.GetValue(Threads),
        Seed = parsed.GetValue(Seed) ?? 0,
        Solver = parsed.GetValue(Solver) ?? SolverBackend.Auto,
    };

    /// <summary>Starting up and loading count against the time limit, but never leave the search with next to nothing.</summary>
    public SolveOptions ReadRemaining(ParseResult parsed, TimeSpan spent)
    {
        SolveOptions options = Read(parsed);
        return options.TimeLimit is { } limit && limit > LeastSearch
            ? options with { TimeLimit = limit - spent > LeastSearch ? limit - spent : LeastSearch }
            : options;
    }
}
