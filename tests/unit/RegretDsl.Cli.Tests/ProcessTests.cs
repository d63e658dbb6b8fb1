using System.Diagnostics;
using System.Globalization;
using System.Text;
using RegretDsl.Cli.Compilation;

namespace RegretDsl.Cli.Tests;

/// <summary>What only a real process shows: its streams, signals, terminal and environment.</summary>
public sealed class ProcessTests : Workspace
{
    [Fact]
    public async Task PrintsItsVersion() => Assert.Matches(@"^\d+\.\d+\.\d+\s*$", (await RunProcess("--version")).Succeeded().Out);

    [Fact]
    public async Task CompilesAModelOnceAndPrintsUtf8InAnyLocale()
    {
        string[] command = [Tool, "solve", Case("knapsack", "model.regret"), Case("knapsack", "data.json"), "--json"];
        Outcome first = await Finish(Start(Host, command, (UserCache.Variable, At("cache")), ("LC_ALL", "de_DE.ISO-8859-1")));
        string entry = Directory.GetFiles(At("cache"), "*.model").Single();
        DateTime written = File.GetLastWriteTimeUtc(entry);
        Outcome second = await Finish(Start(Host, command, (UserCache.Variable, At("cache")), ("LC_ALL", "C")));

        Assert.Equal(written, File.GetLastWriteTimeUtc(entry));
        Assert.All([first, second], outcome =>
        {
            Assert.Equal(Expected("knapsack", "regret"), outcome.Succeeded().Number("regret"));
            Assert.Contains("café press", outcome.Out);
        });
    }

    [Fact]
    public async Task AnAccentStoredApartNamesTheSameMember()
    {
        string data = Write("data.json", """{ "Items": ["caf\u00e9"], "profit": { "cafe\u0301": [1, 2] }, "weight": [1], "capacity": 1 }""");
        Assert.Contains("caf\u00e9", (await RunProcess("solve", "kp", data)).Succeeded().Out);
    }

    [Fact]
    public async Task ATimeLimitEndsTheProcessWithPlainProgressLines()
    {
        Outcome outcome = await RunProcess("solve", "scp", Write("cover", Instances.HardCover()), "--time-limit", "2", "--json");
        Assert.Equal("time_limit", outcome.Text("stop"));
        Assert.Equal(outcome.Text("status") == "feasible" ? 0 : 3, outcome.ExitCode);
        Assert.Matches(@"^(time [\d.]+ s  regret \S+  lower bound \S+  gap .+\n)*$", outcome.Error.ReplaceLineEndings("\n"));
    }

    [UnixFact]
    public async Task SigtermPrintsAndSavesTheBestPlanSoFar()
    {
        Process process = Start(Host, [Tool, "solve", "scp", Write("cover", Instances.HardCover()), "--json", "--output", "best.json"]);
        await ReadUntilThereIsAPlan(process.StandardError);
        await Finish(Start("/bin/sh", ["-c", $"kill -TERM {process.Id.ToString(CultureInfo.InvariantCulture)}"]));

        Outcome outcome = (await Finish(process)).Succeeded();
        Assert.Equal(("feasible", "cancelled"), (outcome.Text("status"), outcome.Text("stop")));
        Assert.Equal(outcome.Out, await File.ReadAllTextAsync(At("best.json")));
    }

    [PseudoTerminalTheory]
    [InlineData("")]
    [InlineData("1")]
    public async Task ATerminalShowsALiveLineAndCtrlCPrintsTheBestPlan(string noColor)
    {
        Write("cover", Instances.HardCover());

        // A test runner started in the background hands down an ignored SIGINT.
        Process process = Start(
            PseudoTerminalTheoryAttribute.Script,
            ["-qec", "exec env --default-signal=INT \"$HOST\" \"$TOOL\" solve scp cover", "/dev/null"],
            ("HOST", Host), ("TOOL", Tool), ("SHELL", "/bin/sh"), ("TERM", "xterm"), ("NO_COLOR", noColor));
        string live = await ReadUntilThereIsAPlan(process.StandardOutput);
        await process.StandardInput.WriteAsync('\u0003');
        await process.StandardInput.FlushAsync();

        Outcome outcome = (await Finish(process)).Succeeded();
        Assert.Contains("lower bound", live);
        Assert.Contains('\r', live);
        Assert.DoesNotContain('\n', live);
        Assert.Equal(noColor == "", System.Text.RegularExpressions.Regex.IsMatch(live + outcome.Out, @"\e\[[\d;]*m"));
        Assert.Contains("SetCover: feasible", outcome.Out);
        Assert.Contains("The search was interrupted.", outcome.Out);
    }

    [LinuxFact]
    public async Task WhatNativeCodePrintsGoesNowhere()
    {
        Process process = Start(Host, [Tool, "solve", "scp", Write("cover", Instances.HardCover()), "--json"]);
        await ReadUntilThereIsAPlan(process.StandardError);
        string descriptorOne = new FileInfo($"/proc/{process.Id}/fd/1").LinkTarget;
        process.Kill();
        await Finish(process);
        Assert.Equal("/dev/null", descriptorOne);
    }

    private static async Task<string> ReadUntilThereIsAPlan(StreamReader progress)
    {
        var seen = new StringBuilder();
        char[] buffer = new char[256];
        while (!seen.ToString().Contains('%'))
        {
            int count = await progress.ReadAsync(buffer).AsTask().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.True(count > 0, $"The process ended early: {seen}");
            seen.Append(buffer, 0, count);
        }

        return seen.ToString();
    }
}
