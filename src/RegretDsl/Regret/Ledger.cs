using System.Diagnostics;

namespace RegretDsl.Regret;

/// <summary>Everything that a solve has established, in units. It is valid at every moment and shared between threads.</summary>
/// <param name="precision">Rounds the bounds.</param>
/// <param name="started">The timestamp from which time is counted.</param>
/// <param name="onImproved">Called after a bound has moved.</param>
internal sealed class Ledger(Precision precision, long started, Action<Findings> onImproved)
{
    private const int MaxHistory = 2000;

    private readonly object gate = new();
    private readonly List<SolveProgress> history = [];
    private volatile Findings findings = new();

    public Findings Findings => findings;

    public Favourite Favourite { get; } = new();

    /// <summary>A plan is of interest only if its regret is below this.</summary>
    public double Cutoff => findings.Regret - precision.Step;

    /// <summary>Whether a plan may be kept. One that may not is known to regret more than its assessment says, and more than the optimum.</summary>
    public Func<Plan, bool> Admits { get; set; } = _ => true;

    /// <summary>What binds the plans but not the rivals. Bounds speak only of the plans within, and no other is kept.</summary>
    public PlanLimits Limits { get; set; } = PlanLimits.None;

    public SolveProgress[] History()
    {
        lock (gate)
        {
            return [.. history];
        }
    }

    /// <summary>Keeps the plan if it is the best so far, and returns whether it is.</summary>
    public bool Offer(Assessment assessment)
    {
        Update(known =>
        {
            assessment = assessment.JoinedWith(known.Best);
            bool isSettled = assessment.IsExact && known.Best is { IsExact: false } best && best.Plan.Equals(assessment.Plan);
            return isSettled || assessment.IsBetterThan(known.Best) ? known with { Best = assessment } : known;
        });
        return ReferenceEquals(findings.Best, assessment);
    }

    /// <summary>Takes a solver's proof that no plan regrets less than the bound or than the best plan.</summary>
    public void RaiseBound(double bound)
    {
        double rounded = precision.RoundUp(bound);
        if (rounded > findings.LowerBound)
        {
            Update(known => known with { LowerBound = Math.Max(known.LowerBound, rounded) });
        }
    }

    public void Warn(string warning) => Update(known => known with { Warnings = [.. known.Warnings, warning] });

    public void Update(Func<Findings, Findings> change)
    {
        Findings after;
        lock (gate)
        {
            Findings before = findings;
            after = change(before);
            if (IsRefused(after.Best, before.Best) || IsRefused(after.Midpoint, before.Midpoint))
            {
                return;
            }

            if (after.LowerBound >= after.Regret - precision.Slack)
            {
                after = after with { LowerBound = after.Regret };
            }

            findings = after;
            if (after.Regret == before.Regret && after.LowerBound == before.LowerBound)
            {
                return;
            }

            Record(after);
        }

        onImproved(after);
    }

    private bool IsRefused(Assessment? offered, Assessment? known) =>
        offered is not null && !ReferenceEquals(offered, known) && !(Admits(offered.Plan) && Limits.Admit(offered.Plan));

    private void Record(Findings known)
    {
        if (history.Count == MaxHistory)
        {
            int position = 0;
            history.RemoveAll(_ => position++ % 2 == 1);
        }

        history.Add(new(Stopwatch.GetElapsedTime(started), precision.FromUnits(precision.SafeRegret(known.Regret)), precision.FromUnits(known.SafeLowerBound(precision))));
    }
}
