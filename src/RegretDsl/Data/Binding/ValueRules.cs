namespace RegretDsl.Data;

/// <summary>What a parameter's values must satisfy.</summary>
/// <param name="AtLeast">The declared lower bound, by position.</param>
/// <param name="AtMost">The declared upper bound, by position.</param>
internal sealed record ValueRules(Func<int, double>? AtLeast, Func<int, double>? AtMost)
{
    /// <summary>The rest of a sentence that begins with the entry's name, or null for a sound value. A position of -1 skips the bounds.</summary>
    public FormattableString? FaultOf<T>(T value, int position)
    {
        (double lower, double upper) = value switch
        {
            double number => (number, number),
            int whole => (whole, whole),
            Interval interval => (interval.Lower, interval.Upper),
            _ => (0, 0),
        };

        if (!double.IsFinite(lower) || !double.IsFinite(upper))
        {
            return $"is {value}, but must be finite.";
        }

        if (lower > upper)
        {
            return $"has its lower end {lower} above its upper end {upper}.";
        }

        if (position >= 0 && AtLeast?.Invoke(position) is double least && !(lower >= least))
        {
            return $"is {value}, but the model declares it >= {least}.";
        }

        if (position >= 0 && AtMost?.Invoke(position) is double most && !(upper <= most))
        {
            return $"is {value}, but the model declares it <= {most}.";
        }

        return null;
    }
}
