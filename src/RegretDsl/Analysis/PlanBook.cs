using RegretDsl.Regret;

namespace RegretDsl.Analysis;

/// <summary>The plans that any search has met under the intervals as given, so that each serves every question it answers. Threads share it.</summary>
/// <param name="decisions">Tell plans apart.</param>
/// <param name="first">The plan of the first solve.</param>
/// <param name="capacity">How many of the best plans to keep.</param>
internal sealed class PlanBook(Decisions decisions, Assessment first, int capacity)
{
    private readonly object gate = new();
    private readonly Dictionary<int, Assessment> overruling = [];
    private readonly List<Assessment> leaders = [first];

    public Assessment First => first;

    /// <summary>The best plans that differ in a decision, best first. Of two that tie, the earlier one leads.</summary>
    public Assessment[] Leaders
    {
        get
        {
            lock (gate)
            {
                return [.. leaders];
            }
        }
    }

    /// <summary>The best plan that differs from the first one in a decision.</summary>
    public Assessment? Overruling(int column)
    {
        lock (gate)
        {
            return overruling.GetValueOrDefault(column);
        }
    }

    /// <summary>Takes a plan that keeps the fixed values.</summary>
    public void Offer(Assessment? assessment)
    {
        if (assessment is null || !double.IsFinite(assessment.AtMost))
        {
            return;
        }

        lock (gate)
        {
            foreach (int column in decisions.Between(assessment.Plan, first.Plan).Where(column => assessment.IsBetterThan(overruling.GetValueOrDefault(column))))
            {
                overruling[column] = assessment;
            }

            if (leaders.Count == capacity && assessment.AtMost > leaders[^1].AtMost)
            {
                return;
            }

            int same = leaders.FindIndex(leader => !decisions.Between(leader.Plan, assessment.Plan).Any());
            if (same < 0 || assessment.IsBetterThan(leaders[same]))
            {
                leaders.RemoveRange(Math.Max(0, same), same < 0 ? 0 : 1);
                leaders.Insert(leaders.FindLastIndex(leader => leader.AtMost < assessment.AtMost || (same != 0 && leader.AtMost == assessment.AtMost)) + 1, assessment);
                leaders.RemoveRange(Math.Min(capacity, leaders.Count), Math.Max(0, leaders.Count - capacity));
            }
        }
    }
}
