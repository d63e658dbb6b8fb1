using RegretDsl.Methods.Auto;
using RegretDsl.Methods.Paper;
using RegretDsl.Methods.Search;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Running;

/// <summary>The methods for plain regret where each interval multiplies one binary variable.</summary>
internal sealed class TextbookEngine(RegretProblem problem, SolveOptions options) : IEngine
{
    private readonly Instance instance = new(problem.Classical);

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
            Method.Amu => AmuMethod.Run,
            Method.Lph => LphMethod.Run,
            Method.Benders => BendersMethod.Run,
            Method.Ids => IdsMethod.Run,
            Method.LocalBranching => LocalBranching.Run,
            _ => (context, _) => AutoMethod.Run(context),
        };
        method(context, judge);

        // A plan may have won on an upper bound alone, before its rival was known.
        if (context.Ledger.Findings.Best is { IsExact: false } best && !run.Limit.IsReached)
        {
            context.Ledger.Offer(judge.Assess(best.Plan, run.Limit));
        }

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

    private SolveContext ContextOf(SolveRun run) => new(problem, new ModelStructure(instance), run.Backend, options, run.Ledger, run.UntilSatisfied);
}
