using RegretDsl.Methods.Auto;
using RegretDsl.Methods.Lph;
using RegretDsl.Methods.Paper;
using RegretDsl.Methods.Search;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Running;

/// <summary>The methods for plain regret where each interval multiplies one binary variable.</summary>
internal sealed class TextbookEngine(RegretProblem problem, SolveOptions options) : IEngine
{
    // Well within the time that a run waits for its work.
    private const double OvertimeSeconds = 0.2;

    private readonly Instance instance = new(problem.Classical);

    public Instance Instance => instance;

    public Precision Precision => instance.Precision;

    public void Solve(SolveRun run, Plan? start)
    {
        SolveContext context = ContextOf(run);
        using Judge judge = context.NewJudge();
        Assessment? started = start is null ? null : judge.Assess(start, context.Deadline.Share(0.5));
        if (started is not null)
        {
            context.Ledger.Offer(started);
        }

        Action<SolveContext, Judge> method = options.Method switch
        {
            _ when run.Ledger.Limits.Any => (context, _) => LimitedMethod.Run(context),
            Method.Amu => AmuMethod.Run,
            Method.Lph => (context, _) => LphMethod.Run(context),
            Method.Benders => BendersMethod.Run,
            Method.Ids => IdsMethod.Run,
            Method.LocalBranching => LocalBranching.Run,
            _ => (context, _) => AutoMethod.Run(context),
        };
        method(context, judge);

        JudgeBest(run, context, judge);
        if (started is not null)
        {
            context.Ledger.Offer(started);
        }
    }

    public Assessment Assess(SolveRun run, Plan plan)
    {
        using Judge judge = ContextOf(run).NewJudge();
        return judge.Assess(plan, run.Limit);
    }

    /// <summary>The classical optimum at the upper costs.</summary>
    public Response Cheapest(SolveRun run)
    {
        using Judge judge = ContextOf(run).NewJudge();
        return judge.Respond(new Query(instance.Upper, Precision.Step), run.Limit);
    }

    public Evaluation Describe(Assessment assessment)
    {
        ClassicalFormulation classical = problem.Classical;
        double sign = classical.Sense == ObjectiveSense.Maximize ? -1 : 1;
        double[] scenario = instance.WorstCaseOf(assessment.Plan);
        double Objective(Plan of) => (sign * Precision.FromUnits(of.Cost(scenario))) + classical.ObjectiveOffset;
        double[] plan = assessment.Plan.ToDense(instance.ColumnCount);
        return new Evaluation
        {
            SolutionValues = plan,
            IntervalValues = [.. classical.WorstCaseOf(plan).Select(entry => entry.Value)],
            RivalValues = assessment.Rival.ToDense(instance.ColumnCount),
            Regret = Precision.FromUnits(assessment.AtMost),
            RegretExact = assessment.IsExact,
            SolutionObjective = Objective(assessment.Plan),
            RivalObjective = Objective(assessment.Rival),
        };
    }

    /// <summary>A plan may have won on an upper bound alone, before its rival was known.</summary>
    private static void JudgeBest(SolveRun run, SolveContext context, Judge judge)
    {
        if (context.Ledger.Findings is not { Best: { IsExact: false } best } findings)
        {
            return;
        }

        // The known rivals come first, since they cost no time and a solver may be slow to stop.
        Array.ForEach(new[] { findings.Midpoint?.Plan, findings.Midpoint?.Rival, best.Rival }.OfType<Plan>().ToArray(), context.Pool.Add);
        context.Ledger.Offer(judge.Recall(best.Plan));
        Deadline deadline = run.Limit.IsReached ? Deadline.After(OvertimeSeconds, CancellationToken.None) : run.Limit;
        context.Ledger.Offer(judge.Estimate(best.Plan, deadline));
        if (context.Ledger.Findings.Best is { IsExact: false } && !deadline.IsReached)
        {
            context.Ledger.Offer(judge.Assess(best.Plan, deadline));
        }
    }

    private SolveContext ContextOf(SolveRun run)
    {
        Backend backend = run.Backend;
        instance.SolveLp = program => backend.Mip.Solve(program, MipRequest.Default, run.Limit).Values;
        return new(problem, new ModelStructure(instance), backend, options, run.Ledger, run.UntilSatisfied);
    }
}
