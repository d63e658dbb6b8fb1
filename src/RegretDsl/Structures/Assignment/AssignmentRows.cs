using RegretDsl.Solvers;

namespace RegretDsl.Structures.Assignment;

/// <summary>Reads the rows of a model of binaries as jobs, knapsacks, and ties of a job's column to the gate of its knapsack.</summary>
internal sealed class AssignmentRows(Restriction free)
{
    private const double MaxTableSize = 4e6;

    private readonly List<int[]> jobs = [];
    private readonly List<(int[] Columns, int Capacity, int Gate)> agents = [];
    private readonly List<(int Column, int Gate)> ties = [];
    private readonly int[] weights = new int[free.Program.ColumnCount];
    private double tableSize;

    public AssignmentStructure? Read()
    {
        if (!Enumerable.Range(0, free.Program.RowCount).All(ReadRow))
        {
            return null;
        }

        int[] gates = [.. agents.Select(agent => agent.Gate).Where(gate => gate >= 0)], placed = [.. jobs.SelectMany(job => job), .. gates];
        bool isPartition = placed.Length == weights.Length && placed.Distinct().Count() == weights.Length && Array.TrueForAll(gates, gate => weights[gate] == 0);
        tableSize += (agents.Count + 1.0) * agents.Sum(agent => agent.Gate < 0 ? 0.0 : agent.Capacity);

        // With unit weights the LP is as strong, and quicker.
        if (!isPartition || tableSize > MaxTableSize || !Array.Exists(weights, weight => weight > 1))
        {
            return null;
        }

        agents.Add(([.. Enumerable.Range(0, weights.Length).Where(column => weights[column] == 0).Except(gates)], 0, -1));
        var structure = new AssignmentStructure(
            free, [.. jobs], [.. agents.Select(agent => agent.Columns)], [.. agents.Select(agent => agent.Capacity)], weights, [.. agents.Select(agent => agent.Gate)]);
        return ties.TrueForAll(tie => weights[tie.Column] > 0 && structure.Gates[structure.AgentOf[tie.Column]] == tie.Gate) ? structure : null;
    }

    private bool ReadRow(int row)
    {
        SparseProgram program = free.Program;
        double sign = double.IsInfinity(program.RowUpper[row]) || (double.IsFinite(program.RowLower[row]) && program.CoefficientsOf(row) is [< 0, ..]) ? -1 : 1;
        List<(int Column, double Load)> terms = [.. program.ColumnsOf(row).ToArray().Zip(program.CoefficientsOf(row).ToArray(), (column, coefficient) => (column, sign * coefficient))];
        (double floor, double limit) = sign > 0 ? (program.RowLower[row], program.RowUpper[row]) : (-program.RowUpper[row], -program.RowLower[row]);
        if (floor == limit && terms.TrueForAll(term => term.Load == limit))
        {
            jobs.Add([.. terms.Select(term => term.Column)]);
            return true;
        }

        if (limit != 0 || double.IsFinite(floor) || terms.FindAll(term => term.Load < 0) is not [var gate])
        {
            return floor <= 0 && ReadKnapsack(terms, limit, gate: -1);
        }

        terms.Remove(gate);
        if (terms is [var tied] && tied.Load <= -gate.Load)
        {
            ties.Add((tied.Column, gate.Column));
            return true;
        }

        return ReadKnapsack(terms, -gate.Load, gate.Column);
    }

    private bool ReadKnapsack(List<(int Column, double Load)> terms, double limit, int gate)
    {
        tableSize += (limit + 2) * terms.Count;
        if (tableSize > MaxTableSize || terms.Exists(term => term.Load <= 0 || term.Load != Math.Round(term.Load) || weights[term.Column] > 0))
        {
            return false;
        }

        agents.Add(([.. terms.Select(term => term.Column)], (int)Math.Floor(limit + (Feasibility.Tolerance(gate < 0 ? limit : 0, isIntegral: true) / 2)), gate));
        terms.ForEach(term => weights[term.Column] = (int)Math.Min(term.Load, limit + 2));
        return true;
    }
}
