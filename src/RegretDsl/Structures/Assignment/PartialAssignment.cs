namespace RegretDsl.Structures.Assignment;

/// <summary>A node of the search for an assignment. Every open column belongs to a job without a choice, and fits its agent's room.</summary>
internal sealed class PartialAssignment
{
    private readonly AssignmentStructure structure;

    public PartialAssignment(AssignmentStructure structure, double[] prices)
    {
        this.structure = structure;
        (Prices, Room, Chosen) = (prices, [.. structure.Capacities], Array.ConvertAll(structure.Jobs, _ => -1));
        IsOpen = [.. structure.Weights.Select((weight, column) => weight <= Room[structure.AgentOf[column]])];
    }

    public PartialAssignment(PartialAssignment parent) =>
        (structure, Prices, Room, Chosen, IsOpen, Cost) = (parent.structure, [.. parent.Prices], [.. parent.Room], [.. parent.Chosen], [.. parent.IsOpen], parent.Cost);

    /// <summary>The Lagrange multiplier of each job.</summary>
    public double[] Prices { get; }

    public int[] Room { get; }

    /// <summary>The column of each job, or −1.</summary>
    public int[] Chosen { get; }

    public bool[] IsOpen { get; }

    public double Cost { get; private set; }

    public void Take(int column, double[] costs)
    {
        int agent = structure.AgentOf[column];
        Chosen[structure.JobOf[column]] = column;
        Room[agent] -= structure.Weights[column];
        Cost += costs[column];
        foreach (int other in structure.Jobs[structure.JobOf[column]])
        {
            IsOpen[other] = false;
        }

        foreach (int other in structure.Agents[agent])
        {
            IsOpen[other] &= structure.Weights[other] <= Room[agent];
        }
    }

    /// <summary>Takes each job's last open column, and returns whether every job still has one.</summary>
    public bool Propagate(double[] costs)
    {
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int job = 0; job < Chosen.Length; job++)
            {
                int open = 0, last = -1;
                foreach (int column in Chosen[job] < 0 ? structure.Jobs[job] : [])
                {
                    (open, last) = IsOpen[column] ? (open + 1, column) : (open, last);
                }

                if (open == 0 && Chosen[job] < 0)
                {
                    return false;
                }

                if (open == 1)
                {
                    Take(last, costs);
                    changed = true;
                }
            }
        }

        return true;
    }
}
