using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>
/// Symbolic transposition: from a term that sums over many entries of a variable, finds the coefficient of one entry.
/// In <c>sum((i, j) in Arcs) w[i] * x[j]</c> the coefficient of <c>x[k]</c> is <c>sum((i, k) in Arcs) w[i]</c>.
/// </summary>
internal static class Gathering
{
    /// <summary>The coefficient of the generic entry of the term's variable, times <paramref name="multiplier"/>.</summary>
    /// <returns>The term, and whether evaluating it for every entry is free of searching, and so takes linear time.</returns>
    public static (Term Term, bool IsDirect) CoefficientIn(Term term, Use? multiplier)
    {
        Domain target = term.Variable!.Unknown.Domain;
        if (term.Scope.SequenceEqual(target.Steps) && term.Variable.Keys.SequenceEqual(target.Indices))
        {
            // The only case for a family whose index is not a product of sets.
            return (term with { Scope = [], Variable = multiplier }, true);
        }

        var solved = new Dictionary<LoopIndex, Scalar>();
        var unsolved = new List<(Scalar Key, LoopIndex Target)>();
        var introduced = new HashSet<LoopIndex>(term.Scope.SelectMany(step => step.Indices));
        foreach ((Scalar key, LoopIndex index) in term.Variable.Keys.Zip(target.Indices, (key, index) => (key, index)))
        {
            if (Algebra.AsShift(key) is var (source, offset) && introduced.Contains(source) && !solved.ContainsKey(source))
            {
                solved[source] = Algebra.Shift(index, -offset);
            }
            else
            {
                unsolved.Add((key, index));
            }
        }

        var substitution = new Substitution(index => solved.TryGetValue(index, out Scalar? value) ? value : index);
        List<Step> scope = [.. term.Scope.Select(step => Fixed(substitution.In(step), solved)).Where(step => !IsImplied(step, target))];
        JoinLoops(scope);
        scope.AddRange(unsolved.Select(pair => new Guard(new Comparison(pair.Target, ComparisonOperator.Equal, substitution.In(pair.Key)))));

        var gathered = new Term(
            scope,
            term.IsNegative,
            term.Factor is null ? null : substitution.In(term.Factor),
            multiplier is null ? null : multiplier with { Keys = substitution.In(multiplier.Keys) },
            term.Interval is null ? null : substitution.In(term.Interval));
        return (gathered, unsolved.Count == 0 && scope.Take(scope.Count - 1).All(step => step is Guard));
    }

    /// <summary>A loop whose indices now have values selects by them, or just tests them.</summary>
    private static Step Fixed(Step step, Dictionary<LoopIndex, Scalar> solved)
    {
        if (step is RangeLoop range && solved.TryGetValue(range.Index, out Scalar? member))
        {
            return new Guard(new RangeMembership(member, range.From, range.To));
        }

        if (step is not SetLoop loop)
        {
            return step;
        }

        List<Slot> slots = [.. loop.Slots.Select(slot =>
            !slot.IsSelector && solved.TryGetValue((LoopIndex)slot.Key, out Scalar? value) ? new Slot(value, IsSelector: true) : slot)];
        return slots.TrueForAll(slot => slot.IsSelector) ? new Guard(new Membership([.. slots.Select(slot => slot.Key)], loop.Set)) : new SetLoop(loop.Set, slots);
    }

    private static bool IsImplied(Step step, Domain target) =>
        step is Guard { Condition: Membership test } && target.Steps.Cast<SetLoop>().Any(loop =>
            (loop.Set == test.Set && loop.Keys.SequenceEqual(test.Keys)) || (test.Keys is [LoopIndex index] && FieldOf(loop, index, test.Set) >= 0));

    /// <summary>Turns <c>i in Rows, (i, j) in Covers</c> into one loop over <c>Covers</c>, which finds its <c>i</c> without a search.</summary>
    private static void JoinLoops(List<Step> scope)
    {
        for (int inner = scope.Count - 1; inner > 0; inner--)
        {
            SetLoop? selection = scope[inner] is Guard { Condition: Membership { Keys.Count: > 1 } test }
                ? new SetLoop(test.Set, [.. test.Keys.Select(key => new Slot(key, IsSelector: true))])
                : scope[inner] as SetLoop;
            if (scope[inner - 1] is not SetLoop { Slots: [{ Key: LoopIndex index }] } outer || selection is null)
            {
                continue;
            }

            int field = FieldOf(selection, index, outer.Set);
            if (field >= 0 && !Substitution.FreeIndices(selection.Keys.Where((_, position) => position != field)).Contains(index))
            {
                scope[inner - 1] = new SetLoop(selection.Set, [.. selection.Slots.Select((slot, position) => position == field ? new Slot(index) : slot)]);
                scope.RemoveAt(inner);
            }
        }
    }

    /// <summary>The field of a loop that holds an index and whose values are all members of a set; -1 if there is none.</summary>
    private static int FieldOf(SetLoop loop, LoopIndex index, SetSymbol set)
    {
        int field = loop.Slots.ToList().FindIndex(slot => ReferenceEquals(slot.Key, index));
        return field >= 0 && loop.Set.KeySets()[field].AndSupersets().Contains(set) ? field : -1;
    }
}
