using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace RegretDsl;

/// <summary>Values by key, in the order in which they were given. A <see cref="Dictionary{TKey, TValue}"/> converts to it.</summary>
/// <typeparam name="TKey">A member, a relation's record, or a tuple of these.</typeparam>
/// <typeparam name="TValue">The type of the values.</typeparam>
/// <example><c>new() { ["tent"] = (25, 51) }</c>, <c>new(items, weights)</c> or <c>new(items, item => item.Length)</c>.</example>
[SuppressMessage("Naming", "CA1710:Identifiers should have correct suffix", Justification = "Modellers call it a table.")]
public sealed class ValueTable<TKey, TValue> : IReadOnlyDictionary<TKey, TValue>
    where TKey : notnull
{
    private readonly List<TKey> keys;
    private readonly List<TValue> values;

    // Built on the first look-up: solving reads the table in order and never needs it.
    private Dictionary<TKey, int>? slots;

    /// <summary>An empty table.</summary>
    public ValueTable() => (keys, values) = ([], []);

    /// <summary>Pairs each key with the value at the same place.</summary>
    /// <exception cref="ArgumentException">The two lengths differ.</exception>
    public ValueTable(IEnumerable<TKey> keys, IEnumerable<TValue> values)
    {
        (this.keys, this.values) = (new(keys), new(values));
        if (this.keys.Count != this.values.Count)
        {
            throw new ArgumentException(FormattableString.Invariant($"There are {this.keys.Count} keys but {this.values.Count} values."), nameof(values));
        }
    }

    /// <summary>Computes the value of each key.</summary>
    public ValueTable(IEnumerable<TKey> keys, Func<TKey, TValue> valueOf)
    {
        this.keys = new(keys);
        values = new(this.keys.Select(valueOf));
    }

    /// <summary>Copies entries, such as those of a dictionary or of another table.</summary>
    public ValueTable(IEnumerable<KeyValuePair<TKey, TValue>> entries)
        : this()
    {
        ArgumentNullException.ThrowIfNull(entries);
        foreach ((TKey key, TValue value) in entries)
        {
            Add(key, value);
        }
    }

    /// <inheritdoc/>
    public int Count => keys.Count;

    /// <inheritdoc/>
    public IEnumerable<TKey> Keys => keys.AsReadOnly();

    /// <inheritdoc/>
    public IEnumerable<TValue> Values => values.AsReadOnly();

    internal ReadOnlySpan<TKey> KeySpan => CollectionsMarshal.AsSpan(keys);

    internal ReadOnlySpan<TValue> ValueSpan => CollectionsMarshal.AsSpan(values);

    private Dictionary<TKey, int> Slots => slots ?? LazyInitializer.EnsureInitialized(ref slots, FindSlots);

    /// <summary>The value of a key. Setting it adds the key or replaces its value.</summary>
    public TValue this[TKey key]
    {
        get => values[Slots[key]];
        set
        {
            if (Slots.TryGetValue(key, out int slot))
            {
                values[slot] = value;
            }
            else
            {
                Add(key, value);
            }
        }
    }

    /// <summary>Copies a dictionary.</summary>
    [return: NotNullIfNotNull(nameof(entries))]
    public static implicit operator ValueTable<TKey, TValue>?(Dictionary<TKey, TValue>? entries) =>
        entries is null ? null : new(entries.Keys, entries.Values);

    /// <summary>Appends an entry. A repeated key is reported, with all other errors, when the data is checked.</summary>
    public void Add(TKey key, TValue value)
    {
        slots?.TryAdd(key, keys.Count);
        keys.Add(key);
        values.Add(value);
    }

    /// <inheritdoc/>
    public bool ContainsKey(TKey key) => Slots.ContainsKey(key);

    /// <inheritdoc/>
    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        bool found = Slots.TryGetValue(key, out int slot);
        value = found ? values[slot] : default;
        return found;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => keys.Zip(values, KeyValuePair.Create).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Dictionary<TKey, int> FindSlots()
    {
        var found = new Dictionary<TKey, int>(keys.Count);
        for (int slot = 0; slot < keys.Count; slot++)
        {
            found.TryAdd(keys[slot], slot);
        }

        return found;
    }
}
