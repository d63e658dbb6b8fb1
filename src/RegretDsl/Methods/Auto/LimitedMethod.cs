using RegretDsl.Methods.Proof;
using RegretDsl.Methods.Search;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Auto;

/// <summary>The default method among the plans within a ledger's limits, against all rivals. It serves one thread, for any number of searches.</summary>
internal sealed class LimitedMethod : IDisposable
{
    private const int RoundEvery = 50;

    private readonly SharedKnowledge shared;
    private readonly Dictionary<(ModelStructure, bool), CutSeparator> separators = [];

    public LimitedMethod(SharedKnowledge shared) => (this.shared, Judge) = (shared, (shared.Whole with { Structure = shared.Rivals }).NewJudge());

    public Judge Judge { get; }

    /// <summary>A whole solve, with the midpoint plan within the limits, and other threads that search for plans.</summary>
    public static void Run(SolveContext context)
    {
        using var method = new LimitedMethod(new(context, context.Deadline.Share(0.1)));
        if (method.Judge.Respond(new Query(context.Instance.DoubledMidpoints(), context.Precision.Step) { Effort = Effort.Heuristic }, context.Deadline.Share(0.1)).HasNoOptimum)
        {
            NoOptimumDiagnosis.Record(context.Problem.Classical, context.Backend, context.Ledger, context.Deadline);
            return;
        }

        method.AssessMidpoint(context);
        if (context.Ledger.Findings is { Verdict: null, Best: not null })
        {
            bool isBenders = context.Options.Method == Method.Benders;
            IDirectMethod? direct = isBenders ? null : method.DirectMethodFor(context);
            Instance plans = PlansOf(context).Instance;

            // These searchers know only some of the limits; the ledger refuses what they find outside them.
            using var searchers = new SideThreads(
                context.Ledger, direct is null && !isBenders ? context.Threads - 1 : 0, context.Deadline, (number, until) => SideWork.Run(context with { Deadline = until }, plans, number, new()));
            method.Prove(context, new(() => new(method.Presolved(context), context.Backend)), direct, context.Threads, isBenders ? null : context.Backend.Tree);
            searchers.Finish();
        }
    }

    /// <summary>One search of many.</summary>
    /// <param name="ledger">Has the limits, and perhaps a plan and a bound.</param>
    /// <param name="near">A good plan, which need not be within the limits.</param>
    /// <param name="deadline">When to stop.</param>
    public void Search(Ledger ledger, Plan near, Deadline deadline)
    {
        SolveContext context = shared.Whole with { Ledger = ledger, Deadline = deadline };
        IDirectMethod? direct = DirectMethodFor(context);
        var source = new Lazy<PlanSource>(() => new(Presolved(context), context.Backend));
        if (direct is null || ledger.Findings.Best is null)
        {
            Consider(source.Value.Near(near.ToDense(context.Instance.ColumnCount), Effort.Heuristic, deadline).Best, context);
        }

        if (ledger.Findings.Best is null)
        {
            FindAnyPlan(context, source.Value, deadline);
        }

        Prove(context, source, direct, threads: 1, context.Backend.Tree);
    }

    /// <summary>Finds plans that take each of some columns, and proves them best in one tree.</summary>
    /// <param name="limits">Fix none of those columns.</param>
    /// <param name="targets">The columns, and what is known of them.</param>
    /// <param name="near">Good plans, which need not be within the limits.</param>
    /// <param name="deadline">When to stop.</param>
    /// <returns>The columns that have a plan, and how far below it, at most, their least regret lies.</returns>
    public (int[] Columns, double Doubt) SearchTogether(PlanLimits limits, Targets targets, IReadOnlyList<Plan> near, Deadline deadline)
    {
        // With its upper side the row is no covering row, so presolve leaves its columns alone.
        int[] columns = targets.Columns;
        var ledger = new Ledger(shared.Whole.Precision, 0, _ => { }) { Limits = limits with { Rows = [new(columns, Array.ConvertAll(columns, _ => 1.0), 1, columns.Length)] } };
        SolveContext context = shared.Whole with { Ledger = ledger, Deadline = deadline };
        using var source = new PlanSource(Presolved(context), context.Backend);
        foreach ((Plan plan, int column) in near.SelectMany(_ => columns, (plan, column) => (plan, column)).TakeWhile(_ => !deadline.IsReached))
        {
            if (source.Near(plan.ToDense(context.Instance.ColumnCount), Effort.Quick, deadline, wanted: column).Best is { } found)
            {
                Assessment assessment = Judge.Assess(found, deadline, targets.HopelessFor(found));
                targets.Offer(assessment);
                ledger.Offer(assessment);
            }
        }

        columns = Array.FindAll(columns, column => double.IsFinite(targets.RegretOf(column)));
        return columns.Length == 0 || ledger.Findings.Best is null || deadline.IsReached || context.Backend.Tree is not { } tree ? ([], 0)
            : (columns, new TargetTree(context, source.Structure.Instance, Judge, CutsFor(source, context), targets with { Columns = columns }).Search(tree));
    }

