namespace RegretDsl.Modeling;

/// <summary>Makes the error for data with which a model cannot be built.</summary>
internal static class Refusal
{
    public static Exception Because(FormattableString message) => new InvalidDataException(FormattableString.Invariant(message));
}
