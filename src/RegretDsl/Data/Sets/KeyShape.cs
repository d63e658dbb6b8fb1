using System.ComponentModel;

namespace RegretDsl.Data;

/// <summary>For generated code: the shapes of plain members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class KeyShape
{
    /// <summary>A member of a set of integers.</summary>
    public static KeyShape<int> Number { get; } = new(static (key, fields) => fields[0] = new Key(key), static fields => fields[0].Number);

    /// <summary>A member of a set of strings.</summary>
    public static KeyShape<string> Text { get; } = new(static (key, fields) => fields[0] = new Key(key), static fields => fields[0].Text!);
}

/// <summary>For generated code: how a typed key, such as a relation's record or a tuple, maps to the keys of an index.</summary>
/// <typeparam name="TKey">The typed key.</typeparam>
/// <param name="split">Writes one key per field.</param>
/// <param name="join">Makes the typed key from one key per field.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KeyShape<TKey>(Action<TKey, Key[]> split, Func<Key[], TKey> join)
{
    /// <summary>The typed key of one entry.</summary>
    public TKey KeyAt(IndexSet index, int position) => join(index.KeysAt(position));

    /// <summary>The position of a typed key, or -1.</summary>
    public int PositionIn(IndexSet index, TKey key) => index.Find(FieldsOf(index, key));

    /// <summary>A typed key spelt out, whether or not the index holds it.</summary>
    public Key[] FieldsOf(IndexSet index, TKey key)
    {
        var fields = new Key[index.FieldNames.Count];
        split(key, fields);
        return fields;
    }

    /// <summary>The typed keys of all entries, in order.</summary>
    public TKey[] KeysOf(IndexSet index)
    {
        var fields = new Key[index.FieldNames.Count];
        var keys = new TKey[index.Count];
        for (int position = 0; position < keys.Length; position++)
        {
            index.WriteKeys(position, fields);
            keys[position] = join(fields);
        }

        return keys;
    }

    internal void Split(TKey key, Key[] fields) => split(key, fields);
}
