using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// Rows that keep an optimal plan. Take two jobs that the rows cannot tell apart, each costing its interval times the weight of its
/// place. If one's interval lies lower at both ends, giving it the heavier place never raises the regret: against any rival the
/// new plan loses no more than the old one did against that rival, or against that rival with the two jobs exchanged.
/// </summary>
internal sealed class SwingOrder(Future future)
{
    private const int MostJobs = 200;
    private const int MostTerms = 200_000;

    private readonly SparseProgram program = future.Slice.Program;
    private readonly ColumnView columns = new(future.Slice.Program);
    private readonly ChooseOneGroups groups = new(future.Slice.Program);

    /// <summary>For a single scenario without assumptions or lazy rows, whose plans are not limited.</summary>
    public List<SparseRow> Rows()
    {
        ILookup<int, Swing> swingsOn = future.Swings.SelectMany(swing => swing.Columns, (swing, column) => (swing, column)).ToLookup(use => use.column, use => use.swing);
        Swing[] jobs =
        [
            .. future.Swings.Where(swing => swing is { IsChooseOne: true, Columns.Length: > 1 } && swing.Factors.All(factor => factor > 0) && swing.Columns.All(column => swingsOn[column].Count() == 1))
                .Take(MostJobs),
        ];
        var rows = new List<SparseRow>();
        while (jobs is [var first, ..])
        {
            Swing[] alike = Array.FindAll(jobs, job => ReferenceEquals(job, first) || (CostsAlike(first, job) && AreExchangeable(first, job)));
            jobs = [.. jobs.Except(alike)];
            Swing[] rising = [.. alike.OrderBy(Lower).ThenBy(Upper)];
            bool Precedes(int early, int late) => early < late && Upper(rising[early]) <= Upper(rising[late]);
            int[] all = [.. Enumerable.Range(0, rising.Length)];
            rows.AddRange(
                from early in all
                from late in all
                where Precedes(early, late) && !Array.Exists(all, between => Precedes(early, between) && Precedes(between, late))
                from row in Heavier(rising[early], rising[late])
                select row);
        }

        int terms = 0;
        return [.. rows.TakeWhile(row => (terms += row.Columns.Length) <= MostTerms)];
    }

    private double Lower(Swing job) => future.Costs[job.Columns[0]];

    private double Upper(Swing job) => Lower(job) + job.Factors[0];

    private static bool AreProportional(double one, double toOne, double other, double toOther) => Math.Abs((one * toOther) - (other * toOne)) <= 1e-14 * Math.Abs(one * toOther);

    /// <summary>Whether both the widths and the difference in lower costs follow the same weights.</summary>
    private bool CostsAlike(Swing one, Swing other) => one.Columns.Length == other.Columns.Length && Enumerable.Range(0, one.Columns.Length).All(place =>
        AreProportional(one.Factors[place], one.Factors[0], other.Factors[place], other.Factors[0])
        && AreProportional(one.Factors[place], one.Factors[0], future.Costs[other.Columns[place]] - future.Costs[one.Columns[place]], Lower(other) - Lower(one)));

    /// <summary>Whether exchanging the two jobs' columns, place by place, turns each row into a row.</summary>
    private bool AreExchangeable(Swing one, Swing other)
    {
        Dictionary<int, int> twins = one.Columns.Zip(other.Columns).Concat(other.Columns.Zip(one.Columns)).ToDictionary();
        int[] rows = [.. twins.Keys.SelectMany(column => columns.RowsOf(column).ToArray()).Distinct()];
        string Spelling(int row, Func<int, int> rename) => FormattableString.Invariant(
            $"{program.RowLower[row]} {program.RowUpper[row]} {string.Join(' ', program.ColumnsOf(row).ToArray().Select(rename).Zip(program.CoefficientsOf(row).ToArray().Select(BitConverter.DoubleToInt64Bits)).Order())}");
        return twins.All(pair => program.ColumnLower[pair.Key] == program.ColumnLower[pair.Value] && program.ColumnUpper[pair.Key] == program.ColumnUpper[pair.Value])
            && rows.Select(row => Spelling(row, column => column)).ToHashSet().SetEquals(rows.Select(row => Spelling(row, column => twins.GetValueOrDefault(column, column))));
    }

    /// <summary>If the late job has a place of some weight or more, so has the early one; a heavier one where they cannot share a weight.</summary>
    private IEnumerable<SparseRow> Heavier(Swing early, Swing late)
    {
        double[] weights = early.Factors;
        int[] places = [.. Enumerable.Range(0, weights.Length)];
        bool isStrict = weights.Distinct().Count() == weights.Length && Array.TrueForAll(places, place => groups.AtMostOneOf([early.Columns[place], late.Columns[place]]));
        foreach (double weight in weights.Distinct())
        {
            int[] own = [.. places.Where(place => isStrict ? weights[place] > weight : weights[place] >= weight).Select(place => early.Columns[place])];
            int[] others = [.. places.Where(place => weights[place] >= weight).Select(place => late.Columns[place])];
            yield return new([.. own, .. others], [.. own.Select(_ => 1.0), .. others.Select(_ => -1.0)], 0, double.PositiveInfinity);
        }
    }
}
