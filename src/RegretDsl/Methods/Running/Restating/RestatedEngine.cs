using System.Globalization;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>Solves a restatement, and speaks of the model as written.</summary>
/// <param name="restatement">The model in moderate numbers.</param>
/// <param name="written">Describes plans at their true costs.</param>
/// <param name="options">The caller's settings.</param>
internal sealed class RestatedEngine(Restatement restatement, IEngine written, SolveOptions options) : IEngine
{
    private readonly TextbookEngine inner = new(restatement.ToProblem(), options);

    public Precision Precision => inner.Precision;

    /// <summary>An engine on the restated model; the given one if nothing can be restated in time.</summary>
    public static IEngine Around(IEngine written, ClassicalFormulation classical, SolveOptions options, Func<SolveRun> newRun)
    {
        using SolveRun run = newRun();
        var restatement = new Restatement(classical, classical.Program, RestatedProblem.Minimised(classical));
        bool isSimpler = false;
        run.Execute(() => isSimpler = restatement.Simplify(run.Backend, run.Limit.Share(0.8)));
        return isSimpler || (restatement.Warnings.Count > 0 && !run.Limit.IsReached) ? new RestatedEngine(restatement, written, options) : written;
    }

    /// <summary>Beside a huge cost the written model has no whole unit, so its sums are cleared of rounding noise here.</summary>
    public static Evaluation AtTrueCosts(IEngine written, Assessment assessment, double regret)
    {
        static double Clean(double sum) => double.Parse(sum.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        Evaluation evaluation = written.Describe(assessment);
        return Math.Max(Math.Abs(evaluation.SolutionObjective), Math.Abs(evaluation.RivalObjective)) < 1e12
            ? evaluation with { Regret = regret, SolutionObjective = Clean(evaluation.SolutionObjective), RivalObjective = Clean(evaluation.RivalObjective) }
            : evaluation with { Regret = regret };
    }

    public void Solve(SolveRun run, Plan? start)
    {
        restatement.Warnings.ForEach(run.Ledger.Warn);
        run.Ledger.Admits = restatement.Admits;
        inner.Solve(run, start is null ? null : StartFrom(start.ToDense(restatement.Costs.Length), run));
    }

    public Assessment Assess(SolveRun run, Plan plan) => inner.Assess(run, plan);

    public Evaluation Describe(Assessment assessment)
    {
        Assessment inSource = assessment with { Plan = Plan.From(restatement.ToSource(assessment.Plan)), Rival = Plan.From(restatement.ToSource(assessment.Rival)) };
        return AtTrueCosts(written, inSource, Precision.FromUnits(assessment.AtMost));
    }

    // A start that has been ruled out is beaten by the best plan with its binaries, or else by the plan that ruled it out.
    private Plan? StartFrom(double[] start, SolveRun run)
    {
        if (restatement.FromSource(start) is { } kept)
        {
            return kept;
        }

        SparseProgram program = restatement.Program;
        SparseProgram sameChoices = program with
        {
            Costs = restatement.WorstCaseOf(start),
            ColumnLower = [.. program.ColumnLower.Select((bound, column) => Feasibility.IsBinary(program, column) ? Math.Max(bound, start[column]) : bound)],
            ColumnUpper = [.. program.ColumnUpper.Select((bound, column) => Feasibility.IsBinary(program, column) ? Math.Min(bound, start[column]) : bound)],
        };
        return new[] { run.Backend.Mip.Solve(sameChoices, MipRequest.Default, run.Limit.Share(0.2)).Values, restatement.Reference }
            .OfType<double[]>().Where(values => Feasibility.Holds(program, values)).Select(values => Plan.From(values)).FirstOrDefault(restatement.Admits);
    }
}
