using System.Runtime.CompilerServices;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>A lower bound on a piece, and the best forest met on the way.</summary>
/// <remarks>
/// The objective is submodular in the plan, so the margins of the edges, taken in any one order, are a linear function that never
/// exceeds it. Neither does a mean of such functions, and Kruskal's algorithm minimises that. Each order follows the mean of the forests so far.
/// </remarks>
internal sealed class PieceBound
{
    private readonly TreePiece piece;
    private readonly MinimumForest idle;
    private readonly int[] order;

    /// <param name="piece">The piece.</param>
    /// <param name="shares">By edge: a guess at the relaxation's optimum, which is improved in place.</param>
    public PieceBound(TreePiece piece, double[] shares)
    {
        (this.piece, Shares, idle) = (piece, shares, new MinimumForest(piece.Rivals, piece.Lower));
        order = [.. Enumerable.Range(0, piece.Count).Where(edge => piece.Upper[edge] > piece.Lower[edge])];
    }

    public double[] Shares { get; }

    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>By edge: what the bound rises by if the plan departs from <see cref="Relaxed"/> in it.</summary>
    public double[] Penalties { get; private set; } = [];

    public bool[] Relaxed { get; private set; } = [];

    public bool[] Best { get; private set; } = [];

    public double BestValue { get; private set; } = double.PositiveInfinity;

    /// <summary>Takes at least one step, and stops once the bound reaches the best value or the cutoff.</summary>
    public void Raise(int steps, double cutoff, double step, Deadline deadline)
    {
        double[] mean = new double[piece.Count], strongest = mean;
        MinimumForest? relaxed = null;
        for (int turn = 0; turn == 0 || (turn < steps && Bound < Math.Min(cutoff, BestValue - step) && !deadline.IsReached); turn++)
        {
            double[] margins = MarginsInOrder();
            double weight = 2.0 / (turn + 2);
            for (int edge = 0; edge < mean.Length; edge++)
            {
                mean[edge] += weight * (margins[edge] - mean[edge]);
            }

            double[] costs = [.. mean];
            var forest = new MinimumForest(piece.Plans, costs);
            (Bound, relaxed, strongest) = forest.Cost - idle.Cost > Bound ? (forest.Cost - idle.Cost, forest, costs) : (Bound, relaxed, strongest);
            for (int edge = 0; edge < mean.Length; edge++)
            {
                Shares[edge] += 2.0 / (turn + 8) * ((forest.Holds[edge] ? 1 : 0) - Shares[edge]);
            }

            if (turn % 4 == 0 && piece.ValueOf(forest.Holds) is var value && value < BestValue)
            {
                (Best, BestValue) = (forest.Holds, value);
            }
        }

        (Relaxed, Penalties) = (relaxed!.Holds, [.. relaxed.Thresholds().Select((threshold, edge) => Math.Abs(threshold - strongest[edge]))]);
    }

    // Raises the rival's costs one after another, and repairs its forest.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] MarginsInOrder()
    {
        Graph graph = piece.Rivals;
        double[] margins = [.. piece.Prices], scenario = [.. piece.Lower];
        bool[] holds = [.. idle.Holds];
        var sides = new SmallerSide(graph, holds);
        Array.Sort(Array.ConvertAll(order, edge => -Shares[edge]), order);
        foreach (int edge in order)
        {
            scenario[edge] = piece.Upper[edge];
            if (holds[edge])
            {
                holds[edge] = false;
                int standIn = sides.CheapestAcross(edge, scenario);
                holds[standIn] = true;
                margins[edge] -= scenario[standIn] - piece.Lower[edge];
            }
        }

        return margins;
    }

    /// <summary>Grows both sides of a cut edge in turn, so that the work is that of the smaller one.</summary>
    private sealed class SmallerSide(Graph graph, bool[] holds)
    {
        private readonly int[] marks = new int[graph.NodeCount];
        private readonly List<int>[] sides = [[], []];
        private int mark;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int CheapestAcross(int cut, double[] costs)
        {
            mark += 2;
            sides[0].Clear();
            sides[1].Clear();
            Add(0, graph.Tails[cut]);
            Add(1, graph.Heads[cut]);
            int turn = 0;
            for (; turn / 2 < sides[turn % 2].Count; turn++)
            {
                int node = sides[turn % 2][turn / 2];
                foreach (int edge in graph.EdgesAt(node))
                {
                    if (holds[edge] && marks[graph.OtherEnd(edge, node)] < mark)
                    {
                        Add(turn % 2, graph.OtherEnd(edge, node));
                    }
                }
            }

            int cheapest = cut;
            foreach (int node in sides[turn % 2])
            {
                foreach (int edge in graph.EdgesAt(node))
                {
                    cheapest = costs[edge] < costs[cheapest] && marks[graph.OtherEnd(edge, node)] != mark + (turn % 2) ? edge : cheapest;
                }
            }

            return cheapest;
        }

        private void Add(int side, int node)
        {
            marks[node] = mark + side;
            sides[side].Add(node);
        }
    }
}
