namespace RegretDsl.Generator.Tests.RandomModels;

/// <summary>Makes numbers, conditions and linear expressions. A variable is written <c>x@</c>, so that its twin in a known plan can replace it.</summary>
internal sealed class RandomExpressions(Dice dice)
{
    private readonly RandomBinders binders = new(dice);

    public List<(string Name, string[] Sets)> Variables { get; } = [];

    public List<(string Name, string[] Sets)> Parameters { get; } = [("p", ["I"]), ("q", ["J"]), ("d", ["T"]), ("r", ["R"]), ("m", ["I", "T"])];

    /// <summary>Whether the computed relation C may be used yet.</summary>
    public bool HasAllSets { get; set; }

    public Binders Binders(IReadOnlyList<Member> scope)
    {
        Binders list = binders.List(scope);
        Piece<bool> test = Condition(list.Scope, 1);
        return dice.OneIn(3) ? new($"{list.Text} where {test.Text}", list.Scope, world => list.Worlds(world).Where(test.Value)) : list;
    }

    public Piece<double> Linear(IReadOnlyList<Member> scope, int depth) => depth == 0 ? Entry(scope, Variables, "@") : dice.Make(
        () => Sum(scope, inner => Linear(inner, depth - 1)),
        () => Sum(scope, inner => Linear(inner, depth - 1)),
        () => Sum(scope, inner => Combine("{0} * {1}", Number(inner, 1), Linear(inner, depth - 1), (a, b) => a * b)),
        () => Combine("({0} + {1})", Linear(scope, depth - 1), Linear(scope, depth - 1), (a, b) => a + b),
        () => Combine("(-{0} - {1})", Linear(scope, depth - 1), dice.OneIn(2) ? Number(scope, 1) : Linear(scope, depth - 1), (a, b) => -a - b),
        () => Combine("({0} * {1} / 4)", Linear(scope, depth - 1), Number(scope, 1), (a, b) => a * b / 4),
        () => Choice(Condition(scope, 1), Linear(scope, depth - 1), dice.OneIn(2) ? Linear(scope, depth - 1) : Literal(0)),
        () => Neighbour(scope, depth));

    public Piece<double> Number(IReadOnlyList<Member> scope, int depth) => depth == 0
        ? dice.Make(() => Literal(dice.Of(0, 1, 2, 3, 0.5)), () => Entry(scope, Parameters, ""), () => Entry(scope, Parameters, ""), () => Whole(scope))
        : dice.Make(
            () => Number(scope, 0),
            () => Number(scope, 0),
            () => HasAllSets ? Sum(scope, inner => Number(inner, depth - 1)) : Number(scope, 0),
            () => HasAllSets ? Extreme(scope, depth) : Number(scope, 0),
            () => Choice(Condition(scope, depth - 1), Number(scope, depth - 1), Number(scope, depth - 1)),
            () => dice.Of<(string Format, Func<double, double, double> Apply)>(
                ("({0} + {1})", (a, b) => a + b),
                ("({0} - -{1})", (a, b) => a + b),
                ("(2 - ({0} - {1}))", (a, b) => 2 - (a - b)),
                ("({0} * {1})", (a, b) => a * b),
                ("({0} / 2 - {1})", (a, b) => (a / 2) - b),
                ("(-{0} ^ 2 / 4 + round({1}))", (a, b) => (-a * a / 4) + Math.Round(b, MidpointRounding.AwayFromZero)),
                ("(sqrt({0} ^ 2) - {1})", (a, b) => Math.Abs(a) - b),
                ("min({0}, {1})", Math.Min),
                ("max({0}, {1})", Math.Max),
                ("abs({0} - {1})", (a, b) => Math.Abs(a - b)),
                ("(floor({0}) % 3 + ceil({1}))", (a, b) => (((Math.Floor(a) % 3) + 3) % 3) + Math.Ceiling(b))) is var (format, apply)
                ? Combine(format, Number(scope, depth - 1), Number(scope, depth - 1), apply)
                : null);

    public Piece<bool> Condition(IReadOnlyList<Member> scope, int depth) => depth > 0 && dice.OneIn(2)
        ? dice.Make(
            () => Combine("({0} and not {1})", Condition(scope, depth - 1), Condition(scope, depth - 1), (a, b) => a && !b),
            () => Combine("({0} or {1})", Condition(scope, depth - 1), Condition(scope, depth - 1), (a, b) => a || b),
            () => HasAllSets ? Quantified(scope) : Condition(scope, 0),
            () => Combine("({0} >= {1})", Number(scope, depth), Number(scope, 0), (a, b) => a >= b))
        : dice.Make(
            () => Combine("({0} < {1})", Number(scope, 0), Number(scope, 0), (a, b) => a < b),
            () => Combine("({0} != {1})", Key(scope, "I"), Key(scope, "I"), (a, b) => !a.Equals(b)),
            () => Combine("({0} in 2..{1})", Whole(scope), Whole(scope), (a, b) => a >= 2 && a <= b),
            () => Test("({0} in S)", [Key(scope, "I")], (world, keys) => world.Holds("S", keys)),
            () => Test("(({0}, {1}) in R)", [Key(scope, "J"), Key(scope, "J")], (world, keys) => world.Holds("R", keys)),
            () => Test("flag[{0}]", [Key(scope, "I")], (world, keys) => (bool)world.Entry("flag", keys)));

