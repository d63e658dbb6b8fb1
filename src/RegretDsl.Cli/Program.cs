using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli;

internal static class Program
{
    private static int Main(string[] args) => RegretCommand.Run(args, Terminal.OfThisProcess());
}
