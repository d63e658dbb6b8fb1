using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Assignment;

/// <summary>A model that takes exactly one column for each job, and loads each column on at most one knapsack with small whole weights.</summary>
/// <param name="Free">The model without its fixed columns; the other members number columns as it does.</param>
/// <param name="Jobs">The columns of each job.</param>
/// <param name="Agents">The columns of each knapsack. The last one holds, without weight, the columns that are in none.</param>
/// <param name="Capacities">By agent.</param>
/// <param name="Weights">By column.</param>
internal sealed record AssignmentStructure(Restriction Free, int[][] Jobs, int[][] Agents, int[] Capacities, int[] Weights) : IStructure
{
    private const double MaxTableSize = 1e6;

    public int[] JobOf { get; } = Owners(Jobs, Weights.Length);

    public int[] AgentOf { get; } = Owners(Agents, Weights.Length);

    /// <summary>By job: whether no two of its columns load the same agent.</summary>
    public bool[] HasDistinctAgents { get; } = Distinct(Jobs, Owners(Agents, Weights.Length));

    public static AssignmentStructure? Recognise(Instance instance)
    {
        if (instance.Program.IsInteger.Contains(false) || new Restriction(instance.Program) is not { IsInfeasible: false } free || !free.Kept.All(instance.IsFreeBinary))
        {
            return null;
        }

        SparseProgram program = free.Program;
        List<int[]> jobs = [], agents = [];
        List<int> capacities = [];
        var weights = new int[program.ColumnCount];
        double tableSize = 0;
        for (int row = 0; row < program.RowCount; row++)
        {
            int[] columns = [.. program.ColumnsOf(row)];
            double sign = program.CoefficientsOf(row) is [< 0, ..] ? -1 : 1;
            double[] loads = [.. program.CoefficientsOf(row).ToArray().Select(coefficient => sign * coefficient)];
            (double floor, double limit) = sign > 0 ? (program.RowLower[row], program.RowUpper[row]) : (-program.RowUpper[row], -program.RowLower[row]);
            if (floor == limit && Array.TrueForAll(loads, load => load == limit))
            {
                jobs.Add(columns);
                continue;
            }

            tableSize += (limit + 2) * columns.Length;
            if (floor > 0 || tableSize > MaxTableSize || Array.Exists(loads, load => load < 0 || load != Math.Round(load)) || Array.Exists(columns, column => weights[column] > 0))
            {
                return null;
            }

            agents.Add(columns);
            capacities.Add((int)Math.Floor(limit + (Feasibility.Tolerance(limit, isIntegral: true) / 2)));
            for (int k = 0; k < columns.Length; k++)
            {
                weights[columns[k]] = (int)Math.Min(loads[k], limit + 2);
            }
        }

        bool isPartition = jobs.Sum(job => job.Length) == program.ColumnCount && jobs.SelectMany(job => job).Distinct().Count() == program.ColumnCount;
        int[] unloaded = [.. Enumerable.Range(0, program.ColumnCount).Where(column => weights[column] == 0)];

        // With unit weights the LP is as strong, and quicker.
        return isPartition && Array.Exists(weights, weight => weight > 1) ? new(free, [.. jobs], [.. agents, unloaded], [.. capacities, 0], weights) : null;
    }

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
