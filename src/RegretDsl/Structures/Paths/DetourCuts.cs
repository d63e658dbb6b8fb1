using System.Runtime.CompilerServices;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Paths;

/// <summary>
/// Chooses a rival path and its detours together, as one cheapest path in a graph with an extra arc for each detour. That arc costs the
/// stretch it spans less the detour's gain, and uses the larger of the two ways' resources, so any choice of ways stays within the budgets.
/// </summary>
internal sealed class DetourCuts : IRivalCuts
{
    private readonly PathStructure path;
    private readonly ConditionalWeakTable<Move, Detour?>.CreateValueCallback asDetour;
    private readonly SupportDetours support;
    private readonly double[] lowerCosts;
    private readonly double[] outflows;
    private readonly double[] inflows;
    private readonly LabelSetting labels;
    private readonly ConditionalWeakTable<Move, Detour?> detours = [];

    public DetourCuts(Instance instance, PathStructure path)
    {
        this.path = path;
        labels = new LabelSetting(path.Network.Budgets.Length);
        (outflows, inflows) = (new double[path.Network.NodeCount], new double[path.Network.NodeCount]);
        support = new SupportDetours(instance, path);
        lowerCosts = Array.ConvertAll(path.ArcColumns, column => instance.Lower[column]);
        int[] arcOf = new int[instance.ColumnCount];
        asDetour = move => Detour.From(move, instance, path, arcOf);
        for (int arc = 0; arc < path.ArcColumns.Length; arc++)
        {
            arcOf[path.ArcColumns[arc]] = arc;
        }
    }

    public Plan? Find(double[] point, double[] scenario, MovePool moves, bool seeksMoves, double toBeat, CutSum cut, Deadline deadline)
    {
        Array.Clear(outflows);
        Array.Clear(inflows);
        for (int arc = 0; arc < path.ArcColumns.Length; arc++)
        {
            outflows[path.Network.Tails[arc]] += point[path.ArcColumns[arc]];
            inflows[path.Network.Heads[arc]] += point[path.ArcColumns[arc]];
        }

        double GainOf(Move move) => detours.GetValue(move, asDetour)?.GainAt(point, outflows, inflows) ?? 0;
        if (seeksMoves)
        {
            support.Visit(point, outflows, labels.Priced(path.Network, lowerCosts), move => _ = !moves.Contains(move) && GainOf(move) > 1e-6 && moves.Add(move));
        }

        List<(Detour Detour, double Cost)> extra = [];
        foreach ((Move move, double gain) in moves.Gaining(GainOf))
        {
            if (detours.GetValue(move, asDetour) is { } detour)
            {
                extra.Add((detour, Math.Max(0, detour.Stretch.Sum(column => scenario[column]) - gain)));
            }
        }

        Network plain = path.Network;
        var network = new Network(
            plain.NodeCount,
            plain.Origin,
            plain.Destination,
            [.. plain.Tails, .. extra.Select(arc => arc.Detour.Tail)],
            [.. plain.Heads, .. extra.Select(arc => arc.Detour.Head)],
            [.. plain.Usage.Select((usage, resource) => (double[])[.. usage, .. extra.Select(arc => arc.Detour.Usage[resource])])],
            plain.Budgets,
            plain.LeastUsageToGo);
        double[] costs = [.. Array.ConvertAll(path.ArcColumns, column => scenario[column]), .. extra.Select(arc => arc.Cost)];
        if (labels.Cheapest(network, costs, toBeat, 1e-6, isQuick: true, deadline).Arcs is not { } arcs)
        {
            return null;
        }

        var columns = new List<int>();
        foreach (int arc in arcs)
        {
            Detour? detour = arc < plain.Tails.Length ? null : extra[arc - plain.Tails.Length].Detour;
            columns.AddRange(detour?.Stretch ?? [path.ArcColumns[arc]]);
            detour?.GainAt(point, outflows, inflows, cut);
        }

        columns.ForEach(column => cut.AddCostOf(column, 1));
        return path.WithoutCycles(Plan.OfOnes(columns.Distinct()));
    }
}
