using System.Runtime.InteropServices;

namespace RegretDsl.Solvers.Scip;

/// <summary>
/// The part of SCIP 10.0's headers that we call. <c>SCIP_Bool</c> is an unsigned int, <c>SCIP_Longint</c> 64 bits on every
/// platform, and a function that returns <see cref="int"/> returns a <c>SCIP_RETCODE</c> unless it is a getter.
/// </summary>
internal static unsafe partial class ScipApi
{
    public const int Okay = 1;
    public const double Infinity = 1e20;

    public const int Binary = 0;
    public const int Integer = 1;
    public const int Continuous = 3;

    public const int SettingFast = 2;
    public const int SettingOff = 3;

    public const int StatusOptimal = 1;
    public const int StatusInfeasible = 2;
    public const int StatusUnbounded = 3;
    public const int StatusInfeasibleOrUnbounded = 4;
    public const int StatusGapLimit = 25;

    public const int ResultDidNotFind = 3;
    public const int ResultInfeasible = 5;
    public const int ResultCutoff = 7;
    public const int ResultSeparated = 8;

    public const ulong EventPresolveRound = 0x40000;
    public const ulong EventNodeFocused = 0x80000;
    public const ulong EventLpSolved = 0x4000000;
    public const ulong EventBestSolutionFound = 0x10000000;

    private const string Library = NativeLibraries.Scip;

    [LibraryImport(Library)]
    public static partial int SCIPmajorVersion();

    [LibraryImport(Library)]
    public static partial int SCIPminorVersion();

    [LibraryImport(Library)]
    public static partial void SCIPmessageSetErrorPrinting(nint print, nint data);

    [LibraryImport(Library)]
    public static partial int SCIPcreate(out nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPfree(ref nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPincludeDefaultPlugins(nint scip);

    [LibraryImport(Library)]
    public static partial void SCIPsetMessagehdlrQuiet(nint scip, uint quiet);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetBoolParam(nint scip, string name, uint value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetIntParam(nint scip, string name, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetLongintParam(nint scip, string name, long value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetRealParam(nint scip, string name, double value);

    [LibraryImport(Library)]
    public static partial int SCIPsetPresolving(nint scip, int setting, uint quiet);

    [LibraryImport(Library)]
    public static partial int SCIPsetHeuristics(nint scip, int setting, uint quiet);

    [LibraryImport(Library)]
    public static partial int SCIPsetSeparating(nint scip, int setting, uint quiet);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateProbBasic(nint scip, string name);

    [LibraryImport(Library)]
    public static partial int SCIPaddOrigObjoffset(nint scip, double offset);

    [LibraryImport(Library)]
    public static partial int SCIPsetObjlimit(nint scip, double limit);

    [LibraryImport(Library)]
    public static partial int SCIPcreateVarBasic(nint scip, out nint variable, byte* name, double lower, double upper, double cost, int type);

    [LibraryImport(Library)]
    public static partial int SCIPaddVar(nint scip, nint variable);

    [LibraryImport(Library)]
    public static partial int SCIPreleaseVar(nint scip, ref nint variable);

    [LibraryImport(Library)]
    public static partial int SCIPgetTransformedVars(nint scip, int count, nint[] variables, [Out] nint[] transformed);

    [LibraryImport(Library)]
    public static partial int SCIPaddVarLocksType(nint scip, nint variable, int lockType, int down, int up);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateConsBasicLinear(
        nint scip, out nint constraint, string name, int count, nint[] variables, ReadOnlySpan<double> values, double lower, double upper);

    [LibraryImport(Library)]
    public static partial int SCIPaddCons(nint scip, nint constraint);

    [LibraryImport(Library)]
    public static partial int SCIPreleaseCons(nint scip, ref nint constraint);

    [LibraryImport(Library)]
    public static partial int SCIPcreateOrigSol(nint scip, out nint solution, nint heuristic);

    [LibraryImport(Library)]
    public static partial int SCIPsetSolVals(nint scip, nint solution, int count, nint[] variables, double[] values);

    [LibraryImport(Library)]
    public static partial int SCIPaddSolFree(nint scip, ref nint solution, out uint stored);

    [LibraryImport(Library)]
    public static partial int SCIPgetSolVals(nint scip, nint solution, int count, nint[] variables, [Out] double[] values);

    [LibraryImport(Library)]
    public static partial nint SCIPgetBestSol(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPsolve(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPinterruptSolve(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPinterruptLP(nint scip, uint interrupt);

    [LibraryImport(Library)]
    public static partial int SCIPgetStatus(nint scip);

    [LibraryImport(Library)]
    public static partial double SCIPgetDualbound(nint scip);

    [LibraryImport(Library)]
    public static partial double SCIPgetLPObjval(nint scip);

    [LibraryImport(Library)]
    public static partial double SCIPretransformObj(nint scip, double value);

    [LibraryImport(Library)]
    public static partial int SCIPgetDepth(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPgetNPseudoBranchCands(nint scip);

    [LibraryImport(Library)]
    public static partial long SCIPgetNTotalNodes(nint scip);

    [LibraryImport(Library)]
    public static partial long SCIPgetNLPIterations(nint scip);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPincludeEventhdlrBasic(
        nint scip, out nint handler, string name, string description, delegate* unmanaged<nint, nint, nint, nint, int> execute, nint data);

    [LibraryImport(Library)]
    public static partial int SCIPsetEventhdlrInit(nint scip, nint handler, delegate* unmanaged<nint, nint, int> initialise);

    [LibraryImport(Library)]
    public static partial nint SCIPeventhdlrGetData(nint handler);

    [LibraryImport(Library)]
    public static partial int SCIPcatchEvent(nint scip, ulong types, nint handler, nint data, int* filterPosition);

    [LibraryImport(Library)]
    public static partial ulong SCIPeventGetType(nint scipEvent);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPincludeConshdlrBasic(
        nint scip, out nint handler, string name, string description, int enforcePriority, int checkPriority, int eagerFrequency,
        uint needsConstraints, delegate* unmanaged<nint, nint, nint, int, int, uint, int*, int> enforceLp, delegate* unmanaged<nint, nint, nint,
        int, int, uint, uint, int*, int> enforcePseudo, delegate* unmanaged<nint, nint, nint, int, nint, uint, uint, uint, uint, int*,
        int> check, delegate* unmanaged<nint, nint, nint, int, int, int, int> addLocks, nint data);

    [LibraryImport(Library)]
    public static partial int SCIPsetConshdlrSepa(
        nint scip, nint handler, delegate* unmanaged<nint, nint, nint, int, int, int*, int> separateLp, nint separateSolution, int frequency,
        int priority, uint delay);

    [LibraryImport(Library)]
    public static partial nint SCIPconshdlrGetData(nint handler);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateEmptyRowConshdlr(
        nint scip, out nint row, nint handler, string name, double lower, double upper, uint local, uint modifiable, uint removable);

    [LibraryImport(Library)]
    public static partial int SCIPaddVarsToRow(nint scip, nint row, int count, nint[] variables, double[] values);

    [LibraryImport(Library)]
    public static partial double SCIPgetRowLPFeasibility(nint scip, nint row);

    [LibraryImport(Library)]
    public static partial int SCIPaddRow(nint scip, nint row, uint force, out uint infeasible);

    [LibraryImport(Library)]
    public static partial int SCIPaddPoolCut(nint scip, nint row);

    [LibraryImport(Library)]
    public static partial int SCIPreleaseRow(nint scip, ref nint row);
}
