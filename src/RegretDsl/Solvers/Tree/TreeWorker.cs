namespace RegretDsl.Solvers.Tree;

/// <summary>One thread's work on a tree: it takes a node, cuts it, and hands back its children with their bounds.</summary>
internal sealed class TreeWorker
{
    private const int PoolRounds = 3;
    private const int DiveEvery = 50;
    private const int MostFailures = 50;

    private readonly BoxedProgram program;
    private readonly OpenNodes nodes;
    private readonly ITreeGuide guide;
    private readonly NodeLp lp;
    private readonly Branching branching;
    private readonly RowPool pool;
    private long visits;
    private long nextDive = DiveEvery;
    private int failures;

    public TreeWorker(BoxedProgram program, OpenNodes nodes, PseudoCosts pseudoCosts, ITreeGuide guide)
    {
        (this.program, this.nodes, this.guide) = (program, nodes, guide);
        lp = new NodeLp(program);
        pool = new RowPool(program.ColumnCount);
        branching = new Branching(program, lp, pool, pseudoCosts, guide);
    }

    public Action? OnRootBranched { get; init; }

    /// <inheritdoc cref="TreeShift"/>
    public bool Work(Deadline shift, Deadline deadline)
    {
        while (nodes.Take(guide, shift) is { } node)
        {
            List<OpenNode>? rest = null;
            try
            {
                rest = Descend(node, deadline);
            }
            finally
            {
                if (rest is null)
                {
                    nodes.Close();
                }
            }

            guide.OnBound(Math.Min(nodes.Return(node, rest ?? [node]), guide.Cutoff));
            if (node.Depth == 0 && rest?.Count > 0)
            {
                OnRootBranched?.Invoke();
            }
        }

        return !nodes.IsOver;
    }

    /// <summary>Usually visits the node alone. Now and then it dives for a plan, and in a full tree it finishes the whole subtree.</summary>
    private List<OpenNode>? Descend(OpenNode start, Deadline deadline)
    {
        bool finishes = nodes.IsFull, dives = visits >= nextDive;
        List<OpenNode> open = [start];
        while (open.Count > 0)
        {
            OpenNode node = open[^1];
            open.RemoveAt(open.Count - 1);
            if ((node.Bound >= guide.Cutoff ? [] : Visit(node, deadline)) is not { } children)
            {
                return null;
            }

            open.AddRange(children.OrderByDescending(child => child.Bound));
            if (deadline.IsReached || guide.WantsToStop || !(finishes || (dives && children.Length > 0)))
            {
                break;
            }
        }

        nextDive = dives ? visits + DiveEvery : nextDive;
        return open;
    }

    /// <summary>The node's children below the cutoff, or null if it could not be settled.</summary>
    private OpenNode[]? Visit(OpenNode node, Deadline deadline)
    {
        visits++;
        Basis basis = node.Basis ?? lp.Save();
        program.Lower.CopyTo(lp.Lower, 0);
        program.Upper.CopyTo(lp.Upper, 0);
        for (Narrowing? step = node.Ranges; step is not null; step = step.Earlier)
        {
            foreach ((int column, float lower, float upper) in step.Ranges)
            {
                (lp.Lower[column], lp.Upper[column]) = (Math.Max(lp.Lower[column], lower), Math.Min(lp.Upper[column], upper));
            }
        }

        lp.Load(basis);
        Array.ForEach(basis.Rows, pool.Add);
        for (double bound = node.Bound; ;)
        {
            LpStatus status = pool.Solve(lp, PoolRounds, guide.Cutoff, deadline);
            if (status == LpStatus.CutOff)
            {
                return [];
            }

            bound = lp.Bound > bound ? lp.Bound : bound;
            if (node.Depth == 0)
            {
                guide.OnBound(bound);
            }

            if (deadline.IsReached || guide.WantsToStop)
            {
                return [node with { Bound = bound }];
            }

            if (status == LpStatus.Unknown)
            {
                // The LPs of the children may not fail.
                OpenNode[] halves = node.Depth > 0 && ++failures <= MostFailures ? branching.Halve(node with { Bound = bound }) : [];
                nodes.HasFailed |= halves.Length == 0;
                return halves.Length == 0 ? null : halves;
            }

            List<int> fractional = FractionalColumns();
            var at = new TreeNode(visits, node.Depth, lp.Bound, lp.Pivots) { Cells = lp.Cells };
            double[] point = program.InSourceUnits(lp.Point);
            if ((fractional.Count == 0 ? guide.Enforce(point, at) : guide.Separate(point, at)) is not { } cuts)
            {
                return null;
            }

            if (!Add(cuts))
            {
                // With every integer fixed, the point just settled is the best that the node holds.
                return bound >= guide.Cutoff ? []
                    : fractional.Count == 0 ? branching.Halve(node with { Bound = bound })
                    : branching.Branch(node with { Bound = bound }, fractional, deadline);
            }
        }
    }

    // A cut that is broken by less than the LP's own tolerance would come back for ever.
    private bool Add(IReadOnlyList<SparseRow> cuts)
    {
        bool hasAdded = false;
        foreach (BoxedRow row in cuts.Select(program.Cut).Where(row => row.ExcessAt(lp.Point) > 1e-7))
        {
            pool.Add(row);
            lp.Add(row);
            hasAdded = true;
        }

        return hasAdded;
    }

    private List<int> FractionalColumns()
    {
        var found = new List<int>();
        for (int column = 0; column < program.ColumnCount; column++)
        {
            if (program.IsInteger[column] && Math.Abs(lp.Point[column] - Math.Round(lp.Point[column])) > Feasibility.IntegralityTolerance / 10)
            {
                found.Add(column);
            }
        }

        return found;
    }
}
