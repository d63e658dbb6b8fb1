using System.Numerics;
using System.Runtime.CompilerServices;

namespace RegretDsl.Structures.Assignment;

/// <summary>The Lagrangian relaxation of an assignment: with a price on each job, every agent packs its own knapsack, by dynamic programming.</summary>
internal sealed class AgentKnapsacks(AssignmentStructure structure)
{
    private readonly double[] table = new double[structure.Agents.Select((columns, agent) => (columns.Length + 1) * (structure.Capacities[agent] + 1)).Max()];
    private readonly int[] items = new int[structure.Agents.Max(columns => columns.Length)];
    private readonly double[] profits = new double[structure.Agents.Max(columns => columns.Length)];
    private double[] suffix = new double[structure.Capacities.Max() + 1];
    private double[] nextSuffix = new double[structure.Capacities.Max() + 1];

    /// <summary>The columns packed in the last relaxation.</summary>
    public List<int> Packed { get; } = [];

    /// <summary>By how much the bound rises if an open column is made to be taken.</summary>
    public double[] RiseIfTaken { get; } = new double[structure.Weights.Length];

    /// <summary>By how much the bound rises if an open column is closed.</summary>
    public double[] RiseIfClosed { get; } = new double[structure.Weights.Length];

    /// <summary>A lower bound on every completion of a partial assignment, for any prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Bound(PartialAssignment node, double[] costs, bool withRises)
    {
        Packed.Clear();
        double bound = node.Cost;
        for (int job = 0; job < node.Prices.Length; job++)
        {
            bound += node.Chosen[job] < 0 ? node.Prices[job] : 0;
        }

        int[] weights = structure.Weights, jobOf = structure.JobOf;
        for (int agent = 0; agent < structure.Agents.Length; agent++)
        {
            int count = 0, width = node.Room[agent] + 1;
            Array.Clear(table, 0, width);
            foreach (int column in structure.Agents[agent])
            {
                if (node.IsOpen[column] && node.Prices[jobOf[column]] - costs[column] is > 0 and double profit)
                {
                    Offer(table.AsSpan(count * width, width), table.AsSpan((count + 1) * width, width), weights[column], profit);
                    (items[count], profits[count]) = (column, profit);
                    count++;
                }
            }

            bound -= table[(count * width) + width - 1];
            for (int item = count - 1, room = width - 1; item >= 0; item--)
            {
                if (table[((item + 1) * width) + room] != table[(item * width) + room])
                {
                    Packed.Add(items[item]);
                    room -= weights[items[item]];
                }
            }

            if (withRises)
            {
                FindRises(node, costs, agent, count, width);
            }
        }

        return bound;
    }

    /// <summary>The best profits by capacity once one more item is on offer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Offer(ReadOnlySpan<double> before, Span<double> after, int weight, double profit)
    {
        before[..weight].CopyTo(after);
        int room = weight;
        for (var gain = new Vector<double>(profit); room + Vector<double>.Count <= before.Length; room += Vector<double>.Count)
        {
            Vector<double> without = new(before[room..]), with = new Vector<double>(before[(room - weight)..]) + gain;
            Vector.ConditionalSelect(Vector.GreaterThan(with, without), with, without).CopyTo(after[room..]);
        }

        for (; room < before.Length; room++)
        {
            double with = before[room - weight] + profit;
            after[room] = with > before[room] ? with : before[room];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRises(PartialAssignment node, double[] costs, int agent, int count, int width)
    {
        double best = table[(count * width) + width - 1];
        foreach (int column in structure.Agents[agent])
        {
            if (node.IsOpen[column])
            {
                RiseIfClosed[column] = 0;
                RiseIfTaken[column] = best - table[(count * width) + width - 1 - structure.Weights[column]] - (node.Prices[structure.JobOf[column]] - costs[column]);
            }
        }

        // For the items in the table, the best packing of all the others joins a prefix with a suffix.
        Array.Clear(suffix, 0, width);
        for (int item = count - 1; item >= 0; item--)
        {
            int weight = structure.Weights[items[item]];
            ReadOnlySpan<double> prefix = table.AsSpan(item * width, width);
            RiseIfClosed[items[item]] = best - Join(prefix, width - 1);
            RiseIfTaken[items[item]] = best - Join(prefix, width - 1 - weight) - profits[item];
            Offer(suffix.AsSpan(0, width), nextSuffix.AsSpan(0, width), weight, profits[item]);
            (suffix, nextSuffix) = (nextSuffix, suffix);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Join(ReadOnlySpan<double> prefix, int capacity)
    {
        double best = 0;
        for (int room = 0; room <= capacity; room++)
        {
            double sum = prefix[room] + suffix[capacity - room];
            best = sum > best ? sum : best;
        }

        return best;
    }
}
