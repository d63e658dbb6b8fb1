namespace RegretDsl.Data;

/// <summary>Something that data comes from: a file, a sheet, a setting or a C# collection.</summary>
internal abstract class Origin
{
    /// <summary>The origin as a whole.</summary>
    public abstract string Name { get; }

    /// <summary>Whether its values replace those given elsewhere.</summary>
    public virtual bool Overrides => false;

    /// <summary>Spells out a spot, whose meaning is the origin's own. It may be slow: it is only called for messages.</summary>
    public abstract string Describe(int spot);
}

/// <summary>Where one value stands. It is cheap to make, and only spelt out for a message.</summary>
internal readonly record struct Place(Origin? Origin, int Spot = -1)
{
    public string? Describe() => Spot < 0 ? Origin?.Name : Origin?.Describe(Spot);
}

/// <summary>An origin whose spots are spelt by a function.</summary>
internal sealed class NamedOrigin(string name, Func<int, string>? describe = null, bool overrides = false) : Origin
{
    public override string Name => name;

    public override bool Overrides => overrides;

    public override string Describe(int spot) => describe?.Invoke(spot) ?? name;
}
