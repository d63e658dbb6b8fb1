namespace RegretDsl.Modeling;

/// <summary>Makes the error for data with which a model cannot be built.</summary>
internal static class Refusal
{
    public static RegretDataException Because(FormattableString message, string? place = null) => new(place, FormattableString.Invariant(message));
}
