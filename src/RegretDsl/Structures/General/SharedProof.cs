using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>The bounds of a node whose search has been put off, and what is proven for it.</summary>
internal sealed record Subtree(double[] Lower, double[] Upper, double Bound);

/// <summary>A long search of a core below a target, in subtrees that any thread may take. What an interrupted thread has finished stays finished.</summary>
/// <param name="core">Has every solution below the target.</param>
/// <param name="target">The cutoff at the start.</param>
/// <param name="boundElsewhere">Proven outside the subtrees.</param>
/// <param name="subtrees">Still to be searched.</param>
internal sealed class SharedProof(Restriction core, double target, double boundElsewhere, IEnumerable<Subtree> subtrees)
{
    private const int MillisecondsBetweenLooks = 5;

    private readonly object gate = new();
    private readonly List<Subtree> taken = [];

    // The least bound has the most work under it, and should not be left for last.
    private readonly PriorityQueue<Subtree, double> waiting = new(subtrees.Select(subtree => (subtree, subtree.Bound)));
    private double boundOfFinished = Math.Min(target, boundElsewhere);
    private double bestValue = double.PositiveInfinity;

    public Restriction Core => core;

    public double Target => target;

    /// <summary>The cheapest plan that a thread has had. The bound may rest on it.</summary>
    public Plan? Best { get; private set; }

    public long Nodes { get; private set; }

    public (double Bound, bool IsFinished) State
    {
        get
        {
            lock (gate)
            {
                double[] open = [.. taken.Select(subtree => subtree.Bound), .. waiting.UnorderedItems.Select(entry => entry.Priority)];
                return (open.Append(boundOfFinished).Min(), open.Length == 0);
            }
        }
    }

    public void Offer(Response response)
    {
        lock (gate)
        {
            (Best, bestValue) = response.Value < bestValue ? (response.Best, response.Value) : (Best, bestValue);
        }
    }

    /// <summary>Waits for a subtree, until none can come back any more.</summary>
    public Subtree? Take(Deadline deadline)
    {
        lock (gate)
        {
            while (waiting.Count == 0 && taken.Count > 0 && !deadline.IsReached)
            {
                Monitor.Wait(gate, MillisecondsBetweenLooks);
            }

            if (deadline.IsReached || !waiting.TryDequeue(out Subtree? subtree, out _))
            {
                return null;
            }

            taken.Add(subtree);
            return subtree;
        }
    }

    /// <param name="subtree">One that was taken.</param>
    /// <param name="bound">What its search has proven; null if that was interrupted.</param>
    /// <param name="nodes">What its search took.</param>
    public void Return(Subtree subtree, double? bound, int nodes)
    {
        lock (gate)
        {
            taken.Remove(subtree);
            (boundOfFinished, Nodes) = (Math.Min(boundOfFinished, bound ?? double.PositiveInfinity), Nodes + nodes);
            if (bound is null)
            {
                waiting.Enqueue(subtree, subtree.Bound);
            }

            Monitor.PulseAll(gate);
        }
    }
}
