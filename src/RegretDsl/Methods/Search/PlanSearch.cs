using System.Diagnostics;
using RegretDsl.Regret;

namespace RegretDsl.Methods.Search;

/// <summary>The search for better plans on one thread: LPH on the fractional part of its relaxation, then neighbourhoods of the best plan in turn.</summary>
internal sealed class PlanSearch
{
    private const int FirstTurn = 1500;
    private const int FirstDualSteps = 3;

    private readonly SolveContext context;
    private readonly Judge judge;
    private readonly Neighbourhoods neighbourhoods;
    private readonly Shortlist shortlist;
    private readonly DualSearch duals;
    private readonly RivalSearch rivals;
    private readonly Lazy<LphSearch> lph;
    private readonly Lazy<TabuSearch> tabu;
    private readonly List<SearchStep> steps = [];
    private Dictionary<SearchStep, double>? spent;
    private long calls;
    private long turns;
    private long nextTurn = FirstTurn;

    public PlanSearch(SolveContext context, Instance plans, Judge judge, int number)
    {
        (this.context, this.judge) = (context, judge);
        var random = new Random(unchecked((context.Options.Seed * 31) + number));
        neighbourhoods = new Neighbourhoods(context, plans, random);
        shortlist = new Shortlist(context, judge);
        duals = new DualSearch(context, judge, shortlist, random);
        rivals = new RivalSearch(context, judge, random);
        lph = new(() => new LphSearch(context, plans, shortlist, neighbourhoods));
        tabu = new(() => new TabuSearch(context, plans, shortlist.Relaxation!, shortlist, random));
        if (context.Uses(Parts.DualSearch) && shortlist.Relaxation is not null)
        {
            steps.Add(SearchStep.FixDuals);
        }

        if (context.Uses(Parts.TabuSearch) && shortlist.Relaxation is not null && TabuSearch.Suits(context.Instance.Program))
        {
            steps.Add(SearchStep.Walk);
        }

        // Lazy rows have no duals, and the flows that stand for them are too large to build for a search.
        if (context.Uses(Parts.LphSearch))
        {
            steps.Add(context.Instance.Program.LazyRows.Count == 0 ? SearchStep.SolveLphNearby : SearchStep.BlendRivals);
        }
    }

    private enum SearchStep
    {
        FixDuals,
        Walk,
        SolveLphNearby,
        BlendRivals,

        /// <summary>With a slow adversary the other steps only lower the LPH objective, and judging their best plan is a step of its own.</summary>
        AssessShortlist,
    }

    private Plan Best => context.Ledger.Findings.Best?.Plan ?? context.Pool.Rivals[^1];

    private bool HasPlan => context.Ledger.Findings.Best is not null || context.Pool.Rivals.Length > 0;

    /// <summary>Whether it has made its start, and has no step to take.</summary>
    public bool IsIdle => spent is not null && steps.Count == 0;

    /// <summary>Whether its walk has a good guide, so that better plans are likely to come with more time.</summary>
    public bool HasGoodGuide => tabu.IsValueCreated && tabu.Value.IsTight;

    /// <summary>For a thread of its own, where the kinds of step can share the time by the clock.</summary>
    public void TakeTimedStep()
    {
        if (spent is null)
        {
            Begin();
            spent = steps.Append(SearchStep.AssessShortlist).ToDictionary(step => step, _ => 0.0);
            return;
        }

        if (IsIdle)
        {
            Thread.Sleep(2);
            return;
        }

        SearchStep step = spent.MinBy(entry => entry.Value).Key;
        long started = Stopwatch.GetTimestamp();
        Take(step, isAdversarySlow: judge.IsSlow);
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        spent[step] += 0.0002 + (seconds / step switch { SearchStep.AssessShortlist => 4, SearchStep.Walk => 2, _ => 1 });
    }

    public void Start()
    {
        Begin();
        shortlist.AssessBest(2);
    }

    /// <summary>Makes a step at every so many calls. Counting calls rather than seconds keeps a run reproducible.</summary>
    public void TakeTurn()
    {
        if (++calls == nextTurn && steps.Count > 0)
        {
            nextTurn += (FirstTurn / 3) + (calls / 20);
            Take(steps[(int)(turns++ % steps.Count)], isAdversarySlow: false);
        }
    }

    private void Begin()
    {
        if (steps.Contains(SearchStep.SolveLphNearby) && !context.Deadline.IsReached)
        {
            lph.Value.SolveFractionalPart();
        }

        // On a thread of its own, the search may be ahead of the first classical solve.
        while (!HasPlan && !context.Deadline.IsReached)
        {
            Thread.Sleep(2);
        }

        for (int step = 0; step < FirstDualSteps && context.Uses(Parts.DualSearch) && !context.Deadline.IsReached; step++)
        {
            Plan leader = shortlist.Leader ?? Best;
            duals.SearchAt(step == 0 && neighbourhoods.Beacon is { } beacon ? beacon : leader.ToDense(context.Instance.ColumnCount), leader);
        }

        shortlist.AssessBest(1);
    }

    private void Take(SearchStep step, bool isAdversarySlow)
    {
        Plan centre = isAdversarySlow ? shortlist.Leader ?? Best : Best;
        switch (step)
        {
            case SearchStep.FixDuals:
                duals.SearchNear(centre, neighbourhoods.Beacon);
                break;
            case SearchStep.Walk:
                tabu.Value.TakeTurn(centre);
                break;
            case SearchStep.BlendRivals:
                rivals.SearchNear(centre);
                break;
            case SearchStep.SolveLphNearby:
                lph.Value.SearchAround(centre);
                break;
        }

        shortlist.AssessBest(step == SearchStep.AssessShortlist ? 1 : isAdversarySlow ? 0 : 3);
    }
}
