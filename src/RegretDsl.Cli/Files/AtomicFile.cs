using System.Text;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Files;

/// <summary>Replaces a file in one step, so that a reader or a crash finds the old content or the new, never a part.</summary>
internal static class AtomicFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Fails now, rather than after a long solve, if the file could not be written.</summary>
    public static void CheckWritable(string path) => Explaining(path, () =>
    {
        string target = TargetOf(path);
        if (IsDevice(target))
        {
            return;
        }

        CheckReplaceable(path, target);
        File.Create(TemporaryBeside(target), 1, FileOptions.DeleteOnClose).Dispose();
    });

    public static void WriteAllText(string path, string text) => WriteText(path, writer => writer.Write(text));

    /// <summary>Writes UTF-8 with LF line ends.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, Utf8, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void Write(string path, Action<Stream> write) => Explaining(path, () =>
    {
        string target = TargetOf(path);
        if (IsDevice(target))
        {
            using var device = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        CheckReplaceable(path, target);
        Replace(target, write);
    });

    private static void Replace(string target, Action<Stream> write)
    {
        string temporary = TemporaryBeside(target);
        var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (stream)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static void CheckReplaceable(string path, string target)
    {
        if (Directory.Exists(target))
        {
            throw new CommandException(path, "this is a folder; give the name of a file.");
        }

        if (File.Exists(target))
        {
            // A rename would replace a read-only file without a word.
            new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        }
    }

    /// <summary>A symbolic link stays a link: the file behind it is replaced.</summary>
    private static string TargetOf(string path)
    {
        if (path.Length == 0)
        {
            throw new CommandException("the name of the output file is empty.");
        }

        var file = new FileInfo(path);
        return IsDevice(file.FullName) || file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static bool IsDevice(string target) =>
        target is "/dev/null" or "/dev/stdout" or "/dev/stderr" or "/dev/tty" || target.StartsWith("/dev/fd/", StringComparison.Ordinal);

    private static string TemporaryBeside(string target) => Path.Join(Path.GetDirectoryName(target), $".regret-{Path.GetRandomFileName()}.tmp");

    private static void Explaining(string path, Action action)
    {
        try
        {
            action();
        }
        catch (DirectoryNotFoundException)
        {
            throw new CommandException(path, "cannot write the file: its folder does not exist.");
        }
        catch (UnauthorizedAccessException)
        {
            throw new CommandException(path, "cannot write the file: permission denied.");
        }
        catch (IOException exception)
        {
            throw new CommandException(path, $"cannot write the file: {exception.Message}");
        }
    }
}
