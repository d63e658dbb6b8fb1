using System.Runtime.CompilerServices;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Paths;

/// <summary>
/// The cheapest path within budgets, for non-negative costs. Labels are set in the order of a Lagrangian bound; any prices
/// on the resources give a valid one, so they are merely nudged from one query to the next.
/// </summary>
internal sealed class LabelSetting(int resourceCount)
{
    private const int MaxLabels = 6_000_000;
    private const int QuickLabels = 100_000;
    private const int LabelsPerNode = 25;

    private readonly double[] prices = new double[resourceCount];
    private readonly List<Label> labels = [];
    private readonly List<double> used = [];
    private readonly PriorityQueue<int, double> open = new();
    private int[] lastSettled = [];
    private int queries;

    /// <summary>The costs with the current price of each arc's resources added.</summary>
    public double[] Priced(Network network, double[] costs)
    {
        double[] priced = [.. costs];
        for (int resource = 0; resource < resourceCount; resource++)
        {
            Vectors.AddMultiple(priced, prices[resource], network.Usage[resource]);
        }

        return priced;
    }

    /// <summary>The arcs, in order, of the cheapest path if it saves a step on <paramref name="toBeat"/>, and a lower bound on every path's cost.</summary>
    public (int[]? Arcs, double Bound) Cheapest(Network network, double[] costs, double toBeat, double step, bool isQuick, Deadline deadline)
    {
        if (queries++ == 0 && resourceCount > 0)
        {
            FindFirstPrices(network, costs);
        }

        // So many labels mean that the prices do not suit these costs.
        (int[]? Arcs, double Bound) found = Search(network, costs, toBeat, step, LabelsPerNode * network.NodeCount, deadline);
        if (labels.Count <= LabelsPerNode * network.NodeCount)
        {
            return found;
        }

        AdjustPrices(network, costs, 2);
        return Search(network, costs, toBeat, step, isQuick ? QuickLabels : MaxLabels, deadline);
    }

    private (int[]? Arcs, double Bound) Search(Network network, double[] costs, double toBeat, double step, int maxLabels, Deadline deadline)
    {
        double[] remaining = PriceAndNudge(network, costs, 1.02, out double[] priced, out double refund);
        labels.Clear();
        used.Clear();
        open.Clear();
        lastSettled = lastSettled.Length == network.NodeCount ? lastSettled : new int[network.NodeCount];
        Array.Fill(lastSettled, -1);
        labels.Add(new(network.Origin, -1, -1, 0, 0));
        used.AddRange(new double[resourceCount]);
        open.Enqueue(0, remaining[network.Origin] - refund);

        int best = -1;
        double cutoff = toBeat - step;
        for (int popped = 1; open.TryDequeue(out int label, out double bound) && bound < cutoff; popped++)
        {
            if (labels.Count > maxLabels || (popped % 1024 == 0 && deadline.IsReached))
            {
                return (Trace(best), bound);
            }

            if (labels[label].Node == network.Destination)
            {
                (best, cutoff) = labels[label].Cost < cutoff ? (label, labels[label].Cost - step) : (best, cutoff);
            }
            else if (Settle(label))
            {
                Extend(network, label, costs, priced, remaining, cutoff, refund);
            }
        }

        return (Trace(best), cutoff);
    }

    private void FindFirstPrices(Network network, double[] costs)
    {
        for (int resource = 0; resource < resourceCount; resource++)
        {
            prices[resource] = (costs.Sum() + 1e-9) / (network.Usage[resource].Sum() + 1e-9) / resourceCount;
        }

        AdjustPrices(network, costs, 4);
    }

    private void AdjustPrices(Network network, double[] costs, double firstFactor)
    {
        for (double factor = firstFactor; factor > 1.02; factor = Math.Pow(factor, 0.7))
        {
            PriceAndNudge(network, costs, factor, out _, out _);
        }
    }

    /// <summary>Returns each node's distance to the destination under the priced costs, then moves the prices towards their optimum.</summary>
    private double[] PriceAndNudge(Network network, double[] costs, double factor, out double[] priced, out double refund)
    {
        priced = Priced(network, costs);
        refund = Vectors.Dot(prices, network.Budgets);
        double[] remaining = network.DistancesToDestination(priced, out int[] nextArc);
        for (int resource = 0; resource < resourceCount; resource++)
        {
            double spent = 0;
            for (int arc = nextArc[network.Origin]; arc >= 0; arc = nextArc[network.Heads[arc]])
            {
                spent += network.Usage[resource][arc];
            }

            // The cap keeps the priced sums small enough to be exact where no path fits; the floor lets a price recover.
            double typical = (remaining[network.Origin] - refund + 1) / (network.Budgets[resource] + 1e-9);
            double nudged = spent > network.Budgets[resource] ? Math.Max(prices[resource] * factor, 1e-3 * typical) : prices[resource] / factor;
            prices[resource] = double.IsFinite(nudged) && nudged * network.Budgets[resource] < 1e11 ? nudged : prices[resource];
        }

        return remaining;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsDominated(int node, double cost, int usedAt)
    {
        for (int other = lastSettled[node]; other >= 0; other = labels[other].SettledBefore)
        {
            bool dominates = labels[other].Cost <= cost;
            for (int resource = 0; dominates && resource < resourceCount; resource++)
            {
                dominates = used[(other * resourceCount) + resource] <= used[usedAt + resource];
            }

            if (dominates)
            {
                return true;
            }
        }

        return false;
    }

    private bool Settle(int label)
    {
        Label entry = labels[label];
        if (IsDominated(entry.Node, entry.Cost, label * resourceCount))
        {
            return false;
        }

        labels[label] = entry with { SettledBefore = lastSettled[entry.Node] };
        lastSettled[entry.Node] = label;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(Network network, int label, double[] costs, double[] priced, double[] remaining, double cutoff, double refund)
    {
        Label from = labels[label];
        foreach (int arc in network.Leaving(from.Node))
        {
            int head = network.Heads[arc];
            double bound = from.PricedCost + priced[arc] + remaining[head] - refund;
            bool fits = bound < cutoff;
            for (int resource = 0; fits && resource < resourceCount; resource++)
            {
                fits = used[(label * resourceCount) + resource] + network.Usage[resource][arc] + network.LeastUsageToGo[resource][head] <= network.Budgets[resource];
            }

            if (fits)
            {
                for (int resource = 0; resource < resourceCount; resource++)
                {
                    used.Add(used[(label * resourceCount) + resource] + network.Usage[resource][arc]);
                }

                open.Enqueue(labels.Count, bound);
                labels.Add(new(head, arc, label, from.Cost + costs[arc], from.PricedCost + priced[arc]));
            }
        }
    }

    private int[]? Trace(int label)
    {
        var arcs = new Stack<int>();
        for (int at = label; at > 0; at = labels[at].Parent)
        {
            arcs.Push(labels[at].Arc);
        }

        return label < 0 ? null : [.. arcs];
    }

    private readonly record struct Label(int Node, int Arc, int Parent, double Cost, double PricedCost, int SettledBefore = -1);
}
