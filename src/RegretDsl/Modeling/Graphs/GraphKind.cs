namespace RegretDsl.Modeling.Graphs;

/// <summary>What the chosen pairs of a graph constraint must form.</summary>
internal enum GraphKind
{
    /// <summary>As edges, a spanning tree.</summary>
    Tree,

    /// <summary>As edges, one cycle through every node.</summary>
    Tour,

    /// <summary>As arcs, one cycle through every node.</summary>
    Circuit,

    /// <summary>As arcs, one simple path and nothing else.</summary>
    Path,

    /// <summary>As edges, a network that joins the kept nodes and touches no other.</summary>
    Connected,
}
