using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Spells the position of an entry: by arithmetic where the enclosing loops know it, and by a lookup of its keys elsewhere.</summary>
internal sealed class PositionWriter(CodeContext context)
{
    public string ColumnOf(Use use) => In(context.Field(use.Unknown.Name), use);

    /// <summary>The column or row of a family that has the same index as the variable.</summary>
    public string In(string family, Use use) => $"{family}[{Position(family, use.Unknown.Domain.Sets, use.Keys, use.Site)}]";

    /// <summary>The column or row of a family at keys that are known to exist.</summary>
    public string In(string family, Domain domain, IReadOnlyList<Scalar> keys) => $"{family}[{Position(family, domain.Sets, keys, site: null)}]";

    /// <summary>The position, in its set, of the whole member that a step through the set's order arrives at.</summary>
    public string Of(Ordered ordered)
    {
        string set = context.Read(ordered.Set);
        string Start() => Known(ordered.Set, ordered.Keys) ?? $"Locate({set}, {List(ordered.Keys)}, {Describe(ordered.Site)})";
        return ordered.Function switch
        {
            OrderFunction.Position => Start(),
            OrderFunction.First or OrderFunction.Last => $"{ordered.Function}({set}, {Describe(ordered.Site)})",
            _ => $"{ordered.Function}({set}, {Start()}, {Describe(ordered.Site)})",
        };
    }

    public string Of(Entry entry) =>
        Position(context.Read(entry.Parameter), [.. entry.Parameter.AllDimensions.Select(dimension => dimension.Set)], entry.Keys, entry.Site);

    /// <summary>The two arguments that name an entry of an interval parameter.</summary>
    public string IntervalOf(Entry entry) => $"{context.IntervalField(entry.Parameter)}, {Of(entry)}";

    /// <summary>The number of the scenario at hand, after a comma; nothing in a model without scenarios.</summary>
    public string ScenarioArgument() => context.All.Scenarios is { Any: true, Domain: var scenarios } ? $", {Position("", scenarios.Sets, scenarios.Indices, site: null)}" : "";

    /// <summary>The position of a member in a set, or -1.</summary>
    public string Search(SetSymbol set, IReadOnlyList<Scalar> keys) => Known(set, keys) ?? $"Find({context.Read(set)}, {List(keys)})";

    /// <summary>The member that an index, or a step through a set's order, stands at.</summary>
    public string MemberOf(Scalar key) => HomeOf(key) is { } set ? $"{context.Read(set.Root)}[{Known(set.Root, [key])}]" : context.Loops.LocalOf((LoopIndex)key);

    public string List(IEnumerable<Scalar> keys) => $"[{string.Join(", ", keys.Select(context.Values.AsKey))}]";

    /// <summary>The arguments by which an error at run time names a place in the model and the values of its indices.</summary>
    public string Describe(Site site)
    {
        string reference = Escaping.Literal(context.Lines.Register(site));
        IEnumerable<string> names = site.Indices.Select(index => index.Index.Tuple is null ? index.Index.Name : $"{index.Index.Tuple}.{index.Index.Name}");
        return site.Indices.Count == 0 ? reference : $"{reference}, {Escaping.Literal(string.Join(", ", names))}, {List(site.Indices.Select(index => index.Value))}";
    }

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

    private SetSymbol? HomeOf(Scalar key) => key is LoopIndex index ? context.Loops.SetOf(index) : (key as Ordered)?.Home;

    private string? Known(SetSymbol set, IReadOnlyList<Scalar> keys)
    {
        if (keys is not [var key])
        {
            return context.Loops.TupleAt(set, keys);
        }

        if (HomeOf(key) is not { } home || !home.AndSupersets().Contains(set))
        {
            return null;
        }

        string position = key switch
        {
            Ordered { Field: { } field } tuple => FormattableString.Invariant($"{context.Read(tuple.Set)}[{Of(tuple)}, {field.Position}]"),
            Ordered member => Of(member),
            _ => context.Loops.LocalOf((LoopIndex)key),
        };
        return home.AndSupersets().TakeWhile(subset => subset != set).Aggregate(position, (inner, subset) => $"{context.Read(subset)}[{inner}, 0]");
    }
}
