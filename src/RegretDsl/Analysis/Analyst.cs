using System.Diagnostics;
using RegretDsl.Methods.Running;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Analysis;

/// <summary>One analysis from start to end: an ordinary solve, and then the questions, all within one time limit.</summary>
internal sealed class Analyst(RegretProblem problem, SolveOptions options, AnalysisOptions asked, CancellationToken cancellationToken)
{
    private const double OwnPlanShare = 0.1;
    private const double SolveShare = 0.4;
    private const int MostThreads = 8;

    // Good plans beyond the alternatives tell which intervals matter.
    private const int FewestLeaders = 30;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly ClassicalFormulation model = problem.Classical;
    private readonly List<string> warnings = [];

    public AnalysisResult Run(IReadOnlyList<double>? ownPlan)
    {
        PlanLimits limits = FixedValues.Of(model, options) with { SeeksConflict = false };
        var decisions = new Decisions(model, limits);
        var crew = new Crew(Math.Min(options.Threads ?? Environment.ProcessorCount, MostThreads), started, asked.Progress) { Total = 1 + Yardsticks.Count + decisions.Columns.Length };
        using var run = new SolveRun(Precision.OfNoCosts, options with { Progress = null }, started, cancellationToken);
        crew.Report("solve");
        Evaluation? own = ownPlan is null ? null : Evaluate(ownPlan, run.Limit.Share(OwnPlanShare));
        IReadOnlyList<double>? start = own is not null && limits.Admit(Plan.From([.. own.SolutionValues])) ? own.SolutionValues : null;
        SolveResult result = RegretSolver.Solve(problem, Until(run.Limit.Share(SolveShare)) with { Unmentioned = [], CompletesPlan = false }, start, cancellationToken);
        if (result is { Status: SolveStatus.NoSolution, Stop: StopReason.TimeLimit })
        {
            result = RegretSolver.Solve(problem, Until(run.Limit), cancellationToken: cancellationToken);
        }

        if (result.Best is not { } best)
        {
            return new(result) { Stop = result.Stop, Elapsed = run.Elapsed, Warnings = warnings, IsProven = result.Status != SolveStatus.NoSolution };
        }

        IStudy study = model.IsTextbook && options.Criterion == Criterion.Regret ? new TextbookStudy(problem, options, run.Backend, run.Limit) : new UncertainStudy(problem, options, run.Backend);
        double InUnits(double regret) => study.Precision.RoundUp(study.Precision.ToUnits(regret));
        var first = new Assessment(Plan.From([.. best.SolutionValues]), Plan.From([.. best.RivalValues]), best.RegretExact ? InUnits(best.Regret) : 0, InUnits(best.Regret))
        {
            WorstCase = new(best.WorstScenario, []),
        };
        var book = new PlanBook(decisions, first, Math.Max(FewestLeaders, Math.Min(asked.Alternatives, int.MaxValue - 1) + 1));
        var questions = new Questions(model, new(study, limits, decisions, book, InUnits(result.LowerBound), crew, options.Gap), result, own, asked);
        crew.Total += questions.WhatIfCount + Math.Min(asked.Alternatives, 100_000);
        crew.Report("solve", 1);
        try
        {
            bool endedInTime = run.Execute(() =>
            {
                using (study)
                {
                    questions.Ask(run.Limit);
                }
            });
            crew.Report("done", endedInTime ? crew.Total : 0);
            return Conclude(questions, result, run);
        }
        finally
        {
            crew.Dismiss();
        }
    }

    private SolveOptions Until(Deadline deadline) => options with { TimeLimit = deadline.IsTimed ? TimeSpan.FromSeconds(deadline.SecondsLeft) : null };

    private Evaluation? Evaluate(IReadOnlyList<double> plan, Deadline deadline)
    {
        Evaluation evaluation = RegretSolver.Evaluate(problem, plan, Until(deadline), cancellationToken);
        warnings.AddRange(evaluation.Warnings);
        warnings.AddRange(evaluation.Violations.Take(1).Select(violation => $"Your own plan is not compared, because it breaks {violation}."));
        return evaluation.IsFeasible && evaluation.RivalValues.Count == model.ColumnCount ? evaluation : null;
    }

    private AnalysisResult Conclude(Questions questions, SolveResult result, SolveRun run)
    {
        Precision precision = questions.Inquiry.Precision;
        AnalysisResult analysis = questions.Describe(Improved(result, questions.Inquiry));
        StopReason stop = analysis.IsProven ? StopReason.Finished
            : cancellationToken.IsCancellationRequested ? StopReason.Cancelled
            : questions.AreAnswered ? (result.Stop == StopReason.Finished && options.Gap > 0 ? StopReason.Gap : result.Stop)
            : run.Limit.IsTimed && run.Limit.SecondsLeft < run.Elapsed.TotalSeconds ? StopReason.TimeLimit
            : StopReason.Finished;
        if (!analysis.IsProven && stop == StopReason.Finished)
        {
            warnings.Add($"Some figures are ranges, because the solvers' precision is limited beside {precision.LargestEntry ?? "this model's numbers"}.");
        }

        return analysis with { Stop = stop, Elapsed = run.Elapsed, Warnings = [.. warnings, .. analysis.Warnings] };
    }

    /// <summary>After a first solve without a proof, a later search may have met a better plan.</summary>
    private static SolveResult Improved(SolveResult result, Inquiry inquiry)
    {
        Assessment leader = inquiry.Book.Leaders[0];
        if (result.Status == SolveStatus.Optimal || inquiry.Precision.SafeRegret(leader.AtMost) >= inquiry.Book.First.AtMost - inquiry.Precision.Slack)
        {
            return result;
        }

        Evaluation best = Results.Within(inquiry.Precision, leader, inquiry.Study.Describe(leader), result.Stop);
        bool isOptimal = best.RegretExact && leader.AtMost <= inquiry.LeastBound;
        return result with { Best = best, Status = isOptimal ? SolveStatus.Optimal : SolveStatus.Feasible, LowerBound = Math.Min(result.LowerBound, best.Regret) };
    }
}
