using RegretDsl.Solvers;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>What is known of a piece.</summary>
/// <param name="Bound">No forest has a lower value.</param>
/// <param name="Value">That of the best known forest.</param>
/// <param name="Taken">The names of its edges.</param>
internal sealed record PieceResult(double Bound, double Value, int[] Taken)
{
    public bool IsSolved => Bound >= Value;
}

/// <summary>Branch and bound on pieces, for one thread. A choice often splits a piece, and the same parts recur, so their results are remembered.</summary>
/// <param name="edgeCount">Of the whole graph.</param>
/// <param name="roundUp">The best bound that follows from a computed one.</param>
/// <param name="step">Values closer than this need not be told apart.</param>
/// <param name="deadline">Ends the search; results stay valid.</param>
internal sealed class PieceSearch(int edgeCount, Func<double, double> roundUp, double step, Deadline deadline)
{
    private const int FirstSteps = 200;
    private const int FirstWork = 150_000;
    private const int NodeSteps = 16;
    private const int PolishWork = 20;
    private const int MaxDepth = 600;
    private const long MostRemembered = 30_000_000;

    private readonly Dictionary<UInt128, PieceResult> known = [];

    // By name: where the last relaxation that held the edge left it.
    private readonly double[] shares = new double[edgeCount];
    private readonly Random random = new(0);
    private long remembered;
    private long workLimit = long.MaxValue;
    private double freedom = 0.3;

    /// <summary>The edges of the pieces that were branched on, as a measure of work.</summary>
    public long Work { get; private set; }

    private bool MustStop => Work >= workLimit || deadline.IsReached;

    /// <summary>A first bound and forest.</summary>
    public PieceResult Glance(TreePiece piece)
    {
        bool[] midpoint = new MinimumForest(piece.Plans, [.. piece.Prices.Select((price, edge) => price - ((piece.Upper[edge] - piece.Lower[edge]) / 2))]).Holds;
        PieceResult first = new(double.NegativeInfinity, piece.ValueOf(midpoint), [.. piece.Names.Where((_, edge) => midpoint[edge])]);
        return Best(first, Result(piece, Relax(piece, Math.Clamp(FirstWork / piece.Count, NodeSteps, FirstSteps), first.Value - step)));
    }

    /// <summary>Keeps most of the best forest's choices, which breaks a large piece into small ones, and solves those.</summary>
    public PieceResult Polish(TreePiece piece, PieceResult sofar)
    {
        HashSet<int> taken = [.. sofar.Taken];
        bool[] isFree = [.. Enumerable.Range(0, piece.Plans.NodeCount).Select(_ => random.NextDouble() < freedom)];
        Fate ChoiceFor(int name, int edge) => isFree[piece.Plans.Tails[edge]] || isFree[piece.Plans.Heads[edge]] ? Fate.Open : taken.Contains(name) ? Fate.Taken : Fate.Dropped;
        workLimit = Work + (PolishWork * piece.Count);
        PieceResult found = Finish(piece.After([.. piece.Names.Select(ChoiceFor)]), sofar.Value, depth: 0);
        (freedom, workLimit) = (Math.Min(0.8, freedom * (Work < workLimit ? 1.1 : 0.85)), long.MaxValue);
        return found.Value < sofar.Value ? found with { Bound = sofar.Bound } : sofar;
    }

    /// <summary>Goes on until the piece is solved or its bound reaches the target.</summary>
    public PieceResult Search(TreePiece piece, PieceResult sofar, double target, int depth = 0)
    {
        UInt128 key = piece.Fingerprint();
        sofar = known.TryGetValue(key, out PieceResult? earlier) ? Best(sofar, earlier) : sofar;
        if (sofar.IsSolved || sofar.Bound >= target || depth > MaxDepth || MustStop)
        {
            return sofar;
        }

        Work += piece.Count;
        PieceBound relaxed = Relax(piece, NodeSteps, Math.Min(target, sofar.Value) - step);
        sofar = Best(sofar, Result(piece, relaxed));
        if (!sofar.IsSolved && sofar.Bound < target)
        {
            sofar = Branch(piece, relaxed, sofar, target, depth);
        }

        if ((remembered += 30 + sofar.Taken.Length) > MostRemembered)
        {
            known.Clear();
            remembered = 0;
        }

        return known[key] = sofar;
    }

