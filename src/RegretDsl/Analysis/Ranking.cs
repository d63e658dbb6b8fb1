using System.Collections.Concurrent;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>The next best plans. Whichever plans are excluded, the best of the others bounds the regret at the rank after them.</summary>
internal sealed class Ranking(Inquiry inquiry, Overrulings overrulings, int count)
{
    // By the number of plans excluded.
    private readonly ConcurrentDictionary<int, double> bounds = [];

    public bool IsAnswered => FirstOpen(1) is null;

    public void Ask(Deadline deadline)
    {
        for (int? open = FirstOpen(1); open is { } place && place <= inquiry.Book.Leaders.Length && !deadline.IsReached; open = FirstOpen(place + 1))
        {
            inquiry.Crew.Ask("alternatives", [place], deadline.Share(Math.Max(0.25, 1.0 / (count - place + 1))), Search);
        }
    }

    public AlternativePlan[] Describe(Figures figures)
    {
        Assessment[] others = [.. inquiry.Book.Leaders.Where(leader => inquiry.Decisions.Between(leader.Plan, figures.First).Any()).Take(count)];
        return [.. others.Zip(Bounds(), (other, bound) => (Plan: other, Bound: bound)).Select((entry, k) =>
            new AlternativePlan(k + 2, figures.RangeWithin(inquiry.Precision, entry.Bound, entry.Plan.AtMost), figures.PlanOf(inquiry.Precision, entry.Plan)!))];
    }

    private bool Search(int place, Deadline deadline)
    {
        Assessment[] leaders = inquiry.Book.Leaders;
        Assessment? known = leaders.ElementAtOrDefault(place);
        PlanLimits limits = overrulings.Firm(known?.AtMost ?? double.PositiveInfinity, known?.Plan);
        int[] free = [.. inquiry.Decisions.Columns.Where(column => !limits.Fixed.ContainsKey(column))];
        SparseRow Excluding(Plan plan) => Feasibility.Distance(free, plan.ToDense(inquiry.Decisions.ColumnCount), 1, double.PositiveInfinity);
        SparseRow[] rows = [.. leaders.Take(place).Select(leader => leader.Plan).Where(limits.Admit).Select(Excluding)];
        (double bound, Assessment? best) = inquiry.Search(inquiry.Study, limits with { Rows = rows }, Bounds().ElementAt(place - 1), known, deadline);
        bounds[place] = bound;
        return inquiry.IsAnswered(inquiry.Precision, bound, best);
    }

    /// <summary>For the second plan, the third and so on.</summary>
    private IEnumerable<double> Bounds()
    {
        double bound = overrulings.LeastBound;
        for (int place = 1; place <= count; place++)
        {
            yield return bound = Math.Max(bound, bounds.GetValueOrDefault(place));
        }
    }

    private int? FirstOpen(int from)
    {
        Assessment[] leaders = inquiry.Book.Leaders;
        return Bounds().TakeWhile(double.IsFinite).Select((bound, k) => (Bound: bound, Place: k + 1)).Skip(from - 1)
            .Where(entry => !inquiry.IsAnswered(inquiry.Precision, entry.Bound, leaders.ElementAtOrDefault(entry.Place))).Select(entry => (int?)entry.Place).FirstOrDefault();
    }
}
