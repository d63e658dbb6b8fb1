namespace RegretDsl.Data;

/// <summary>How sure it is that a line is a total.</summary>
internal enum Verdict
{
    /// <summary>It may be chance, so the line is read.</summary>
    Doubtful,

    /// <summary>The numbers leave little doubt, but nothing else says so.</summary>
    Likely,

    /// <summary>The workbook says so, or the label and the numbers agree.</summary>
    Certain,
}

/// <summary>A line that looks like a total.</summary>
/// <param name="Verdict">How sure that is.</param>
/// <param name="Reason">The rest of a sentence about it.</param>
/// <param name="Over">The lines that end the sentence, if any.</param>
internal sealed record Finding(Verdict Verdict, string Reason, (int First, int Last)? Over = null);

/// <summary>Finds the lines that add up or average others. This half goes by the numbers alone.</summary>
internal sealed partial class TotalFinder(Lines lines)
{
    private const int MostLinesForGroups = 200_000;

    private readonly SortedDictionary<int, Finding> findings = [];
    private readonly bool[] isTotal = new bool[lines.Count];

    public SortedDictionary<int, Finding> Find()
    {
        foreach (int line in All().Where(lines.IsDeclared))
        {
            Note(line, new Finding(Verdict.Certain, "is marked as a total in the workbook"));
        }

        if (lines.IsWord is not null && lines.Width > 0)
        {
            FindGroups();
            FindOverall();
        }

        FindLabelled();
        foreach (int line in All().Where(line => lines.IsGathered(line) && !findings.ContainsKey(line)))
        {
            Note(line, new Finding(Verdict.Doubtful, "is calculated from others like a total"));
        }

        return findings;
    }

    private static Finding Summary(Verdict verdict, Fit fit, Tally tally) => new(verdict, fit.IsSum ? "adds up" : "averages", (tally.First, tally.Last));

    private IEnumerable<int> All() => Enumerable.Range(0, lines.Count);

    private int[] Unlabelled()
    {
        List<int> found = new(lines.Count);
        for (int line = 0; line < lines.Count; line++)
        {
            if (!isTotal[line] && lines.Labels[line].Caption == Caption.None)
            {
                found.Add(line);
            }
        }

        return [.. found];
    }

    private void Note(int line, Finding finding) => (findings[line], isTotal[line]) = (finding, finding.Verdict != Verdict.Doubtful);

    private Verdict VerdictOn(int line, bool isBeyondChance) =>
        lines.IsGathered(line) && (isBeyondChance || lines.IsWord!(line)) ? Verdict.Certain : isBeyondChance && lines.IsWord!(line) ? Verdict.Likely : Verdict.Doubtful;

    // Subtotals below or above their groups. They are believed if they account for the whole table, or if its total counts without them.
    private void FindGroups()
    {
        int[] down = lines.Count <= MostLinesForGroups ? Unlabelled() : [], up = [.. Enumerable.Reverse(down)];
        foreach ((int[] order, bool allowsSingles) in new[] { (down, false), (up, false), (down, true), (up, true) })
        {
            List<(int Line, Fit Fit, Tally Tally)> found = Subtotals(order, allowsSingles);
            Fit[] telling = [.. found.Where(total => total.Tally.Count > 1).Select(total => total.Fit)];
            bool isWhole = found.Count > 1 && found[^1].Line == order[^1];
            double evidence = telling.Sum(fit => fit.Evidence);
            if ((isWhole && (evidence >= (telling.Any(fit => fit.Distinct > 1) ? 2 : 3.5) || found.TrueForAll(total => lines.IsGathered(total.Line))))
                || (telling.Length > 0 && HasTotal(order.Except(found.Select(total => total.Line)), order)))
            {
                found.ForEach(total => Note(total.Line, Summary(VerdictOn(total.Line, isBeyondChance: true), total.Fit, total.Tally)));
                return;
            }

            foreach ((int line, Fit fit, Tally tally) in found.Where(total => !allowsSingles && ((isWhole && evidence >= 1.3) || total.Fit is { Distinct: > 1, Evidence: >= 3 })))
            {
                Note(line, Summary(Verdict.Doubtful, fit, tally));
            }
        }
    }

