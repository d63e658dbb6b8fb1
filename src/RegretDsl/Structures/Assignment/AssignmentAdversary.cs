using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Assignment;

/// <summary>
/// Branch and bound for generalised assignment on Lagrangian knapsack bounds, which are far tighter than the LP's. As in the method of
/// Posta, Ferland and Michelon, it asks for a plan just above the bound first, where almost every column can be fixed, and then widens.
/// </summary>
internal sealed class AssignmentAdversary(AssignmentStructure structure) : IAdversary
{
    private const int FirstRootSteps = 600;
    private const int RootSteps = 150;
    private const int NodeSteps = 20;
    private const int QuickNodes = 150;
    private const int MaxNodes = 100_000;
    private const int MaxDepth = 2000;

    private readonly AgentKnapsacks knapsacks = new(structure);
    private readonly double[] shortfall = new double[structure.Jobs.Length];
    private double[]? prices;
    private double[] costs = [];
    private Query query = new([], 0);
    private Response response = new(null, 0, 0);
    private Deadline deadline;
    private double offset;
    private double cutoff;
    private int nodesLeft;

    public Response Respond(Query newQuery, Deadline until)
    {
        (query, deadline, response) = (newQuery, until, Response.Before(newQuery));
        (costs, offset) = (structure.Free.Select(query.Costs), structure.Free.CostOfFixed(query.Costs));
        nodesLeft = query.Effort == Effort.Quick ? QuickNodes : query.Effort == Effort.Heuristic ? MaxNodes / 50 : response.Best is null ? MaxNodes / 10 : MaxNodes;
        bool isFirst = prices is null;
        prices ??= Array.ConvertAll(structure.Jobs, job => job.Select(column => costs[column]).Order().Take(2).Last());
        var root = new PartialAssignment(structure, prices);
        double dearest = structure.Jobs.Sum(job => job.Max(column => costs[column])) + structure.Gates.Where(gate => gate >= 0).Sum(gate => Math.Max(0, costs[gate])) + query.Step;
        cutoff = Math.Min(dearest, response.Value - offset - query.Step);
        if (!root.Propagate(costs))
        {
            return response;
        }

        double rootBound = Ascend(root, isFirst ? FirstRootSteps : RootSteps, patience: isFirst ? 20 : 8);
        response = response.WithBound(rootBound + offset);
        double margin = Math.Max(query.Step, (dearest - structure.Jobs.Sum(job => job.Min(column => costs[column]))) / structure.Jobs.Length / 40);
        for (; !response.Answers(query) && nodesLeft > 0 && response.Bound < dearest + offset; margin *= 1.6)
        {
            double last = response.Value - offset - query.Step;
            cutoff = rootBound + (1.5 * margin) >= last ? last : rootBound + margin;
            Explore(new PartialAssignment(root), 0);
            response = nodesLeft > 0 ? response.WithBound(cutoff + offset) : response;
        }

        if (query.IsLastChance && response.Best is null && deadline.IsReached)
        {
            CompleteGreedily(root);
        }

        return response;
    }

    public void Dispose()
    {
    }

    private void Explore(PartialAssignment node, int depth)
    {
        while (node.Propagate(costs))
        {
            if (--nodesLeft <= 0 || depth > MaxDepth || response.Value <= query.Enough || deadline.IsReached)
            {
                nodesLeft = 0;
                return;
            }

            if (Ascend(node, NodeSteps, patience: 3) >= cutoff)
            {
                return;
            }

            double gap = cutoff - knapsacks.Bound(node, costs, withRises: true);
            int column = CloseHopelessColumns(node, gap);
            if (column < 0)
            {
                return;
            }

            if (node.UndecidedGates > 0)
            {
                BranchOnGate(node, gap, depth);
                continue;
            }

            var child = new PartialAssignment(node);
            child.Take(column, costs);
            Explore(child, depth + 1);
            node.IsOpen[column] = false;
        }
    }

    /// <summary>Decides the gates that the gap leaves no choice in. If there are none, it searches one side of the most doubtful gate, and leaves the other to the node.</summary>
    private void BranchOnGate(PartialAssignment node, double gap, int depth)
    {
        int[] undecided = [.. Enumerable.Range(0, structure.Gates.Length).Where(node.IsUndecided)];
        double Stake(int agent) => (knapsacks.IsShut[agent] ? knapsacks.RiseIfTaken : knapsacks.RiseIfClosed)[structure.Gates[agent]];
        int[] settled = Array.FindAll(undecided, agent => Stake(agent) >= gap);
        Array.ForEach(settled, agent => node.DecideGate(agent, !knapsacks.IsShut[agent], costs));
        if (settled.Length == 0)
        {
            int agent = undecided.MinBy(Stake);
            bool isTaken = !knapsacks.IsShut[agent];
            var child = new PartialAssignment(node);
            child.DecideGate(agent, isTaken, costs);
            Explore(child, depth + 1);
            node.DecideGate(agent, !isTaken, costs);
        }
    }

