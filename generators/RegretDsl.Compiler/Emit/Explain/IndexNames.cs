using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>What the indices in scope are called. An index keeps the modeller's name unless that is in use.</summary>
internal sealed class IndexNames(NamePool pool, Notation notation)
{
    private readonly Dictionary<LoopIndex, string> names = [];
    private readonly Dictionary<Scalar, (IReadOnlyList<Scalar> Fields, string Name)> tuplesByFirstField = [];
    private readonly Dictionary<Scalar, SetSymbol> sets = [];
    private readonly Stack<string> taken = new();

    public string this[LoopIndex index] => names[index];

    /// <summary>The set that an index runs over; null for a range.</summary>
    public SetSymbol? SetOf(LoopIndex index) => sets.TryGetValue(index, out SetSymbol? set) ? set : null;

    /// <summary>Names the indices of some steps for as long as it takes to print something.</summary>
    public T Within<T>(IEnumerable<Step> steps, Func<T> print)
    {
        int depth = taken.Count;
        foreach (Step step in steps)
        {
            Introduce(step);
        }

        T printed = print();
        while (taken.Count > depth)
        {
            pool.Release(taken.Pop());
        }

        return printed;
    }

    /// <summary>The whole tuple whose fields the keys begin with, if any.</summary>
    public (int Length, string Name)? TupleAt(IEnumerable<Scalar> keys) =>
        keys.First() is LoopIndex first && tuplesByFirstField.TryGetValue(first, out var tuple) && keys.Take(tuple.Fields.Count).SequenceEqual(tuple.Fields)
            ? (tuple.Fields.Count, tuple.Name)
            : null;

    private void Introduce(Step step)
    {
        List<LoopIndex> indices = [.. step.Indices];
        string? tuple = step is SetLoop { IsWhole: true } && indices.Count > 1 && indices.TrueForAll(index => index.Tuple == indices[0].Tuple) ? indices[0].Tuple : null;
        tuple = tuple is null ? null : Take(tuple);
        foreach (LoopIndex index in indices)
        {
            names[index] = tuple is null ? Take(index.Name) : $"{tuple}.{notation.Name(index.Name)}";
            tuplesByFirstField.Remove(index);
        }

        for (int field = 0; step is SetLoop loop && field < loop.Slots.Count; field++)
        {
            if (!loop.Slots[field].IsSelector)
            {
                sets[loop.Slots[field].Key] = loop.Set.KeySets()[field];
            }
        }

        if (tuple is not null)
        {
            tuplesByFirstField[indices[0]] = (indices, tuple);
        }
    }

    private string Take(string name)
    {
        taken.Push(pool.Take(name));
        return notation.Name(taken.Peek());
    }
}
