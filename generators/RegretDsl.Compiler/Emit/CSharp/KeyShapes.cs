using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes, once for each type of key, how it maps to the keys of an index.</summary>
internal sealed class KeyShapes(CodeContext context)
{
    private readonly Dictionary<string, string> fieldsByType = new() { ["int"] = "KeyShape.Number", ["string"] = "KeyShape.Text" };
    private readonly List<string> declarations = [];

    public IReadOnlyList<string> Declarations => declarations;

    public string Of(IndexedSymbol symbol) => Of([.. symbol.AllDimensions.Select(dimension => dimension.Set)]);

    public string Of(IReadOnlyList<SetSymbol> sets)
    {
        string type = context.Names.KeyType(sets, "Model.");
        if (!fieldsByType.TryGetValue(type, out string? field))
        {
            fieldsByType[type] = field = context.Member("", string.Join("_", sets.Select(set => context.Names.KeyType([set]))), "Key");
            Declare(field, type, sets);
        }

        return field;
    }

    private void Declare(string field, string type, IReadOnlyList<SetSymbol> sets)
    {
        var splits = new List<string>();
        var joins = new List<string>();
        foreach (SetSymbol set in sets)
        {
            string part = sets.Count == 1 ? "key" : FormattableString.Invariant($"key.Item{joins.Count + 1}");
            joins.Add(set is RelationSymbol { IsSubset: false } relation
                ? $"new {context.Names.KeyType([set], "Model.")}({string.Join(", ", context.Names.RecordOf(relation).Fields.Zip(set.KeySets(), (name, keys) => Map($"{part}.{name}", keys)))})"
                : Map(part, set));
        }

        declarations.Add($"private static readonly KeyShape<{type}> {field} = new(");
        declarations.Add($"    static (key, fields) => {{ {string.Join(" ", splits)} }},");
        declarations.Add($"    static fields => {(sets.Count == 1 ? joins[0] : $"({string.Join(", ", joins)})")});");

        string Map(string member, SetSymbol set)
        {
            string slot = FormattableString.Invariant($"fields[{splits.Count}]");
            splits.Add($"{slot} = new({member});");
            return slot + (set.MemberKind == ValueKind.Text ? ".Text!" : ".Number");
        }
    }
}
