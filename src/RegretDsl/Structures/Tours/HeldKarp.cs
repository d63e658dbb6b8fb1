using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Tours;

/// <summary>Held and Karp's bound: a tour is a spanning tree and one more pair, and prices on the nodes stand in for the degrees.</summary>
/// <remarks>The prices are kept between calls. They are improved on a few cheap pairs, and the bound is then taken on all.</remarks>
internal sealed class HeldKarp(Graph graph, bool isDirected)
{
    private const int Neighbours = 10;

    // The heads of arcs have prices of their own, after those of the tails.
    private readonly int headShift = isDirected ? graph.NodeCount : 0;
    private readonly double[] prices = new double[isDirected ? 2 * graph.NodeCount : graph.NodeCount];

    /// <summary>The bound, and by pair how much more a tour that holds it costs at least.</summary>
    /// <param name="costs">By pair.</param>
    /// <param name="tour">The pairs of a known tour.</param>
    /// <param name="steps">The effort.</param>
    /// <param name="deadline">When to stop improving.</param>
    public (double Bound, double[] Surcharges) Bound(double[] costs, int[] tour, int steps, Deadline deadline)
    {
        for (int round = 0; round < 2; round++)
        {
            double[] priced = Priced(graph, costs);
            int[] cheap = [.. Enumerable.Range(0, graph.NodeCount).SelectMany(node => graph.EdgesAt(node).ToArray().OrderBy(edge => priced[edge]).Take(Neighbours)).Union(tour)];
            Ascend(graph.With(cheap), Array.ConvertAll(cheap, edge => costs[edge]), tour.Sum(edge => costs[edge]), steps / 2, deadline);
        }

        double[] weights = Priced(graph, costs);
        (MinimumForest forest, int extra, double bound) = Relax(graph, weights);
        return (bound, [.. forest.Thresholds().Select((threshold, edge) => forest.Holds[edge] ? 0 : weights[edge] - Math.Max(threshold, weights[extra]))]);
    }

    private double[] Priced(Graph pairs, double[] costs)
    {
        var weights = new double[costs.Length];
        for (int edge = 0; edge < weights.Length; edge++)
        {
            weights[edge] = costs[edge] + prices[pairs.Tails[edge]] + prices[headShift + pairs.Heads[edge]];
        }

        return weights;
    }

    private (MinimumForest Forest, int Extra, double Bound) Relax(Graph pairs, double[] weights)
    {
        var forest = new MinimumForest(pairs, weights);
        int extra = -1;
        for (int edge = 0; edge < weights.Length; edge++)
        {
            extra = !forest.Holds[edge] && (extra < 0 || weights[edge] < weights[extra]) ? edge : extra;
        }

        return (forest, extra, forest.Cost + weights[extra] - ((isDirected ? 1 : 2) * prices.Sum()));
    }

    private void Ascend(Graph pairs, double[] costs, double target, int steps, Deadline deadline)
    {
        double[] best = [.. prices], heading = new double[prices.Length];
        (double bestBound, double stride, int idle) = (double.NegativeInfinity, 0.5, 0);
        for (int step = 0; step < steps && !deadline.IsReached; step++)
        {
            (MinimumForest forest, int extra, double bound) = Relax(pairs, Priced(pairs, costs));
            (best, bestBound, idle) = bound > bestBound ? ([.. prices], bound, 0) : (best, bestBound, idle + 1);
            stride /= idle % 6 == 5 ? 1.6 : 1;
            heading = Array.ConvertAll(heading, earlier => (0.6 * earlier) - (isDirected ? 1 : 2));
            foreach (int edge in forest.Edges.Append(extra))
            {
                heading[pairs.Tails[edge]]++;
                heading[headShift + pairs.Heads[edge]]++;
            }

            double length = Vectors.Dot(heading, heading);
            if (length < 1e-9 || bound >= target)
            {
                break;
            }

            Vectors.AddMultiple(prices, stride * (target - bound) / length, heading);
        }

        best.CopyTo(prices, 0);
    }
}
