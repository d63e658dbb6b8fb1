using System.CommandLine;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Processes;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Report;

/// <summary><c>--report FILE.html</c>.</summary>
internal sealed class ReportOption : Option<string>
{
    public ReportOption()
        : base("--report") => (Description, HelpName) = ("Also write a page (.html) that explains the result, with charts. It works offline.", "FILE");

    /// <summary>Refuses a file that cannot be written before any time goes into the solve.</summary>
    public void Check(ParseResult parsed, InstanceArguments inputs)
    {
        if (parsed.GetValue(this) is { } path)
        {
            OutputFile.Extension(path, ".html", ".htm");
            inputs.CheckOutput(path, parsed);
        }
    }

    public void Write(ParseResult parsed, RegretProblem problem, SolveResult result, IEnumerable<string> warnings, AnalysisResult? analysis)
    {
        if (parsed.GetValue(this) is { } path)
        {
            AtomicFile.WriteAllText(path, ReportPage.Of(problem, result, [.. warnings], PosixShell.Join(["regret", .. parsed.Tokens.Select(token => token.Value)]), analysis));
        }
    }
}
