using System.Diagnostics;
using System.Globalization;
using RegretDsl.Cli.Processes;

namespace RegretDsl.Batch.Tests;

/// <summary>Each batch here holds an instance that Benders does not solve in an hour, so there is always a process to kill.</summary>
public class FaultTests : Workspace
{
    private const string Easy = "B.4x9x0.4-0.5";
    private const string Hard = "KZ.scp4-1000";
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Fact]
    public async Task AKilledBatchTakesItsRunWithItAndResumes()
    {
        string[] batch = Batch(Generate("first.json", Easy), Generate("hard.json", Hard), Generate("last.json", Easy, seed: 2));
        using Process parent = Subprocess.Start([.. Subprocess.ThisTool, .. batch]);
        using Process child = await HardRun();

        parent.Kill();
        await child.WaitForExitAsync().WaitAsync(Patience);

        Assert.Equal([ResultFile("first.benders")], Directory.GetFiles(Path.Join(Output, "results")));
        string first = File.ReadAllText(ResultFile("first.benders"));

        Generate("hard.json", Easy, seed: 3);
        Assert.Contains("3 runs: 1 done, 2 to do", Succeed(batch).Error);
        Assert.Equal(first, File.ReadAllText(ResultFile("first.benders")));
        Assert.Equal("optimal", (string)Result("last.benders")["result"]["status"]);
    }

    [UnixFact]
    public async Task AnInterruptedRunIsNotRecorded()
    {
        using Process parent = Subprocess.Start([.. Subprocess.ThisTool, .. Batch(Generate("hard.json", Hard))]);
        using Process child = await HardRun();

        // As at the end of a Slurm job, and for Ctrl+C, the signal reaches both processes.
        Subprocess.Ask(["/bin/sh", "-c", $"kill -TERM {parent.Id} {child.Id}"]);
        await parent.WaitForExitAsync().WaitAsync(Patience);

        Assert.Equal(3, parent.ExitCode);
        Assert.Contains("repeat the command to resume", await parent.StandardError.ReadToEndAsync());
        Assert.False(File.Exists(ResultFile("hard.benders")));
    }

    [Fact]
    public async Task ACrashIsRecordedAndDataEditedMeanwhileIsNot()
    {
        string[] batch = Batch(Generate("hard.json", Hard), Generate("edited.json", Easy), Generate("last.json", Easy));
        Task<Reply> running = Task.Run(() => Regret(batch));
        using Process child = await HardRun();

        Generate("edited.json", Easy, seed: 2);
        child.Kill();
        Reply reply = await running.WaitAsync(Patience);

        Assert.Equal(1, reply.ExitCode);
        Assert.Equal("crashed", (string)Result("hard.benders")["outcome"]);
        Assert.Contains("edited benders: not recorded", reply.Error);
        Assert.False(File.Exists(ResultFile("edited.benders")));
        Assert.Equal("finished", (string)Result("last.benders")["outcome"]);
    }

    [Fact]
    public void ARunPastItsDeadlineIsKilledAndRecorded()
    {
        AssertRefused("hung. The process was killed after 0.5 s.", [.. Batch(Generate("hard.json", Hard)), "--kill-after", "0.5"]);

        Assert.Equal("hung", (string)Result("hard.benders")["outcome"]);
    }

    private string[] Batch(params string[] files) => ["batch", "scp", .. files, "--methods", "benders", "--time-limit", "300", "--jobs", "1", "-o", Output];

    /// <summary>Waits for the process that the first line of the run's log names.</summary>
    private async Task<Process> HardRun()
    {
        string log = Path.Join(Output, "logs", "hard.benders.log");
        using var patience = new CancellationTokenSource(Patience);
        while (!File.Exists(log) || new FileInfo(log).Length == 0)
        {
            await Task.Delay(50, patience.Token);
        }

        using var reader = new StreamReader(new FileStream(log, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return Process.GetProcessById(int.Parse((await reader.ReadLineAsync()).Split(' ')[1], CultureInfo.InvariantCulture));
    }
}
