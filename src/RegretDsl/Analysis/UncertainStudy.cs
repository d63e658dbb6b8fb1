using RegretDsl.Methods.Running;
using RegretDsl.Methods.Uncertain;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Analysis;

/// <summary>Shared intervals, scenarios, assumptions and relative regret. The searches share each scenario's rivals, and so its first cuts.</summary>
internal sealed class UncertainStudy : IStudy
{
    private readonly object gate = new();
    private readonly UncertainContext shared;
    private readonly Futures futures;
    private bool hasOwnPlans;

    public UncertainStudy(RegretProblem problem, SolveOptions options, Backend backend)
    {
        futures = Futures.Of(problem.Classical, GraphRows.Sharpen(problem.Classical.Program), options.Criterion, backend);
        Array.ForEach(futures.All, future => AdversaryProgram.RefuseIfInexact(future, futures));
        Precision = UncertainEngine.PrecisionOf(futures, options.Criterion);
        shared = new(futures, backend, options with { Threads = 1 }, NewLedger(PlanLimits.None), Precision);
    }

    public Precision Precision { get; }

    public Assessment Assess(Plan plan, Deadline deadline, double hopeless = double.PositiveInfinity)
    {
        using var judge = new UncertainJudge(shared);
        return IsReady(judge, deadline) ? judge.Assess(Dense(plan), deadline, hopeless: hopeless) : new(plan, plan, 0, double.PositiveInfinity);
    }

    public void Search(Ledger ledger, Plan near, Deadline deadline)
    {
        UncertainContext context = shared.With(ledger);
        using var judge = new UncertainJudge(context);
        if (IsReady(judge, deadline))
        {
            new UncertainAuto(context, judge, deadline).Run();
        }
    }

    public Evaluation Describe(Assessment assessment) => UncertainEngine.Describe(assessment, futures, Precision);

    public IStudy Of(RegretProblem varied)
    {
        var study = new UncertainStudy(varied, shared.Options, shared.Backend);
        foreach ((Future here, Future there) in futures.All.Zip(study.futures.All))
        {
            foreach (Rival rival in shared.RivalsOf(here).Latest)
            {
                study.shared.RivalsOf(there).Add(new(there, rival.Plan));
            }
        }

        return study;
    }

    public (double Midpoint, double Worst) ValuesOf(Plan plan)
    {
        double[] values = Dense(plan);
        (Future worst, double[] rises, _) = WorstCases(values)[0];
        return (futures.All.Average(future => futures.ObjectiveOf(future, values, future.Nature.Centre)), futures.ObjectiveOf(worst, values, rises));
    }

    public (Plan? Plan, bool IsProven) BestAtMidpoints(PlanLimits limits, Deadline deadline)
    {
        UncertainContext context = shared.With(NewLedger(limits));
        using var judge = new UncertainJudge(context);
        return IsReady(judge, deadline) && new FixedCostPlans(context, judge).Best(future => future.CostsAt(future.Nature.Centre), deadline, out double excess) is { } plan
            ? (Plan.From(plan), excess == 0)
            : (null, false);
    }

    /// <summary>Minimises the greatest of the objectives met so far, and adds the worst cases of each plan until one brings nothing worse.</summary>
    public (Plan? Plan, bool IsProven) BestInWorstCase(PlanLimits limits, Deadline deadline)
    {
        var master = new ProgramBuilder(limits.Apply(futures.Program));
        int greatest = master.AddColumn(double.NegativeInfinity, double.PositiveInfinity, cost: 1);
        void Add(Future future, double[] rises) =>
            master.AtMost(-future.ConstantAt(rises), [(greatest, -1), .. future.CostsAt(rises).Select((cost, k) => (future.Slice.Columns[k], cost))]);

        Array.ForEach(futures.All, future => Add(future, future.Nature.Centre));
        (double[]? best, double least, bool isProven) = (null, double.PositiveInfinity, false);
        var seen = new HashSet<Plan>();
        while (!isProven && shared.Backend.Mip.Solve(master.Build(), MipRequest.Default, deadline.Share(0.8)) is { Values: { } values } result && seen.Add(Plan.From(values)))
        {
            (Future Future, double[] Rises, double Value)[] cases = WorstCases(values);
            (best, least) = cases[0].Value < least ? (values[..greatest], cases[0].Value) : (best, least);
            isProven = result.Bound >= least - futures.Precision.Step - (1e-9 * Math.Abs(least));
            Array.ForEach([.. cases.Where(one => one.Value > values[greatest])], one => Add(one.Future, one.Rises));
        }

        return (best is null ? null : Plan.From(WithoutSlack(best, least, deadline)), isProven);
    }

    public void Dispose()
    {
    }

    private Ledger NewLedger(PlanLimits limits) => new(Precision, 0, _ => { }) { Limits = limits };

    private double[] Dense(Plan plan) => plan.ToDense(futures.Program.ColumnCount);

    private bool IsReady(UncertainJudge judge, Deadline deadline)
    {
        lock (gate)
        {
            return hasOwnPlans = hasOwnPlans || OwnPlans.Find(shared, judge.Solver, deadline);
        }
    }

    /// <summary>A plan's greatest cost in each scenario, the worst first.</summary>
    private (Future Future, double[] Rises, double Value)[] WorstCases(double[] plan) =>
    [
        .. from future in futures.All
           let values = future.Slice.Select(plan)
           let rises = future.Nature.Best(Array.ConvertAll(future.Swings, swing => swing.Constant + swing.ExposureOf(values)))
           let value = future.ObjectiveAt(values, rises)
           orderby value descending
           select (future, rises, value),
    ];

    // The master leaves the recourse of every scenario but the worst to chance, which would make the plan look worse than it is.
    private double[] WithoutSlack(double[] plan, double worst, Deadline deadline)
    {
        using var judge = new UncertainJudge(shared);
        var recourse = new Recourse(shared, judge);
        foreach (Future future in futures.HasRecourse && IsReady(judge, deadline) ? futures.All : [])
        {
            double[] chosen = [.. plan];
            recourse.ChooseWithin(chosen, future, deadline);
            bool isExposed = Array.Exists(future.Swings, swing => Array.Exists(swing.Columns, k => futures.Uncertainty.ScenarioOfColumn[future.Slice.Columns[k]] != Uncertainty.Common));
            plan = !isExposed || WorstCases(chosen)[0].Value <= worst + futures.Precision.Tolerance ? chosen : plan;
        }

        return plan;
    }
}
