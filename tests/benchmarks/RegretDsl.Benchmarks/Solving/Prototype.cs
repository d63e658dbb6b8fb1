using System.Diagnostics;
using System.Globalization;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>
/// A knapsack program to compare with. It takes an instance file and a limit in seconds, and prints the regret, 1 if that is proven,
/// its nodes and its processor time.
/// </summary>
internal sealed class Prototype : IDisposable
{
    private readonly DirectoryInfo? buildFolder;
    private readonly string executable;

    /// <param name="path">The program, or its C++ source, which is compiled in a temporary folder.</param>
    public Prototype(string path)
    {
        buildFolder = Path.GetExtension(path) == ".cpp" ? Directory.CreateTempSubdirectory() : null;
        executable = buildFolder is null ? Path.GetFullPath(path) : Path.Combine(buildFolder.FullName, "prototype");
        if (buildFolder is not null)
        {
            Output("g++", "-O2", path, "-o", executable);
        }
    }

    public (double Regret, bool IsProven, double Seconds) Solve(Reference reference, double seconds)
    {
        string[] words = Output(executable, reference.Path, seconds.ToString(CultureInfo.InvariantCulture)).Split(' ');
        return (double.Parse(words[0], CultureInfo.InvariantCulture), words[1] == "1", double.Parse(words[3], CultureInfo.InvariantCulture));
    }

    public void Dispose() => buildFolder?.Delete(recursive: true);

    private static string Output(string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} ended with code {process.ExitCode}.");
    }
}
