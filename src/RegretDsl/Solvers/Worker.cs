using System.Runtime.ExceptionServices;

namespace RegretDsl.Solvers;

/// <summary>A background thread with a stack deep enough for the native solvers, whose failure reaches the thread that waits for it.</summary>
internal sealed class Worker
{
    private const int StackBytes = 32 << 20;

    private readonly Thread thread;
    private volatile ExceptionDispatchInfo? failure;

    public Worker(Action work, Action? onFailure = null)
    {
        void Run()
        {
            try
            {
                work();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
                onFailure?.Invoke();
            }
        }

        thread = new Thread(Run, StackBytes) { IsBackground = true, Name = "RegretDsl" };
        thread.Start();
    }

    /// <summary>Returns whether the work has ended, and throws what it threw.</summary>
    public bool Wait(TimeSpan timeout)
    {
        bool hasEnded = thread.Join(timeout);
        failure?.Throw();
        return hasEnded;
    }
}
