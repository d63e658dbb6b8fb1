using System.Collections;
using RegretDsl.Regret;

namespace RegretDsl.Structures.Knapsack;

/// <summary>The plans of a cell that agree on its first items.</summary>
/// <param name="Cell">The rank of the critical rung.</param>
/// <param name="Depth">How many items are decided.</param>
/// <param name="Path">Which of them are packed, but for the last. Branches that left the same path share it.</param>
/// <param name="PacksLast">Whether the last is.</param>
/// <param name="Bound">None of these plans regrets less, unless it is no better than the best plan.</param>
internal sealed record Branch(int Cell, int Depth, BitArray Path, bool PacksLast, double Bound)
{
    public static Branch Root(int cell, double bound) => new(cell, 0, new(0), false, bound);

    public bool Allows(int depth, bool isPacked) => depth >= Depth || isPacked == (depth == Depth - 1 ? PacksLast : Path[depth]);
}

/// <summary>All branches that are waiting or being searched, shared between threads. The least of their bounds holds for the whole problem.</summary>
internal sealed class OpenBranches
{
    private readonly object gate = new();
    private readonly Ledger ledger;
    private readonly SortedDictionary<int, PriorityQueue<Branch, double>> waiting = [];
    private readonly List<Branch> active = [];
    private double leastAbandoned = double.PositiveInfinity;
    private volatile int waitingCount;

    public OpenBranches(Ledger ledger, IEnumerable<Branch> roots)
    {
        this.ledger = ledger;
        Add(roots);
    }

    public int WaitingCount => waitingCount;

    /// <summary>The branch with the least bound, in the preferred cell if that has any. It waits while other threads may hand some back.</summary>
    public Branch? Take(int? preferredCell)
    {
        lock (gate)
        {
            while (waiting.Count == 0 && active.Count > 0)
            {
                Monitor.Wait(gate);
            }

            if (waiting.Count == 0)
            {
                return null;
            }

            int cell = preferredCell is { } preferred && waiting.ContainsKey(preferred) ? preferred : waiting.MinBy(entry => entry.Value.Peek().Bound).Key;
            active.Add(waiting[cell].Dequeue());
            waitingCount--;
            if (waiting[cell].Count == 0)
            {
                waiting.Remove(cell);
            }

            return active[^1];
        }
    }

    /// <summary>Replaces a branch that was taken by what is left of it.</summary>
    public void HandBack(Branch taken, IEnumerable<Branch> rest)
    {
        lock (gate)
        {
            active.Remove(taken);
            Add(rest);
            Monitor.PulseAll(gate);
        }
    }

    /// <summary>Keeps the bound of plans that will not be searched.</summary>
    public void Abandon(double bound)
    {
        lock (gate)
        {
            leastAbandoned = Math.Min(leastAbandoned, bound);
        }
    }

    public void PublishBound()
    {
        double bound;
        lock (gate)
        {
            bound = waiting.Values.Select(queue => queue.Peek()).Concat(active).Select(branch => branch.Bound).Append(leastAbandoned).Min();
        }

        ledger.RaiseBound(Math.Min(bound, ledger.Cutoff));
    }

    private void Add(IEnumerable<Branch> branches)
    {
        foreach (Branch branch in branches)
        {
            waiting.TryAdd(branch.Cell, new());
            waiting[branch.Cell].Enqueue(branch, branch.Bound);
            waitingCount++;
        }
    }
}
