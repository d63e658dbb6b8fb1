using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Tours;

/// <summary>Brackets the cheapest tour between a local search and Held and Karp's bound, and so rules out pairs. It serves one thread.</summary>
internal sealed class TourBounds
{
    private const int QuickSteps = 30;
    private const int FullSteps = 300;
    private const int KicksPerNode = 10;

    private readonly Instance instance;
    private readonly GraphConstraint tour;
    private readonly int[] columns;
    private readonly Graph graph;
    private readonly HeldKarp relaxation;
    private readonly Random random = new(0);

    public TourBounds(Instance instance, GraphConstraint tour)
    {
        int[] usable = [.. Enumerable.Range(0, tour.Graph.EdgeCount).Where(edge => !tour.Graph.IsLoop(edge) && !instance.IsFixedAtZero(tour.EdgeColumns[edge]))];
        (this.instance, this.tour, graph, columns) = (instance, tour, tour.Graph.With(usable), Array.ConvertAll(usable, edge => tour.EdgeColumns[edge]));
        relaxation = new HeldKarp(graph, tour.IsDirected);
    }

    /// <summary>The columns of no plan that beats one good tour even in that tour's worst case. Such a plan is never the cheaper, as a plan or as a rival.</summary>
    public int[] Useless(Deadline deadline)
    {
        if (ShortTour(new(instance.DoubledMidpoints(), instance.Precision.Step), deadline.Share(0.5)) is not { } pairs || PlanOf(pairs) is not { } good)
        {
            return [];
        }

        var worstCase = new Query(instance.WorstCaseOf(good), instance.Precision.Step);
        return Below(worstCase, pairs, good.Cost(worstCase.Costs) + instance.Precision.Tolerance, deadline).Beyond;
    }

    /// <summary>A bound on every plan's cost, and the free columns that only plans above a limit take.</summary>
    public (double Bound, int[] Beyond) Below(Query query, int[] pairs, double limit, Deadline deadline)
    {
        (double bound, double[] surcharges) = relaxation.Bound(ByPair(query.Costs), pairs, query.Effort == Effort.Proof ? FullSteps : QuickSteps, deadline);
        return (bound, [.. columns.Where((column, pair) => bound + surcharges[pair] > limit && instance.IsFreeBinary(column))]);
    }

    /// <summary>The plan of a tour, unless it breaks another row.</summary>
    public Plan? PlanOf(int[] pairs) =>
        Plan.OfOnes(pairs.Select(pair => columns[pair])) is var plan && plan.Equals(instance.PlanFrom(plan.ToDense(instance.ColumnCount))) ? plan : null;

    /// <summary>The pairs of a short tour; null if the search finds none without a missing pair.</summary>
    public int[]? ShortTour(Query query, Deadline deadline)
    {
        double[] costs = ByPair(query.Costs);
        int count = graph.NodeCount;
        double missing = 1 + (2 * count * costs.Select(Math.Abs).DefaultIfEmpty().Max());
        double[][] table = [.. Enumerable.Range(0, count).Select(_ => Enumerable.Repeat(missing, count).ToArray())];
        for (int pair = 0; pair < costs.Length; pair++)
        {
            (int tail, int head) = (graph.Tails[pair], graph.Heads[pair]);
            table[tail][head] = Math.Min(table[tail][head], costs[pair]);
            table[head][tail] = tour.IsDirected ? table[head][tail] : table[tail][head];
        }

        int[]? start = query.Known is null ? null : [.. tour.TravelOrder(query.Known.ToDense(instance.ColumnCount))!.Select(leg => leg.From)];
        int[] order = new TourSearch(table, tour.IsDirected).Improve(start, query.Effort == Effort.Quick ? count / 4 : KicksPerNode * count, random, deadline);
        int PairFor(int from, int to) => graph.EdgesAt(from).ToArray()
            .FirstOrDefault(pair => graph.OtherEnd(pair, from) == to && costs[pair] == table[from][to] && (!tour.IsDirected || graph.Tails[pair] == from), -1);
        int[] pairs = [.. order.Select((node, place) => PairFor(node, order[(place + 1) % count]))];
        return count < 3 || pairs.Contains(-1) ? null : pairs;
    }

    private double[] ByPair(double[] costs) => Array.ConvertAll(columns, column => costs[column]);
}
