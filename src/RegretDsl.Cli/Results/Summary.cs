using RegretDsl.Cli.Arguments;
using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Results;

/// <summary>A result in plain words. It claims nothing that the result does not prove.</summary>
internal sealed class Summary(RegretProblem problem, Criterion criterion, TextWriter writer)
{
    private const int MostDifferences = 12;
    private const double Tolerance = 1e-9;
    private const string UnboundedAdvice = "The objective can improve without end, so regret has no meaning. Look for a variable that lacks a bound or a constraint.";

    private readonly Page page = new(writer);
    private readonly ClassicalFormulation model = problem.Classical;

    private bool Minimizes => model.Sense == ObjectiveSense.Minimize;

    private ScenarioSummary Scenarios => new(model, criterion, page);

    private PlanSummary Plan => new(model, Scenarios, page);

    public void Write(SolveResult result, TimeSpan elapsed)
    {
        string outcome = result.Status switch
        {
            SolveStatus.Optimal => $"optimal, worst-case {criterion.Noun()} {RegretOf(result.Best!)}",
            SolveStatus.Feasible => $"feasible, worst-case {criterion.Noun()} {RegretOf(result.Best!)}",
            SolveStatus.NoSolution => "no solution",
            _ => Flag.Word(result.Status),
        };
        page.Title($"{problem.ModelName}: {outcome} (method {Flag.Word(result.Method)}, {Seconds(elapsed)})");
        if (result.Best is not { } best)
        {
            ExplainMissingPlan(result);
            return;
        }

        Plan.Write(best);
        WriteRegret(best);
        WriteProof(result);
        WriteWorstCase(best);
        Scenarios.WriteTables(best);
        WriteMidpoint(best, result.Midpoint);
        PointToFullLists();
    }

    public void Write(Evaluation evaluation)
    {
        switch (evaluation.Status())
        {
            case SolveStatus.Infeasible:
                page.Title($"{problem.ModelName}: the plan is infeasible");
                page.Heading($"It breaks {Count(evaluation.Violations.Count, "condition")}:");
                page.Lines(evaluation.Violations, violation => violation.ToString());
                break;
            case SolveStatus.Unbounded:
                page.Title($"{problem.ModelName}: unbounded");
                page.Say(UnboundedAdvice);
                break;
            case SolveStatus.NoSolution:
                page.Title($"{problem.ModelName}: the plan is feasible, its regret unknown");
                page.Say($"{Stopped(evaluation.Stop)} before the regret had a bound.");
                break;
            default:
                page.Title($"{problem.ModelName}: the plan is feasible, worst-case {criterion.Noun()} {RegretOf(evaluation)}");
                Plan.Write(evaluation);
                WriteRegret(evaluation);
                WriteWorstCase(evaluation);
                Scenarios.WriteTables(evaluation);
                break;
        }

        PointToFullLists();
    }

    private static string Stopped(StopReason stop) => stop switch
    {
        StopReason.TimeLimit => "The time limit was reached",
        StopReason.Cancelled => "The search was interrupted",
        StopReason.Gap => "The requested gap was reached",
        _ => "The method ended",
    };

    private static bool Differ(double first, double second) => Math.Abs(first - second) > Tolerance * Math.Max(Math.Abs(first), Math.Abs(second));

    private string RegretOf(Evaluation evaluation) => $"{(evaluation.RegretExact ? "" : "at most ")}{criterion.Spell(evaluation.Regret)}";

    private void ExplainMissingPlan(SolveResult result)
    {
        if (result.Status == SolveStatus.Unbounded)
        {
            page.Say(UnboundedAdvice);
        }
        else if (result.Status == SolveStatus.NoSolution)
        {
            page.Say($"{Stopped(result.Stop)} before there was a plan with a bounded regret. The model may still have one.");
        }
        else if (result.Conflict.Count == 0)
        {
            page.Say("No plan satisfies all the constraints.");
        }
        else
        {
            page.Heading(result.Conflict.Count == 1 ? "No plan can satisfy this constraint:" : $"No plan can satisfy these {result.Conflict.Count} constraints together:");
            page.Lines(result.Conflict, name => name);
        }
    }

    private void WriteRegret(Evaluation evaluation)
    {
        page.Heading("Regret");
        string always = model.InEveryCase("the intervals turn out");
        page.Say(evaluation.Regret == 0
            ? $"{always}, no other plan does better than this one."
            : $"{always}, this plan {(Minimizes ? "costs" : "earns")} at most {criterion.Spell(evaluation.Regret)} {(Minimizes ? "more" : "less")} than the best plan in hindsight.");
        if (!evaluation.RegretExact)
        {
            page.Say(evaluation.WhyInexact());
        }
    }

