using System.Diagnostics;
using RegretDsl.Methods.Auto;

namespace RegretDsl.Methods.Search;

/// <summary>The search for better plans on one thread: LPH on the fractional part of its relaxation, then neighbourhoods of the best plan in turn.</summary>
internal sealed class PlanSearch
{
    private const int FirstTurn = 1500;
    private const int FirstDualSteps = 3;

    // An adversary slower than this cannot referee a local search.
    private const double SlowSeconds = 0.5;

    private readonly SolveContext context;
    private readonly Judge judge;
    private readonly Plan first;
    private readonly Neighbourhoods neighbourhoods;
    private readonly Shortlist shortlist;
    private readonly ExchangeSearch exchanges;
    private readonly DualSearch duals;
    private readonly Lazy<LphSearch> lph;
    private readonly Lazy<LocalBranching> localBranching;
    private readonly Parts[] kinds;
    private Plan? polished;
    private long calls;
    private long turns;
    private long nextTurn = FirstTurn;

    public PlanSearch(SolveContext context, Instance plans, Judge judge, Plan first, int number)
    {
        (this.context, this.judge, this.first) = (context, judge, first);
        var random = new Random(unchecked((context.Options.Seed * 31) + number));
        neighbourhoods = new Neighbourhoods(context, plans, random);
        shortlist = new Shortlist(context, judge);
        exchanges = new ExchangeSearch(context, plans, judge, random);
        duals = new DualSearch(context, judge, shortlist, random);
        lph = new(() => new LphSearch(context, plans, shortlist, neighbourhoods));
        localBranching = new(() => new LocalBranching(context, plans, judge, neighbourhoods));
        kinds = Array.FindAll(
            [Parts.DualSearch, Parts.ExchangeSearch, Parts.LocalBranching, Parts.LphSearch], kind => context.Uses(kind) && (kind != Parts.DualSearch || shortlist.HasRelaxation));
    }

    private Plan Best => context.Ledger.Findings.Best?.Plan ?? first;

    /// <summary>Searches on a thread of its own, where the kinds of step can share the time evenly, by the clock.</summary>
    public static void RunUntilStopped(SolveContext context, Instance plans, Plan first, int number)
    {
        using Judge judge = context.NewJudge();
        var search = new PlanSearch(context, plans, judge, first, number);
        search.Begin();
        Dictionary<Parts, double> spent = search.kinds.Append(Parts.None).ToDictionary(kind => kind, _ => 0.0);
        while (!context.Deadline.IsReached && search.kinds.Length > 0)
        {
            // With a slow adversary the steps only lower the LPH objective, and assessing their best plan is a step of its own.
            bool isSlow = judge.SecondsPerProof > SlowSeconds;
            Parts kind = spent.Where(entry => !isSlow || entry.Key is Parts.None or Parts.DualSearch or Parts.LphSearch).MinBy(entry => entry.Value).Key;
            long started = Stopwatch.GetTimestamp();
            search.Step(kind, isSlow);
            double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            spent[kind] += 0.0002 + (kind == Parts.None ? seconds / 4 : seconds);
        }
    }

    public void Start()
    {
        Begin();
        shortlist.AssessBest(2);
        Polish();
    }

    /// <summary>Makes a step at every so many calls. Counting calls rather than seconds keeps a run reproducible.</summary>
    public void TakeTurn()
    {
        if (++calls == nextTurn && kinds.Length > 0)
        {
            nextTurn += (FirstTurn / 3) + (calls / 20);
            Step(kinds[turns++ % kinds.Length], isSlow: false);
        }
    }

    private void Begin()
    {
        if (context.Uses(Parts.LphSearch) && !context.Deadline.IsReached)
        {
            lph.Value.SolveFractionalPart();
        }

        for (int step = 0; step < FirstDualSteps && context.Uses(Parts.DualSearch) && !context.Deadline.IsReached; step++)
        {
            Plan leader = shortlist.Leader ?? Best;
            duals.SearchAt(step == 0 && neighbourhoods.Beacon is { } beacon ? beacon : leader.ToDense(context.Instance.ColumnCount), leader);
        }

        shortlist.AssessBest(1);
    }

    private void Step(Parts kind, bool isSlow)
    {
        Action<Plan> step = kind switch
        {
            Parts.DualSearch => plan => duals.SearchNear(plan, neighbourhoods.Beacon),
            Parts.ExchangeSearch => exchanges.Wander,
            Parts.LocalBranching => localBranching.Value.SearchAround,
            Parts.LphSearch => lph.Value.SearchAround,
            _ => _ => shortlist.AssessBest(1),
        };
        step(isSlow ? shortlist.Leader ?? Best : Best);
        if (!isSlow && (kind is Parts.DualSearch or Parts.LphSearch))
        {
            shortlist.AssessBest(3);
        }

        if (!isSlow)
        {
            Polish();
        }
    }

    private void Polish()
    {
        if (context.Uses(Parts.ExchangeSearch) && !Best.Equals(polished))
        {
            exchanges.Descend(Best);
            polished = Best;
        }
    }
}
