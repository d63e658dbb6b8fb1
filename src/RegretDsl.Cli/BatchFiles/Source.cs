using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.BatchFiles;

/// <summary>A model or data as it was when the batch was planned.</summary>
/// <param name="Name">For an instance, unique in its batch and usable in a file name.</param>
/// <param name="Path">The full path of a file or folder; null for a built-in model.</param>
/// <param name="Hash">The hash of the content.</param>
internal sealed record Source(string Name, string? Path, string Hash)
{
    public static Source BuiltIn(string name) => new(name, null, ContentHash.OfWords([name]));

    public static Source Read(string path)
    {
        if (!System.IO.Path.Exists(path))
        {
            throw new CommandException(path, "there is no such file or folder.");
        }

        string fullPath = System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(path));
        return new(System.IO.Path.GetFileName(fullPath), fullPath, ContentHash.OfPath(fullPath));
    }

    public bool HasChanged()
    {
        try
        {
            return Path is not null && ContentHash.OfPath(Path) != Hash;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return true;
        }
    }
}