    private void WriteProof(SolveResult result)
    {
        if (result.FixedClause() is { } clause)
        {
            page.Say(clause);
        }

        if (result.Status == SolveStatus.Optimal)
        {
            page.Say($"It is proven that no {(result.Fixed.Count > 0 ? "such " : "")}plan has a smaller worst-case {criterion.Noun()}.");
        }
        else
        {
            page.Say($"It is not proven to be the best plan. No plan can regret less than {criterion.Spell(result.LowerBound)}, a gap of {Percent(result.Gap)}.");
            page.Say(result is { Stop: StopReason.Finished, Method: Method.Amu or Method.Lph }
                ? $"The method {Flag.Word(result.Method)} is a heuristic; --method auto goes on to a proof."
                : $"{Stopped(result.Stop)}.");
        }

        if (result.LphObjective is double objective)
        {
            page.Say($"The LPH objective, an upper bound on the regret, is {Number(objective)}.");
        }
    }

    private void WriteWorstCase(Evaluation evaluation)
    {
        if (!evaluation.HasRival() || evaluation.Regret == 0)
        {
            return;
        }

        IReadOnlyList<double> plan = evaluation.SolutionValues;
        IReadOnlyList<double> rival = evaluation.RivalValues;
        string verb = Minimizes ? "costs" : "earns";
        page.Heading("Worst case");
        if (model.HasSimpleWorstCase(criterion))
        {
            page.Say($"Everything the plan chooses turns out at its {(Minimizes ? "highest cost" : "lowest profit")}, and everything else at its {(Minimizes ? "lowest" : "highest")}.");
        }
        else
        {
            page.Say(model.HasScenarios() ? $"The scenario is {model.Scenarios.NameOf(evaluation.WorstScenario)}." : "The intervals take the values that set this plan furthest behind a rival.");
        }

        page.Say($"The plan then {verb} {Number(evaluation.SolutionObjective)}, and the best rival{(evaluation.RegretExact ? "" : " found so far")} {verb} {Number(evaluation.RivalObjective)}.");

        int[] changed = [.. Enumerable.Range(0, model.ColumnCount).Where(column => Differ(plan[column], rival[column]) && model.CountsIn(evaluation.WorstScenario, column))];
        page.List("The rival drops", changed.Where(column => model.IsBinary(column) && plan[column] != 0), model.ColumnName, MostDifferences);
        page.List("The rival adds", changed.Where(column => model.IsBinary(column) && plan[column] == 0), model.ColumnName, MostDifferences);
        page.List("The rival sets", changed.Where(column => !model.IsBinary(column)), column => $"{model.ColumnName(column)} = {Number(rival[column])}", MostDifferences);
        page.List(
            "The values that decide it",
            model.UsedWorstCase(evaluation, criterion)
                .Where(entry => Differ(entry.PlanExposure, entry.RivalExposure) || (criterion == Criterion.Relative && entry.IsUsed))
                .OrderByDescending(entry => Math.Abs(entry.PlanExposure - entry.RivalExposure) * entry.Interval.Width),
            entry => $"{entry.Name} = {Number(entry.Value)} in [{Number(entry.Interval.Lower)}, {Number(entry.Interval.Upper)}]",
            MostDifferences);
    }

    private void WriteMidpoint(Evaluation best, Evaluation? midpoint)
    {
        page.Heading($"Compared with planning on midpoint {(Minimizes ? "costs" : "profits")}");
        if (model.HasScenarios() || model.HasAssumptions())
        {
            page.Say($"The midpoint plan is the best one for {model.MidpointCase()}.");
        }

        if (midpoint is null || !double.IsFinite(midpoint.Regret))
        {
            page.Say("The search ended before the midpoint plan's regret was known.");
        }
        else if (Enumerable.Range(0, model.ColumnCount).All(column => !Differ(midpoint.SolutionValues[column], best.SolutionValues[column])))
        {
            page.Say("The midpoint plan is this same plan.");
        }
        else if (!midpoint.RegretExact || !best.RegretExact || criterion == Criterion.Relative)
        {
            page.Say($"The midpoint plan has a worst-case {criterion.Noun()} of {RegretOf(midpoint)}.");
        }
        else if (!Differ(midpoint.Regret, best.Regret))
        {
            page.Say("The midpoint plan is another plan with the same worst-case regret.");
        }
        else
        {
            double saving = midpoint.Regret - best.Regret;
            page.Say($"The midpoint plan can regret {Number(midpoint.Regret)}; this plan regrets "
                + (saving > 0 ? $"{Number(saving)} less ({Percent(saving / midpoint.Regret)})." : $"{Number(-saving)} more."));
        }
    }

    private void PointToFullLists()
    {
        if (page.IsAbridged)
        {
            page.Heading("Long lists are cut short here; --json gives them whole.");
        }
    }
}
