using System.Text.RegularExpressions;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Slurm;

/// <summary>What the user passes on to sbatch, which takes any unambiguous abbreviation of an option.</summary>
internal sealed partial class SbatchOptions
{
    private static readonly string[] Reserved = ["-a", "--ar", "--wr"];

    public SbatchOptions(IReadOnlyList<string> words)
    {
        if (words.FirstOrDefault(word => Reserved.Any(start => word.StartsWith(start, StringComparison.Ordinal))) is { } clash)
        {
            throw new CommandException($"'{clash}' cannot go to sbatch: the batch writes the script and numbers its tasks. To limit the tasks that run at once, use --jobs.");
        }

        Words = [.. words.Where(word => !Quiet().IsMatch(word)).Select(word => QuietAmongSwitches().Replace(word, ""))];
        SubmitsNothing = words.Any(word => word.StartsWith("--tes", StringComparison.Ordinal));
    }

    /// <summary>The options without <c>--quiet</c>, which would hide the job's id.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>Whether they hold <c>--test-only</c>.</summary>
    public bool SubmitsNothing { get; }

    [GeneratedRegex("^(-Q+|--qui(et?)?)$")]
    private static partial Regex Quiet();

    [GeneratedRegex("(?<=^-[HOQsvW]*)Q")]
    private static partial Regex QuietAmongSwitches();
}
