using System.ComponentModel;

namespace RegretDsl.Data;

/// <summary>For generated code: the checked values of a parameter, defaults filled in, by position in its index.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Parameter<T>
{
    private readonly T[] values;
    private readonly int[]? memberPositions;

    // Zero where the default was taken; null if it never was.
    private readonly ushort[]? given;

    internal Parameter(IndexSet index, T[] values, int[]? memberPositions = null, ushort[]? given = null) =>
        (Index, this.values, this.memberPositions, this.given) = (index, values, memberPositions, given);

    /// <summary>What it is indexed by: its one set, a <see cref="ProductSet"/>, or <see cref="IndexSet.Scalar"/>.</summary>
    public IndexSet Index { get; }

    /// <summary>All values, in the order of the index.</summary>
    public ReadOnlyMemory<T> Values => values;

    /// <summary>The value of a scalar.</summary>
    public T Value => values[0];

    /// <summary>Whether the data gave every value, so that no default was taken.</summary>
    public bool IsGiven => given is null;

    /// <summary>The value at a position of the index.</summary>
    public T this[int position] => values[position];

    /// <summary>For a parameter whose type is a set: the position, in that set, of the value at a position of the index.</summary>
    public int MemberPosition(int position = 0) => memberPositions![position];

    /// <summary>The values that the data gave, by typed key. Defaults stay out, so that they follow later changes to the data.</summary>
    public ValueTable<TKey, T> ToTable<TKey>(KeyShape<TKey> shape)
        where TKey : notnull
    {
        if (given is null)
        {
            return new(shape.KeysOf(Index), values);
        }

        int[] positions = [.. Enumerable.Range(0, values.Length).Where(position => given[position] != 0)];
        return new(positions.Select(position => shape.KeyAt(Index, position)), positions.Select(position => values[position]));
    }
}
