namespace RegretDsl.Solvers.Tree;

/// <summary>New ranges of some columns, on top of the earlier ones.</summary>
internal sealed record Narrowing(Narrowing? Earlier, (int Column, float Lower, float Upper)[] Ranges);

/// <param name="Ranges">Null at the root.</param>
/// <param name="Bound">Proven for the node.</param>
/// <param name="Depth">0 at the root.</param>
/// <param name="Basis">To start from; null once memory is short.</param>
internal sealed record OpenNode(Narrowing? Ranges, double Bound, int Depth, Basis? Basis)
{
    public Basis? Basis { get; set; } = Basis;
}

/// <summary>The nodes of a tree that are waiting or being worked on, shared between threads. They are handed out least bound first.</summary>
internal sealed class OpenNodes
{
    // A basis keeps its cuts alive, which is where the memory goes.
    private const int NodesPerBasis = 60;
    private const int MillisecondsBetweenLooks = 5;

    private readonly object gate = new();
    private readonly int capacity;
    private readonly List<OpenNode> taken = [];
    private readonly PriorityQueue<OpenNode, (double Bound, int Height)> waiting = new();
    private int bases;
    private volatile bool isClosed;

    /// <param name="capacity">About the most nodes to hold.</param>
    public OpenNodes(int capacity)
    {
        this.capacity = capacity;
        Add(new(null, double.NegativeInfinity, 0, Basis.Empty));
    }

    /// <summary>Whether a node's children should be searched depth first, so that the tree stops growing.</summary>
    public bool IsFull => waiting.Count >= capacity;

    /// <summary>Whether no node is left below the cutoff.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>Whether some thread's LP could not cope with the program, so that another kind of tree should try.</summary>
    public bool HasFailed { get; set; }

    public bool IsOver => isClosed || IsExhausted;

    /// <summary>Ends the search for all threads.</summary>
    public void Close() => isClosed = true;

    /// <summary>Waits for a node below the cutoff, until none can come any more.</summary>
    public OpenNode? Take(ITreeGuide guide, Deadline deadline)
    {
        lock (gate)
        {
            while (!isClosed && !deadline.IsReached && !guide.WantsToStop)
            {
                if (waiting.TryPeek(out OpenNode? node, out _) && node.Bound < guide.Cutoff)
                {
                    taken.Add(waiting.Dequeue());
                    bases -= node.Basis is null ? 0 : 1;
                    return node;
                }

                if (taken.Count == 0)
                {
                    IsExhausted = true;
                    break;
                }

                Monitor.Wait(gate, MillisecondsBetweenLooks);
            }

            return null;
        }
    }

    /// <summary>Replaces a node that was taken by what is left of it, and returns the bound of the whole tree.</summary>
    public double Return(OpenNode node, IEnumerable<OpenNode> rest)
    {
        lock (gate)
        {
            taken.RemoveAt(taken.FindIndex(one => ReferenceEquals(one, node)));
            foreach (OpenNode child in rest)
            {
                Add(child);
            }

            if (bases > capacity / NodesPerBasis)
            {
                ForgetTheLaterBases();
            }

            Monitor.PulseAll(gate);
            double bound = waiting.TryPeek(out OpenNode? next, out _) ? next.Bound : double.PositiveInfinity;
            taken.ForEach(one => bound = Math.Min(bound, one.Bound));
            return bound;
        }
    }

    private void Add(OpenNode node)
    {
        waiting.Enqueue(node, (node.Bound, -node.Depth));
        bases += node.Basis is null ? 0 : 1;
    }

    private void ForgetTheLaterBases()
    {
        bases /= 2;
        foreach (OpenNode node in waiting.UnorderedItems.Select(entry => entry.Element).Where(node => node.Basis is not null).OrderBy(node => node.Bound).Skip(bases))
        {
            node.Basis = null;
        }
    }
}
