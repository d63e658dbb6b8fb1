using System.Collections.Immutable;

namespace RegretDsl.Generator.Tests.RandomModels;

/// <summary>What an expression is evaluated in: the members of sets, every entry by its spelling, and the indices in scope.</summary>
internal sealed record World(Dictionary<string, List<object[]>> Sets, Dictionary<string, object> Entries, ImmutableDictionary<string, object> Indices)
{
    public static string Spell(string name, IEnumerable<object> keys) =>
        keys.Any() ? $"{name}[{string.Join(", ", keys.Select(key => key is string ? $"\"{key}\"" : Convert.ToString(key, System.Globalization.CultureInfo.InvariantCulture)))}]" : name;

    public object Entry(string name, params object[] keys) => Entries[Spell(name, keys)];

    public double Number(string name, params object[] keys) => Convert.ToDouble(Entry(name, keys), System.Globalization.CultureInfo.InvariantCulture);

    public bool Holds(string set, params object[] keys) => Sets[set].Exists(member => member.SequenceEqual(keys));

    public World With(string index, object value) => this with { Indices = Indices.SetItem(index, value) };
}

/// <summary>A piece of a model with its meaning, which owes nothing to the compiler.</summary>
internal sealed record Piece<T>(string Text, Func<World, T> Value);

/// <summary>Something in scope that is a member of a set.</summary>
internal sealed record Member(string Set, string Text, Func<World, object[]> Keys, bool IsName = false);