    // Whether a line that is called a total, at either end of the table, adds up just these members.
    private bool HasTotal(IEnumerable<int> members, int[] unlabelled)
    {
        var tally = Tally.Of(lines, members);
        return new[] { unlabelled.Min() - 1, unlabelled.Max() + 1, lines.Count - 1 }.Any(line => line >= 0 && line < lines.Count
            && lines.Labels[line].Caption is Caption.Sum or Caption.Missing && tally.FitLeniently(line, sums: true, averages: false).IsFull
            && !new[] { -1, 1 }.Any(step => Walk(line, step, other => lines.Labels[other].Caption == Caption.None) is { } own && own.Tally.Count > tally.Count));
    }

    private List<(int Line, Fit Fit, Tally Tally)> Subtotals(int[] order, bool allowsSingles)
    {
        const int MostGroupsJoined = 2000;
        List<(int, Fit, Tally)> found = [];
        List<Tally> closed = [];
        var open = new Tally(lines);
        foreach (int line in order)
        {
            // Straight after a subtotal may come one of a higher level, over the last few groups.
            (Tally tally, int joined) = (open.Count > 0 ? open : new Tally(lines), 0);
            Fit? fit = open.Count > (allowsSingles ? 0 : 1) ? open.FitExactly(line, asAverage: false) : null;
            while (open.Count == 0 && fit is null && joined < Math.Min(closed.Count, MostGroupsJoined))
            {
                tally.Add(closed[^++joined]);
                fit = joined > 1 || allowsSingles ? tally.FitExactly(line, asAverage: false) : null;
            }

            if (fit is null)
            {
                open.Add(line);
                continue;
            }

            found.Add((line, fit.Value, tally));
            closed.RemoveRange(closed.Count - joined, joined);
            closed.Add(tally);
            open = new Tally(lines);
        }

        return found;
    }

    // The sum of all the others wherever it stands, and their average at either end, next to the sum or alone.
    private void FindOverall()
    {
        int[] rest = Unlabelled();
        if (rest.Length < 3)
        {
            return;
        }

        foreach ((Range members, int one, int other) in rest.Length < 4 ? [] : new[] { (..^2, rest[^1], rest[^2]), (2.., rest[0], rest[1]) })
        {
            Tally? tally = lines.IsWord!(one) && lines.IsWord(other) ? Tally.Of(lines, rest[members]) : null;
            foreach ((int sum, int average) in new[] { (one, other), (other, one) })
            {
                if (tally?.FitExactly(sum, asAverage: false) is Fit sumFit && tally.FitExactly(average, asAverage: true) is Fit averageFit && sumFit.Evidence + averageFit.Evidence >= 3)
                {
                    Note(sum, Summary(VerdictOn(sum, isBeyondChance: true), sumFit, tally));
                    Note(average, Summary(VerdictOn(average, isBeyondChance: true), averageFit, tally));
                    return;
                }
            }
        }

        var all = Tally.Of(lines, rest);
        foreach (int line in rest.Where(all.MayBeHalf).Take(4).Union([rest[^1], rest[0]]).Where(line => !isTotal[line]))
        {
            bool isAtEnd = line == rest[0] || line == rest[^1];
            if (!all.MayBeHalf(line) && !lines.IsGathered(line) && all.FitLeniently(line, sums: false, averages: true) is { Matched: 0 })
            {
                continue;
            }

            var others = Tally.Of(lines, rest.Where(other => other != line));
            if (others.FitExactly(line, asAverage: false) is Fit sum && (sum.Evidence >= (isAtEnd ? 1 : 2) || (isAtEnd && (others.Count > 2 || sum.Distinct > 1)) || lines.IsGathered(line)))
            {
                Note(line, Summary(VerdictOn(line, others.Count > 2 && sum.Distinct > 1 && sum.Evidence >= (isAtEnd ? 2 : 3)), sum, others));
            }
            else if (isAtEnd && others.FitExactly(line, asAverage: true) is Fit average)
            {
                bool isBeyondTotal = line == rest[0] ? lines.Labels[line + 1].Caption == Caption.Sum : lines.Labels[line - 1].Caption == Caption.Sum;
                if ((isBeyondTotal && average.Evidence >= 0.5) || (others.Count > 2 && average.Evidence >= 2.5) || lines.IsGathered(line))
                {
                    Note(line, Summary(VerdictOn(line, average.Distinct > 1 && average.Evidence >= (isBeyondTotal ? 1.5 : 3.5)), average, others));
                }
            }
        }
    }
}
