using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// The rises that an interval can have at a corner of what the assumptions allow. Nature's worst case is always a corner, so where
/// these are few, a binary for each makes the product with a continuous variable exact.
/// </summary>
internal static class CornerRises
{
    private const int MostRises = 32;
    private const int MostSums = 4096;
    private const int Digits = 11;

    /// <summary>The possible rises above 0 of one swing, or null if they are many or cannot be listed.</summary>
    public static double[]? Of(int swing, SparseRow[] assumptions)
    {
        SparseRow[] tied = TiedTo(swing, assumptions);
        SparseRow[] budgets = Array.FindAll(tied, row => row.Columns.Length > 1);
        IEnumerable<double>? rises = tied is [var only] ? UnderOneRow(swing, only) : AreNestedBudgets(budgets) ? Multiples(tied) : null;
        double[]? distinct = rises?.Append(1).Where(rise => rise is > 1e-11 and <= 1).DistinctBy(rise => Math.Round(rise, Digits)).ToArray();
        return distinct is { Length: <= MostRises } ? distinct : null;
    }

    private static SparseRow[] TiedTo(int swing, SparseRow[] assumptions)
    {
        HashSet<int> reached = [swing];
        for (int before = 0; ;)
        {
            SparseRow[] tied = Array.FindAll(assumptions, row => reached.Overlaps(row.Columns));
            if (tied.Length == before)
            {
                return tied;
            }

            before = tied.Length;
            reached.UnionWith(tied.SelectMany(row => row.Columns));
        }
    }

    // At a corner at most one rise is fractional, and the row is then met exactly.
    private static IEnumerable<double>? UnderOneRow(int swing, SparseRow row)
    {
        int own = Array.IndexOf(row.Columns, swing);
        double[] sums = [0];
        foreach (double coefficient in row.Coefficients.Where((_, k) => k != own))
        {
            sums = [.. sums.Concat(sums.Select(sum => sum + coefficient)).DistinctBy(sum => Math.Round(sum, Digits))];
            if (sums.Length > MostSums)
            {
                return null;
            }
        }

        return SidesOf(row).SelectMany(side => sums.Select(sum => (side - sum) / row.Coefficients[own]));
    }

    // Sums over nested or disjoint sets are totally unimodular, so corners are multiples of whatever unit the sides share.
    private static bool AreNestedBudgets(SparseRow[] rows)
    {
        HashSet<int>[] sets = Array.ConvertAll(rows, row => row.Columns.ToHashSet());
        return Array.TrueForAll(rows, row => !row.Coefficients.AsSpan().ContainsAnyExcept(row.Coefficients[0]))
            && Array.TrueForAll(sets, set => Array.TrueForAll(sets, other => set.IsSubsetOf(other) || set.IsSupersetOf(other) || !set.Overlaps(other)));
    }

    private static IEnumerable<double>? Multiples(SparseRow[] rows)
    {
        double[] sides = [.. rows.SelectMany(SidesOf)];
        int parts = Enumerable.Range(1, MostRises).FirstOrDefault(count => Array.TrueForAll(sides, side => Math.Abs((side * count) - Math.Round(side * count)) < 1e-9));
        return parts == 0 ? null : Enumerable.Range(1, parts).Select(part => (double)part / parts);
    }

    private static IEnumerable<double> SidesOf(SparseRow row) => new[] { row.Lower, row.Upper }.Where(double.IsFinite);
}
