using System.Diagnostics;
using RegretDsl.Methods.Proof;
using RegretDsl.Methods.Search;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Auto;

/// <summary>A thread beside the proof. It searches for better plans while that pays, and otherwise works in the proof's tree.</summary>
internal static class SideWork
{
    private const double ShortestShift = 0.02;
    private const double QuickProofSeconds = 5;

    public static void Run(SolveContext context, Instance plans, int number, TreeHelp help)
    {
        using Judge judge = context.NewJudge();
        var search = new PlanSearch(context, plans, judge, number);
        (Func<Judge, TreeShift> Invitation, TreeShift Work)? joined = null;
        Func<Judge, TreeShift>? ended = null;
        double searched = 0, searchedAtSuccess = 0, helped = 0;
        long begun = Stopwatch.GetTimestamp();
        while (!context.Deadline.IsReached)
        {
            Findings before = context.Ledger.Findings;

            // Since its last success, the search gets only its share of the time.
            double share = SearchShare(before, isPromising: search.HasGoodGuide && Stopwatch.GetElapsedTime(begun).TotalSeconds > QuickProofSeconds),
                owed = ((searched - searchedAtSuccess) * (1 - share) / share) - helped;
            long started = Stopwatch.GetTimestamp();
            if (help.Invitation is { } invitation && invitation != ended && (owed > 0 || search.IsIdle))
            {
                joined = joined?.Invitation == invitation ? joined : (invitation, invitation(judge));
                ended = joined.Value.Work(context.Deadline.Within(Math.Max(owed, ShortestShift)), context.Deadline) ? ended : invitation;
                helped += Stopwatch.GetElapsedTime(started).TotalSeconds;
                continue;
            }

            search.TakeTimedStep();
            searched += Stopwatch.GetElapsedTime(started).TotalSeconds;
            if (context.Ledger.Findings.Regret < before.Regret)
            {
                (searchedAtSuccess, helped) = (searched, 0);
            }
        }
    }

    // With a wide gap no proof is in reach, and the plan is what counts.
    private static double SearchShare(Findings known, bool isPromising) =>
        double.IsFinite(known.Regret) && known.Regret > 0 ? Math.Clamp((isPromising ? 12 : 2) * (1 - (known.LowerBound / known.Regret)), 0.2, 0.8) : 0.8;
}
