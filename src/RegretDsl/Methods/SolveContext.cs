using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods;

/// <summary>What a method works with during one solve.</summary>
/// <param name="Problem">Builds the generated formulations.</param>
/// <param name="Structure">The model, perhaps after presolve, with what is known about its kind.</param>
/// <param name="Backend">The solvers.</param>
/// <param name="Options">The caller's settings.</param>
/// <param name="Ledger">Takes every plan and bound.</param>
/// <param name="Deadline">Also reached once the ledger's gap is small enough.</param>
internal sealed record SolveContext(RegretProblem Problem, ModelStructure Structure, Backend Backend, SolveOptions Options, Ledger Ledger, Deadline Deadline)
{
    // Further searchers mostly repeat each other's work.
    private const int DefaultThreads = 2;
    private const int MaxThreads = 8;

    public RivalPool Pool { get; } = new(Options.PartsOff.HasFlag(Parts.RivalPool) ? 1 : RivalPool.DefaultCapacity);

    public Instance Instance => Structure.Instance;

    public int Threads => ThreadsFor(Options);

    public Precision Precision => Instance.Precision;

    public static AdversaryKinds AdversariesFor(SolveOptions options) =>
        (options.PartsOff.HasFlag(Parts.CombinatorialAdversary) ? AdversaryKinds.None : AdversaryKinds.Combinatorial)
        | (options.PartsOff.HasFlag(Parts.WarmAdversary) ? AdversaryKinds.None : AdversaryKinds.Warm);

    public static int ThreadsFor(SolveOptions options) => Math.Min(options.Threads ?? Math.Min(DefaultThreads, Environment.ProcessorCount), MaxThreads);

    public bool Uses(Parts part) => (Options.PartsOff & part) == 0;

    public Judge NewJudge() => new(Instance, Structure.NewAdversary(Backend, AdversariesFor(Options)), Pool);

    /// <summary>Assesses a plan as far as it could still be the best one, and keeps it if it is.</summary>
    public Assessment Consider(Plan plan, Judge judge)
    {
        // Where a rival is found at once but proven only at length, the likeliest plan is proven first: it may rule this one out.
        if (Structure.HasInstantRivals)
        {
            Assessment screened = judge.Screen(plan, Deadline, hopeless: Ledger.Findings.Regret);
            Ledger.Offer(screened);
            if (screened.IsExact || screened.AtLeast >= Ledger.Findings.Regret)
            {
                return screened;
            }

            if (Ledger.Limits.Admit(plan))
            {
                Ledger.Favourite.Offer(screened);
            }

            if (Ledger.Favourite.Assessment is { } favourite && favourite.AtLeast < screened.AtLeast)
            {
                Prove(favourite.Plan, judge, Deadline);
            }
        }

        return Prove(plan, judge, Deadline);
    }

    /// <summary>As <see cref="Consider"/>, without regard to other plans that await a proof.</summary>
    public Assessment Prove(Plan plan, Judge judge, Deadline deadline)
    {
        Assessment assessment = judge.Assess(plan, deadline, hopeless: Ledger.Findings.Regret);
        Ledger.Offer(assessment);
        if (!deadline.IsReached)
        {
            Ledger.Favourite.Withdraw(plan);
        }

        return assessment;
    }
}
