using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RegretDsl.Cli;
using RegretDsl.Cli.Compilation;
using RegretDsl.Cli.Shell;

// The recorded commands have relative paths, and a process has one current directory.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace RegretDsl.Compatibility.Tests;

/// <summary>Repeats each release's commands in a copy of its folder.</summary>
public sealed class CommandTests : IDisposable
{
    private readonly string original = Environment.CurrentDirectory;
    private readonly string copy = Directory.CreateTempSubdirectory("regret-release-").FullName;

    public CommandTests() => Environment.SetEnvironmentVariable(UserCache.Variable, Path.Join(AppContext.BaseDirectory, "cache"));

    public static TheoryData<string> Releases => [.. Release.Names];

    public static IEnumerable<object[]> Commands => Release.Names.SelectMany(name => Release.Read(name).Commands.Select(command => new object[] { name, command.Line }));

    public void Dispose()
    {
        Environment.CurrentDirectory = original;
        Directory.Delete(copy, recursive: true);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void ACommandDoesWhatItDid(string release, string line)
    {
        RecordedCommand command = Enter(release).Commands.Single(command => command.Line == line);

        (int exitCode, string output, string error) = Regret(command.Arguments);

        Assert.True(exitCode == command.ExitCode, $"Exit code {exitCode}: {error}");
        Assert.DoesNotContain("fault in regret", error);
        Assert.Contains(command.Says ?? "", error);
        if (command.Prints is not null)
        {
            AssertAsWritten(command.Prints, output, command);
        }

        Assert.All(command.Writes ?? [], file => AssertAsWritten(file, File.ReadAllText(file), command));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void EveryOptionIsStillThere(string release) => Assert.All(Enter(release).Options, command =>
    {
        string help = Regret(command.Key, "--help").Output;
        Assert.All(command.Value, option => Assert.Matches($"(?m)^  (-\\S+, )*{Regex.Escape(option)}[ ,]", help));
    });

    [Theory]
    [MemberData(nameof(Releases))]
    public void ABatchResumesAndLosesNoResult(string release)
    {
        string[] batch = Enter(release).Batch;
        string[] results = [.. Directory.GetFiles("batch/results").Select(File.ReadAllText)];
        string version = typeof(RegretCommand).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>().InformationalVersion;
        bool isSameVersion = (string)JsonNode.Parse(File.ReadAllText("batch/batch.json"))["settings"]["version"] == version;

        string report = Regret(batch).Error;

        // Another version runs everything again, and sets the earlier results aside.
        Assert.Contains(isSameVersion ? " 0 to do." : "The version of regret changed", report);
        Assert.NotEmpty(results);
        Assert.Empty(results.Except(Directory.GetFiles(isSameVersion ? "batch/results" : "batch/superseded").Select(File.ReadAllText)));
    }

    private static (int ExitCode, string Output, string Error) Regret(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        int exitCode = RegretCommand.Run(arguments, new Terminal(output, TextWriter.Synchronized(error)));
        return (exitCode, output.ToString(), error.ToString());
    }

    private static void AssertAsWritten(string file, string current, RecordedCommand command)
    {
        string released = File.ReadAllText(Path.Join("written", file));

        // Generated instances are promised byte for byte.
        if (Path.GetExtension(file) == ".json" && command.Arguments[0] != "generate")
        {
            string[] differences = [.. new ReleasedJson(command.MayImprove ?? []).Differences(released, current)];
            Assert.True(differences.Length == 0, string.Join('\n', differences));
        }
        else
        {
            Assert.Equal(released, current, ignoreLineEndingDifferences: true);
        }
    }

    private Release Enter(string release)
    {
        string folder = Release.FolderOf(release);
        Environment.CurrentDirectory = copy;
        foreach (string file in Release.FilesIn(folder))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file)));
            File.Copy(Path.Join(folder, file), file);
        }

        return Release.Read(release);
    }
}
