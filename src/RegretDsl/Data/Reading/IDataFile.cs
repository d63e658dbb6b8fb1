namespace RegretDsl.Data;

/// <summary>How a source knows the members of a set or relation, from the weakest way to the strongest.</summary>
internal enum Listing
{
    None,

    /// <summary>Some members occur in it as keys.</summary>
    Mentions,

    /// <summary>It is a table whose columns, but not its name, make it the set's own.</summary>
    Implies,

    /// <summary>It lists the members in a table, where values stand beside their keys.</summary>
    Tabulates,

    /// <summary>It lists the members, and its arrays of values rely on their order.</summary>
    Lists,

    /// <summary>It lists the members, and replaces other lists.</summary>
    Overrides,
}

/// <summary>How surely a source means to give a parameter.</summary>
internal enum Claim
{
    None,

    /// <summary>A header holds the parameter's name among other words, as in "Weight (kg)". It gives way to a source that names it exactly.</summary>
    Loose,

    Firm,
}

/// <summary>One opened source, whose parts have been matched to declarations.</summary>
internal interface IDataFile
{
    Origin Origin { get; }

    Claim ClaimOn(Declaration parameter);

    Listing ListingOf(Declaration set);

    /// <summary>Gives the members that it lists, or else those that it mentions.</summary>
    void ReadMembers(MemberCollector members);

    /// <summary>Gives the values that it has for the parameter, if any.</summary>
    void ReadValues<T>(ValueCollector<T> values);
}
