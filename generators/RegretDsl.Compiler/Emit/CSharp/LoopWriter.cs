using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes nests of loops and conditions. A loop over a set runs over positions, and one over a range over the integers themselves.</summary>
internal sealed class LoopWriter(CodeContext context)
{
    private readonly CodeWriter code = context.Code;
    private readonly Dictionary<LoopIndex, (SetSymbol? Set, string Local)> indices = [];
    private readonly List<(SetLoop Loop, string Local)> openTuples = [];
    private readonly Stack<string> locals = new();
    private readonly HashSet<string> usedLocals = [];

    /// <summary>The set in which an index's local is a position; null if the local is the member itself.</summary>
    public SetSymbol? SetOf(LoopIndex index) => indices[index].Set;

    public string LocalOf(LoopIndex index)
    {
        usedLocals.Add(indices[index].Local);
        return indices[index].Local;
    }

    /// <summary>The local of an enclosing loop that is at this very tuple, if any.</summary>
    public string? TupleAt(SetSymbol relation, IReadOnlyList<Scalar> keys) =>
        openTuples.FindLast(open => open.Loop.Set == relation && open.Loop.Keys.SequenceEqual(keys)).Local;

    public void Within(IReadOnlyList<Step> steps, Action body) => Within(steps, 0, body);

    /// <summary>Writes one statement for each term. Neighbours share the loops that they have in common.</summary>
    public void ForEach(IReadOnlyList<Term> terms, Func<Term, string> statement) => ForEach(terms, 0, statement);

    /// <summary>Gives the indices of whole loops the values that they have at known positions.</summary>
    public void At(IReadOnlyList<Step> loops, Func<int, string> positionOf, Action body) => Scoped(() => At(loops, 0, positionOf, body));

    private void At(IReadOnlyList<Step> loops, int depth, Func<int, string> positionOf, Action body)
    {
        if (depth == loops.Count)
        {
            body();
            return;
        }

        var loop = (SetLoop)loops[depth];
        string local = Take(NameOf(loop));
        code.Line($"int {local} = {positionOf(depth)};");
        Enter(loop, local, () => At(loops, depth + 1, positionOf, body));
    }

    /// <summary>The model's name for the loop's member; for a tuple that has none, <c>arc</c> of <c>Arcs</c>.</summary>
    private string NameOf(SetLoop loop) =>
        loop.Slots.Count == 1 ? loop.Indices.First().Name
        : loop.IsWhole && loop.Indices.First().Tuple is { } tuple ? tuple
        : context.Names.RecordOf((RelationSymbol)loop.Set).Name is var singular && context.Pool.IsFree(Identifiers.Camel(singular)) ? singular
        : "tuple";

    private void Within(IReadOnlyList<Step> steps, int depth, Action body)
    {
        if (depth == steps.Count)
        {
            body();
        }
        else
        {
            Open(steps[depth], () => Within(steps, depth + 1, body));
        }
    }

    private void ForEach(IReadOnlyList<Term> terms, int depth, Func<Term, string> statement)
    {
        for (int next = 0; next < terms.Count;)
        {
            Term first = terms[next++];
            if (first.Scope.Count == depth)
            {
                code.Line(statement(first));
                continue;
            }

            List<Term> group = [first];
            while (next < terms.Count && terms[next].Scope.Count > depth && ReferenceEquals(terms[next].Scope[depth], first.Scope[depth]))
            {
                group.Add(terms[next++]);
            }

            Open(first.Scope[depth], () => ForEach(group, depth + 1, statement));
        }
    }

    private void Open(Step step, Action body) => Scoped(() =>
    {
        switch (step)
        {
            case Guard guard:
                code.Block($"if ({context.Values.Of(guard.Condition)})", body);
                break;
            case RangeLoop range:
                OpenRange(range, body);
                break;
            case SetLoop loop:
                OpenSet(loop, body);
                break;
        }
    });

    private void OpenRange(RangeLoop range, Action body)
    {
        string integers = $"Integers({context.Values.Of(range.From)}, {context.Values.Of(range.To)}, {Escaping.Literal(context.Owner)})";
        indices[range.Index] = (null, Take(range.Index.Name));
        code.Block($"foreach (int {indices[range.Index].Local} in {integers})", body);
    }

    private void OpenSet(SetLoop loop, Action body)
    {
        string members = context.Read(loop.Set);
        List<int> selected = [.. Enumerable.Range(0, loop.Slots.Count).Where(field => loop.Slots[field].IsSelector)];
        if (selected.Count > 0)
        {
            string positions = string.Join(", ", selected.Select(field => context.Positions.Search(loop.Set.KeySets()[field], [loop.Slots[field].Key])));
            members = $"{context.Selectors.Of((RelationSymbol)loop.Set, selected)}.Matching({(selected.Count == 1 ? positions : $"[{positions}]")})";
        }

        string local = Take(NameOf(loop));
        code.Block($"foreach (int {local} in Positions({members}))", () => Enter(loop, local, body));
    }

    /// <summary>Writes the body of a loop, after a local for each field that it uses.</summary>
    private void Enter(SetLoop loop, string local, Action body)
    {
        if (loop.Slots.Count == 1)
        {
            indices[loop.Indices.First()] = (loop.Set, local);
            body();
            return;
        }

        openTuples.Add((loop, local));
        var fields = new List<(string Local, string Value)>();
        for (int field = 0; field < loop.Slots.Count; field++)
        {
            if (loop.Slots[field] is { IsSelector: false, Key: LoopIndex index })
            {
                indices[index] = (loop.Set.KeySets()[field], Take(index.Name));
                fields.Add((indices[index].Local, FormattableString.Invariant($"{context.Read(loop.Set)}[{local}, {field}]")));
            }
        }

        code.Below(() => fields.FindAll(field => usedLocals.Contains(field.Local)) is { Count: > 0 } used
            ? $"int {string.Join(", ", used.Select(field => $"{field.Local} = {field.Value}"))};"
            : null, body);
    }

    private string Take(string name)
    {
        locals.Push(context.Pool.Take(Identifiers.Camel(name)));
        usedLocals.Remove(locals.Peek());
        return locals.Peek();
    }

    private void Scoped(Action write)
    {
        (int localCount, int tupleCount) = (locals.Count, openTuples.Count);
        write();
        openTuples.RemoveRange(tupleCount, openTuples.Count - tupleCount);
        while (locals.Count > localCount)
        {
            context.Pool.Release(locals.Pop());
        }
    }
}
