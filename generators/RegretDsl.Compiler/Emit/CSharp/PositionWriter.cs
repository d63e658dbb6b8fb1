using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Spells the position of an entry: by arithmetic where the enclosing loops know it, and by a lookup of its keys elsewhere.</summary>
internal sealed class PositionWriter(CodeContext context)
{
    public string ColumnOf(Use use) => In(context.Field(use.Unknown.Name), use);

    /// <summary>The column or row of a family that has the same index as the variable.</summary>
    public string In(string family, Use use) => $"{family}[{Position(family, use.Unknown.Domain.Sets, use.Keys, use.Site)}]";

    public string Of(Entry entry) =>
        Position(context.Read(entry.Parameter), [.. entry.Parameter.Dimensions.Select(dimension => dimension.Set)], entry.Keys, entry.Site);

    /// <summary>The position of a member in a set, or -1.</summary>
    public string Search(SetSymbol set, IReadOnlyList<Scalar> keys) => Known(set, keys) ?? $"Find({context.Read(set)}, {List(keys)})";

    /// <summary>The member that an index stands at.</summary>
    public string MemberOf(LoopIndex index) => context.Loops[index] is ({ } set, _) ? $"{context.Read(set.Root)}[{Known(set.Root, [index])}]" : context.Loops[index].Local;

    public string List(IEnumerable<Scalar> keys) => $"[{string.Join(", ", keys.Select(context.Values.Of))}]";

    private string Position(string family, IReadOnlyList<SetSymbol>? sets, IReadOnlyList<Scalar> keys, Site? site)
    {
        List<string?>? parts = sets?.Split(keys).Select(member => Known(member.Set, member.Keys)).ToList();
        if (parts is null || parts.Contains(null))
        {
            return site is null ? $"Find({family}.Index, {List(keys)})" : $"Locate({family}.Index, {List(keys)}, {Describe(site)})";
        }

        string position = parts.FirstOrDefault() ?? "0";
        for (int part = 1; part < parts.Count; part++)
        {
            position = $"{(part == 1 ? position : $"({position})")} * {context.Read(sets![part])}.Count + {parts[part]}";
        }

        return position;
    }

    private string Describe(Site site)
    {
        string reference = Escaping.Literal(context.Lines.Register(site));
        IEnumerable<string> names = site.Indices.Select(index => index.Index.Tuple is null ? index.Index.Name : $"{index.Index.Tuple}.{index.Index.Name}");
        return site.Indices.Count == 0 ? reference : $"{reference}, {Escaping.Literal(string.Join(", ", names))}, {List(site.Indices.Select(index => index.Value))}";
    }

    private string? Known(SetSymbol set, IReadOnlyList<Scalar> keys)
    {
        if (keys is not [LoopIndex index])
        {
            return context.Loops.TupleAt(set, keys);
        }

        (SetSymbol? own, string position) = context.Loops[index];
        foreach (SetSymbol holder in own?.AndSupersets() ?? [])
        {
            if (holder == set)
            {
                return position;
            }

            position = $"{context.Read(holder)}[{position}, 0]";
        }

        return null;
    }
}
