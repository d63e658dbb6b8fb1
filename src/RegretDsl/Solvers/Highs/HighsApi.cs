using System.Runtime.InteropServices;

namespace RegretDsl.Solvers.Highs;

/// <summary>The part of <c>highs_c_api.h</c> that we call. <c>HighsInt</c> is 32 bits, which is checked on load. HiGHS copies every array.</summary>
internal static unsafe partial class HighsApi
{
    public const int StatusError = -1;
    public const int RowWise = 2;
    public const int Minimize = 1;
    public const int SolutionFeasible = 2;

    public const int ModelOptimal = 7;
    public const int ModelInfeasible = 8;
    public const int ModelUnboundedOrInfeasible = 9;
    public const int ModelUnbounded = 10;
    public const int ModelObjectiveBound = 11;
    public const int ModelTimeLimit = 13;
    public const int ModelSolutionLimit = 16;
    public const int ModelInterrupt = 17;

    public const int SimplexInterruptCallback = 1;
    public const int MipImprovingSolutionCallback = 4;
    public const int MipInterruptCallback = 6;

    private const string Library = NativeLibraries.Highs;

    [LibraryImport(Library)]
    public static partial int Highs_versionMajor();

    [LibraryImport(Library)]
    public static partial int Highs_versionMinor();

    [LibraryImport(Library)]
    public static partial int Highs_getSizeofHighsInt(nint highs);

    [LibraryImport(Library)]
    public static partial nint Highs_create();

    [LibraryImport(Library)]
    public static partial void Highs_destroy(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_passMip(
        nint highs, int columns, int rows, int nonZeros, int format, int sense, double offset, double[] costs, double[] columnLower,
        double[] columnUpper, double[] rowLower, double[] rowUpper, int[] starts, int[] indices, double[] values, int[]? integrality);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setBoolOptionValue(nint highs, string option, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setIntOptionValue(nint highs, string option, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setDoubleOptionValue(nint highs, string option, double value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setStringOptionValue(nint highs, string option, string value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getIntInfoValue(nint highs, string info, out int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getDoubleInfoValue(nint highs, string info, out double value);

    [LibraryImport(Library)]
    public static partial int Highs_run(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_clearSolver(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(Library)]
    public static partial double Highs_getObjectiveValue(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getSolution(
        nint highs, [Out] double[]? columnValues, [Out] double[]? columnDuals, [Out] double[]? rowValues, [Out] double[]? rowDuals);

    [LibraryImport(Library)]
    public static partial int Highs_setSolution(nint highs, double[] columnValues, double[]? rowValues, double[]? columnDuals, double[]? rowDuals);

    [LibraryImport(Library)]
    public static partial int Highs_changeColsCostByRange(nint highs, int first, int last, double[] costs);

    [LibraryImport(Library)]
    public static partial int Highs_changeColsBoundsBySet(nint highs, int count, int[] columns, double[] lower, double[] upper);

    [LibraryImport(Library)]
    public static partial int Highs_addRows(nint highs, int count, double[] lower, double[] upper, int nonZeros, int[] starts, int[] columns, double[] values);

    [LibraryImport(Library)]
    public static partial int Highs_setCallback(nint highs, delegate* unmanaged<int, byte*, nint, int*, nint, void> callback, nint userData);

    [LibraryImport(Library)]
    public static partial int Highs_startCallback(nint highs, int type);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void* Highs_getCallbackDataOutItem(nint dataOut, string item);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_readModel(nint highs, string file);

    [LibraryImport(Library)]
    public static partial int Highs_getNumCol(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumRow(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumNz(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getLp(
        nint highs, int format, out int columns, out int rows, out int nonZeros, out int sense, out double offset, [Out] double[] costs, [Out] double[] columnLower,
        [Out] double[] columnUpper, [Out] double[] rowLower, [Out] double[] rowUpper, [Out] int[] starts, [Out] int[] indices, [Out] double[] values, [Out] int[] integrality);
}
