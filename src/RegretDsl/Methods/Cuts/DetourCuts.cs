using System.Runtime.CompilerServices;
using RegretDsl.Methods.Adversaries;
using RegretDsl.Methods.Structure;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Cuts;

/// <summary>
/// Chooses a rival path and its detours together, as one cheapest path in a graph with an extra arc for each detour. That arc costs the
/// stretch it spans less the detour's gain, and uses the larger of the two ways' resources, so any choice of ways stays within the budgets.
/// </summary>
internal sealed class DetourCuts
{
    private readonly PathStructure path;
    private readonly int[] arcOf;
    private readonly LabelSetting labels;
    private readonly ConditionalWeakTable<Move, Detour?> detours = [];

    public DetourCuts(Instance instance, PathStructure path)
    {
        this.path = path;
        labels = new LabelSetting(path.Network.Budgets.Length);
        arcOf = new int[instance.ColumnCount];
        for (int arc = 0; arc < path.ArcColumns.Length; arc++)
        {
            arcOf[path.ArcColumns[arc]] = arc;
        }
    }

    /// <summary>Adds the best cut at the point to the sum if its value there is below <paramref name="toBeat"/>, and returns the rival it rests on.</summary>
    public Plan? Find(double[] point, double[] scenario, List<(Move Move, double Gain)> gaining, double toBeat, CutSum cut, Deadline deadline)
    {
        List<(Detour Detour, double Cost)> extra = [];
        foreach ((Move move, double gain) in gaining)
        {
            if (detours.GetValue(move, AsDetour) is { } detour)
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
            detour?.Move.SubtractGain(point, cut);
        }

        columns.ForEach(column => cut.AddCostOf(column, 1));
        return path.WithoutCycles(Plan.OfOnes(columns.Distinct()));
    }

    /// <summary>The move as a detour, if what it removes and what it adds both lead from one node to another.</summary>
    private Detour? AsDetour(Move move)
    {
        int[] stretch = [.. move.Flips.Where(flip => flip < 0).Select(flip => ~flip)];
        int[] bypass = [.. move.Flips.Where(flip => flip >= 0)];
        if (Ends(stretch) is not var (tail, head) || Ends(bypass) != (tail, head))
        {
            return null;
        }

        double Used(double[] usage, int[] columns) => columns.Sum(column => usage[arcOf[column]]);
        return new(move, stretch, tail, head, Array.ConvertAll(path.Network.Usage, usage => Math.Max(Used(usage, stretch), Used(usage, bypass))));
    }

    private (int Tail, int Head)? Ends(int[] columns)
    {
        List<int> tails = [.. columns.Select(column => path.Network.Tails[arcOf[column]])];
        List<int> heads = [.. columns.Select(column => path.Network.Heads[arcOf[column]]).Where(head => !tails.Remove(head))];
        return (tails, heads) is ([int tail], [int head]) ? (tail, head) : null;
    }

    private sealed record Detour(Move Move, int[] Stretch, int Tail, int Head, double[] Usage);
}
