namespace RegretDsl.Data;

/// <summary>
/// What a parameter, variable or constraint is indexed by: a set, a relation or a product of them.
/// Its entries have positions from 0, in the order of the data.
/// </summary>
public abstract class IndexSet
{
    /// <summary>The index of a scalar: one entry without keys.</summary>
    public static IndexSet Scalar { get; } = new ScalarIndex();

    /// <summary>The number of entries.</summary>
    public abstract int Count { get; }

    /// <summary>One name per key of an entry: a set's name, or a relation's field names.</summary>
    public abstract IReadOnlyList<string> FieldNames { get; }

    /// <summary>Where its members lie on a map, if the model has such parameters.</summary>
    internal Coordinates? Coordinates { get; set; }

    /// <summary>The keys of one entry, a relation's fields spelt out.</summary>
    public abstract Key[] KeysAt(int position);

    /// <summary>The position of the entry with these keys, or -1.</summary>
    public abstract int Find(ReadOnlySpan<Key> keys);

    /// <summary>An entry as a model would spell it, such as <c>ship["York", 3]</c>.</summary>
    public string Describe(string name, int position) =>
        FieldNames.Count == 0 ? name
        : this is NameList names && names.Owner == name ? names[position]
        : $"{name}[{string.Join(", ", KeysAt(position).Select(key => key.ToLiteral()))}]";

    /// <summary>Spells out the keys of one entry without allocating.</summary>
    internal virtual void WriteKeys(int position, Span<Key> keys) => KeysAt(position).CopyTo(keys);

    private protected Key[] NewKeysAt(int position)
    {
        var keys = new Key[FieldNames.Count];
        WriteKeys(position, keys);
        return keys;
    }

    private sealed class ScalarIndex : IndexSet
    {
        public override int Count => 1;

        public override IReadOnlyList<string> FieldNames => [];

        public override Key[] KeysAt(int position) => [];

        public override int Find(ReadOnlySpan<Key> keys) => keys.IsEmpty ? 0 : -1;
    }
}
