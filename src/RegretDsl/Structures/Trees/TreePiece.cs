using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Structures.Graphs;

namespace RegretDsl.Structures.Trees;

/// <summary>
/// A part of a tree's regret problem that stands on its own: choose a spanning forest of <see cref="Plans"/> so that its prices,
/// less the rival's minimum forest in <see cref="Rivals"/>, are least. An edge that is a loop in one graph plays no part there.
/// </summary>
/// <param name="Names">The constraint's number for each edge.</param>
/// <param name="Plans">The plan's choices.</param>
/// <param name="Rivals">The rival's choices.</param>
/// <param name="Prices">What the plan pays for each edge.</param>
/// <param name="Lower">What the rival pays for an edge that the plan leaves.</param>
/// <param name="Upper">What it pays for one that the plan takes.</param>
internal sealed record TreePiece(int[] Names, Graph Plans, Graph Rivals, double[] Prices, double[] Lower, double[] Upper)
{
    public int Count => Names.Length;

    /// <summary>The objective of a forest, given by edge.</summary>
    public double ValueOf(bool[] holds)
    {
        double price = 0;
        double[] scenario = [.. Lower];
        for (int edge = 0; edge < Count; edge++)
        {
            (price, scenario[edge]) = holds[edge] ? (price + Prices[edge], Upper[edge]) : (price, Lower[edge]);
        }

        return price - new MinimumForest(Rivals, scenario).Cost;
    }

    /// <summary>What taking each edge adds to the objective, when the rival pays the given costs for the others.</summary>
    public double[] Margins(double[] scenario)
    {
        double[] margins = new MinimumForest(Rivals, scenario).Thresholds();
        for (int edge = 0; edge < Count; edge++)
        {
            margins[edge] = Prices[edge] - (Math.Clamp(margins[edge], Lower[edge], Upper[edge]) - Lower[edge]);
        }

        return margins;
    }

    /// <summary>Makes the given choices for the plan, and all that follow from them, and splits what is left.</summary>
    /// <remarks>
    /// An edge's margin lies between those at the upper and at the lower costs, whatever else the plan takes. So the rules that settle
    /// the rival's edges from ranges of costs also settle the plan's from ranges of margins: an exchange never raises the regret.
    /// </remarks>
    public Remainder After(Fate[] choices)
    {
        var rest = new Remainder();
        TreePiece piece = this;
        do
        {
            piece = piece.Settled(choices, rest);
            choices = Minor.Fates(piece.Plans, piece.Margins(piece.Upper), piece.Margins(piece.Lower));
        }
        while (Enumerable.Range(0, piece.Count).Any(edge => choices[edge] != Fate.Open && !piece.Plans.IsLoop(edge)));

        var together = new DisjointSets(piece.Count);
        Blocks.Join(piece.Plans, together);
        Blocks.Join(piece.Rivals, together);
        var open = new Fate[piece.Count];
        (DisjointSets planNodes, DisjointSets rivalNodes) = (new(piece.Plans.NodeCount), new(piece.Rivals.NodeCount));
        rest.Pieces.AddRange(together.Parts().Select(edges => piece.Part(edges, Minor.Of(piece.Plans, open, edges, planNodes), Minor.Of(piece.Rivals, open, edges, rivalNodes))));
        return rest;
    }

    /// <summary>Equal for equal pieces, and for others only by a chance of 2^-128.</summary>
    public UInt128 Fingerprint()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Array.ForEach([Names, Plans.Tails, Plans.Heads, Rivals.Tails, Rivals.Heads], numbers => hash.AppendData(MemoryMarshal.AsBytes(numbers.AsSpan())));
        Array.ForEach([Prices, Lower, Upper], numbers => hash.AppendData(MemoryMarshal.AsBytes(numbers.AsSpan())));
        return BinaryPrimitives.ReadUInt128LittleEndian(hash.GetHashAndReset());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TreePiece Settled(Fate[] choices, Remainder rest)
    {
        double[] prices = [.. Prices], lower = [.. Lower], upper = [.. Upper];
        DisjointSets planNodes = Minor.Merged(Plans, choices);
        bool IsOpen(int edge) => choices[edge] == Fate.Open && planNodes.Find(Plans.Tails[edge]) != planNodes.Find(Plans.Heads[edge]);
        for (int edge = 0; edge < Count; edge++)
        {
            if (choices[edge] == Fate.Taken)
            {
                rest.Taken.Add(Names[edge]);
                rest.Value += prices[edge];
                lower[edge] = upper[edge];
            }

            (prices[edge], upper[edge]) = IsOpen(edge) ? (prices[edge], upper[edge]) : (0, lower[edge]);
        }

        Fate[] rivals = Minor.Fates(Rivals, lower, upper);
        var kept = new List<int>();
        for (int edge = 0; edge < Count; edge++)
        {
            if (rivals[edge] == Fate.Taken)
            {
                rest.Value -= lower[edge];
                prices[edge] -= upper[edge] - lower[edge];
            }

            (lower[edge], upper[edge]) = rivals[edge] == Fate.Open ? (lower[edge], upper[edge]) : (0, 0);
            if (rivals[edge] == Fate.Open || IsOpen(edge))
            {
                kept.Add(edge);
            }
        }

        return (this with { Prices = prices, Lower = lower, Upper = upper })
            .Part(kept, Minor.Of(Plans, choices, kept, planNodes), Minor.Of(Rivals, rivals, kept, Minor.Merged(Rivals, rivals)));
    }

    private TreePiece Part(List<int> edges, Graph plans, Graph rivals)
    {
        T[] Pick<T>(T[] values)
        {
            var picked = new T[edges.Count];
            for (int k = 0; k < picked.Length; k++)
            {
                picked[k] = values[edges[k]];
            }

            return picked;
        }

        return new(Pick(Names), plans, rivals, Pick(Prices), Pick(Lower), Pick(Upper));
    }
}

/// <summary>What is left of a piece after some choices.</summary>
internal sealed class Remainder
{
    /// <summary>The part of the objective that is settled.</summary>
    public double Value { get; set; }

    /// <summary>The names of the edges that the plan has taken.</summary>
    public List<int> Taken { get; } = [];

    public List<TreePiece> Pieces { get; } = [];
}
