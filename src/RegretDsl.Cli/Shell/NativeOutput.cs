using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace RegretDsl.Cli.Shell;

/// <summary>The native solvers sometimes print to file descriptor 1, whatever their settings.</summary>
internal static partial class NativeOutput
{
    private const int StandardOutput = 1;
    private const int WriteOnly = 1;

    /// <summary>Points descriptor 1 at the null device for good: C's buffers are flushed as late as the exit.</summary>
    /// <returns>A stream to where descriptor 1 led before, or null if nothing could be changed.</returns>
    public static Stream? Discard()
    {
        try
        {
            return OperatingSystem.IsWindows() ? DiscardOnWindows() : DiscardOnUnix();
        }
        catch (Exception exception) when (exception is DllNotFoundException or EntryPointNotFoundException)
        {
            return null;
        }
    }

    private static Stream DiscardOnUnix()
    {
        // The console stream holds a duplicate of the descriptor.
        Stream original = Console.OpenStandardOutput();
        using SafeFileHandle nowhere = File.OpenHandle("/dev/null", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        _ = Unix.Dup2((int)nowhere.DangerousGetHandle(), StandardOutput);
        return original;
    }

    private static Stream? DiscardOnWindows()
    {
        int copy = Windows.Dup(StandardOutput);
        int nowhere = Windows.Open("NUL", WriteOnly);
        if (copy < 0 || nowhere < 0 || !Windows.SetStdHandle(Windows.StandardOutputHandle, Windows.HandleOf(copy)))
        {
            return null;
        }

        // The console stream writes wherever the file stands. A FileStream keeps a position of its own, and under
        // "> log 2>&1" would overwrite what standard error has added.
        Stream original = Console.OpenStandardOutput();
        _ = Windows.Dup2(nowhere, StandardOutput);
        _ = Windows.SetStdHandle(Windows.StandardOutputHandle, Windows.HandleOf(StandardOutput));
        return original;
    }

    private static partial class Unix
    {
        [LibraryImport("libc", EntryPoint = "dup2")]
        public static partial int Dup2(int from, int to);
    }

    private static partial class Windows
    {
        public const int StandardOutputHandle = -11;

        private const string CRuntime = "ucrtbase.dll";

        [LibraryImport("kernel32.dll")]
        [return: MarshalAs(UnmanagedType.Bool)]
        public static partial bool SetStdHandle(int which, nint handle);

        [LibraryImport(CRuntime, EntryPoint = "_dup")]
        public static partial int Dup(int descriptor);

        [LibraryImport(CRuntime, EntryPoint = "_dup2")]
        public static partial int Dup2(int from, int to);

        [LibraryImport(CRuntime, EntryPoint = "_wopen", StringMarshalling = StringMarshalling.Utf16)]
        public static partial int Open(string path, int flags);

        [LibraryImport(CRuntime, EntryPoint = "_get_osfhandle")]
        public static partial nint HandleOf(int descriptor);
    }
}
