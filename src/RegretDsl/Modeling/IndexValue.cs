using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>For generated code: a computed key. Unlike a <see cref="Key"/>, it may be a number that no set can hold.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct IndexValue
{
    private const int KeysOnStack = 8;

    private readonly double number;
    private readonly string? text;

    private IndexValue(double number, string? text) => (this.number, this.text) = (number, text);

    internal Key Key => text is null ? new Key((int)number) : new Key(text);

    /// <summary>A number as a key.</summary>
    public static implicit operator IndexValue(double number) => new(number, null);

    /// <summary>A text as a key.</summary>
    public static implicit operator IndexValue(string text) => new(0, text);

    /// <summary>The key as a model would spell it.</summary>
    public override string ToString() => text is null ? (number + 0.0).ToString(CultureInfo.InvariantCulture) : Key.ToLiteral();

    /// <summary>The position of an entry, or -1.</summary>
    internal static int Find(IndexSet index, ReadOnlySpan<IndexValue> values)
    {
        KeyBuffer buffer = default;
        Span<Key> keys = values.Length <= KeysOnStack ? buffer[..values.Length] : new Key[values.Length];
        for (int field = 0; field < keys.Length; field++)
        {
            keys[field] = values[field].Key;
            if (keys[field].Number != values[field].number)
            {
                return -1;
            }
        }

        return index.Find(keys);
    }

    [InlineArray(KeysOnStack)]
    private struct KeyBuffer
    {
        private Key first;
    }
}
