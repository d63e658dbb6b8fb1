using RegretDsl.Data;
using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Modeling;

// The half that declares graph constraints. "rows" are the families that each lists.
public sealed partial class ModelLayout
{
    internal List<GraphDeclaration> Graphs { get; } = [];

    /// <summary>Builds the classical formulation with flows in place of lazy rows.</summary>
    internal Func<Formulation>? Compact { get; set; }

    /// <summary>Declares that the chosen edges form a spanning tree.</summary>
    public void Tree(string name, IndexSet nodes, Relation edges, Family use, Family[] rows) => Graphs.Add(new(name, GraphKind.Tree, nodes, edges, use, rows));

    /// <summary>Declares that the chosen edges form one cycle through every node.</summary>
    public void Tour(string name, IndexSet nodes, Relation edges, Family use, Family[] rows) => Graphs.Add(new(name, GraphKind.Tour, nodes, edges, use, rows));

    /// <summary>Declares that the chosen arcs form one cycle through every node.</summary>
    public void Circuit(string name, IndexSet nodes, Relation arcs, Family use, Family[] rows) => Graphs.Add(new(name, GraphKind.Circuit, nodes, arcs, use, rows));

    /// <summary>Declares that the chosen arcs form one simple path. Its first rows balance the nodes, and its second limit what enters them.</summary>
    public void Path(string name, IndexSet nodes, Relation arcs, Family use, Family[] rows) => Graphs.Add(new(name, GraphKind.Path, nodes, arcs, use, rows));

    /// <summary>Declares that the chosen edges join the kept nodes, and touch no other.</summary>
    public void Connected(string name, IndexSet nodes, Relation edges, Family use, Family keep, Family[] rows) =>
        Graphs.Add(new(name, GraphKind.Connected, nodes, edges, use, rows) { Keep = keep });
}