    public static Piece<TResult> Combine<T, TResult>(string format, Piece<T> left, Piece<T> right, Func<T, T, TResult> apply) =>
        new(string.Format(null, format, left.Text, right.Text), world => apply(left.Value(world), right.Value(world)));

    public static Piece<double> Literal(double value) => new(FormattableString.Invariant($"{value}"), _ => value);

    private static Piece<bool> Test(string format, Piece<object>[] keys, Func<World, object[], bool> test) =>
        new(string.Format(null, format, [.. keys.Select(key => key.Text)]), world => test(world, [.. keys.Select(key => key.Value(world))]));

    private static Piece<double> Choice(Piece<bool> test, Piece<double> then, Piece<double> otherwise) =>
        new($"(if {test.Text} then {then.Text} else {otherwise.Text})", world => test.Value(world) ? then.Value(world) : otherwise.Value(world));

    private Piece<double> Sum(IReadOnlyList<Member> scope, Func<IReadOnlyList<Member>, Piece<double>> bodyIn)
    {
        Binders list = Binders(scope);
        Piece<double> body = bodyIn(list.Scope);
        return new($"(sum({list.Text}) {body.Text})", world => list.Worlds(world).Sum(body.Value));
    }

    private Piece<double> Extreme(IReadOnlyList<Member> scope, int depth)
    {
        Binders list = Binders(scope);
        (Piece<double> body, bool isMax) = (Number(list.Scope, depth - 1), dice.OneIn(2));
        return new(
            $"(if exists({list.Text}) true then {(isMax ? "max" : "min")}({list.Text}) {body.Text} else 0)",
            world => list.Worlds(world).Select(body.Value).DefaultIfEmpty(0).Aggregate(isMax ? Math.Max : Math.Min));
    }

    private Piece<bool> Quantified(IReadOnlyList<Member> scope)
    {
        Binders list = binders.List(scope);
        Piece<bool> body = Condition(list.Scope, 0);
        return dice.OneIn(2)
            ? new($"(exists({list.Text}) {body.Text})", world => list.Worlds(world).Any(body.Value))
            : new($"(forall({list.Text}) {body.Text})", world => list.Worlds(world).All(body.Value));
    }

    /// <summary>An expression at a week before or after one in scope, or at a reversed tuple, where that exists.</summary>
    private Piece<double> Neighbour(IReadOnlyList<Member> scope, int depth)
    {
        (Piece<object> week, Piece<object> tail, Piece<object> head, int step) = (Key(scope, "T"), Key(scope, "J"), Key(scope, "J"), dice.Of(-1, 1));
        Member member = dice.OneIn(3)
            ? new("R", $"{tail.Text}, {head.Text}", world => [tail.Value(world), head.Value(world)])
            : new("T", $"({week.Text} {(step < 0 ? '-' : '+')} 1)", world => [(int)week.Value(world) + step]);
        return Choice(new($"({member.Text}) in {member.Set}", world => world.Holds(member.Set, member.Keys(world))), Linear([.. scope, member], depth - 1), Literal(0));
    }

    private Piece<double> Whole(IReadOnlyList<Member> scope)
    {
        Piece<object> key = Key(scope, dice.Of("T", "J"));
        return dice.OneIn(5) ? new("count(R)", world => world.Sets["R"].Count) : new(key.Text, world => (int)key.Value(world));
    }

    private Piece<object> Key(IReadOnlyList<Member> scope, string set)
    {
        Member member = Computed(scope, set);
        return new(member.Text, world => member.Keys(world)[0]);
    }

    private Member Computed(IReadOnlyList<Member> scope, string set)
    {
        Member item = binders.Pick(scope, "I"), week = binders.Pick(scope, "T");
        return (dice.OneIn(6), set) switch
        {
            (true, "J") => new("J", $"kind[{item.Text}]", world => [world.Entry("kind", item.Keys(world))]),
            (true, "T") => new("T", $"({week.Text} % n + 1)", world => [((int)week.Keys(world)[0] % (int)world.Entry("n")) + 1]),
            (false, "T") when dice.OneIn(8) => new(
                "T", $"(if {week.Text} == first(T) then last(T) else prev({week.Text}, T))", world => [(int)week.Keys(world)[0] is var now and > 1 ? now - 1 : world.Entry("n")]),
            _ => binders.Pick(scope, set),
        };
    }

    public Piece<double> Entry(IReadOnlyList<Member> scope, List<(string Name, string[] Sets)> families, string mark)
    {
        (string name, string[] sets) = dice.Of([.. families.Where(family => family.Sets.All(set => binders.Pick(scope, set) is not null))]);
        Member[] keys = [.. sets.Select(set => Computed(scope, set))];
        return new(
            name + mark + (keys.Length == 0 ? "" : $"[{string.Join(", ", keys.Select(key => key.Text))}]"),
            world => world.Number(name, [.. keys.SelectMany(key => key.Keys(world))]));
    }
}
