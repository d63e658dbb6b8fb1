namespace RegretDsl.Cli.Compilation;

/// <summary>The tool's folder among the user's own caches. It holds code, so a shared temporary folder is never a substitute.</summary>
internal static class UserCache
{
    public const string Variable = "REGRET_CACHE";

    /// <summary>The folder, which may not exist yet; null for a user without a home.</summary>
    public static string? Folder => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen
        ? chosen
        : Root() is { } root && Path.IsPathFullyQualified(root) ? Path.Join(root, "regret") : null;

    public static void Create(string folder) => _ = OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(folder)
        : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    private static string? Root()
    {
        if (OperatingSystem.IsWindows())
        {
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        }

        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } caches && Path.IsPathFullyQualified(caches))
        {
            return caches;
        }

        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return home.Length == 0 ? null : Path.Join(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
    }
}
