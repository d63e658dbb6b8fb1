namespace RegretDsl.Data;

// The half of the finder that checks the lines whose names speak of a total.
internal sealed partial class TotalFinder
{
    // A table with thousands of names such as "Total Care" must not take for ever.
    private long stepsLeft = 30_000_000;

    private void FindLabelled()
    {
        int[] labelled = [.. All().Where(line => !isTotal[line] && lines.Labels[line].Caption != Caption.None)];
        if (labelled.Length == 0 || Unlabelled() is not [int first, ..] members)
        {
            return;
        }

        // First as if every label were right; then, for those left, with the disproved ones as members.
        bool IsAtEnd(int line) => line < first || line > members[^1];
        Dictionary<int, (Fit Fit, Tally Tally)> matches = [];
        foreach (Func<int, bool> isMember in new Func<int, bool>[] { line => lines.Labels[line].Caption == Caption.None, line => !matches.ContainsKey(line) })
        {
            foreach (int line in labelled.Where(line => !matches.ContainsKey(line) && lines.Labels[line].Caption != Caption.Statistic))
            {
                if (Match(line, other => other != line && !isTotal[other] && isMember(other), IsAtEnd(line)) is { } match)
                {
                    matches.Add(line, match);
                }
            }
        }

        bool hasCompany = isTotal.Contains(true) || (matches.Count > 1 && matches.Values.Any(match => match.Tally.Count > 1));
        foreach ((int line, (Fit fit, Tally tally)) in matches)
        {
            bool isSure = hasCompany || lines.IsGathered(line) || lines.Labels[line].IsExact || (tally.Count > 1 && fit.Evidence >= (fit.IsSum ? 1.5 : 3));
            Note(line, Summary(isSure ? Verdict.Certain : Verdict.Doubtful, fit, tally));
        }

        foreach (int line in labelled.Where(line => !matches.ContainsKey(line)))
        {
            JudgeUnmatched(line, members, IsAtEnd(line));
        }
    }

    private void JudgeUnmatched(int line, int[] members, bool isAtEnd)
    {
        bool isBesideTotal = (line > 0 && isTotal[line - 1]) || (line + 1 < lines.Count && isTotal[line + 1]);
        if (lines.IsGathered(line))
        {
            Note(line, new Finding(Verdict.Certain, "is calculated from others as a total"));
        }
        else if (lines.Labels[line].Caption == Caption.Statistic)
        {
            if (isAtEnd && members.Length > 1 && IsStatistic(line, members))
            {
                Note(line, new Finding(isBesideTotal || (members.Length > 2 && lines.Width > 1) ? Verdict.Certain : Verdict.Doubtful, "is a statistic of", (members[0], members[^1])));
            }
        }
        else if (lines.Labels[line] is { IsExact: true } label && (isAtEnd || label.Caption == Caption.Sum))
        {
            Note(line, new Finding(Verdict.Doubtful, "is named like a total, though the numbers do not bear that out"));
        }
    }

    private (Fit Fit, Tally Tally)? Match(int line, Func<int, bool> isMember, bool isAtEnd)
    {
        if ((Walk(line, -1, isMember) ?? Walk(line, 1, isMember)) is { } adjacent)
        {
            return adjacent;
        }

        // A sorted table has its total anywhere. An average among the members is rather a middle case, between low and high.
        Func<int, bool>?[] filters = [lines.SharesKeys is null ? null : other => lines.SharesKeys(line, other), isAtEnd || lines.Labels[line].Caption == Caption.Sum ? _ => true : null];
        foreach (Func<int, bool> filter in filters.OfType<Func<int, bool>>().Where(_ => (stepsLeft -= lines.Count) > 0))
        {
            var tally = Tally.Of(lines, All().Where(other => isMember(other) && filter(other)));
            if (Accepted(line, tally, isWholeGroup: true) is Fit fit)
            {
                return (fit, tally);
            }
        }

        return null;
    }

    // Adds up the lines on one side. A group most likely ends at another total or at the end of the table, so those sums come first.
    private (Fit Fit, Tally Tally)? Walk(int line, int step, Func<int, bool> isMember)
    {
        var tally = new Tally(lines);
        (Fit, Tally)? partial = null;
        for (int other = line + step, groups = 0; other >= 0 && other < lines.Count && (groups == 0 || stepsLeft > 0); other += step)
        {
            stepsLeft -= 1 + lines.Width;
            if (!isMember(other))
            {
                continue;
            }

            tally.Add(other);
            bool endsGroup = other + step < 0 || other + step == lines.Count || !isMember(other + step);
            if (endsGroup && Accepted(line, tally, isWholeGroup: true) is Fit whole)
            {
                return (whole, tally);
            }

            if (groups == 0 && partial is null && !endsGroup && Accepted(line, tally, isWholeGroup: false) is Fit part)
            {
                var copy = new Tally(lines);
                copy.Add(tally);
                partial = (part, copy);
            }

            groups += endsGroup ? 1 : 0;
        }

        return partial;
    }

    private Fit? Accepted(int line, Tally tally, bool isWholeGroup)
    {
        Label label = lines.Labels[line];
        Fit fit = tally.FitLeniently(line, sums: label.Caption != Caption.Average, averages: true);
        bool isRightKind = fit.IsSum || label.Caption != Caption.Sum || (label.IsExact && fit.Evidence >= 2);

        // Beside its sums a total may hold ratios, or nothing that means anything.
        bool mayDiffer = isWholeGroup && tally.Count > 1 && fit.IsSum;
        bool isEnough = fit.IsFull || (mayDiffer && (2 * fit.Matched > fit.Filled || fit.Evidence >= (label.IsExact ? 0.7 : 2.5)));
        bool isChance = !isWholeGroup && fit.Evidence < (fit.IsSum ? 1.5 : 3);
        return isRightKind && isEnough && !isChance ? fit : null;
    }

    private bool IsStatistic(int line, int[] members)
    {
        bool[] fits = [true, true, true, true, true, true];
        int filled = 0;
        for (int position = 0; position < lines.Width && (stepsLeft -= members.Length) > 0; position++)
        {
            double number = lines[line][position];
            double[] sorted = [.. members.Select(member => lines[member][position]).Where(double.IsFinite).Order()];
            if (double.IsFinite(number) && sorted.Length > 1)
            {
                double mean = sorted.Average(), squares = sorted.Sum(value => (value - mean) * (value - mean)), median = (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2;
                double[] statistics = [sorted[0], sorted[^1], median, sorted.Length, Math.Sqrt(squares / sorted.Length), Math.Sqrt(squares / (sorted.Length - 1))];
                fits = [.. fits.Zip(statistics, (stillFits, statistic) => stillFits && Math.Abs(statistic - number) <= 0.51 * Math.Min(Lines.UnitOf(number), Math.Min(1, lines.Units[position])))];
                filled++;
            }
        }

        return filled > 0 && fits.Contains(true);
    }
}
