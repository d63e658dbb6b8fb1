using RegretDsl.Data;

namespace RegretDsl.Modeling;

// What a model's expressions call where the data may leave them without a value. Each takes its place in the model as Locate does.
public abstract partial class GeneratedProblem<TSolution, TScenario>
{
    private const string GuardIt = "Leave this case out with 'where' or 'if'.";

    /// <summary>The remainder of decimals, with the sign of the divisor.</summary>
    protected static Real DecimalRemainder(Real dividend, Real divisor, string owner) =>
        divisor != 0 ? dividend % divisor : throw Refusal.Because($"In {owner}, {dividend} % 0 divides by zero.");

    /// <summary>The square root.</summary>
    protected Real Sqrt(Real number, string reference, string names = "", ReadOnlySpan<IndexValue> values = default) =>
        Real.Sqrt(number) is { IsFinite: true } root ? root : throw NoNumber($"sqrt({number})", reference, names, values);

    /// <summary>The exponential function.</summary>
    protected Real Exp(Real number, string reference, string names = "", ReadOnlySpan<IndexValue> values = default) =>
        Real.Exp(number) is { IsFinite: true } power ? power : throw NoNumber($"exp({number})", reference, names, values);

    /// <summary>The natural logarithm.</summary>
    protected Real Log(Real number, string reference, string names = "", ReadOnlySpan<IndexValue> values = default) =>
        Real.Log(number) is { IsFinite: true } log ? log : throw NoNumber($"log({number})", reference, names, values);

    /// <summary>A number to a power.</summary>
    protected Real Power(Real number, Real exponent, string reference, string names = "", ReadOnlySpan<IndexValue> values = default) =>
        Real.Power(number, exponent) is { IsFinite: true } power ? power : throw NoNumber($"({number}) ^ {exponent}", reference, names, values);

    /// <summary>The position of a set's first member.</summary>
    protected int First(IndexSet set, string reference) => Last(set, reference) - (set.Count - 1);

    /// <summary>The position of a set's last member.</summary>
    protected int Last(IndexSet set, string reference) => set.Count > 0 ? set.Count - 1 : throw Fault($"does not exist: the set is empty. {GuardIt}", reference, "", []);

    /// <summary>The position before one in a set.</summary>
    protected int Prev(IndexSet set, int position, string reference, string names = "", ReadOnlySpan<IndexValue> values = default) =>
        position > 0 ? position - 1 : throw PastTheEnd(set, position, "first", reference, names, values);

    /// <summary>The position after one in a set.</summary>
    protected int Next(IndexSet set, int position, string reference, string names = "", ReadOnlySpan<IndexValue> values = default) =>
        position < set.Count - 1 ? position + 1 : throw PastTheEnd(set, position, "last", reference, names, values);

    /// <summary>The error for a <c>min</c> or <c>max</c> of no terms.</summary>
    protected RegretDataException NoTerms(string reference, string names = "", ReadOnlySpan<IndexValue> values = default) =>
        Fault($"has no value: it runs over no members. {GuardIt}", reference, names, values);

    /// <summary>Reports that the data breaks a <c>check</c>. If that is one comparison, <paramref name="sides"/> holds what the two sides work out as.</summary>
    protected void Fail(DataBinder bind, string reference, string names = "", ReadOnlySpan<IndexValue> values = default, ReadOnlySpan<IndexValue> sides = default)
    {
        (IndexValue[] indices, IndexValue[] found) = (values.ToArray(), sides.ToArray());
        bind.Fail(placeOf(reference), () =>
            $"{Subject(reference, names, indices)} does not hold{(found is [var left, var right] ? $": the two sides are {left} and {right}" : "")}.");
    }

    /// <summary>The start of a sentence about a reference in the model.</summary>
    private static string Subject(string reference, string names, IndexValue[] values) =>
        reference.TrimEnd() + (values.Length == 0 ? "" : $", where {string.Join(", ", names.Split(", ").Zip(values, (name, value) => $"{name} = {value}"))},");

    private static string Spell(IEnumerable<string> keys) => keys.ToArray() is var all && all.Length == 1 ? all[0] : $"({string.Join(", ", all)})";

    private RegretDataException NoNumber(string call, string reference, string names, ReadOnlySpan<IndexValue> values) =>
        Fault($"works out as {call}, which is not a finite real number.", reference, names, values);

    private RegretDataException PastTheEnd(IndexSet set, int position, string end, string reference, string names, ReadOnlySpan<IndexValue> values) =>
        Fault($"does not exist: {Spell(set.KeysAt(position).Select(key => key.ToLiteral()))} is the {end} member of its set. {GuardIt}", reference, names, values);

    private RegretDataException Fault(string predicate, string reference, string names, ReadOnlySpan<IndexValue> values) =>
        Refusal.Because($"{Subject(reference, names, values.ToArray())} {predicate}", placeOf(reference));
}
