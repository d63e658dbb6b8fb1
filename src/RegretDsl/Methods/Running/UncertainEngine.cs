using RegretDsl.Methods.Running.Restating;
using RegretDsl.Methods.Uncertain;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Running;

/// <summary>The methods for shared intervals, quantities, scenarios, assumptions and relative regret.</summary>
internal sealed class UncertainEngine : IEngine
{
    // The rest is kept back to judge the final plan, to choose its recourse and to compare it with the scenarios' own plans.
    private const double SearchShare = 0.95;

    // Ratios are told apart down to about a millionth.
    private const double RatioScale = 16;

    private readonly RegretProblem problem;
    private readonly SolveOptions options;
    private readonly Futures futures;
    private readonly bool isRestated;
    private volatile Comparison? comparison;

    /// <param name="problem">The model and its data.</param>
    /// <param name="options">The caller's settings.</param>
    /// <param name="mayRestate">False if plans are limited: restating argues from a plan, which the limits may rule out.</param>
    /// <param name="given">The plan that is to be assessed, if that is the job.</param>
    /// <param name="cancellationToken">Stops the search for moderate numbers.</param>
    /// <exception cref="RegretDataException">The method does not apply, or the model cannot be solved exactly.</exception>
    public UncertainEngine(RegretProblem problem, SolveOptions options, bool mayRestate = true, double[]? given = null, CancellationToken cancellationToken = default)
    {
        (this.problem, this.options) = (problem, options);
        RefuseUnsuitableMethod(options);
        Backend backend = Backend.For(options.Solver, options.Seed, options.HasNativeApis);
        Futures written = Futures.Of(problem.Classical, GraphRows.Sharpen(problem.Classical.Program), options.Criterion, backend);
        Array.ForEach(written.All, future => AdversaryProgram.RefuseIfInexact(future, written));
        double seconds = options.TimeLimit >= TimeSpan.Zero ? options.TimeLimit.Value.TotalSeconds / 4 : double.PositiveInfinity;
        futures = !mayRestate ? written : new UncertainRestatement(written).Simplified(given, backend, Deadline.After(seconds, cancellationToken));
        isRestated = futures != written;
        Precision = PrecisionOf(futures, options.Criterion);
    }

    public Precision Precision { get; }

    public static Precision PrecisionOf(Futures futures, Criterion criterion) => criterion == Criterion.Relative ? new Precision([RatioScale], onlyIntegersCost: false) : futures.Precision;

    public void Solve(SolveRun run, Plan? start)
    {
        var context = new UncertainContext(futures, run.Backend, options, run.Ledger, Precision);
        using var judge = new UncertainJudge(context);
        run.Ledger.Admits = futures.Admits;
        Deadline search = run.UntilSatisfied.Share(SearchShare);
        if (!OwnPlans.Find(context, judge.Solver, search))
        {
            run.NoteShareUsed(search);
            return;
        }

        Assessment? started = start is null ? null : judge.Consider(start.ToDense(futures.Program.ColumnCount), search.Share(0.5));
        RunMethod(context, judge, search);
        run.NoteShareUsed(search);
        if (started is not null)
        {
            run.Ledger.Offer(started);
        }

        if (run.Ledger.Findings is { Verdict: null, Best: { } best })
        {
            Compare(Finish(best, context, judge, run.Limit), context, judge, run.Limit);
        }
    }

    public Assessment Assess(SolveRun run, Plan plan)
    {
        var context = new UncertainContext(futures, run.Backend, options, run.Ledger, Precision);
        using var judge = new UncertainJudge(context);
        if (!OwnPlans.Find(context, judge.Solver, run.Limit))
        {
            return new(plan, plan, 0, double.PositiveInfinity);
        }

        Assessment assessment = judge.Assess(plan.ToDense(futures.Program.ColumnCount), run.Limit.Share(SearchShare));
        Compare(plan, context, judge, run.Limit);
        return assessment;
    }

