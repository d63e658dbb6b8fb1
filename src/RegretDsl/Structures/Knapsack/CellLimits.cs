namespace RegretDsl.Structures.Knapsack;

/// <summary>The sizes that bound the memory of the price cells and share out their work. No result depends on them.</summary>
internal sealed record CellLimits
{
    /// <summary>The longest front to extend for the player.</summary>
    public int PlayerFront { get; init; } = 2048;

    /// <summary>The longest front to keep for the adversary.</summary>
    public int AdversaryFront { get; init; } = 4096;

    /// <summary>For all fronts of one side on one thread.</summary>
    public int StoredChanges { get; init; } = 2_000_000;

    /// <summary>The work after which a thread hands back what is left of its branch, and turns to the lowest bound.</summary>
    public long Turn { get; init; } = 500_000;

    /// <summary>With more branches waiting, each is searched to its end.</summary>
    public int WaitingBranches { get; init; } = 20_000;
}
