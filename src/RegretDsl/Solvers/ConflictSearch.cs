namespace RegretDsl.Solvers;

/// <summary>Finds a small set of rows that cannot hold together, by Junker's QuickXplain.</summary>
internal sealed class ConflictSearch(Func<int[], bool> isInfeasible, Deadline deadline)
{
    /// <summary>The rows must be infeasible together. If the deadline passes, some of those returned may be innocent.</summary>
    public int[] Among(int[] rows) => Needed([], rows);

    /// <summary>The candidates that the kept rows need in order to be infeasible, given that all of them suffice.</summary>
    private int[] Needed(int[] kept, int[] candidates)
    {
        if (candidates.Length <= 1 || deadline.IsReached)
        {
            return candidates;
        }

        int[] first = candidates[..(candidates.Length / 2)], second = candidates[(candidates.Length / 2)..];
        int[] fromSecond = isInfeasible([.. kept, .. first]) ? [] : Needed([.. kept, .. first], second);
        int[] fromFirst = fromSecond.Length > 0 && isInfeasible([.. kept, .. fromSecond]) ? [] : Needed([.. kept, .. fromSecond], first);
        return [.. fromFirst, .. fromSecond];
    }
}
