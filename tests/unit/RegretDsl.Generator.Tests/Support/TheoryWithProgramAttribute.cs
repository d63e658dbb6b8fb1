namespace RegretDsl.Generator.Tests.Support;

/// <summary>A theory that is skipped where a program is not on the path.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TheoryWithProgramAttribute : TheoryAttribute
{
    public TheoryWithProgramAttribute(string program, string package)
    {
        string file = OperatingSystem.IsWindows() ? program + ".exe" : program;
        if (!(Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, file))))
        {
            Skip = $"Needs {program}, from the Debian package {package}.";
        }
    }
}
