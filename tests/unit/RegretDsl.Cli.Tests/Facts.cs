namespace RegretDsl.Cli.Tests;

public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix signals and file modes." : null;
}

public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs /proc.";
}

public sealed class PseudoTerminalTheoryAttribute : TheoryAttribute
{
    public const string Script = "/usr/bin/script";

    public PseudoTerminalTheoryAttribute() => Skip = OperatingSystem.IsLinux() && File.Exists(Script) ? null : "Needs util-linux's script for a pseudo-terminal.";
}
