using RegretDsl.Cli.Files;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Scaffold;

/// <summary>Writes files for the user to edit, and never over what they have edited.</summary>
internal static class NewFiles
{
    public static void Write(IReadOnlyList<(string Path, string Text)> files, string advice, Terminal terminal)
    {
        foreach ((string path, _) in files)
        {
            if (Path.Exists(path))
            {
                throw new CommandException(path, $"this already exists, so nothing was written. {advice}");
            }
        }

        foreach ((string path, string text) in files)
        {
            CreateFolder(Path.GetDirectoryName(path)!);
            AtomicFile.WriteAllText(path, text);
            terminal.Out.WriteLine($"Wrote {path}");
        }
    }

    /// <summary>A path as it can be pasted into a shell.</summary>
    public static string ForShell(string path)
    {
        if (path.All(character => char.IsLetterOrDigit(character) || character is '.' or '-' or '_' || character == Path.DirectorySeparatorChar))
        {
            return path;
        }

        return OperatingSystem.IsWindows() ? $"\"{path}\"" : $"'{path.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }

    private static void CreateFolder(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(folder, $"cannot create the folder: {exception.Message}");
        }
    }
}
