using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using RegretDsl.Cli.Compilation;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Tests;

public sealed record Outcome(int ExitCode, string Out, string Error)
{
    /// <summary>Fails unless standard output is exactly one document.</summary>
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Out);

    /// <summary>Standard output with wrapped lines joined.</summary>
    public string Prose => string.Join(' ', Out.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public double Number(string field) => Json.GetProperty(field).GetDouble();

    public string Text(string field) => Json.GetProperty(field).GetString();

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}{Out}");
        return this;
    }

    public void Refused(params string[] fragments)
    {
        Assert.True(ExitCode == 1, $"Exit code {ExitCode}: {Error}{Out}");
        Assert.Empty(Out);
        Assert.DoesNotContain("fault in regret", Error);
        Assert.All(fragments, fragment => Assert.Contains(fragment, Error));
    }
}

/// <summary>A scratch folder for one test, and the ways to run the tool.</summary>
public abstract class Workspace : IDisposable
{
    protected static readonly string Tool = Path.Join(AppContext.BaseDirectory, "regret.dll");
    protected static readonly string Host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    private readonly List<Process> started = [];

    protected string Folder { get; } = Directory.CreateTempSubdirectory("regret-test-").FullName;

    public void Dispose()
    {
        foreach (Process process in started)
        {
            process.Kill(entireProcessTree: true);
            process.Dispose();
        }

        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    [ModuleInitializer]
    internal static void KeepOutOfTheUsersCache() => Environment.SetEnvironmentVariable(UserCache.Variable, Path.Join(AppContext.BaseDirectory, "cache"));

    protected static string Case(string name, string file) => Path.Join(AppContext.BaseDirectory, "cases", name, file);

    protected static double Expected(string name, string field) =>
        JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Case(name, "expected.json"))).GetProperty(field).GetDouble();

    protected static Outcome Run(params string[] args) => Run(CancellationToken.None, args);

    protected static Outcome Run(CancellationToken cancellation, params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int exitCode = RegretCommand.Run(args, new Terminal(output, TextWriter.Synchronized(error)) { Cancellation = cancellation });
        return new Outcome(exitCode, output.ToString(), error.ToString());
    }

    protected static async Task<Outcome> Finish(Process process)
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        return new Outcome(process.ExitCode, await output, await error);
    }

    protected string At(string name) => Path.Join(Folder, name);

    protected string Write(string name, string text, Encoding encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name)));
        File.WriteAllText(At(name), text, encoding ?? new UTF8Encoding(false));
        return At(name);
    }

    protected Task<Outcome> RunProcess(params string[] args) => Finish(Start(Host, [Tool, .. args]));

    protected Process Start(string program, string[] args, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, args)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        started.Add(Process.Start(start));
        return started[^1];
    }
}
