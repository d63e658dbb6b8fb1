using RegretDsl.Regret;

namespace RegretDsl.Structures.General;

/// <summary>Moves found from the rows alone: repairs of one flip, and the independent parts of the difference between two rivals.</summary>
/// <param name="instance">The model.</param>
/// <param name="mayShare">By column: whether several moves may add it, because once is enough for its rows and costs no more.</param>
/// <param name="mostRepairs">How many flips may follow the first.</param>
internal sealed class GeneralMoves(Instance instance, bool[] mayShare, int mostRepairs = 3) : IMoves
{
    private readonly MovePacking packing = new(instance, mayShare);
    private readonly DifferenceMoves differences = new(instance);
    private readonly bool[] isLikely = [.. mayShare];
    private RepairMoves? repairs;

    public IEnumerable<Move> Between(Plan rival, Plan other)
    {
        Note(rival.Columns);
        return differences.Between(rival, other);
    }

    public double Pack(Plan rival, List<(Move Move, double Gain)> gaining, List<Move> packed) => packing.Pack(rival, gaining, packed);

    public IEnumerable<Move> Around(Plan rival, double[] point)
    {
        // A flip is priced at the best that it can cost near this point, so no chain that could gain is cut short.
        double[] flipCosts = [.. instance.Lower.Select((lower, column) => point[column] < 1 - 1e-6 ? lower : instance.Upper[column])];
        foreach (int column in rival.Columns)
        {
            flipCosts[column] = point[column] > 1e-6 ? -instance.Upper[column] : -instance.Lower[column];
        }

        var found = new List<Move>();
        Note(rival.Columns.Concat(Enumerable.Range(0, instance.ColumnCount).Where(column => point[column] > 1e-6)));
        repairs ??= new RepairMoves(instance, column => isLikely[column]);
        repairs.Visit(rival, flipCosts, 0, mostRepairs, steps: 600, flips =>
        {
            double cost = 0;
            foreach (int flip in flips)
            {
                cost += flipCosts[Move.ColumnOf(flip)];
            }

            if (cost < 0 && new Move(flips, instance) is var move && move.GainAt(point) > 1e-6)
            {
                found.Add(move);
            }

            return true;
        });
        return found;
    }

    // Most columns of a large model are too dear for any plan or rival, and would use up the steps of the repairs.
    private void Note(IEnumerable<int> used)
    {
        foreach (int column in used.Where(column => !isLikely[column]))
        {
            (isLikely[column], repairs) = (true, null);
        }
    }
}
