namespace RegretDsl.Data;

/// <summary>Every combination of the entries of several sets. The last set runs fastest.</summary>
public sealed class ProductSet : IndexSet
{
    private readonly IndexSet[] factors;
    private readonly int[] widths;

    /// <summary>The product that indexes the declaration <paramref name="name"/>.</summary>
    /// <exception cref="RegretDataException">The product is past the limit on entries.</exception>
    public ProductSet(string name, params IndexSet[] factors)
    {
        double size = SizeOf(factors);
        if (size > DataLimits.Entries)
        {
            throw DataLimits.TooManyEntries(name, size);
        }

        this.factors = factors;
        widths = [.. factors.Select(factor => factor.FieldNames.Count)];
        Count = (int)size;
        FieldNames = [.. factors.SelectMany(factor => factor.FieldNames)];
    }

    /// <inheritdoc/>
    public override int Count { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<string> FieldNames { get; }

    /// <summary>The position of a pair of entries, in a product of two sets.</summary>
    public int At(int first, int second) => (first * factors[1].Count) + second;

    /// <summary>The position of a combination, given one position per set.</summary>
    public int At(ReadOnlySpan<int> positions)
    {
        int position = 0;
        for (int factor = 0; factor < factors.Length; factor++)
        {
            position = (position * factors[factor].Count) + positions[factor];
        }

        return position;
    }

    /// <summary>The position, in the set numbered <paramref name="factor"/>, of that part of an entry.</summary>
    public int PartOf(int position, int factor)
    {
        for (int later = factors.Length - 1; later > factor; later--)
        {
            position /= factors[later].Count;
        }

        return position % factors[factor].Count;
    }

    /// <inheritdoc/>
    public override Key[] KeysAt(int position) => NewKeysAt(position);

    /// <inheritdoc/>
    public override int Find(ReadOnlySpan<Key> keys)
    {
        if (keys.Length != FieldNames.Count)
        {
            return -1;
        }

        int position = 0;
        for (int factor = 0; factor < factors.Length; factor++)
        {
            int part = factors[factor].Find(keys[..widths[factor]]);
            if (part < 0)
            {
                return -1;
            }

            position = (position * factors[factor].Count) + part;
            keys = keys[widths[factor]..];
        }

        return position;
    }

    internal static double SizeOf(IndexSet[] factors) =>
        factors.Any(factor => factor.Count == 0) ? 0 : factors.Aggregate(1.0, (size, factor) => size * factor.Count);

    internal override void WriteKeys(int position, Span<Key> keys)
    {
        for (int factor = factors.Length - 1; factor >= 0; factor--)
        {
            (position, int part) = Math.DivRem(position, factors[factor].Count);
            factors[factor].WriteKeys(part, keys[^widths[factor]..]);
            keys = keys[..^widths[factor]];
        }
    }
}
