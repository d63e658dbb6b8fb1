using System.Collections.Concurrent;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>For each decision, the least regret of the plans that differ in it from the first plan.</summary>
internal sealed class Overrulings(Inquiry inquiry)
{
    private const string Step = "overrulings";
    private const int GroupSize = 100;
    private const int Starts = 2;

    // So many decisions in a group take about as long as one alone.
    private const int GroupCost = 10;

    private readonly ConcurrentDictionary<int, double> bounds = [];
    private readonly Plan first = inquiry.Book.First.Plan;

    public bool AreAnswered => inquiry.Decisions.Columns.All(IsAnswered);

    /// <summary>No plan that differs from the first in any decision regrets less.</summary>
    public double LeastBound => inquiry.Decisions.Columns.Select(BoundOf).DefaultIfEmpty(double.PositiveInfinity).Min();

    private IEnumerable<int> Open => inquiry.Decisions.Columns.Where(column => !IsAnswered(column));

    /// <summary>Most decisions are a no, and go in groups where the study allows. The rest go singly, the dearest first, since those can then be fixed.</summary>
    public void Ask(Deadline deadline)
    {
        int[] together = inquiry.Study.SearchesTogether ? [.. Open.Where(column => first[column] == 0 && !bounds.ContainsKey(column))] : [];
        double weight = (double)together.Length / GroupCost;
        int[] alone = [.. Open.Except(together)];
        inquiry.Crew.Ask(Step, Array.FindAll(alone, column => !bounds.ContainsKey(column)), deadline.Share(0.2), Propose);
        AskSingly(alone, deadline.Share(alone.Length / Math.Max(1, alone.Length + weight)));
        inquiry.Crew.Ask(Step, [.. together.Chunk(GroupSize)], deadline, SearchTogether);
        AskSingly([.. Open.Except(alone)], deadline);
    }

    /// <summary>The limits that every plan keeps which regrets no more than a given amount: a decision that costs more to overrule stays as it is.</summary>
    /// <param name="regret">In units.</param>
    /// <param name="kept">A plan that must stay within the limits.</param>
    /// <param name="overruled">A decision to be taken the other way.</param>
    public PlanLimits Firm(double regret, Plan? kept, int? overruled = null)
    {
        bool IsFirm(int column, double bound) =>
            column != overruled && (double.IsPositiveInfinity(bound) || bound > regret + inquiry.Precision.Slack) && (kept is null || kept[column] == first[column]);
        IEnumerable<KeyValuePair<int, double>> firm = bounds.Where(entry => IsFirm(entry.Key, entry.Value)).Select(entry => KeyValuePair.Create(entry.Key, first[entry.Key]));
        return inquiry.Limits.And(overruled is { } other ? firm.Append(new(other, 1 - first[other])) : firm);
    }

    /// <summary>If a better plan than the first has turned up, the first is what overrules it where the two differ.</summary>
    public Overruling[] Describe(ClassicalFormulation model, Figures figures)
    {
        Overruling Of(int column)
        {
            (double bound, Assessment? best) = figures.First[column] == first[column]
                ? (BoundOf(column), inquiry.Book.Overruling(column))
                : (inquiry.LeastBound, inquiry.Book.Leaders.FirstOrDefault(leader => leader.Plan[column] == first[column]) ?? inquiry.Book.First);
            RegretRange least = figures.RangeWithin(inquiry.Precision, bound, best?.AtMost ?? double.PositiveInfinity);
            return new(column, model.ColumnName(column), figures.First[column] == 1, least, Figures.Difference(least, figures.Regret), figures.PlanOf(inquiry.Precision, best));
        }

        return [.. inquiry.Decisions.Columns.Select(Of).OrderBy(one => one.LeastRegret.AtMost).ThenBy(one => one.LeastRegret.AtLeast)];
    }

    private void AskSingly(int[] columns, Deadline deadline) => inquiry.Crew.Ask(Step, [.. columns.OrderBy(bounds.ContainsKey).ThenByDescending(RegretOf)], deadline, (column, share) =>
    {
        Assessment? known = inquiry.Book.Overruling(column);
        bounds[column] = inquiry.Search(inquiry.Study, Firm(known?.AtMost ?? double.PositiveInfinity, known?.Plan, column), BoundOf(column), known, share).Bound;
        return IsAnswered(column);
    });

    private bool Propose(int column, Deadline deadline)
    {
        foreach (Plan plan in inquiry.Study.Propose(inquiry.Limits.And([new(column, 1 - first[column])]), Near(), deadline))
        {
            inquiry.Book.Offer(inquiry.Study.Assess(plan, deadline, RegretOf(column)));
        }

        return false;
    }

    private Plan[] Near() => [.. inquiry.Book.Leaders.Take(Starts).Select(leader => leader.Plan)];

    private bool SearchTogether(int[] group, Deadline deadline)
    {
        (int[] columns, double doubt) = inquiry.Study.SearchTogether(inquiry.Limits, new(group, RegretOf, inquiry.Book.Offer), Near(), deadline);
        foreach (int column in columns)
        {
            bounds[column] = Math.Max(BoundOf(column), inquiry.Precision.RoundUp(RegretOf(column) - doubt));
        }

        inquiry.Crew.Report(Step, group.Count(IsAnswered));
        return false;
    }

    private double RegretOf(int column) => inquiry.Book.Overruling(column)?.AtMost ?? double.PositiveInfinity;

    private double BoundOf(int column) => bounds.GetValueOrDefault(column, inquiry.LeastBound);

    private bool IsAnswered(int column) => inquiry.IsAnswered(inquiry.Precision, BoundOf(column), inquiry.Book.Overruling(column));
}
