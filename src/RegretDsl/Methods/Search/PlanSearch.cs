using RegretDsl.Methods.Auto;

namespace RegretDsl.Methods.Search;

/// <summary>The search for better plans on one thread: LPH on the fractional part of its relaxation, then neighbourhoods of the best plan in turn.</summary>
internal sealed class PlanSearch
{
    private const int FirstTurn = 1500;

    private readonly SolveContext context;
    private readonly Plan first;
    private readonly ExchangeSearch exchanges;
    private readonly Lazy<LphSearch> lph;
    private readonly Lazy<LocalBranching> localBranching;
    private Plan? polished;
    private long steps;
    private long calls;
    private long nextTurn = FirstTurn;

    public PlanSearch(SolveContext context, Instance plans, Judge judge, Plan first, int number)
    {
        (this.context, this.first) = (context, first);
        var random = new Random(unchecked((context.Options.Seed * 31) + number));
        var neighbourhoods = new Neighbourhoods(context, plans, random);
        exchanges = new ExchangeSearch(context, plans, judge, random);
        lph = new(() => new LphSearch(context, plans, judge, neighbourhoods));
        localBranching = new(() => new LocalBranching(context, plans, judge, neighbourhoods));
    }

    private Plan Best => context.Ledger.Findings.Best?.Plan ?? first;

    public static void RunUntilStopped(SolveContext context, Instance plans, Plan first, int number)
    {
        using Judge judge = context.NewJudge();
        var search = new PlanSearch(context, plans, judge, first, number);
        search.Start();
        while (!context.Deadline.IsReached && search.Step())
        {
        }
    }

    public void Start()
    {
        Polish();
        if (context.Uses(Parts.LphSearch) && !context.Deadline.IsReached)
        {
            lph.Value.SolveFractionalPart();
            Polish();
        }
    }

    /// <summary>Makes a step at every so many calls. Counting calls rather than seconds keeps a run reproducible.</summary>
    public void TakeTurn()
    {
        if (++calls == nextTurn)
        {
            nextTurn += (FirstTurn / 3) + (calls / 20);
            Step();
        }
    }

    /// <summary>Returns whether there is any kind of step to make.</summary>
    private bool Step()
    {
        Parts[] kinds = Array.FindAll([Parts.ExchangeSearch, Parts.LocalBranching, Parts.LphSearch], context.Uses);
        if (kinds.Length == 0)
        {
            return false;
        }

        Parts kind = kinds[steps++ % kinds.Length];
        Action<Plan> step = kind switch
        {
            Parts.ExchangeSearch => exchanges.Wander,
            Parts.LocalBranching => localBranching.Value.SearchAround,
            _ => lph.Value.SearchAround,
        };
        step(Best);
        Polish();
        return true;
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
