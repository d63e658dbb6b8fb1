using System.Runtime.CompilerServices;

namespace RegretDsl.Regret;

/// <summary>A change to a plan in its binary columns. A flip is a column to add, or the complement (<c>~column</c>) of one to remove.</summary>
/// <remarks>
/// Let <c>z</c> be <c>y</c> on removed columns and <c>1 − y</c> on added ones. In the scenario of <c>y</c> the adversary, who may make the move or
/// not, saves <c>max(0, Σ d z − b)</c>, with <c>b</c> the move's cost at its dearest. The gain is a mixed-integer rounding of that: linear in
/// <c>y</c>, never above the saving at a binary point, but often above it at a fractional one.
/// </remarks>
internal sealed class Move : IEquatable<Move>
{
    public const int MaxFlips = 200;

    private readonly double[] widths;
    private readonly double dearest;
    private readonly int hash;
    private readonly Instance instance;
    private (int Side, double Amount)[]? roomTaken;
    private Links? linked;

    public Move(ReadOnlySpan<int> flips, Instance instance)
    {
        Flips = [.. flips];
        Array.Sort(Flips);
        widths = new double[Flips.Length];
        for (int k = 0; k < Flips.Length; k++)
        {
            int flip = Flips[k];
            widths[k] = instance.Width[ColumnOf(flip)];
            dearest += flip >= 0 ? instance.Upper[flip] : -instance.Lower[~flip];
            hash = unchecked((hash * 1_000_003) + flip);
        }

        this.instance = instance;
        CanSave = widths.Sum() > dearest;
    }

    /// <summary>Removals first.</summary>
    public int[] Flips { get; }

    /// <summary>Whether the move pays in any scenario.</summary>
    public bool CanSave { get; }

    /// <inheritdoc cref="RowRoom.TakenBy"/>
    public (int Side, double Amount)[] RoomTaken => roomTaken ??= RowRoom.TakenBy(Flips, instance);

    public static int ColumnOf(int flip) => flip >= 0 ? flip : ~flip;

    public double GainAt(double[] point) => Gain(point, null);

    /// <summary>Subtracts from a cut the linear gain that is highest at the point.</summary>
    public void SubtractGain(double[] point, CutSum cut) => Gain(point, cut);

    public bool Equals(Move? other) => other is not null && hash == other.hash && Flips.AsSpan().SequenceEqual(other.Flips);

    public override bool Equals(object? obj) => Equals(obj as Move);

    public override int GetHashCode() => hash;

    // The coefficient of z when the row is complemented on the cover and rounded with the given divisor.
    private static double Slope(double width, bool isInCover, double excess, double divisor)
    {
        if (divisor <= excess)
        {
            return width;
        }

        double signed = isInCover ? width : -width;
        double quotient = Math.Floor(signed / divisor);
        return Math.Abs((excess * quotient) + Math.Min(excess, signed - (divisor * quotient)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Gain(double[] point, CutSum? cut)
    {
        int[] flips = Flips;
        double reach = -dearest;
        for (int k = 0; k < flips.Length; k++)
        {
            reach += (flips[k] >= 0 ? point[flips[k]] < 1 - 1e-9 : point[~flips[k]] > 1e-9) ? widths[k] : 0;
        }

        if (reach <= 0)
        {
            return 0;
        }

        // Making the move saves its linear value, and whatever undoing it would then save.
        (LinkedGain? made, LinkedGain? undone) = linked ??= Link();
        double linear = made is null ? 0 : Linear(point, null), rounding = BestRounding(point, null);
        double ifMade = made?.At(point, null) ?? 0, ifUndone = undone is null ? 0 : linear + undone.At(point, null);
        return cut is null ? Math.Max(rounding, Math.Max(ifMade, ifUndone))
            : rounding >= Math.Max(ifMade, ifUndone) ? BestRounding(point, cut)
            : ifMade >= ifUndone ? made!.At(point, cut)
            : Linear(point, cut) + undone!.At(point, cut);
    }

    private Links Link() =>
        LinkedGain.Of(Flips, widths, dearest, instance.FlipLinks) is { } made
            ? new(made, LinkedGain.Of(Array.ConvertAll(Flips, flip => ~flip), widths, widths.Sum() - dearest, instance.FlipLinks))
            : Links.None;

    private double Linear(double[] point, CutSum? cut)
    {
        double saving = -dearest;
        cut?.Constant += dearest;
        for (int k = 0; k < Flips.Length; k++)
        {
            saving += widths[k] * LinkedGain.Favour(Flips[k], point);
            LinkedGain.Subtract(cut, Flips[k], widths[k]);
        }

        return saving;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double BestRounding(double[] point, CutSum? cut)
    {
        int count = Flips.Length;
        Span<double> z = stackalloc double[count];
        Span<int> order = stackalloc int[count];
        double best = -dearest;
        for (int k = 0; k < count; k++)
        {
            double value = Flips[k] >= 0 ? 1 - point[Flips[k]] : point[~Flips[k]];
            best += widths[k] * value;
            int place = k;
            for (; place > 0 && z[place - 1] < value; place--)
            {
                (z[place], order[place]) = (z[place - 1], order[place - 1]);
            }

            (z[place], order[place]) = (value, k);
        }

        // The cover is a prefix by falling z; the empty one stands for the plain linear saving.
        (int Size, double Excess, double Divisor) chosen = (0, -dearest, double.NegativeInfinity);
        double excess = -dearest, divisor = 0;
        for (int size = 1; size <= count && z[size - 1] > 0; size++)
        {
            excess += widths[order[size - 1]];
            divisor = Math.Max(divisor, widths[order[size - 1]]);
            if (excess > 0 && excess < divisor)
            {
                double gain = excess;
                for (int k = 0; k < count; k++)
                {
                    gain += Slope(widths[order[k]], k < size, excess, divisor) * (k < size ? z[k] - 1 : z[k]);
                }

                (best, chosen) = gain > best ? (gain, (size, excess, divisor)) : (best, chosen);
            }
        }

        if (cut is not null && best > 0)
        {
            cut.Constant -= chosen.Excess;
            for (int k = 0; k < count; k++)
            {
                int flip = Flips[order[k]];
                double slope = Slope(widths[order[k]], k < chosen.Size, chosen.Excess, chosen.Divisor);
                cut.Constant += (k < chosen.Size ? slope : 0) - (flip >= 0 ? slope : 0);
                cut.Add(ColumnOf(flip), flip >= 0 ? slope : -slope);
            }
        }

        return Math.Max(0, best);
    }

    // One reference, so that threads which share a move never see half of it.
    private sealed record Links(LinkedGain? Made, LinkedGain? Undone)
    {
        public static Links None { get; } = new(null, null);
    }
}
