using System.Runtime.InteropServices;
using static RegretDsl.Solvers.Scip.ScipApi;

namespace RegretDsl.Solvers.Scip;

/// <summary>Runs SCIP, interrupts it at the deadline, and passes on its solutions and bounds.</summary>
internal sealed unsafe class ScipListener : NativeCallbacks
{
    private readonly ScipModel model;
    private readonly MipRequest request;
    private readonly Deadline deadline;
    private volatile bool hasLp;
    private bool dismissed;

    public ScipListener(ScipModel model, MipRequest request, Deadline deadline)
    {
        this.model = model;
        model.Own(this);
        this.request = request;
        this.deadline = deadline;
        ScipModel.Check(SCIPincludeEventhdlrBasic(model.Handle, out nint handler, "regret", "progress", &OnEvent, UserData));
        ScipModel.Check(SCIPsetEventhdlrInit(model.Handle, handler, &OnInitialise));
    }

    /// <summary>Solves, and returns SCIP's status; 0 if SCIP gave up, as it does on an LP that it cannot solve.</summary>
    public int Solve()
    {
        model.Set("limits/time", deadline.SecondsLeft);
        int code;
        using (deadline.Token.Register(InterruptFromAnotherThread))
        {
            code = SCIPsolve(model.Handle);
        }

        ThrowIfFailed();
        return code == Okay ? SCIPgetStatus(model.Handle) : 0;
    }

    [UnmanagedCallersOnly]
    private static int OnInitialise(nint scip, nint handler)
    {
        From<ScipListener>(SCIPeventhdlrGetData(handler)).hasLp = true;
        return SCIPcatchEvent(scip, EventPresolveRound | EventNodeFocused | EventLpSolved | EventBestSolutionFound, handler, 0, null);
    }

    [UnmanagedCallersOnly]
    private static int OnEvent(nint scip, nint handler, nint scipEvent, nint data)
    {
        var listener = From<ScipListener>(SCIPeventhdlrGetData(handler));
        try
        {
            listener.Report(SCIPeventGetType(scipEvent));
        }
        catch (Exception exception)
        {
            listener.Keep(exception);
        }

        // SCIP clears an interrupt that came before it started, so it is repeated here.
        return listener.dismissed || listener.HasFailed || listener.deadline.IsReached ? SCIPinterruptSolve(scip) : Okay;
    }

    private void Report(ulong type)
    {
        if (type is EventNodeFocused or EventLpSolved)
        {
            request.OnBound?.Invoke(Math.Min(model.Bound, request.Cutoff));
        }
        else if (type == EventBestSolutionFound && request.OnSolution is { } onSolution && model.BestSolution() is { } values)
        {
            dismissed |= !onSolution(values);
        }
    }

    // Both calls only set flags that SCIP and its LP solver poll; the LP must exist before its flag is touched.
    private void InterruptFromAnotherThread() => _ = hasLp ? SCIPinterruptLP(model.Handle, 1) : SCIPinterruptSolve(model.Handle);
}
