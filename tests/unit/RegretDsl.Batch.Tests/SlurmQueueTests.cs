using System.Runtime.Versioning;
using RegretDsl.Cli.Processes;
using RegretDsl.Cli.Slurm;

namespace RegretDsl.Batch.Tests;

/// <summary>No run is submitted twice. Scripts stand in for Slurm where tests/end-to-end/slurm/run, with one sound cluster, cannot go.</summary>
[UnsupportedOSPlatform("windows")]
public class SlurmQueueTests : Workspace
{
    private int Submissions => File.ReadAllLines(At("sbatch.log")).Length;

    [UnixFact]
    public void AQueueThatCannotBeReadIsNotTakenForEmpty()
    {
        Install(sbatch: "echo 41", squeue: "echo 'Socket timed out' >&2; exit 1");
        Assert.Equal(0, Submit().ExitCode);

        Subprocess.Reply again = Submit();

        Assert.Equal((1, 1), (again.ExitCode, Submissions));
        Assert.Contains("Socket timed out", again.Error);
    }

    [UnixFact]
    public void AJobIsSoughtOnTheClusterThatTookIt()
    {
        Install(sbatch: "echo '41;north'", squeue: "case $* in *--clusters=north*) printf 'CLUSTER: north\\n41\\n';; esac");
        Submit("-M", "north,south");

        Assert.Contains("scancel --clusters=north 41", Submit().Error);
        Assert.Equal(1, Submissions);
    }

    [UnixFact]
    public void AJobIsSoughtFromTheLoginNodeOfAnotherCluster()
    {
        Install(sbatch: "echo 41", squeue: "case $* in *--clusters=home*) echo 41;; esac");
        Submit();
        Program("scontrol", "echo 'ClusterName = away'");

        Assert.Contains("scancel --clusters=home 41", Submit().Error);
    }

    [UnixFact]
    public void AJobWithoutAnIdIsAwaitedUntilTheQueueIsEmpty()
    {
        Install(sbatch: "true", squeue: "echo 77");
        Submit();
        Assert.Contains("gave no id", Submit().Error);

        Program("squeue", "true");
        Submit();
        Assert.Equal(2, Submissions);
    }

    [Theory]
    [InlineData("-Q --quiet --qui -p long", "-p long")]
    [InlineData("-HQ -QJname -JQ --qos=Q", "-H -Jname -JQ --qos=Q")]
    public void SbatchIsNeverQuiet(string given, string passed) => Assert.Equal(passed.Split(' '), new SbatchOptions(given.Split(' ')).Words);

    private void Install(string sbatch, string squeue)
    {
        Program("sbatch", $"cat >/dev/null; echo \"$*\" >>{PosixShell.Join([At("sbatch.log")])}; {sbatch}");
        Program("squeue", squeue);
        Program("scontrol", "echo 'ClusterName = home'");
    }

    private void Program(string name, string script) => File.SetUnixFileMode(Write($"bin/{name}", $"#!/bin/sh\n{script}\n"), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    private Subprocess.Reply Submit(params string[] options) =>
        Subprocess.Ask(["env", $"PATH={At("bin")}:/usr/bin:/bin", .. Subprocess.ThisTool, "batch", "rsp", Write("a.json", "1"), "-o", Output, "--slurm", "--", .. options]);
}
