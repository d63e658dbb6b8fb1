using System.Reflection;
using System.Runtime.InteropServices;
using RegretDsl.Solvers.Highs;
using RegretDsl.Solvers.Scip;

namespace RegretDsl.Solvers;

/// <summary>Finds the HiGHS and SCIP libraries that Google.OrTools ships, and accepts only the versions our declarations match.</summary>
internal static class NativeLibraries
{
    public const string Highs = "highs";
    public const string Scip = "scip";

    private static readonly Lazy<bool> Loaded = new(Load);

    public static bool AreAvailable => Loaded.Value;

    private static bool Load()
    {
        var (highsFile, scipFile) =
            OperatingSystem.IsWindows() ? ("highs.dll", "libscip.dll")
            : OperatingSystem.IsMacOS() ? ("libhighs.1.dylib", "libscip.10.0.dylib")
            : ("libhighs.so.1", "libscip.so.10.0");
        Assembly assembly = typeof(NativeLibraries).Assembly;
        if (!NativeLibrary.TryLoad(highsFile, assembly, null, out nint highs) || !NativeLibrary.TryLoad(scipFile, assembly, null, out nint scip))
        {
            return false;
        }

        NativeLibrary.SetDllImportResolver(assembly, (name, _, _) => name switch { Highs => highs, Scip => scip, _ => 0 });
        try
        {
            // SCIP prints its errors past any message handler. They also come back as codes, which we act on.
            ScipApi.SCIPmessageSetErrorPrinting(0, 0);
            return HighsApi.Highs_versionMajor() == 1 && HighsApi.Highs_versionMinor() == 12 && HighsApi.Highs_getSizeofHighsInt(0) == sizeof(int)
                && ScipApi.SCIPmajorVersion() == 10 && ScipApi.SCIPminorVersion() == 0;
        }
        catch (EntryPointNotFoundException)
        {
            return false;
        }
    }
}
