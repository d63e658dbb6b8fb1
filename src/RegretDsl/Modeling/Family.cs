using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>The consecutive columns of one variable, or the consecutive rows of one constraint.</summary>
/// <param name="Name">The name in the model.</param>
/// <param name="Index">What it is indexed by.</param>
/// <param name="First">The column or row of the index's first entry.</param>
public sealed record Family(string Name, IndexSet Index, int First)
{
    /// <summary>The number of columns or rows.</summary>
    public int Count => Index.Count;

    /// <summary>Whether each entry has a whole name of its own, as in a model from another tool.</summary>
    internal bool HasOwnNames => Index is NameList names && names.Owner == Name;

    /// <summary>The column or row of the entry at a position of the index.</summary>
    public int this[int position] => First + position;

    /// <summary>A column or row of this family as a model would spell it, such as <c>pick[3]</c>.</summary>
    public string Describe(int columnOrRow) => Index.Describe(Name, columnOrRow - First);

    /// <summary>The variables as plans and results name them: an entry with a name of its own is a variable without indices.</summary>
    internal static IEnumerable<Family> AsWritten(IEnumerable<Family> variables) => variables.SelectMany(variable => variable.HasOwnNames
        ? Enumerable.Range(variable.First, variable.Count).Select(column => new Family(variable.Describe(column), IndexSet.Scalar, column))
        : [variable]);
}
