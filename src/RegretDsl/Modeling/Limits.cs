namespace RegretDsl.Modeling;

/// <summary>The largest formulation that is built. Reaching any of these limits takes less than 2 GB.</summary>
internal static class Limits
{
    public const int Columns = 10_000_000;
    public const int Rows = 10_000_000;
    public const int NonZeros = 30_000_000;

    public const int Assumptions = 1_000_000;

    /// <summary>Index values stored for one constraint whose rows are not a whole product of sets.</summary>
    public const int RowKeys = 30_000_000;

    /// <summary>Turns of loops. Those that take no memory, such as the ones that a condition skips, still take time.</summary>
    public const int Steps = 1_000_000_000;

    public static RegretDataException TooManyCosts() => Exceeded("the objective", NonZeros, "terms");

    public static RegretDataException Exceeded(string culprit, int limit, string what) =>
        Refusal.Because($"The model is too large: {culprit} takes it past the limit of {limit:N0} {what}.");
}
