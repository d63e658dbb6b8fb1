using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Structures.Networks;
using RegretDsl.Structures.Paths;
using RegretDsl.Structures.Tours;
using RegretDsl.Structures.Trees;

namespace RegretDsl.Structures;

/// <summary>Gives each graph constraint the separator of its kind.</summary>
internal static class GraphRows
{
    /// <summary>The same program, whose lazy rows are found at fractional points too. Call it once for a solve: all who use the result share the rows found.</summary>
    public static SparseProgram Sharpen(SparseProgram program) =>
        program.LazyRows.Any(rows => rows is GraphConstraint) ? program with { LazyRows = [.. program.LazyRows.Select(SeparatorOf)] } : program;

    private static ILazyRows SeparatorOf(ILazyRows rows) => rows is not GraphConstraint graph ? rows : graph.Kind switch
    {
        GraphKind.Tree => new TreeRows(graph),
        GraphKind.Tour or GraphKind.Circuit => new TourRows(graph),
        GraphKind.Path => new SimplePathRows(graph),
        _ => new NetworkRows(graph),
    };
}
