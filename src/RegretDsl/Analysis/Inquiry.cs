using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>What all parts of one analysis work with.</summary>
/// <param name="Study">Under the intervals as given.</param>
/// <param name="Limits">The caller's fixed values.</param>
/// <param name="Decisions">What may be overruled.</param>
/// <param name="Book">The plans met so far.</param>
/// <param name="LeastBound">Proven by the first solve, in the study's units.</param>
/// <param name="Crew">The threads and the progress.</param>
/// <param name="Gap">At which a question counts as answered.</param>
internal sealed record Inquiry(IStudy Study, PlanLimits Limits, Decisions Decisions, PlanBook Book, double LeastBound, Crew Crew, double Gap)
{
    public Precision Precision => Study.Precision;

    public bool IsAnswered(Precision precision, double bound, Assessment? best) =>
        double.IsPositiveInfinity(bound) || (best is not null && (bound >= best.AtMost - precision.Slack || (Gap > 0 && SolveProgress.GapBetween(best.AtMost, bound) <= Gap)));

    /// <summary>Searches within limits, from a known plan and bound. The new bound is infinite if there is no plan.</summary>
    public (double Bound, Assessment? Best) Search(IStudy study, PlanLimits limits, double bound, Assessment? known, Deadline deadline)
    {
        using var answered = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token);
        void OnImproved(Findings findings)
        {
            Book.Offer(study == Study ? findings.Best : null);
            if (IsAnswered(study.Precision, findings.LowerBound, findings.Best))
            {
                answered.Cancel();
            }
        }

        var ledger = new Ledger(study.Precision, 0, OnImproved) { Limits = limits };
        ledger.RaiseBound(bound);
        if (known is not null)
        {
            ledger.Offer(known);
        }

        if (!answered.IsCancellationRequested)
        {
            study.Search(ledger, (study == Study ? null : known?.Plan) ?? Book.First.Plan, Deadline.After(deadline.SecondsLeft, answered.Token));
        }

        Findings found = ledger.Findings;
        Book.Offer(study == Study ? found.Best : null);
        return (found is { Verdict: SolveStatus.Infeasible, Best: null } ? double.PositiveInfinity : found.LowerBound, found.Best);
    }
}
