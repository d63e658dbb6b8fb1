namespace RegretDsl.Data;

/// <summary>The names that another tool gave its columns or rows. The family that owns them is spelt by these names alone.</summary>
internal sealed class NameList : IndexSet
{
    private readonly string[] names;
    private readonly Dictionary<string, int> positions = [];

    public NameList(string owner, string field, string[] names)
    {
        (Owner, FieldNames, this.names) = (owner, [field], names);
        for (int position = 0; position < names.Length; position++)
        {
            positions.TryAdd(names[position], position);
        }
    }

    /// <summary>The name of the family.</summary>
    public string Owner { get; }

    public override int Count => names.Length;

    public override IReadOnlyList<string> FieldNames { get; }

    public string this[int position] => names[position];

    /// <summary>A sentence that offers the closest name, however far it is: a table cannot be mended by looking at a model that a program wrote.</summary>
    public string Suggest(string text)
    {
        // Each writer spells x[1] in its own way. Only so many names are compared in full, so the likeliest go first.
        string wanted = Letters(text);
        string? nearest = Array.Find(names, name => Letters(name) == wanted)
            ?? Wording.Nearest(text, names.OrderByDescending(name => Letters(name).AsSpan().CommonPrefixLength(wanted)));
        return nearest is null ? "" : $" The nearest name is {Wording.Quote(nearest)}.";
    }

    public override Key[] KeysAt(int position) => [new(names[position])];

    public override int Find(ReadOnlySpan<Key> keys) =>
        keys is [{ Text: string text }] && (positions.TryGetValue(text, out int position) || positions.TryGetValue(CsvOutput.Unguard(text).ToString(), out position)) ? position : -1;

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
