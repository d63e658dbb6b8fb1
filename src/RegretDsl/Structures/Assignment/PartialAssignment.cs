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
        UndecidedGates = structure.Gates.Count(gate => gate >= 0);
    }

    public PartialAssignment(PartialAssignment parent)
    {
        (structure, Prices, Room, Chosen, IsOpen) = (parent.structure, [.. parent.Prices], [.. parent.Room], [.. parent.Chosen], [.. parent.IsOpen]);
        (Cost, TakenGates, UndecidedGates, SpareRoom) = (parent.Cost, parent.TakenGates, parent.UndecidedGates, parent.SpareRoom);
    }

    /// <summary>The Lagrange multiplier of each job.</summary>
    public double[] Prices { get; }

    public int[] Room { get; }

    /// <summary>The column of each job, or −1.</summary>
    public int[] Chosen { get; }

    /// <summary>By column: whether it is still to be decided.</summary>
    public bool[] IsOpen { get; }

    public int[] TakenGates { get; private set; } = [];

    public int UndecidedGates { get; private set; }

    /// <summary>While a gate is undecided: the most room that the jobs leave, as of the last <see cref="Propagate"/>.</summary>
    public int SpareRoom { get; private set; }

    public double Cost { get; private set; }

    public bool IsUndecided(int agent) => UndecidedGates > 0 && structure.Gates[agent] >= 0 && IsOpen[structure.Gates[agent]];

    public void DecideGate(int agent, bool isTaken, double[] costs)
    {
        int gate = structure.Gates[agent];
        IsOpen[gate] = false;
        UndecidedGates--;
        if (isTaken)
        {
            (TakenGates, Cost) = ([.. TakenGates, gate], Cost + costs[gate]);
            return;
        }

        Room[agent] = 0;
        Array.ForEach(structure.Agents[agent], column => IsOpen[column] = false);
    }

    public void Take(int column, double[] costs)
    {
        int agent = structure.AgentOf[column];
        if (IsUndecided(agent))
        {
            DecideGate(agent, isTaken: true, costs);
        }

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

    /// <summary>Takes each job's last open column, and returns whether every job still has one, and there is room for them.</summary>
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

        SpareRoom = UndecidedGates == 0 ? 0 : Room.Sum() - structure.Jobs.Where((_, job) => Chosen[job] < 0).Sum(job => job.Min(column => IsOpen[column] ? structure.Weights[column] : int.MaxValue));
        return SpareRoom >= 0;
    }
}
