using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace RegretDsl.Solvers;

/// <summary>
/// The managed side of a native solver's callbacks. An exception must never cross a native frame,
/// so the first one is kept here and thrown again once the solver has returned.
/// </summary>
internal abstract class NativeCallbacks : IDisposable
{
    private GCHandle handle;
    private ExceptionDispatchInfo? failure;

    protected NativeCallbacks() => handle = GCHandle.Alloc(this);

    /// <summary>What the solver hands back to each callback.</summary>
    protected nint UserData => GCHandle.ToIntPtr(handle);

    protected bool HasFailed => failure is not null;

    public void ThrowIfFailed() => failure?.Throw();

    public void Dispose() => handle.Free();

    protected static T From<T>(nint userData)
        where T : NativeCallbacks => (T)GCHandle.FromIntPtr(userData).Target!;

    protected void Keep(Exception exception) => failure ??= ExceptionDispatchInfo.Capture(exception);
}
