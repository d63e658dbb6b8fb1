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

    /// <summary>The column or row of the entry at a position of the index.</summary>
    public int this[int position] => First + position;

    /// <summary>A column or row of this family as a model would spell it, such as <c>pick[3]</c>.</summary>
    public string Describe(int columnOrRow) => Index.Describe(Name, columnOrRow - First);
}
