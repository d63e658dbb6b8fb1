using System.Runtime.CompilerServices;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Structures.General;

namespace RegretDsl.Structures.Tours;

/// <summary>
/// Exchanges that keep every degree, and leave a rival in one piece. Any subset of them can be made if no two interleave: each then
/// rewires a stretch that the others leave whole.
/// </summary>
internal sealed class TourMoves : IMoves
{
    private readonly GraphConstraint tour;
    private readonly GeneralMoves general;
    private readonly ChainGains chains;
    private readonly int[] edgeOf;

    // For the rival at hand: the place of each edge and node along it, and by place the stretch between the moves taken so far.
    private readonly int[] placeOfEdge;
    private readonly int[] placeOfNode;
    private readonly int[] stretches;

    public TourMoves(Instance instance, GraphConstraint tour)
    {
        this.tour = tour;
        general = new GeneralMoves(instance, mayShare: new bool[instance.ColumnCount]);
        edgeOf = [.. Enumerable.Repeat(-1, instance.ColumnCount)];
        for (int edge = 0; edge < tour.EdgeColumns.Length; edge++)
        {
            edgeOf[tour.EdgeColumns[edge]] = edge;
        }

        chains = new ChainGains(instance, tour, edgeOf);
        (placeOfEdge, placeOfNode, stretches) = (new int[tour.Graph.EdgeCount], new int[tour.Graph.NodeCount], new int[tour.Graph.NodeCount]);
    }

    public IEnumerable<Move> Between(Plan rival, Plan other) => general.Between(rival, other);

    public IEnumerable<Move> Around(Plan rival, double[] point) => general.Around(rival, point);

    public Func<Move, double> GainsAt(double[] point) => chains.At(point);

    public void SubtractGain(Move move, double[] point, CutSum cut) => chains.Subtract(move, point, cut);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Pack(Plan rival, List<(Move Move, double Gain)> gaining, List<Move> packed)
    {
        Follow(rival);
        var independent = new List<(Move Move, double Gain)>();
        var cuts = new List<int>();
        int stretchCount = 1;
        foreach ((Move move, double gain) in gaining)
        {
            if (!CutsOneStretch(move, cuts) || !LeavesOnePiece(move, cuts))
            {
                continue;
            }

            independent.Add((move, gain));
            int own = cuts.Count == 0 ? 0 : stretches[cuts[0]];
            for (int k = 0; k < cuts.Count; k++, stretchCount++)
            {
                stretches[cuts[k]] = -1;
                for (int place = cuts[k] + 1; k + 1 < cuts.Count && place < cuts[k + 1]; place++)
                {
                    stretches[place] = stretches[place] == own ? stretchCount : stretches[place];
                }
            }
        }

        return general.Pack(rival, independent, packed);
    }

    // Edge k of the rival leads from the node at place k to that at k + 1.
    private void Follow(Plan rival)
    {
        Array.Fill(placeOfEdge, -1);
        Array.Clear(stretches);
        int place = 0;
        foreach ((int edge, int from, _) in tour.TravelOrder(rival.ToDense(edgeOf.Length))!)
        {
            placeOfEdge[edge] = placeOfNode[from] = place++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CutsOneStretch(Move move, List<int> cuts)
    {
        cuts.Clear();
        foreach (int flip in move.Flips)
        {
            int edge = edgeOf[Move.ColumnOf(flip)];
            if (edge < 0)
            {
                continue;
            }

            int place = placeOfEdge[edge];
            if (flip >= 0 ? place >= 0 : place < 0 || stretches[place] < 0 || (cuts.Count > 0 && stretches[place] != stretches[cuts[0]]))
            {
                return false;
            }

            if (flip < 0)
            {
                cuts.Add(place);
            }
        }

        cuts.Sort();
        return true;
    }

    // The degrees are checked with the listed rows, so the pieces that the cuts leave need only be joined.
    private bool LeavesOnePiece(Move move, List<int> cuts)
    {
        int PieceOf(int node) => (cuts.BinarySearch(placeOfNode[node]) is var found && found < 0 ? ~found : found) % cuts.Count;
        var pieces = new DisjointSets(cuts.Count);
        return cuts.Count == 0 || cuts.Count - 1 == move.Flips.Count(flip =>
            flip >= 0 && edgeOf[flip] >= 0 && pieces.Join(PieceOf(tour.Graph.Tails[edgeOf[flip]]), PieceOf(tour.Graph.Heads[edgeOf[flip]])));
    }
}
