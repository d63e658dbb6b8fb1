namespace RegretDsl.Data;

/// <summary>A set of strings, compared ordinally.</summary>
public sealed class TextSet : IndexSet
{
    private readonly string[] members;
    private readonly Dictionary<string, int> positions;
    private readonly Spellings? spellings;

    internal TextSet(string name, string[] members, Dictionary<string, int> positions, Spellings? spellings = null) =>
        (FieldNames, this.members, this.positions, this.spellings) = ([name], members, positions, spellings);

    /// <inheritdoc/>
    public override int Count => members.Length;

    /// <inheritdoc/>
    public override IReadOnlyList<string> FieldNames { get; }

    /// <summary>The member at a position.</summary>
    public string this[int position] => members[position];

    /// <summary>The position of a member, or -1.</summary>
    public int PositionOf(string? member) => member is null ? -1 : positions.TryGetValue(member, out int position) ? position : spellings?.PositionIn(positions, member) ?? -1;

    /// <summary>A copy of the members, in order.</summary>
    public string[] ToArray() => [.. members];

    /// <inheritdoc/>
    public override Key[] KeysAt(int position) => [new(members[position])];

    /// <inheritdoc/>
    public override int Find(ReadOnlySpan<Key> keys) => keys.Length == 1 ? PositionOf(keys[0].Text) : -1;

    internal override void WriteKeys(int position, Span<Key> keys) => keys[0] = new Key(members[position]);
}