    public Evaluation Describe(Assessment assessment) =>
        Describe(assessment, futures, Precision) with { Scenarios = comparison is { } known && known.Plan.Equals(assessment.Plan) ? known.Table : null };

    /// <summary>Without the table of scenarios.</summary>
    public static Evaluation Describe(Assessment assessment, Futures futures, Precision precision)
    {
        Future future = futures.All[assessment.WorstCase?.Scenario ?? 0];
        double[] rises = assessment.WorstCase?.Rises ?? future.Nature.Centre;
        double[] plan = assessment.Plan.ToDense(futures.Program.ColumnCount), rival = assessment.Rival.ToDense(plan.Length);
        return new Evaluation
        {
            SolutionValues = plan,
            RivalValues = rival,
            Regret = precision.FromUnits(assessment.AtMost),
            RegretExact = assessment.IsExact,
            SolutionObjective = futures.ObjectiveOf(future, plan, rises),
            RivalObjective = futures.ObjectiveOf(future, rival, rises),
            WorstScenario = future.Number,
            IntervalValues = futures.ValuesAt(future, rises),
        };
    }

    private static void RefuseUnsuitableMethod(SolveOptions options)
    {
        if (options.Method is Method.Ids or Method.LocalBranching)
        {
            throw Refusal.Because(
                $"The methods ids and local-branching count on plain regret with one interval on each binary variable, where a plan's binaries alone decide its worst case. That does not hold here; use the method auto or benders.");
        }

        if (options is { Method: Method.Lph, Criterion: Criterion.Relative })
        {
            throw Refusal.Because($"The method lph dualises a difference, and relative regret is a ratio. Use the method auto, benders or amu.");
        }
    }

    private void RunMethod(UncertainContext context, UncertainJudge judge, Deadline deadline)
    {
        switch (options.Method)
        {
            case Method.Amu:
                var fixedCosts = new FixedCostPlans(context, judge);
                if (fixedCosts.AssessMidpoint(deadline) is not null)
                {
                    fixedCosts.AssessUpper(deadline);
                }

                break;
            case Method.Lph:
                UncertainLph.Run(context, judge, problem, deadline);
                break;
            case Method.Benders:
                // The generated cut knows neither ratios nor restated costs.
                bool suitsGenerated = !context.IsRelative && !isRestated;
                new MasterLoop(context, judge, context.Backend.Mip, suitsGenerated ? problem.BuildBendersMaster() : null).Run(deadline);
                break;
            default:
                new UncertainAuto(context, judge, deadline).Run();
                break;
        }
    }

    /// <summary>A master leaves slack in the recourse of every scenario but the worst, and a plan may have won on an upper bound alone.</summary>
    private Plan Finish(Assessment best, UncertainContext context, UncertainJudge judge, Deadline limit)
    {
        double[] plan = best.Plan.ToDense(futures.Program.ColumnCount);
        if (futures.HasRecourse)
        {
            var recourse = new Recourse(context, judge);
            Deadline share = limit.Share(0.4);
            Array.ForEach(futures.All, future => recourse.ChooseWithin(plan, future, share));
        }

        if (best.IsExact && Plan.From(plan).Equals(best.Plan))
        {
            return best.Plan;
        }

        Assessment again = judge.Assess(plan, limit.Share(0.7));
        again = again with { AtMost = Math.Max(again.AtLeast, Math.Min(again.AtMost, best.AtMost)) };
        context.Ledger.Update(known => ReferenceEquals(known.Best, best) && (again.IsExact || !best.IsExact) ? known with { Best = again } : known);
        return context.Ledger.Findings.Best!.Plan;
    }

    private void Compare(Plan plan, UncertainContext context, UncertainJudge judge, Deadline limit)
    {
        if (futures.Uncertainty.Scenarios[0].Name.Length > 0 || futures.All.Length > 1)
        {
            comparison = new(plan, new ScenarioComparison(context, judge).Of(plan.ToDense(futures.Program.ColumnCount), limit.Share(0.8)));
        }
    }

    private sealed record Comparison(Plan Plan, ScenarioTable Table);
}