    /// <summary>Returns the column to branch on, the best one of the job with the most at stake; −1 if some job has none left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CloseHopelessColumns(PartialAssignment node, double gap)
    {
        int branch = -1;
        double bestScore = double.NegativeInfinity;
        for (int job = 0; job < structure.Jobs.Length; job++)
        {
            if (node.Chosen[job] >= 0)
            {
                continue;
            }

            double allClosed = 0, least = double.PositiveInfinity, second = double.PositiveInfinity;
            foreach (int column in structure.Jobs[job])
            {
                // Two columns of one job on one agent would be counted twice, so the sum is then no bound.
                allClosed += node.IsOpen[column] && structure.HasDistinctAgents[job] ? knapsacks.RiseIfClosed[column] : 0;
            }

            int best = -1;
            foreach (int column in structure.Jobs[job])
            {
                if (node.IsOpen[column])
                {
                    double rise = knapsacks.RiseIfTaken[column] + (structure.HasDistinctAgents[job] ? allClosed - knapsacks.RiseIfClosed[column] : 0);
                    node.IsOpen[column] = rise < gap;
                    (best, least, second) = rise < least ? (column, rise, least) : (best, least, Math.Min(second, rise));
                }
            }

            if (least >= gap)
            {
                return -1;
            }

            double score = second >= gap ? double.MinValue : least + (0.01 * second);
            (branch, bestScore) = score > bestScore ? (best, score) : (branch, bestScore);
        }

        return branch;
    }

    /// <summary>Subgradient ascent on the node's prices. Returns the best bound; it reaches the cutoff once the node's own optimum is found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Ascend(PartialAssignment node, int steps, int patience)
    {
        knapsacks.TurnTo(node, costs);
        double[] bestPrices = [.. node.Prices];
        double best = double.NegativeInfinity, pace = 1.5;
        for (int stalled = 0; steps-- > 0 && best < cutoff && pace > 1e-3 && (steps % 64 != 63 || !deadline.IsReached);)
        {
            double bound = knapsacks.Bound(node, costs, withRises: false);
            for (int job = 0; job < shortfall.Length; job++)
            {
                shortfall[job] = node.Chosen[job] < 0 ? 1 : 0;
            }

            foreach (int column in CollectionsMarshal.AsSpan(knapsacks.Packed))
            {
                shortfall[structure.JobOf[column]]--;
            }

            double length = Vectors.Dot(shortfall, shortfall);
            if (length == 0)
            {
                Accept(node, knapsacks.Packed.Concat(structure.Gates.Where((_, agent) => node.IsUndecided(agent) && !knapsacks.IsShut[agent])));
                return Math.Max(bound, cutoff);
            }

            if (bound > best)
            {
                (best, stalled) = (bound, 0);
                node.Prices.CopyTo(bestPrices, 0);
            }
            else if (++stalled % patience == 0)
            {
                pace /= 2;
            }

            Vectors.AddMultiple(node.Prices, pace * (cutoff + (query.Step / 2) - bound) / length, shortfall);
        }

        bestPrices.CopyTo(node.Prices, 0);
        return best;
    }

    /// <summary>Keeps what the relaxation packs, and gives the other jobs, the heaviest first, the cheapest room that is left.</summary>
    private void CompleteGreedily(PartialAssignment node)
    {
        knapsacks.TurnTo(node, costs);
        knapsacks.Bound(node, costs, withRises: false);
        foreach (int column in knapsacks.Packed.OrderBy(column => costs[column]).Where(column => node.IsOpen[column]))
        {
            node.Take(column, costs);
        }

        double Price(int column) => costs[column] + (node.IsUndecided(structure.AgentOf[column]) ? costs[structure.Gates[structure.AgentOf[column]]] : 0);
        foreach (int[] job in structure.Jobs.OrderByDescending(job => job.Min(column => structure.Weights[column])).Where(job => Array.Exists(job, column => node.IsOpen[column])))
        {
            node.Take(job.Where(column => node.IsOpen[column]).MinBy(Price), costs);
        }

        if (!node.Chosen.Contains(-1))
        {
            Accept(node, []);
        }
    }

    private void Accept(PartialAssignment node, IEnumerable<int> further)
    {
        var values = new double[costs.Length];
        foreach (int column in node.Chosen.Where(column => column >= 0).Concat(node.TakenGates).Concat(further))
        {
            values[column] = 1;
        }

        response = response.With(Plan.From(structure.Free.Expand(values)), query);
        cutoff = Math.Min(cutoff, response.Value - offset - query.Step);
    }
}
