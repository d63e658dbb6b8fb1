using System.Text.Json.Nodes;
using RegretDsl.Cli;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Batch.Tests;

/// <summary>A temporary folder, and the command run against it.</summary>
public abstract class Workspace : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("regret-batch-").FullName;

    protected string Output => At("out");

    public void Dispose()
    {
        Directory.Delete(root, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Reply Regret(params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int exitCode = RegretCommand.Run(args, new Terminal(output, TextWriter.Synchronized(error)));
        return new(exitCode, output.ToString(), error.ToString());
    }

    protected static Reply Succeed(params string[] args)
    {
        Reply reply = Regret(args);
        Assert.True(reply.ExitCode == 0, reply.Error);
        return reply;
    }

    protected static void AssertRefused(string message, params string[] args)
    {
        Reply reply = Regret(args);
        Assert.Contains(message, reply.Error);
        Assert.Equal(1, reply.ExitCode);
    }

    protected string At(string name) => Path.Join(root, name);

    protected string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name)));
        File.WriteAllText(At(name), text);
        return At(name);
    }

    protected string Generate(string file, string name, int seed = 1) => Write(file, Succeed("generate", name, "--seed", $"{seed}").Out);

    protected string ResultFile(string run) => Path.Join(Output, "results", $"{run}.json");

    protected JsonNode Result(string run) => JsonNode.Parse(File.ReadAllText(ResultFile(run)));

    protected sealed record Reply(int ExitCode, string Out, string Error);
}

public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a POSIX shell." : null;
}
