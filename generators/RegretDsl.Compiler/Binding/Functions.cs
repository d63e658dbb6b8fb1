using RegretDsl.Data;

namespace RegretDsl.Compiler.Binding;

public enum BuiltInFunction
{
    Min,
    Max,
    Abs,
    Floor,
    Ceil,
    Round,
    Sqrt,
    Exp,
    Log,

    /// <summary>The operator <c>^</c>.</summary>
    Power,
}

public enum OrderFunction
{
    First,
    Last,
    Prev,
    Next,
    Position,
}

/// <summary>A word that brackets follow. None is reserved.</summary>
/// <param name="Name">Its spelling.</param>
/// <param name="Help">What an editor says about it.</param>
public record FunctionWord(string Name, string Help);

/// <summary>A function of certain numbers. Generated code calls the method of <see cref="Real"/> that is named as <paramref name="Function"/> is.</summary>
internal sealed record NumericFunction(BuiltInFunction Function, string Name, int Arity, Func<Real[], Real> Evaluate, string Help) : FunctionWord(Name, Help)
{
    /// <summary>The type of its value; null if that is the widest of its arguments.</summary>
    public ModelType? Gives { get; init; }

    /// <summary>Whether some arguments give it no value. Generated code then calls it through its base class, which names the place.</summary>
    public bool CanFail { get; init; }
}

internal sealed record OrderWord(OrderFunction Function, string Name, string Help) : FunctionWord(Name, Help);

internal sealed record PartWord(IntervalPart Part, string Name, string Help) : FunctionWord(Name, Help);

/// <summary>The one table of the language's functions.</summary>
public static class Functions
{
    private static readonly NumericFunction Power =
        new(BuiltInFunction.Power, "^", 2, x => Real.Power(x[0], x[1]), "a ^ b: a to the power b.") { Gives = ModelType.Number, CanFail = true };

    public static IReadOnlyList<FunctionWord> All { get; } =
    [
        new("sum", "sum(i in S) term: adds the term up. The term ends at the first plus or minus."),
        new("count", "count(S): the number of members of a set or relation."),
        new NumericFunction(BuiltInFunction.Min, "min", 2, x => Real.Min(x[0], x[1]), "min(a, b): the smaller of two numbers. min(i in S) term: the smallest term."),
        new NumericFunction(BuiltInFunction.Max, "max", 2, x => Real.Max(x[0], x[1]), "max(a, b): the larger of two numbers. max(i in S) term: the largest term."),
        new NumericFunction(BuiltInFunction.Abs, "abs", 1, x => Real.Abs(x[0]), "abs(a): the number without its sign."),
        new NumericFunction(BuiltInFunction.Floor, "floor", 1, x => Real.Floor(x[0]), "floor(a): the number rounded down to an int.") { Gives = ModelType.Whole },
        new NumericFunction(BuiltInFunction.Ceil, "ceil", 1, x => Real.Ceil(x[0]), "ceil(a): the number rounded up to an int.") { Gives = ModelType.Whole },
        new NumericFunction(BuiltInFunction.Round, "round", 1, x => Real.Round(x[0]), "round(a): the nearest int. A half goes away from zero.") { Gives = ModelType.Whole },
        new NumericFunction(BuiltInFunction.Sqrt, "sqrt", 1, x => Real.Sqrt(x[0]), "sqrt(a): the square root.") { Gives = ModelType.Number, CanFail = true },
        new NumericFunction(BuiltInFunction.Exp, "exp", 1, x => Real.Exp(x[0]), "exp(a): e to the power a.") { Gives = ModelType.Number, CanFail = true },
        new NumericFunction(BuiltInFunction.Log, "log", 1, x => Real.Log(x[0]), "log(a): the natural logarithm.") { Gives = ModelType.Number, CanFail = true },
        new("exists", "exists(i in S) condition: whether it holds for some member."),
        new("forall", "forall(i in S) condition: whether it holds for every member."),
        new OrderWord(OrderFunction.First, "first", "first(S): the first member of a set."),
        new OrderWord(OrderFunction.Last, "last", "last(S): the last member of a set."),
        new OrderWord(OrderFunction.Prev, "prev", "prev(t): the member before t in its set. prev(t, S) names the set."),
        new OrderWord(OrderFunction.Next, "next", "next(t): the member after t in its set. next(t, S) names the set."),
        new OrderWord(OrderFunction.Position, "position", "position(t): the place of t in its set, from 1. position(t, S) names the set."),
        new("interval", "An uncertain number between two ends, with one value wherever it stands. The formula interval(a, b) computes the ends."),
        new PartWord(IntervalPart.Lower, "lower", "lower(c[i]): the lower end of an interval, a certain number."),
        new PartWord(IntervalPart.Upper, "upper", "upper(c[i]): the upper end of an interval, a certain number."),
        new PartWord(IntervalPart.Rise, "rise", "rise(c[i]): in an assume, how far an interval lies above its lower end, from 0 to 1."),
        new PartWord(IntervalPart.Fall, "fall", "fall(c[i]): in an assume, how far an interval lies below its upper end, from 0 to 1."),
        new GraphWord(GraphShape.Tree, "tree", "use", "the chosen pairs, as edges, form a spanning tree."),
        new GraphWord(GraphShape.Tour, "tour", "use", "the chosen pairs, as edges, form one cycle through every node."),
        new GraphWord(GraphShape.Circuit, "circuit", "use", "the chosen pairs, as arcs, form one cycle through every node."),
        new GraphWord(GraphShape.Path, "path", "use, from, to", "the chosen pairs, as arcs, form one simple path and nothing else."),
        new GraphWord(GraphShape.Connected, "connected", "use, keep", "the chosen pairs, as edges, join all the kept nodes and touch no other."),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(word => word.Name)];

    public static FunctionWord? Find(string name) => All.FirstOrDefault(word => word.Name == name);

    internal static NumericFunction Of(BuiltInFunction function) => All.OfType<NumericFunction>().FirstOrDefault(entry => entry.Function == function) ?? Power;
}
