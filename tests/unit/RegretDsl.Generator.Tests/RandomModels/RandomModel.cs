using System.Text;
using System.Text.Json;
using static RegretDsl.Generator.Tests.RandomModels.RandomExpressions;

namespace RegretDsl.Generator.Tests.RandomModels;

/// <summary>A feasible and bounded model across the whole language, with its data and its meaning.</summary>
internal sealed class RandomModel
{
    private readonly StringBuilder text = new("model Random;\n" + RandomData.Declarations);
    private readonly RandomExpressions make;
    private readonly List<(string Name, Binders Rows)> boxes = [];

    public RandomModel(Dice dice)
    {
        (Dice, make, World) = (dice, new RandomExpressions(dice), RandomData.Make(dice));
        AddComputedData();
        bool relaxes = dice.OneIn(3);
        AddVariable("x", ["I"], "binary");
        AddVariable("w", ["R"], "binary");
        AddVariable("b", [], "binary");
        AddVariable("v", dice.Of<string[]>([], ["T"]), dice.Of("integer", "continuous"));
        AddVariable("f", dice.Of<string[]>(["I", "T"], ["C"], ["J"], ["J", "J"], ["T", "T"], ["R", "T"], ["T"]), "continuous");
        AddObjective();
        for (int number = dice.Between(1, 4); number > 0; number--)
        {
            AddConstraint($"row{number}");
        }

        foreach ((string name, Binders rows) in relaxes ? boxes.Append(("x", Over(["I"]))) : boxes)
        {
            Piece<double> entry = Generic(name, rows);
            AddRows($"box_{name}", rows, Combine("{0} <= {1} <= 2", new("-1", _ => -1), entry, (double low, double value) => Math.Max(low - value, value - 2)));
        }

        if (dice.OneIn(2))
        {
            AddImplication();
        }

        text.Append(relaxes ? "relax x >= 0;\n" : "");
    }

    public Dice Dice { get; }

    public World World { get; }

    public string Text => text.ToString();

    public bool Minimizes { get; private set; }

    /// <summary>Whether the parameter <c>scale</c> multiplies the objective.</summary>
    public bool IsScaled { get; private set; }

    public Func<World, double> Objective { get; private set; }

    /// <summary>For each constraint, by how much each of its rows is broken; negative for slack.</summary>
    public Dictionary<string, Func<World, IEnumerable<double>>> Excess { get; } = [];

    public Func<World, bool> MeetsImplication { get; private set; } = _ => true;

    public Dictionary<string, (double Lower, double Upper)> Bounds { get; } = [];

    public override string ToString() => Text + JsonSerializer.Serialize(RandomData.ToJson(World));

    private static Binders Over(string[] sets) => sets.Length == 0
        ? new("", RandomBinders.Constants, world => [world])
        : sets.Skip(1).Aggregate(RandomBinders.Whole(RandomBinders.Constants, sets[0]), (outer, set) => RandomBinders.Nested(outer, RandomBinders.Whole(outer.Scope, set)));

    private static string Bracketed(string text) => text.Length == 0 ? "" : $"[{text}]";

    private static List<Member> IndicesOf(Binders whole) => [.. whole.Scope.Skip(RandomBinders.Constants.Count).Where(member => !member.Text.Contains('.', StringComparison.Ordinal))];

    private static string SpellAt(string name, Binders whole, World world) => World.Spell(name, IndicesOf(whole).SelectMany(index => index.Keys(world)));

    private static Piece<double> Generic(string name, Binders whole) => new(
        name + Bracketed(string.Join(", ", IndicesOf(whole).Select(index => index.Text))),
        world => world.Number(SpellAt(name, whole, world)));

    private void AddComputedData()
    {
        Binders pairs = Over(["I", "T"]);
        Piece<bool> test = make.Condition(pairs.Scope, 1);
        text.Append($"set C(item in I, week in T) where {test.Text};\n".Replace("k4", "item", StringComparison.Ordinal).Replace("k5", "week", StringComparison.Ordinal));
        World.Sets["C"] = [.. World.Product(["I", "T"]).Zip(pairs.Worlds(World)).Where(pair => test.Value(pair.Second)).Select(pair => pair.First)];
        make.HasAllSets = true;

        string[] sets = Dice.Of<string[]>([], ["J"], ["C"], ["T", "I", "J"]);
        Define("e", Over(sets), make.Number(Over(sets).Scope, 2));
        make.Parameters.Add(("e", sets));
    }

    private void Define(string name, Binders whole, Piece<double> value)
    {
        text.Append(null, $"param {name}{Bracketed(whole.Text)} = {value.Text};\n");
        foreach (World world in whole.Worlds(World))
        {
            World.Entries[SpellAt(name, whole, world)] = value.Value(world);
        }
    }

