using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Formulation;

/// <summary>One level of a nest of loops and conditions.</summary>
internal abstract record Step
{
    /// <summary>The indices that this step introduces.</summary>
    public virtual IEnumerable<LoopIndex> Indices => [];
}

/// <summary>A loop over the members of a set, with one slot per field. At least one slot is not a selector.</summary>
internal sealed record SetLoop(SetSymbol Set, IReadOnlyList<Slot> Slots) : Step
{
    public override IEnumerable<LoopIndex> Indices => Slots.Where(slot => !slot.IsSelector).Select(slot => (LoopIndex)slot.Key);

    public IReadOnlyList<Scalar> Keys => [.. Slots.Select(slot => slot.Key)];

    public bool IsWhole => !Slots.Any(slot => slot.IsSelector);
}

/// <summary>A field of a loop: a new index, or a selector that the field must equal.</summary>
internal readonly record struct Slot(Scalar Key, bool IsSelector = false);

internal sealed record RangeLoop(LoopIndex Index, Scalar From, Scalar To) : Step
{
    public override IEnumerable<LoopIndex> Indices => [Index];
}

internal sealed record Guard(Scalar Condition) : Step;

/// <summary>What a family of columns or rows is indexed by.</summary>
internal sealed class Domain(IReadOnlyList<Step> steps)
{
    public IReadOnlyList<Step> Steps { get; } = steps;

    public IReadOnlyList<LoopIndex> Indices { get; } = [.. steps.SelectMany(step => step.Indices)];

    /// <summary>The sets of which this is the whole product; null if ranges, selectors or conditions shape it.</summary>
    public IReadOnlyList<SetSymbol>? Sets { get; } =
        steps.All(step => step is SetLoop { IsWhole: true }) ? [.. steps.Cast<SetLoop>().Select(loop => loop.Set)] : null;
}

internal static class SetShape
{
    /// <summary>The set of each key of a member: the fields' sets for tuples, else the set itself.</summary>
    public static IReadOnlyList<SetSymbol> KeySets(this SetSymbol set) =>
        set is RelationSymbol { IsSubset: false } relation ? [.. relation.Fields.Select(field => field.Set)] : [set];

    /// <summary>The set, then each set that it is declared a subset of.</summary>
    public static IEnumerable<SetSymbol> AndSupersets(this SetSymbol set)
    {
        for (SetSymbol? next = set; next is not null; next = next is RelationSymbol { IsSubset: true } subset ? subset.Fields[0].Set : null)
        {
            yield return next;
        }
    }

    /// <summary>Cuts a flat list of keys into one member for each set.</summary>
    public static IEnumerable<(SetSymbol Set, IReadOnlyList<Scalar> Keys)> Split(this IEnumerable<SetSymbol> sets, IReadOnlyList<Scalar> keys)
    {
        int taken = 0;
        foreach (SetSymbol set in sets)
        {
            int count = set.KeySets().Count;
            yield return (set, [.. keys.Skip(taken).Take(count)]);
            taken += count;
        }
    }
}
