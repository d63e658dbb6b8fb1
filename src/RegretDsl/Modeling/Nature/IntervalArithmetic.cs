namespace RegretDsl.Modeling;

internal static class IntervalArithmetic
{
    /// <summary>The range of <c>total + factor * entry</c>.</summary>
    public static Interval Plus(this Interval total, double factor, Interval entry) => factor >= 0
        ? new Interval(total.Lower + (factor * entry.Lower), total.Upper + (factor * entry.Upper))
        : new Interval(total.Lower + (factor * entry.Upper), total.Upper + (factor * entry.Lower));
}
