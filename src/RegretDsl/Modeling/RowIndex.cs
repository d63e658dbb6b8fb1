using System.ComponentModel;
using System.Runtime.InteropServices;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>For generated code: the index of a constraint whose rows are picked by a range, a selector or a condition.</summary>
/// <param name="name">The constraint's name.</param>
/// <param name="fieldNames">The names of its indices.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowIndex(string name, params string[] fieldNames) : IndexSet
{
    private readonly List<Key> keys = [];
    private int count;

    // Rows are mostly asked for in order, so the hash table is built only once that guess fails.
    private int lastFound;
    private HashTable? table;

    /// <inheritdoc/>
    public override int Count => count;

    /// <inheritdoc/>
    public override IReadOnlyList<string> FieldNames => fieldNames;

    /// <summary>Appends a row, which differs from all earlier ones.</summary>
    public void Add(ReadOnlySpan<IndexValue> row)
    {
        if (++count > Limits.Rows || keys.Count + row.Length > Limits.RowKeys)
        {
            throw count > Limits.Rows ? Limits.Exceeded($"'{name}'", Limits.Rows, "rows") : Limits.Exceeded($"'{name}'", Limits.RowKeys, "index values of rows");
        }

        foreach (IndexValue value in row)
        {
            keys.Add(value.Key);
        }

        table = null;
    }

    /// <inheritdoc/>
    public override Key[] KeysAt(int position) => RowAt(position).ToArray();

    /// <inheritdoc/>
    public override int Find(ReadOnlySpan<Key> keys)
    {
        for (int guess = lastFound, end = Math.Min(guess + 2, count); guess < end; guess++)
        {
            if (RowAt(guess).SequenceEqual(keys))
            {
                return lastFound = guess;
            }
        }

        HashTable rows = table ??= BuildTable();
        int position = rows.Heads[BucketOf(keys)] - 1;
        while (position >= 0 && !RowAt(position).SequenceEqual(keys))
        {
            position = rows.Next[position] - 1;
        }

        lastFound = Math.Max(position, 0);
        return position;
    }

    private ReadOnlySpan<Key> RowAt(int position) => CollectionsMarshal.AsSpan(keys).Slice(position * fieldNames.Length, fieldNames.Length);

    private int BucketOf(ReadOnlySpan<Key> row)
    {
        HashCode hash = default;
        foreach (Key key in row)
        {
            hash.Add(key);
        }

        return (int)((uint)hash.ToHashCode() % (uint)(count + 1));
    }

    private HashTable BuildTable()
    {
        var rows = new HashTable(new int[count + 1], new int[count]);
        for (int position = 0; position < count; position++)
        {
            ref int head = ref rows.Heads[BucketOf(RowAt(position))];
            (rows.Next[position], head) = (head, position + 1);
        }

        return rows;
    }

    /// <summary>Chains of positions counted from 1, which 0 ends.</summary>
    private sealed record HashTable(int[] Heads, int[] Next);
}
