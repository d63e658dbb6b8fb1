using System.Globalization;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>Our bounds on an instance whose published ones they close or improve, with the columns that the plan sets to 1.</summary>
internal sealed record Record(string Family, string Name, double Lower, double Regret, int[] Plan)
{
    private const string Header = "family,instance,lower,regret,plan";

    public static Record[] ReadAll(string file) => !File.Exists(file) ? [] :
    [
        .. File.ReadLines(file).Skip(1).Select(line => line.Split(',')).Select(cells => new Record(
            cells[0],
            cells[1],
            double.Parse(cells[2], CultureInfo.InvariantCulture),
            double.Parse(cells[3], CultureInfo.InvariantCulture),
            Array.ConvertAll(cells[4].Split(' ', StringSplitOptions.RemoveEmptyEntries), column => int.Parse(column, CultureInfo.InvariantCulture)))),
    ];

    /// <summary>Adds a run to the table if it betters a published bound. Of two rows for one instance, the better of each bound stays.</summary>
    public static void Keep(Run run, string file)
    {
        (Reference reference, SolveResult result) = run;
        if (result is not { Best: { } best, RegretExact: true } || (result.LowerBound <= reference.Lower && result.Regret >= reference.Upper))
        {
            return;
        }

        var found = new Record(reference.Family, reference.Name, result.LowerBound, result.Regret, [.. Enumerable.Range(0, best.SolutionValues.Count).Where(column => best.SolutionValues[column] != 0)]);
        IEnumerable<Record> rows = ReadAll(file).Append(found).GroupBy(row => (row.Family, row.Name), (_, same) => same.MinBy(row => row.Regret)! with { Lower = same.Max(row => row.Lower) });
        IEnumerable<string> lines = rows.Select(row => Invariant($"{row.Family},{row.Name},{row.Lower},{row.Regret},{string.Join(' ', row.Plan)}")).Order(StringComparer.Ordinal);
        File.WriteAllText(file, string.Concat(lines.Prepend(Header).Select(line => line + "\n")));
    }
}