    public void Dispose() => Judge.Dispose();

    private static ModelStructure PlansOf(SolveContext context) => new(context.Instance.With(context.Ledger.Limits.Apply(context.Instance.Program)));

    private IDirectMethod? DirectMethodFor(SolveContext context) => !context.Uses(Parts.DirectMethod) ? null
        : context.Ledger.Limits.Any ? context.Structure.NewDirectMethod()?.Within(context.Ledger.Limits)
        : shared.Rivals.NewDirectMethod();

    // The limited plans are presolved as a model of their own: whatever is dropped there is matched by a plan within the limits.
    private ModelStructure Presolved(SolveContext context)
    {
        PlanLimits limits = context.Ledger.Limits;
        if (!context.Uses(Parts.Presolve) || !limits.Fixed.Keys.All(column => Feasibility.IsBinary(context.Instance.Program, column)))
        {
            return PlansOf(context);
        }

        ModelStructure reduced = limits.Any ? PlansOf(context).Reduce(context.Deadline.Share(0.1)) : shared.Rivals;
        return new(reduced.ReducePlans(context.Deadline.Share(0.1)));
    }

    // The factor 2 still holds, as this plan is a rival of the best one and costs no more at the midpoints.
    private void AssessMidpoint(SolveContext context)
    {
        using var source = new PlanSource(PlansOf(context), context.Backend);
        if (FindAnyPlan(context, source, context.Deadline.Share(0.15)) is { } midpoint)
        {
            context.Ledger.Update(known => known with { Midpoint = midpoint });
            context.Ledger.RaiseBound(midpoint.AtLeast / 2);
        }
    }

    /// <summary>Returns the best plan at midpoint costs, if it is proven to be that. Without any plan, the ledger says why.</summary>
    private Assessment? FindAnyPlan(SolveContext context, PlanSource source, Deadline share)
    {
        var query = new Query(context.Instance.DoubledMidpoints(), context.Precision.Step);
        Response response = source.Respond(query, share);
        response = response is { Best: null, HasNoOptimum: false } ? source.Respond(query, context.Deadline.Share(0.9)) : response;
        if (response.HasNoOptimum)
        {
            NoOptimumDiagnosis.Record(context.Problem.Classical, context.Backend, context.Ledger, context.Deadline);
        }

        if (response is not { Best: { } plan, HasNoOptimum: false })
        {
            return null;
        }

        context.Ledger.Offer(Judge.Estimate(plan, context.Deadline));
        Assessment assessment = Judge.Assess(plan, context.Deadline.Share(0.25));
        context.Ledger.Offer(assessment);
        return response.IsProven(query) && double.IsFinite(assessment.AtMost) ? assessment : null;
    }

    private void Prove(SolveContext context, Lazy<PlanSource> source, IDirectMethod? direct, int threads, ICutTree? tree)
    {
        bool IsOpen() => !context.Deadline.IsReached && context.Ledger.Findings is { Verdict: null, Best: not null, IsClosed: false };
        if (IsOpen())
        {
            direct?.Solve(context.Ledger, (context with { Structure = shared.Rivals }).NewJudge, threads, context.Deadline);
        }

        if (IsOpen())
        {
            long points = 0;
            new LimitedMaster(context, source.Value.Structure.Instance, Judge, CutsFor(source.Value, context))
            {
                OnPoint = point => Consider(++points % RoundEvery == 0 ? source.Value.Near(point, Effort.Quick, context.Deadline).Best : null, context),
            }.Solve(tree);
        }

        if (source.IsValueCreated)
        {
            source.Value.Dispose();
        }
    }

    private PooledCuts CutsFor(PlanSource source, SolveContext context)
    {
        // Cuts may count on the bounds of the presolved rivals, and a path's cuts on a best plan without stray cycles. Limits can break both.
        ModelStructure structure = context.Ledger.Limits.Any ? context.Structure : shared.Rivals;
        bool lifts = structure.NewRivalCuts() is null || context.Instance.Program.LazyRows.Count > 0 || source.Structure.NewRivalCuts() is not null;
        if (!separators.TryGetValue((structure, lifts), out CutSeparator? separator))
        {
            SolveOptions options = lifts ? context.Options : context.Options with { PartsOff = context.Options.PartsOff | Parts.LiftedCuts };
            separator = separators[(structure, lifts)] = new(context with { Structure = structure, Options = options }, Judge);
        }

        return new(context, separator, !context.Ledger.Limits.Any ? new() : lifts ? shared.LiftedCuts : shared.PlainCuts);
    }

    private void Consider(Plan? plan, SolveContext context)
    {
        if (plan is not null && !(context.Ledger.Findings.Best is { IsExact: true } best && best.Plan.Equals(plan)))
        {
            context.Consider(plan, Judge);
        }
    }
}
