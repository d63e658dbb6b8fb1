namespace RegretDsl;

/// <summary>A solver library could not be loaded, refused a model, or failed on it.</summary>
public sealed class SolverException : Exception
{
    internal SolverException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
