using System.Globalization;

namespace RegretDsl;

/// <summary>A value that is only known to lie between two ends, both included.</summary>
/// <param name="Lower">The least possible value.</param>
/// <param name="Upper">The greatest possible value.</param>
public readonly record struct Interval(double Lower, double Upper)
{
    /// <summary>The upper end minus the lower end.</summary>
    public double Width => Upper - Lower;

    /// <summary>The value halfway between the ends.</summary>
    public double Midpoint => (Lower / 2) + (Upper / 2);

    /// <summary>A certain value: an interval with equal ends.</summary>
    public static implicit operator Interval(double value) => new(value, value);

    /// <summary>The interval from <c>Lower</c> to <c>Upper</c>.</summary>
    public static implicit operator Interval((double Lower, double Upper) ends) => new(ends.Lower, ends.Upper);

    /// <inheritdoc/>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"[{Lower}, {Upper}]");
}
