using System.Runtime.CompilerServices;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

// The half that a model's loops and expressions call. "owner" is the declaration to name in an error.
public abstract partial class GeneratedProblem<TSolution, TScenario>
{
    // Binding and the classical formulation count their loops. The others repeat the same loops, and cuts do so without end.
    private bool isMetered = true;
    private long steps;

    /// <summary>The position of an entry, or -1.</summary>
    protected static int Find(IndexSet index, ReadOnlySpan<IndexValue> keys) => IndexValue.Find(index, keys);

    /// <summary>The remainder with the sign of the divisor.</summary>
    protected static double Remainder(double dividend, double divisor, string owner)
    {
        double remainder = divisor != 0 ? dividend % divisor : throw Refusal.Because($"In {owner}, {dividend} % 0 divides by zero.");
        return remainder != 0 && (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder + 0.0;
    }

    /// <summary>Whether a number is one of the integers of a range.</summary>
    protected static bool IsInRange(double member, double first, double last) => first <= member && member <= last && double.IsInteger(member);

    /// <summary>A computed integer as an <c>int</c>.</summary>
    protected static int Whole(double value, string owner) => value is >= int.MinValue and <= int.MaxValue
        ? (int)value
        : throw Refusal.Because($"In {owner}, an integer works out as {value}, but must lie between {int.MinValue:N0} and {int.MaxValue:N0}.");

    /// <summary>The ends of a range.</summary>
    protected static (long First, long Last) Ends(double first, double last, string owner) =>
        last < first ? (1, 0) : (Whole(first, owner), Whole(last, owner));

    /// <summary>The position of the entry that a reference in the model stands for.</summary>
    /// <param name="index">The index of the parameter or variable.</param>
    /// <param name="keys">What the reference's keys work out as.</param>
    /// <param name="reference">Its text and its declaration.</param>
    /// <param name="names">The indices that its keys depend on, separated by commas.</param>
    /// <param name="values">Their values.</param>
    protected int Locate(IndexSet index, ReadOnlySpan<IndexValue> keys, string reference, string names = "", ReadOnlySpan<IndexValue> values = default) =>
        Find(index, keys) is int position and >= 0 ? position : throw Missing(index, keys.ToArray(), reference, names, values.ToArray());

    /// <summary>The positions of all members of a set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected IntRange Positions(IndexSet set) => new(0, Spend(set.Count));

    /// <summary>The positions of the tuples that a selector matches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ReadOnlySpan<int> Positions(ReadOnlySpan<int> tuples) => tuples[..Spend(tuples.Length)];

    /// <summary>The integers from one end to the other.</summary>
    protected IntRange Integers(double first, double last, string owner)
    {
        (long from, long to) = Ends(first, last, owner);
        return to - from < DataLimits.Entries
            ? new IntRange((int)from, Spend((int)(to - from + 1)))
            : throw Refusal.Because($"In {owner}, the range {from}..{to} is past the limit of {DataLimits.Entries:N0} members.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Spend(int count) => isMetered && (steps += count) > Limits.Steps ? throw TooManySteps() : count;

    private static RegretDataException TooManySteps() => Refusal.Because(
        $"The model is too large: its sums and constraints loop more than {Limits.Steps:N0} times. Loop over a relation in place of a product of sets with a condition.");

    private RegretDataException Missing(IndexSet index, IndexValue[] keys, string reference, string names, IndexValue[] values)
    {
        string cure = index is IntSet or TextSet ? $"is not a member of '{index.FieldNames[0]}'" : "is not in its index";
        return Fault($"does not exist: {Spell(keys.Select(key => key.ToString()))} {cure}. Add the member, or leave this case out with 'where' or 'if'.", reference, names, values);
    }
}
