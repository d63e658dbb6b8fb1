using System.Collections.Concurrent;

namespace RegretDsl.Data;

/// <summary>Tuples whose fields are held as positions in the fields' own sets.</summary>
public sealed class Relation : IndexSet
{
    private readonly IndexSet[] domains;
    private readonly int[] widths;
    private readonly int[][] columns;
    private readonly ConcurrentDictionary<string, RelationIndex> indices = new();
    private RelationIndex? byAllFields;

    internal Relation(IReadOnlyList<string> keyNames, IndexSet[] domains, int[][] columns)
    {
        (FieldNames, this.domains, this.columns) = (keyNames, domains, columns);
        widths = [.. domains.Select(domain => domain.FieldNames.Count)];
    }

    /// <inheritdoc/>
    public override int Count => columns[0].Length;

    /// <inheritdoc/>
    public override IReadOnlyList<string> FieldNames { get; }

    internal RelationIndex ByAllFields => byAllFields ??= By([.. Enumerable.Range(0, columns.Length)]);

    /// <summary>One field of one tuple, as a position in the field's set.</summary>
    public int this[int tuple, int field] => columns[field][tuple];

    /// <summary>One field of every tuple, as positions in the field's set.</summary>
    public ReadOnlySpan<int> Column(int field) => columns[field];

    /// <summary>The index that selects tuples by these fields. It is built once; keep it outside loops.</summary>
    public RelationIndex By(params int[] fields) => indices.GetOrAdd(
        string.Join(',', fields),
        _ => new RelationIndex([.. fields.Select(field => columns[field])], domains[fields[0]].Count));

    /// <summary>The position of the tuple with these field positions, or -1.</summary>
    public int PositionOf(ReadOnlySpan<int> fields) => ByAllFields.Matching(fields) is [int tuple, ..] ? tuple : -1;

    /// <summary>The tuples, in order and in the model's own types.</summary>
    public TTuple[] ToArray<TTuple>(KeyShape<TTuple> shape) => shape.KeysOf(this);

    /// <inheritdoc/>
    public override Key[] KeysAt(int position) => NewKeysAt(position);

    /// <inheritdoc/>
    public override int Find(ReadOnlySpan<Key> keys)
    {
        if (keys.Length != FieldNames.Count)
        {
            return -1;
        }

        Span<int> fields = stackalloc int[domains.Length];
        for (int field = 0; field < fields.Length; field++)
        {
            fields[field] = domains[field].Find(keys[..widths[field]]);
            keys = keys[widths[field]..];
        }

        return PositionOf(fields);
    }

    internal override void WriteKeys(int position, Span<Key> keys)
    {
        for (int field = 0; field < domains.Length; field++)
        {
            domains[field].WriteKeys(columns[field][position], keys[..widths[field]]);
            keys = keys[widths[field]..];
        }
    }

    /// <summary>Each tuple that repeats an earlier one, with the earliest, in the order of the repeats.</summary>
    internal List<(int Repeat, int Original)> FindRepeats() => columns.Length == 2 && !HasRepeatedPair() ? [] : ByAllFields.FindRepeats();

    // Pairs are the bulk of large data, and this needs no sorting within groups.
    private bool HasRepeatedPair()
    {
        RelationIndex byFirst = By(0);
        int[] second = columns[1];
        int[] lastSeenWith = new int[domains[1].Count];
        for (int first = 0; first < domains[0].Count; first++)
        {
            foreach (int tuple in byFirst.Matching(first))
            {
                if (lastSeenWith[second[tuple]] == first + 1)
                {
                    return true;
                }

                lastSeenWith[second[tuple]] = first + 1;
            }
        }

        return false;
    }
}
