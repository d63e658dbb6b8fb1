using System.Runtime.CompilerServices;
using RegretDsl.Solvers.Knapsacks;

namespace RegretDsl.Structures.Assignment;

/// <summary>
/// The Lagrangian relaxation of an assignment: with a price on each job, every agent packs its own knapsack.
/// Which gates stay shut is one more knapsack, since the other agents must have room for all the jobs.
/// </summary>
internal sealed class AgentKnapsacks(AssignmentStructure structure)
{
    private readonly KnapsackTable table = new();
    private readonly (int Column, int Job, int Weight, double Cost)[] open = new (int, int, int, double)[structure.Weights.Length];
    private readonly int[] ends = new int[structure.Agents.Length];
    private readonly Item[] paying = new Item[structure.Weights.Length];
    private readonly double[] savings = new double[structure.Gates.Length];
    private readonly List<int> shut = [];

    /// <summary>The columns of jobs that are packed in the last relaxation.</summary>
    public List<int> Packed { get; } = [];

    /// <summary>By agent: whether the last relaxation leaves its undecided gate shut.</summary>
    public bool[] IsShut { get; } = new bool[structure.Agents.Length];

    /// <summary>By how much the bound rises at least if an open column, or an undecided gate, is made to be taken.</summary>
    public double[] RiseIfTaken { get; } = new double[structure.Weights.Length];

    /// <summary>The same if it is closed. The rises of the jobs' columns on different agents add up.</summary>
    public double[] RiseIfClosed { get; } = new double[structure.Weights.Length];

    /// <summary>Takes the partial assignment that the next bounds are for. Only its prices may change until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TurnTo(PartialAssignment node, double[] costs)
    {
        for (int agent = 0, count = 0; agent < structure.Agents.Length; ends[agent++] = count)
        {
            foreach (int column in structure.Agents[agent])
            {
                open[count] = (column, structure.JobOf[column], structure.Weights[column], costs[column]);
                count += node.IsOpen[column] ? 1 : 0;
            }
        }
    }

    /// <summary>A lower bound on every completion of that partial assignment, for any prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Bound(PartialAssignment node, double[] costs, bool withRises)
    {
        Packed.Clear();
        double bound = node.Cost;
        for (int job = 0; job < node.Prices.Length; job++)
        {
            bound += node.Chosen[job] < 0 ? node.Prices[job] : 0;
        }

        for (int agent = 0; agent < structure.Agents.Length; agent++)
        {
            double profit = Pack(node, agent);
            bound -= profit;
            if (node.IsUndecided(agent))
            {
                bound += costs[structure.Gates[agent]];
                savings[agent] = costs[structure.Gates[agent]] - profit;
            }

            if (withRises)
            {
                FindRises(node, costs, agent);
            }
        }

        return node.UndecidedGates == 0 ? bound : bound - ShutGates(node, withRises);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Pack(PartialAssignment node, int agent)
    {
        (int count, double[] prices) = (0, node.Prices);
        foreach ((int column, int job, int weight, double cost) in open.AsSpan((agent == 0 ? 0 : ends[agent - 1])..ends[agent]))
        {
            // Without a branch, since which way it goes cannot be predicted.
            paying[count] = new(column, weight, prices[job] - cost);
            count += prices[job] > cost ? 1 : 0;
        }

        return table.Pack(paying, count, node.Room[agent], Packed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRises(PartialAssignment node, double[] costs, int agent)
    {
        foreach (int column in structure.Agents[agent])
        {
            if (node.IsOpen[column])
            {
                (RiseIfTaken[column], RiseIfClosed[column]) = (table.LossBy(structure.Weights[column], node.Prices[structure.JobOf[column]] - costs[column]), 0);
            }
        }

        table.FindLosses(RiseIfTaken, RiseIfClosed);
    }

    /// <summary>Returns the most that is saved by shutting undecided gates.</summary>
    private double ShutGates(PartialAssignment node, bool withRises)
    {
        (int spare, int count) = (Math.Min(node.SpareRoom, structure.GatedRoom), 0);
        for (int agent = 0; agent < savings.Length; agent++)
        {
            if (node.IsUndecided(agent) && savings[agent] > 0 && node.Room[agent] <= spare)
            {
                paying[count++] = new(structure.Gates[agent], node.Room[agent], savings[agent]);
            }
        }

        shut.Clear();
        double saved = table.Pack(paying, count, spare, shut);
        Array.Clear(IsShut);
        shut.ForEach(gate => IsShut[structure.AgentOf[gate]] = true);
        Packed.RemoveAll(column => IsShut[structure.AgentOf[column]]);
        if (withRises)
        {
            FindRisesOfGates(node);
        }

        return saved;
    }

    private void FindRisesOfGates(PartialAssignment node)
    {
        int[] undecided = [.. Enumerable.Range(0, savings.Length).Where(node.IsUndecided)];
        Array.ForEach(undecided, agent => (RiseIfTaken[structure.Gates[agent]], RiseIfClosed[structure.Gates[agent]]) = (0, table.LossBy(node.Room[agent], savings[agent])));
        table.FindLosses(ifPacked: RiseIfClosed, ifLeft: RiseIfTaken);
        foreach (int agent in undecided)
        {
            // Shutting the gate instead may cost nothing.
            foreach (int column in structure.Agents[agent])
            {
                (RiseIfTaken[column], RiseIfClosed[column]) = (RiseIfTaken[column] + RiseIfTaken[structure.Gates[agent]], 0);
            }
        }
    }
}
