using System.Runtime.CompilerServices;

namespace RegretDsl.Data;

/// <summary>A set of integers, from data or from a range.</summary>
public sealed class IntSet : IndexSet
{
    private readonly int first;

    // Both are null for consecutive members, which need no memory.
    private readonly int[]? members;
    private readonly Dictionary<int, int>? positions;

    internal IntSet(string name, int first, int count) => (FieldNames, this.first, Count) = ([name], first, count);

    internal IntSet(string name, int[] members, Dictionary<int, int> positions)
        : this(name, 0, members.Length) => (this.members, this.positions) = (members, positions);

    /// <inheritdoc/>
    public override int Count { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<string> FieldNames { get; }

    /// <summary>The member at a position.</summary>
    public int this[int position] => members is null ? first + position : members[position];

    /// <summary>The position of a member, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PositionOf(int member)
    {
        if (positions is not null)
        {
            return positions.TryGetValue(member, out int position) ? position : -1;
        }

        long offset = (long)member - first;
        return (ulong)offset < (ulong)Count ? (int)offset : -1;
    }

    /// <summary>A copy of the members, in order.</summary>
    public int[] ToArray() => [.. members ?? Enumerable.Range(first, Count)];

    /// <inheritdoc/>
    public override Key[] KeysAt(int position) => [new(this[position])];

    /// <inheritdoc/>
    public override int Find(ReadOnlySpan<Key> keys) => keys.Length == 1 && keys[0].Text is null ? PositionOf(keys[0].Number) : -1;

    internal override void WriteKeys(int position, Span<Key> keys) => keys[0] = new Key(this[position]);
}
