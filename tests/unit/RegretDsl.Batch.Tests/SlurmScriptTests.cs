using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.Slurm;

namespace RegretDsl.Batch.Tests;

/// <summary>What needs no cluster; tests/end-to-end/slurm/run has the rest.</summary>
public class SlurmScriptTests : Workspace
{
    [Fact]
    public void ADryRunSplitsTheRunsIntoArraysAndWritesNothing()
    {
        Reply reply = Succeed(
            "batch", "rsp", Write("a.json", "1"), Write("b.json", "2"), "--methods", "amu,lph,auto", "--time-limit", "600", "--threads", "2", "--jobs", "3", "-o", Output,
            "--slurm", "--dry-run", "--max-array-size", "4", "--", "-p", "long runs", "--output", "mine.out");

        string[] scripts = reply.Out.Split("#!/bin/sh\n")[1..];
        Assert.Equal(2, scripts.Length);

        // 1.1 * 600 s, a minute before the run is killed, and a minute to record that.
        Assert.Contains("#SBATCH --array=0-3%3\n#SBATCH --cpus-per-task=2\n#SBATCH --time=13\n", scripts[0]);
        Assert.Contains("--array=0-1%3", scripts[1]);
        Assert.Contains("  1) set -- b.auto ", scripts[1]);
        Assert.Contains("-p 'long runs' --output mine.out --dependency=afterany:", reply.Error);
        Assert.False(Path.Exists(Output));
    }

    [Theory]
    [InlineData("", 1001)]
    [InlineData("MaxArraySize            = 50000\nMaxJobCount = 10", 50000)]
    [InlineData("MaxArraySize = 50000\nSchedulerParameters = bf_continue,max_array_tasks=200,defer", 200)]
    public void TheClustersLimitIsRead(string configuration, int expected) => Assert.Equal(expected, SlurmCluster.ArraySizeIn(configuration));

    [Fact]
    public void AClusterWithoutArraysIsExplained() => Assert.Throws<CommandException>(() => SlurmCluster.ArraySizeIn("MaxArraySize = 0"));

    [UnixFact]
    public void AShellReadsEveryWordBack()
    {
        string[] words = ["plain", "", "two words", "it's", "\"$HOME\" `echo` $(echo)", "line\n#SBATCH --hold", "*", "~", "a;b&c|d>e", "back\\slash", "{a,b}", "Karaşan"];

        string echoed = Subprocess.Ask(["/bin/sh"], $@"printf '%s\0' {PosixShell.Join(words)}").Output;

        Assert.Equal(words, echoed.Split('\0')[..^1]);
    }
}