    private static PieceResult Best(PieceResult first, PieceResult second) => (second.Value < first.Value ? second : first) with { Bound = Math.Max(first.Bound, second.Bound) };

    private PieceBound Relax(TreePiece piece, int steps, double cutoff)
    {
        var relaxed = new PieceBound(piece, Array.ConvertAll(piece.Names, name => shares[name]));
        relaxed.Raise(steps, cutoff, step, deadline);
        for (int edge = 0; edge < piece.Count; edge++)
        {
            shares[piece.Names[edge]] = piece.Plans.IsLoop(edge) ? shares[piece.Names[edge]] : relaxed.Shares[edge];
        }

        return relaxed;
    }

    private PieceResult Result(TreePiece piece, PieceBound relaxed) => new(roundUp(relaxed.Bound), relaxed.BestValue, [.. piece.Names.Where((_, edge) => relaxed.Best[edge])]);

    private PieceResult Branch(TreePiece piece, PieceBound relaxed, PieceResult sofar, double target, int depth)
    {
        // Edges whose penalties reach the goal follow the relaxation. What that leaves out lies at the goal or above.
        double goal = Math.Min(target, sofar.Value), leftOut = double.PositiveInfinity, bestScore = -1;
        var choices = new Fate[piece.Count];
        int chosen = -1;
        foreach (int edge in Enumerable.Range(0, piece.Count).Where(edge => !piece.Plans.IsLoop(edge)))
        {
            double otherwise = roundUp(relaxed.Bound + relaxed.Penalties[edge]), share = relaxed.Shares[edge];
            double score = share * (1 - share) * (piece.Upper[edge] - piece.Lower[edge] + step);
            if (otherwise >= goal)
            {
                (choices[edge], leftOut) = (relaxed.Relaxed[edge] ? Fate.Taken : Fate.Dropped, Math.Min(leftOut, otherwise));
            }
            else if (score > bestScore)
            {
                (chosen, bestScore) = (edge, score);
            }
        }

        double bound = leftOut;
        Fate[] sides = chosen < 0 ? [Fate.Open] : relaxed.Shares[chosen] > 0.5 ? [Fate.Taken, Fate.Dropped] : [Fate.Dropped, Fate.Taken];
        foreach (Fate side in sides)
        {
            // Unwinding a deep search must not cost as much as it took to get there.
            if (MustStop)
            {
                return sofar;
            }

            Fate[] branch = [.. choices.Select((fate, edge) => edge == chosen ? side : fate)];
            PieceResult result = Finish(piece.After(branch), Math.Min(target, sofar.Value), depth + 1);
            bound = Math.Min(bound, result.Bound);
            sofar = result.Value < sofar.Value ? result with { Bound = sofar.Bound } : sofar;
        }

        return sofar with { Bound = Math.Max(sofar.Bound, bound) };
    }

    // Small pieces are solved first, since each exact value lowers what the large ones have to prove.
    private PieceResult Finish(Remainder rest, double target, int depth)
    {
        TreePiece[] pieces = [.. rest.Pieces.OrderBy(piece => piece.Count)];
        var results = new PieceResult[pieces.Length];
        for (int k = 0; k < pieces.Length; k++)
        {
            results[k] = pieces.Length == 1 ? new(double.NegativeInfinity, double.PositiveInfinity, [])
                : known.GetValueOrDefault(pieces[k].Fingerprint()) ?? Result(pieces[k], Relax(pieces[k], NodeSteps, double.PositiveInfinity));
        }

        double others = results.Skip(1).Sum(result => result.Bound);
        for (int k = 0; k < pieces.Length; k++)
        {
            results[k] = Search(pieces[k], results[k], target - rest.Value - others, depth);
            others += k + 1 < pieces.Length ? results[k].Bound - results[k + 1].Bound : 0;
        }

        double value = rest.Value + results.Sum(result => result.Value);
        double bound = Array.TrueForAll(results, result => result.IsSolved) ? value : rest.Value + results.Sum(result => Math.Min(result.Bound, result.Value));
        return new(bound, value, [.. rest.Taken, .. results.SelectMany(result => result.Taken)]);
    }
}
