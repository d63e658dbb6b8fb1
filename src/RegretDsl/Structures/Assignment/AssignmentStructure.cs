using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Assignment;

/// <summary>A model that takes exactly one column for each job, and loads each column on at most one knapsack with small whole weights.</summary>
/// <param name="Free">The model without its fixed columns; the other members number columns as it does.</param>
/// <param name="Jobs">The columns of each job.</param>
/// <param name="Agents">The columns of each knapsack. The last one holds, without weight, the columns that are in none.</param>
/// <param name="Capacities">By agent.</param>
/// <param name="Weights">By column.</param>
/// <param name="Gates">By agent: the column that must be paid for before it takes any job, such as the opening of a depot, or −1.</param>
internal sealed record AssignmentStructure(Restriction Free, int[][] Jobs, int[][] Agents, int[] Capacities, int[] Weights, int[] Gates) : IStructure
{
    public int[] JobOf { get; } = Owners(Jobs, Weights.Length);

    /// <summary>By column, gates included.</summary>
    public int[] AgentOf { get; } = Owners([.. Agents.Select((columns, agent) => Gates[agent] < 0 ? columns : [.. columns, Gates[agent]])], Weights.Length);

    /// <summary>The capacity of all agents with a gate.</summary>
    public int GatedRoom { get; } = Capacities.Where((_, agent) => Gates[agent] >= 0).Sum();

    /// <summary>By job: whether no two of its columns load the same agent.</summary>
    public bool[] HasDistinctAgents { get; } = Distinct(Jobs, Owners(Agents, Weights.Length));

    public static AssignmentStructure? Recognise(Instance instance) =>
        !instance.Program.IsInteger.Contains(false) && new Restriction(instance.Program) is { IsInfeasible: false } free && free.Kept.All(instance.IsFreeBinary)
            ? new AssignmentRows(free).Read()
            : null;

    public IAdversary NewAdversary(Backend backend) => new AssignmentAdversary(this);

    private static bool[] Distinct(int[][] jobs, int[] agentOf) => Array.ConvertAll(jobs, job => job.DistinctBy(column => agentOf[column]).Count() == job.Length);

    private static int[] Owners(int[][] groups, int columnCount)
    {
        var owners = new int[columnCount];
        for (int group = 0; group < groups.Length; group++)
        {
            Array.ForEach(groups[group], column => owners[column] = group);
        }

        return owners;
    }
}
