using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.General;

/// <summary>Splits the difference between two rivals into independent moves, such as the detours between two paths.</summary>
internal sealed class DifferenceMoves(Instance instance)
{
    // Rows with real weights, such as budgets, would tie everything together; packing checks them instead.
    private readonly bool[] links = [.. Enumerable.Range(0, instance.Program.RowCount).Select(row => instance.Program.CoefficientsOf(row).IndexOfAnyExcept(1.0, -1.0) < 0)];
    private readonly int[] firstFlipIn = new int[instance.Program.RowCount];
    private readonly int[] sharedIn = new int[instance.Program.RowCount];

    /// <summary>The moves that lead from either rival towards the other.</summary>
    public IEnumerable<Move> Between(Plan from, Plan to)
    {
        (List<int> flips, List<int> shared) = Compare(from, to);
        if (flips.Count == 0)
        {
            return [];
        }

        int[] parents = Link(flips, shared);
        return Enumerable.Range(0, flips.Count)
            .GroupBy(k => Root(parents, k), k => flips[k])
            .Select(group => group.ToArray())
            .Where(part => part.Length <= Move.MaxFlips)
            .SelectMany(part => new Move[] { new(part, instance), new(Array.ConvertAll(part, flip => ~flip), instance) });
    }

    private static int Root(int[] parents, int k)
    {
        while (parents[k] != k)
        {
            k = parents[k] = parents[parents[k]];
        }

        return k;
    }

    private (List<int> Flips, List<int> Shared) Compare(Plan from, Plan to)
    {
        List<int> flips = [], shared = [];
        for (int a = 0, b = 0; a < from.Columns.Length || b < to.Columns.Length;)
        {
            int left = a < from.Columns.Length ? from.Columns[a] : int.MaxValue;
            int right = b < to.Columns.Length ? to.Columns[b] : int.MaxValue;
            a += left <= right ? 1 : 0;
            b += right <= left ? 1 : 0;
            if (instance.IsFreeBinary(Math.Min(left, right)))
            {
                (left == right ? shared : flips).Add(left == right ? left : left < right ? ~left : right);
            }
        }

        return (flips, shared);
    }

    private int[] Link(List<int> flips, List<int> shared)
    {
        SparseProgram program = instance.Program;
        Array.Fill(firstFlipIn, -1);
        Array.Clear(sharedIn);
        foreach (int column in shared)
        {
            foreach (int row in instance.Columns.RowsOf(column))
            {
                sharedIn[row]++;
            }
        }

        int[] parents = [.. Enumerable.Range(0, flips.Count)];
        for (int k = 0; k < flips.Count; k++)
        {
            foreach (int row in instance.Columns.RowsOf(Move.ColumnOf(flips[k])))
            {
                bool isCoveredAnyway = double.IsPositiveInfinity(program.RowUpper[row]) && program.RowLower[row] > 0 && sharedIn[row] >= program.RowLower[row];
                if (links[row] && !isCoveredAnyway)
                {
                    firstFlipIn[row] = firstFlipIn[row] < 0 ? k : firstFlipIn[row];
                    parents[Root(parents, k)] = Root(parents, firstFlipIn[row]);
                }
            }
        }

        return parents;
    }
}
