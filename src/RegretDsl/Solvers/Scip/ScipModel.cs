using System.Runtime.CompilerServices;
using static RegretDsl.Solvers.Scip.ScipApi;

namespace RegretDsl.Solvers.Scip;

/// <summary>One SCIP instance. Plug-ins are included first, then a program is loaded.</summary>
internal sealed unsafe class ScipModel : IDisposable
{
    private readonly List<NativeCallbacks> callbacks = [];
    private nint handle;

    public ScipModel(int seed)
    {
        Check(SCIPcreate(out handle));
        try
        {
            SCIPsetMessagehdlrQuiet(handle, 1);
            Check(SCIPincludeDefaultPlugins(handle));

            // The signal handler belongs to the host process.
            Set("misc/catchctrlc", false);
            Set("misc/usevartable", false);
            Set("misc/useconstable", false);
            Set("misc/usesymmetry", 0);
            Set("timing/statistictiming", false);
            Set("display/verblevel", 0);
            Set("randomization/randomseedshift", seed & 0x3FFFFFFF);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public nint Handle => handle;

    /// <summary>The original variables, by column. The problem owns them.</summary>
    public nint[] Variables { get; private set; } = [];

    /// <summary>The proven lower bound on the objective.</summary>
    public double Bound => SCIPgetDualbound(handle) is var bound && Math.Abs(bound) < Infinity ? bound : bound * double.PositiveInfinity;

    public static void Check(int code, [CallerArgumentExpression(nameof(code))] string call = "")
    {
        if (code != Okay)
        {
            throw new SolverException($"SCIP failed with code {code} in {call.Split('(')[0]}.");
        }
    }

    public static double Finite(double value) => Math.Clamp(value, -Infinity, Infinity);

    /// <summary>Keeps callbacks alive until SCIP is freed, since freeing it calls them.</summary>
    public void Own(NativeCallbacks plugin) => callbacks.Add(plugin);

    public void Set(string name, bool value) => Check(SCIPsetBoolParam(handle, name, value ? 1u : 0u));

    public void Set(string name, int value) => Check(SCIPsetIntParam(handle, name, value));

    public void Set(string name, long value) => Check(SCIPsetLongintParam(handle, name, value));

    public void Set(string name, double value) => Check(SCIPsetRealParam(handle, name, Finite(value)));

    public void Load(SparseProgram program)
    {
        Check(SCIPcreateProbBasic(handle, "regret"));
        Check(SCIPaddOrigObjoffset(handle, program.Offset));
        Variables = new nint[program.ColumnCount];
        for (int column = 0; column < Variables.Length; column++)
        {
            double lower = program.ColumnLower[column];
            double upper = program.ColumnUpper[column];
            int type = !program.IsInteger[column] ? Continuous : lower >= 0 && upper <= 1 ? Binary : Integer;
            Check(SCIPcreateVarBasic(handle, out nint variable, null, Finite(lower), Finite(upper), program.Costs[column], type));
            Check(SCIPaddVar(handle, variable));
            Variables[column] = variable;
            Check(SCIPreleaseVar(handle, ref variable));
        }

        for (int row = 0; row < program.RowCount; row++)
        {
            nint[] variables = Gather(Variables, program.ColumnsOf(row));
            Check(SCIPcreateConsBasicLinear(
                handle, out nint constraint, "", variables.Length, variables, program.CoefficientsOf(row), Finite(program.RowLower[row]), Finite(program.RowUpper[row])));
            Check(SCIPaddCons(handle, constraint));
            Check(SCIPreleaseCons(handle, ref constraint));
        }
    }

    public static nint[] Gather(nint[] variables, ReadOnlySpan<int> columns)
    {
        var gathered = new nint[columns.Length];
        for (int k = 0; k < gathered.Length; k++)
        {
            gathered[k] = variables[columns[k]];
        }

        return gathered;
    }

    public double[]? BestSolution()
    {
        nint solution = SCIPgetBestSol(handle);
        if (solution == 0)
        {
            return null;
        }

        var values = new double[Variables.Length];
        Check(SCIPgetSolVals(handle, solution, values.Length, Variables, values));
        return values;
    }

    public void Dispose()
    {
        if (handle != 0)
        {
            _ = SCIPfree(ref handle);
            callbacks.ForEach(plugin => plugin.Dispose());
        }
    }
}
