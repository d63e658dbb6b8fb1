namespace RegretDsl.Generator.Tests.RandomModels;

internal sealed record Binders(string Text, IReadOnlyList<Member> Scope, Func<World, IEnumerable<World>> Worlds);

/// <summary>Makes binders over strings I, their subset S, integers J, the range T, the relation R on J × J and the computed C on I × T.</summary>
internal sealed class RandomBinders(Dice dice)
{
    private static readonly Dictionary<string, string[]> Fields = new() { ["R"] = ["J", "J"], ["C"] = ["I", "T"] };
    private static readonly Dictionary<string, string[]> FieldNames = new() { ["R"] = ["tail", "head"], ["C"] = ["item", "week"] };

    public static IReadOnlyList<Member> Constants { get; } =
    [
        new("I", "\"a\"", _ => ["a"]),
        new("J", "root", world => [world.Entry("root")], IsName: true),
        new("T", "1", _ => [1]),
        new("T", "n", world => [world.Entry("n")], IsName: true),
    ];

    public static Binders Whole(IReadOnlyList<Member> scope, string set)
    {
        string name = Fresh(scope);
        object[] Keys(World world) => (object[])world.Indices[name];
        List<Member> members = [new(set == "S" ? "I" : set, name, Keys, IsName: !Fields.ContainsKey(set))];
        members.AddRange(Fields.GetValueOrDefault(set, []).Select((field, at) => new Member(field, $"{name}.{FieldNames[set][at]}", world => [Keys(world)[at]])));
        return new($"{name} in {set}", [.. scope, .. members], world => world.Sets[set].Select(member => world.With(name, member)));
    }

    public static Binders Nested(Binders outer, Binders inner) => new($"{outer.Text}, {inner.Text}", inner.Scope, world => outer.Worlds(world).SelectMany(inner.Worlds));

    /// <summary>A member of a set, more often from a recent binder; null if the scope has none.</summary>
    public Member Pick(IReadOnlyList<Member> scope, string set) => scope.Where(member => member.Set == set).ToList() switch
    {
        [] => null,
        var members => dice.OneIn(3) ? dice.Of(members) : members[^1],
    };

    public Binders List(IReadOnlyList<Member> scope)
    {
        Binders first = One(scope);
        return dice.OneIn(3) ? Nested(first, One(first.Scope)) : first;
    }

    private static string Fresh(IReadOnlyList<Member> scope, int ahead = 0) => $"k{scope.Count + ahead}";

    private Binders One(IReadOnlyList<Member> scope) =>
        dice.Make(() => Whole(scope, dice.Of("I", "J", "T")), () => Whole(scope, dice.Of("I", "J", "T", "S", "R", "C")), () => Range(scope), () => Pattern(scope), () => Pattern(scope));

    private Binders Range(IReadOnlyList<Member> scope)
    {
        (string name, Member from, Member to, int skip) = (Fresh(scope), dice.Of(Constants[2], Pick(scope, "T")), dice.Of(Constants[3], Pick(scope, "T")), dice.Between(0, 1));
        return new(
            $"{name} in {from.Text} + {skip}..{to.Text}",
            [.. scope, new("T", name, world => [world.Indices[name]], IsName: true)],
            world => Enumerable.Range(1, 9).Where(week => week >= (int)from.Keys(world)[0] + skip && week <= (int)to.Keys(world)[0]).Select(week => world.With(name, week)));
    }

    private Binders Pattern(IReadOnlyList<Member> scope)
    {
        string relation = dice.Of("R", "R", "C"), tuple = Fresh(scope) + "tuple";
        Member[] selectors = [.. Fields[relation].Select(set => dice.OneIn(2) ? Pick([.. scope.Where(member => member.IsName)], set) : null)];
        string[] names = [.. selectors.Select((selector, at) => selector?.Text ?? (dice.OneIn(6) ? "_" : Fresh(scope, at)))];
        object[] Keys(World world) => (object[])world.Indices[tuple];
        return new(
            $"({string.Join(", ", names)}) in {relation}",
            [
                .. scope,
                .. names.Select((name, at) => new Member(name == "_" ? "" : Fields[relation][at], name, world => [Keys(world)[at]], IsName: true)),
                new(names.Contains("_") ? "" : relation, string.Join(", ", names), Keys),
            ],
            world => world.Sets[relation]
                .Where(member => selectors.Zip(member).All(pair => pair.First is null || pair.First.Keys(world)[0].Equals(pair.Second)))
                .Select(member => world.With(tuple, member)));
    }
}
