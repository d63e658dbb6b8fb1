namespace RegretDsl;

/// <summary>An error or a warning about data.</summary>
/// <param name="Place">The file with its row and column or its JSON path, or the member of <c>Data</c>; null if no one place is at fault.</param>
/// <param name="Message">What is wrong, and where possible the cure.</param>
public sealed record DataMessage(string? Place, string Message)
{
    /// <summary>The place, a colon and the message.</summary>
    public override string ToString() => Place is null ? Message : $"{Place}: {Message}";
}

/// <summary>Data that cannot be read, or that does not fit the model. The message lists the errors, one per line.</summary>
public sealed class RegretDataException : Exception
{
    internal RegretDataException(IReadOnlyList<DataMessage> errors, IReadOnlyList<DataMessage> warnings)
        : base(string.Join(Environment.NewLine, errors.Concat(warnings.Select(warning => warning with { Message = $"warning: {warning.Message}" })))) =>
        (Errors, Warnings) = (errors, warnings);

    internal RegretDataException(string? place, string message)
        : this([new DataMessage(place, message)], [])
    {
    }

    /// <summary>The errors. A long run of them is cut short by one that counts the rest.</summary>
    public IReadOnlyList<DataMessage> Errors { get; }

    /// <summary>The warnings given on the way, which often explain an error: a misspelt column, say.</summary>
    public IReadOnlyList<DataMessage> Warnings { get; }
}
