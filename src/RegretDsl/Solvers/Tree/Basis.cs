namespace RegretDsl.Solvers.Tree;

/// <summary>Where an LP stood, in a form that any thread can take up.</summary>
/// <param name="Columns">The basic columns.</param>
/// <param name="Rows">As many rows, which are at one of their sides.</param>
/// <param name="AtUpper">The non-basic columns at their upper bounds.</param>
internal sealed record Basis(int[] Columns, BoxedRow[] Rows, int[] AtUpper)
{
    public static Basis Empty { get; } = new([], [], []);
}
