using System.Runtime.InteropServices;
using static RegretDsl.Solvers.Scip.ScipApi;

namespace RegretDsl.Solvers.Scip;

/// <summary>
/// The constraint handler behind <see cref="ScipCutTree"/>. It rejects every solution, so SCIP's tolerances never decide
/// what is feasible: an integral point is either cut off or branched on, and the search ends when no node is left.
/// </summary>
internal sealed unsafe class ScipCutHandler : NativeCallbacks
{
    // Below integrality and linear rows, so that only points that satisfy them are enforced.
    private const int Last = -5_000_000;

    private readonly ScipModel model;
    private readonly ITreeGuide guide;
    private readonly nint handler;
    private nint[]? variables;
    private double cutoff = double.PositiveInfinity;

    public ScipCutHandler(ScipModel model, ITreeGuide guide)
    {
        this.model = model;
        model.Own(this);
        this.guide = guide;
        ScipModel.Check(SCIPincludeConshdlrBasic(
            model.Handle, out handler, "regret", "Benders cuts", Last, Last, -1, 0, &OnEnforce, &OnEnforcePseudo, &OnCheck, &OnLock, UserData));
        ScipModel.Check(SCIPsetConshdlrSepa(model.Handle, handler, &OnSeparate, 0, 1, 1, 0));
    }

    /// <summary>Whether a node was left unsettled; SCIP's bound means nothing from then on.</summary>
    public bool GaveUp { get; private set; }

    private nint[] Variables => variables ??= TransformedVariables();

    public void UpdateCutoff()
    {
        double latest = guide.Cutoff;
        if (latest < cutoff)
        {
            cutoff = latest;
            ScipModel.Check(SCIPsetObjlimit(model.Handle, cutoff));
        }
    }

    public void OnBound(double bound)
    {
        if (!GaveUp)
        {
            guide.OnBound(bound);
        }
    }

    [UnmanagedCallersOnly]
    private static int OnSeparate(nint scip, nint handler, nint constraints, int count, int useful, int* result) =>
        Of(handler).Guarded(result, ResultDidNotFind, self => self.Separate());

    [UnmanagedCallersOnly]
    private static int OnEnforce(nint scip, nint handler, nint constraints, int count, int useful, uint alreadyInfeasible, int* result) =>
        Of(handler).Guarded(result, ResultInfeasible, alreadyInfeasible != 0 ? _ => ResultInfeasible : self => self.Enforce());

    [UnmanagedCallersOnly]
    private static int OnEnforcePseudo(nint scip, nint handler, nint constraints, int count, int useful, uint infeasible, uint hopeless, int* result) =>
        Of(handler).Guarded(result, ResultCutoff, self => self.EnforceWithoutLp());

    [UnmanagedCallersOnly]
    private static int OnCheck(
        nint scip, nint handler, nint constraints, int count, nint solution, uint integrality, uint rows, uint explain, uint completely, int* result)
    {
        *result = ResultInfeasible;
        return Okay;
    }

    // A future cut may bind any variable in either direction.
    [UnmanagedCallersOnly]
    private static int OnLock(nint scip, nint handler, nint constraint, int lockType, int positive, int negative)
    {
        int ignored;
        return Of(handler).Guarded(&ignored, 0, self => self.Lock(lockType, positive + negative));
    }

    private static ScipCutHandler Of(nint handler) => From<ScipCutHandler>(SCIPconshdlrGetData(handler));

    private int Guarded(int* result, int fallback, Func<ScipCutHandler, int> step)
    {
        try
        {
            *result = step(this);
            if (guide.WantsToStop)
            {
                GiveUp();
            }

            return Okay;
        }
        catch (Exception exception)
        {
            Keep(exception);
            *result = fallback;
            GiveUp();
            return Okay;
        }
    }

    private void GiveUp()
    {
        GaveUp = true;
        _ = SCIPinterruptSolve(model.Handle);
    }

    private int Lock(int lockType, int locks)
    {
        foreach (nint variable in Variables)
        {
            ScipModel.Check(SCIPaddVarLocksType(model.Handle, variable, lockType, locks, locks));
        }

        return 0;
    }

    private int Separate()
    {
        // SCIP reports no bound until the root's separation is over.
        TreeNode node = ReadNode();
        if (node.Depth == 0)
        {
            OnBound(node.Objective);
        }

        int result = Add(guide.Separate(ReadPoint(), node)) ?? ResultDidNotFind;
        UpdateCutoff();
        return result;
    }

    private int Enforce()
    {
        TreeNode node = ReadNode();
        if (guide.Enforce(ReadPoint(), node) is not { } cuts)
        {
            GiveUp();
            return ResultCutoff;
        }

        int? result = Add(cuts);
        UpdateCutoff();

        // With every integer fixed, the point just settled is the best that the node holds.
        return result ?? (node.Objective >= cutoff || SCIPgetNPseudoBranchCands(model.Handle) == 0 ? ResultCutoff : ResultInfeasible);
    }

    // The node's LP has failed, and would fail again. Its children's may not, and "infeasible" makes SCIP branch.
    private int EnforceWithoutLp()
    {
        if (SCIPgetNPseudoBranchCands(model.Handle) > 0)
        {
            return ResultInfeasible;
        }

        GiveUp();
        return ResultCutoff;
    }

    private int? Add(IReadOnlyList<SparseRow> cuts)
    {
        int? result = null;
        foreach (SparseRow cut in cuts)
        {
            ScipModel.Check(SCIPcreateEmptyRowConshdlr(
                model.Handle, out nint row, handler, "", ScipModel.Finite(cut.Lower), ScipModel.Finite(cut.Upper), 0, 0, 1));
            ScipModel.Check(SCIPaddVarsToRow(model.Handle, row, cut.Columns.Length, ScipModel.Gather(Variables, cut.Columns), cut.Coefficients));

            // A cut violated by less than the LP's own tolerance would come back for ever.
            double side = double.IsFinite(cut.Upper) ? cut.Upper : cut.Lower;
            if (SCIPgetRowLPFeasibility(model.Handle, row) < -2e-6 * Math.Max(1, Math.Abs(side)))
            {
                ScipModel.Check(SCIPaddRow(model.Handle, row, 1, out uint infeasible));
                ScipModel.Check(SCIPaddPoolCut(model.Handle, row));
                result = infeasible != 0 ? ResultCutoff : result ?? ResultSeparated;
            }

            ScipModel.Check(SCIPreleaseRow(model.Handle, ref row));
        }

        return result;
    }

    private double[] ReadPoint()
    {
        var point = new double[Variables.Length];
        ScipModel.Check(SCIPgetSolVals(model.Handle, 0, point.Length, Variables, point));
        return point;
    }

    private TreeNode ReadNode() => new(
        SCIPgetNTotalNodes(model.Handle),
        SCIPgetDepth(model.Handle),
        SCIPretransformObj(model.Handle, SCIPgetLPObjval(model.Handle)),
        SCIPgetNLPIterations(model.Handle));

    private nint[] TransformedVariables()
    {
        var transformed = new nint[model.Variables.Length];
        ScipModel.Check(SCIPgetTransformedVars(model.Handle, transformed.Length, model.Variables, transformed));
        return transformed;
    }
}
