namespace RegretDsl.Generator.Tests.RandomModels;

/// <summary>The sets and parameters that every random model begins with.</summary>
internal static class RandomData
{
    public const string Declarations = """
        param n: int >= 1;
        set T = 1..n;
        set I: string;
        set S(member in I);
        set J: int;
        set R(tail in J, head in J);
        param root: J;
        param kind[I]: J;
        param flag[I]: bool;
        param p[I]: number;
        param q[J]: int >= -3 <= n + 3;
        param d[t in T]: number default t / 2;
        param r[R]: number;
        param m[I, T]: number;
        param c[I]: interval;
        param h[R]: interval;
        param g[T]: interval;
        param scale: number default 1;

        """;

    public static World Make(Dice dice)
    {
        int weeks = dice.Between(1, 3);
        string[] items = dice.OneIn(3) ? ["a", "b"] : ["a", "b", "c"];
        int[] nodes = [7, -1, 2];
        var sets = new Dictionary<string, List<object[]>>
        {
            ["T"] = [.. Enumerable.Range(1, weeks).Select(week => new object[] { week })],
            ["I"] = [.. items.Select(item => new object[] { item })],
            ["J"] = [.. nodes.Select(node => new object[] { node })],
            ["R"] = [.. dice.Shuffled(nodes.SelectMany(tail => nodes.Select(head => new object[] { tail, head }))).Take(dice.Of(0, 2, 3, 3, 3))],
        };
        sets["S"] = [.. sets["I"].Where(_ => !dice.OneIn(3))];
        var world = new World(sets, new() { ["n"] = weeks, ["root"] = dice.Of(nodes) }, []);
        void Fill(string name, Func<object[], object> value, params string[] over) => world.Define(name, over, value);
        object Cost(object[] keys) => dice.Between(-8, 12) / 2.0 is var lower ? new[] { lower, lower + dice.Of(0, 1, 2.5, 6, 9) } : null;

        Fill("kind", _ => dice.Of(nodes), "I");
        Fill("flag", _ => dice.OneIn(2), "I");
        Fill("p", _ => dice.Between(-4, 8) / 2.0, "I");
        Fill("q", _ => dice.Between(-3, 4), "J");
        Fill("d", keys => (int)keys[0] == 1 ? 3 : (int)keys[0] / 2.0, "T");
        Fill("r", _ => dice.Between(-2, 5), "R");
        Fill("m", _ => dice.Between(-1, 3), "I", "T");
        Fill("c", Cost, "I");
        Fill("h", Cost, "R");
        Fill("g", Cost, "T");
        return world;
    }

    public static IEnumerable<object[]> Product(this World world, IEnumerable<string> sets) =>
        sets.Aggregate<string, IEnumerable<object[]>>([[]], (starts, set) => starts.SelectMany(start => world.Sets[set].Select(member => (object[])[.. start, .. member])));

    public static void Define(this World world, string name, string[] sets, Func<object[], object> value)
    {
        foreach (object[] keys in world.Product(sets))
        {
            world.Entries[World.Spell(name, keys)] = value(keys);
        }
    }

    /// <summary>The data in the shape of its JSON, optionally with the members in another order.</summary>
    public static Dictionary<string, object> ToJson(World world, Dice shuffler = null)
    {
        var order = world.Sets.ToDictionary(set => set.Key, set => set.Key == "T" || shuffler is null ? set.Value : shuffler.Shuffled(set.Value));
        object Table(string name, string[] sets, object[] keys) =>
            sets.Length == 0 ? world.Entry(name, keys) : order[sets[0]].Select(member => Table(name, sets[1..], [.. keys, .. member])).ToList();

        var json = new Dictionary<string, object> { ["R"] = order["R"], ["d"] = new Dictionary<string, int> { ["1"] = 3 } };
        foreach (string set in "I S J".Split(' '))
        {
            json[set] = order[set].Select(member => member[0]);
        }

        foreach (string[] shape in "n, root, kind I, flag I, p I, q J, r R, m I T, c I, h R, g T".Split(", ").Select(shape => shape.Split(' ')))
        {
            json[shape[0]] = Table(shape[0], shape[1..], []);
        }

        return json;
    }
}
