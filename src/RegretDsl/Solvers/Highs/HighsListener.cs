using System.Runtime.InteropServices;
using static RegretDsl.Solvers.Highs.HighsApi;

namespace RegretDsl.Solvers.Highs;

/// <summary>Interrupts HiGHS at the deadline, and passes on its solutions and bounds.</summary>
internal sealed unsafe class HighsListener : NativeCallbacks
{
    private readonly MipRequest request;
    private readonly int columnCount;
    private bool dismissed;

    public HighsListener(HighsModel model, int columnCount, MipRequest request)
    {
        this.request = request;
        this.columnCount = columnCount;
        HighsModel.Check(Highs_setCallback(model.Handle, &OnCallback, UserData), "set a callback");
        foreach (int type in (ReadOnlySpan<int>)[SimplexInterruptCallback, MipImprovingSolutionCallback, MipInterruptCallback])
        {
            HighsModel.Check(Highs_startCallback(model.Handle, type), "start a callback");
        }
    }

    public Deadline Deadline { get; set; } = Deadline.Never;

    // The interrupt flag is the first field of HighsCallbackDataIn; output fields are read by name, so no layout is assumed.
    [UnmanagedCallersOnly]
    private static void OnCallback(int type, byte* message, nint dataOut, int* interrupt, nint userData)
    {
        var listener = From<HighsListener>(userData);
        try
        {
            listener.Report(type, dataOut);
        }
        catch (Exception exception)
        {
            listener.Keep(exception);
        }

        if (type != MipImprovingSolutionCallback && interrupt is not null)
        {
            *interrupt = listener.dismissed || listener.HasFailed || listener.Deadline.IsReached ? 1 : 0;
        }
    }

    private void Report(int type, nint dataOut)
    {
        if (type == MipImprovingSolutionCallback && request.OnSolution is { } onSolution)
        {
            void* values = Highs_getCallbackDataOutItem(dataOut, "mip_solution");
            dismissed |= values is not null && !onSolution(new ReadOnlySpan<double>(values, columnCount).ToArray());
        }
        else if (type == MipInterruptCallback && request.OnBound is { } onBound)
        {
            onBound(Math.Min(request.Cutoff, *(double*)Highs_getCallbackDataOutItem(dataOut, "mip_dual_bound")));
        }
    }
}
