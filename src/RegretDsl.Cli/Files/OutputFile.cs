using RegretDsl.Cli.Shell;
using RegretDsl.Data;

namespace RegretDsl.Cli.Files;

/// <summary>The checks on an output file that come before any work.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a file that cannot be written, or that is one of the command's inputs.</summary>
    public static void Check(string path, IEnumerable<string> inputs)
    {
        AtomicFile.CheckWritable(path);
        StringComparison comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        string target = Resolve(path);
        foreach (string input in inputs.Where(Path.Exists).Select(Resolve))
        {
            if (input.Equals(target, comparison))
            {
                throw new CommandException(path, "this file is also an input, and would be lost. Choose another name for the output.");
            }

            if (input.Equals(Path.GetDirectoryName(target), comparison) && File.Exists(target) && DataFormats.IsKnown(target))
            {
                throw new CommandException(path, "this file is in the data folder, so it is an input and would be lost. Write the output to another folder.");
            }
        }
    }

    /// <summary>The extension in lower case, which must be one of those given.</summary>
    public static string Extension(string path, params string[] known)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return known.Contains(extension)
            ? extension
            : throw new CommandException($"cannot tell the format of the output '{path}': its name must end in {string.Join(" or ", known)}.");
    }

    private static string Resolve(string path)
    {
        var file = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        return file.LinkTarget is null ? file.FullName : Path.TrimEndingDirectorySeparator(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