    /// <summary>Declares a variable, and a parameter with its value in a plan that every row will allow.</summary>
    private void AddVariable(string name, string[] sets, string kind)
    {
        Binders whole = Over(sets);
        Piece<bool> isOne = make.Condition(whole.Scope, 0), isWide = make.Condition(whole.Scope, 0);
        Define(name + "0", whole, new($"if {isOne.Text} then 1 else 0", world => isOne.Value(world) ? 1 : 0));
        Piece<double> lower = Dice.Of<Piece<double>>(null, Literal(0), Literal(0), new($"(if {isWide.Text} then -1 else 0)", world => isWide.Value(world) ? -1 : 0));
        Piece<double> upper = Dice.Of<Piece<double>>(null, Literal(1), new($"(if {isWide.Text} then 2 else 1.5)", world => isWide.Value(world) ? 2 : 1.5));
        string bounds = (lower is null ? "" : $" >= {lower.Text}") + (upper is null ? "" : $" <= {upper.Text}");
        bool isBinary = kind == "binary";
        text.Append(null, $"var {name}{Bracketed(whole.Text)}: {kind}{(isBinary ? "" : bounds)};\n");
        foreach (World world in whole.Worlds(World))
        {
            Bounds[SpellAt(name, whole, world)] = isBinary ? (0, 1) : (lower?.Value(world) ?? double.NegativeInfinity, upper?.Value(world) ?? double.PositiveInfinity);
        }

        make.Variables.Add((name, sets));
        if (!isBinary && (lower is null || upper is null))
        {
            boxes.Add((name, whole));
        }
    }

    private void AddObjective()
    {
        List<Piece<double>> terms =
        [
            Uncertain("c", "I", "x"), Uncertain("h", "R", "w"), Uncertain("g", "T", null), make.Linear(RandomBinders.Constants, 2),
            .. Dice.OneIn(2) ? [Uncertain("c", "I", "x")] : Array.Empty<Piece<double>>(),
        ];
        Minimizes = Dice.OneIn(2);
        Objective = world => terms.Sum(term => term.Value(world));
        IsScaled = Dice.OneIn(2);
        string sum = string.Join("\n    + ", terms.Select(term => term.Text.Replace("@", "", StringComparison.Ordinal)));
        text.Append(null, $"{(Minimizes ? "minimize" : "maximize")} {(IsScaled ? $"scale * ({sum})" : sum)};\n");
    }

    private Piece<double> Uncertain(string interval, string set, string variable)
    {
        Binders whole = Over([set]);
        Piece<double> factor = Dice.OneIn(2) ? Literal(1) : make.Number(whole.Scope, 1);
        Piece<double> cost = Dice.Make(
            () => Combine("{0} * {1}", factor, Generic(interval, whole), (a, b) => a * b),
            () => Combine("({0} - {1} / 2)", factor, Generic(interval, whole), (a, b) => a - (b / 2)));
        return variable is null
            ? new($"(sum({whole.Text}) {cost.Text}) * b", world => whole.Worlds(world).Sum(cost.Value) * world.Number("b"))
            : new($"sum({whole.Text}) {cost.Text} * {Generic(variable, whole).Text}", world => whole.Worlds(world).Sum(inner => cost.Value(inner) * Generic(variable, whole).Value(inner)));
    }

    private void AddConstraint(string name)
    {
        Binders rows = Dice.OneIn(4) ? Over([]) : make.Binders(RandomBinders.Constants);
        Piece<double> Change()
        {
            Piece<double> linear = make.Linear(rows.Scope, Dice.Between(1, 3));
            return new(
                $"{linear.Text.Replace("@", "", StringComparison.Ordinal)} - {linear.Text.Replace('@', '0')}",
                world => linear.Value(world) - linear.Value(AtKnownPlan(world)));
        }

        (Piece<double> first, Piece<double> second) = (Change(), Dice.OneIn(2) ? Change() : Literal(0));
        AddRows(name, rows, Dice.Make(
            () => Combine("{0} <= {1} + 1", first, second, (a, b) => a - b - 1),
            () => Combine("{1} + 0.5 >= {0}", first, second, (a, b) => a - b - 0.5),
            () => Combine("{1} - 1 <= {0}", first, second, (a, b) => b - 1 - a),
            () => Combine("{0} == {1}", first, second, (a, b) => Math.Abs(a - b)),
            () => Combine("{1} - 2 <= {0} <= 1", first, second, (a, b) => Math.Max(b - 2 - a, a - 1)),
            () => Combine("{1} + 1 >= {0} >= -3", first, second, (a, b) => Math.Max(a - b - 1, -3 - a))));
    }

    /// <summary>Its rows mean something only at whole points, so it has no <see cref="Excess"/>.</summary>
    private void AddImplication()
    {
        Binders rows = make.Binders(RandomBinders.Constants);
        Piece<double> linear = make.Linear(rows.Scope, Dice.Between(1, 2)), binary = make.Entry(rows.Scope, [("x", ["I"]), ("b", [])], "");
        (bool isNegated, string sign) = (Dice.OneIn(2), Dice.Of("<=", ">=", "=="));
        string row = $"{linear.Text.Replace("@", "", StringComparison.Ordinal)} {sign} {linear.Text.Replace('@', '0')}";
        text.Append(null, $"constraint implied{Bracketed(rows.Text)}: {(isNegated ? "not " : "")}{binary.Text} -> {row};\n");
        MeetsImplication = plan => rows.Worlds(plan).Where(world => binary.Value(world) == (isNegated ? 0 : 1))
            .Select(world => linear.Value(world) - linear.Value(AtKnownPlan(world)))
            .All(change => (sign == ">=" || change < 1e-6) && (sign == "<=" || change > -1e-6));
    }

    private World AtKnownPlan(World world)
    {
        var entries = new Dictionary<string, object>(world.Entries);
        foreach (string column in Bounds.Keys)
        {
            entries[column] = entries[column.Insert(1, "0")];
        }

        return world with { Entries = entries };
    }

    private void AddRows(string name, Binders rows, Piece<double> excess)
    {
        text.Append(null, $"constraint {name}{Bracketed(rows.Text)}: {excess.Text};\n");
        Excess[name] = world => rows.Worlds(world).Select(excess.Value);
    }
}
