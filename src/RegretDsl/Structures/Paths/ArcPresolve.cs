using RegretDsl.Regret;

namespace RegretDsl.Structures.Paths;

/// <summary>Drops the arcs that lie on no path within the budgets. Neither a plan nor a rival needs them.</summary>
internal static class ArcPresolve
{
    public static Instance Reduce(PathStructure path)
    {
        (Network network, int[] arcColumns) = path;
        double[][] usedSoFar = Array.ConvertAll(network.Usage, network.DistancesFromOrigin);
        bool IsOverBudget(int arc, int resource) =>
            usedSoFar[resource][network.Tails[arc]] + network.Usage[resource][arc] + network.LeastUsageToGo[resource][network.Heads[arc]] > network.Budgets[resource];
        bool IsUseless(int arc) =>
            network.Tails[arc] == network.Heads[arc] || network.Heads[arc] == network.Origin || network.Tails[arc] == network.Destination
            || Enumerable.Range(0, network.Budgets.Length).Any(resource => IsOverBudget(arc, resource));
        return path.Instance.Without(Enumerable.Range(0, arcColumns.Length).Where(IsUseless).Select(arc => arcColumns[arc]));
    }
}
