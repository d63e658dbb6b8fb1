using RegretDsl.Cli.Arguments;
using RegretDsl.Modeling;
using static RegretDsl.Cli.Shell.Words;

namespace RegretDsl.Cli.Results;

/// <summary>A result in plain words. It claims nothing that the result does not prove.</summary>
internal sealed class Summary(RegretProblem problem, TextWriter writer)
{
    private const int MostDifferences = 12;
    private const double Tolerance = 1e-9;
    private const string UnboundedAdvice = "The objective can improve without end, so regret has no meaning. Look for a variable that lacks a bound or a constraint.";

    private readonly Page page = new(writer);
    private readonly ClassicalFormulation model = problem.Classical;

    private bool Minimizes => model.Sense == ObjectiveSense.Minimize;

    public void Write(SolveResult result, TimeSpan elapsed)
    {
        string outcome = result.Status switch
        {
            SolveStatus.Optimal => $"optimal, worst-case regret {RegretOf(result.Best!)}",
            SolveStatus.Feasible => $"feasible, worst-case regret {RegretOf(result.Best!)}",
            SolveStatus.NoSolution => "no solution",
            _ => Flag.Word(result.Status),
        };
        page.Title($"{problem.ModelName}: {outcome} (method {Flag.Word(result.Method)}, {Seconds(elapsed)})");
        if (result.Best is not { } best)
        {
            ExplainMissingPlan(result);
            return;
        }

        WritePlan(best);
        WriteRegret(best);
        WriteProof(result);
        WriteWorstCase(best);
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
                page.Title($"{problem.ModelName}: the plan is feasible, worst-case regret {RegretOf(evaluation)}");
                WritePlan(evaluation);
                WriteRegret(evaluation);
                WriteWorstCase(evaluation);
                break;
        }

        PointToFullLists();
    }

    private static string RegretOf(Evaluation evaluation) => evaluation.RegretExact ? Number(evaluation.Regret) : $"at most {Number(evaluation.Regret)}";

    private static string Stopped(StopReason stop) => stop switch
    {
        StopReason.TimeLimit => "The time limit was reached",
        StopReason.Cancelled => "The search was interrupted",
        StopReason.Gap => "The requested gap was reached",
        _ => "The method ended",
    };

    private static bool Differ(double first, double second) => Math.Abs(first - second) > Tolerance * Math.Max(Math.Abs(first), Math.Abs(second));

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

    private void WritePlan(Evaluation evaluation)
    {
        page.Heading("Plan");
        IReadOnlyList<double> plan = evaluation.SolutionValues;
        foreach (Family variable in model.Variables)
        {
            int[] used = [.. variable.NonZeroColumns(plan)];
            if (variable.Index.FieldNames.Count == 0 && variable.Count == 1)
            {
                page.Say($"{variable.Name} = {Number(plan[variable.First])}");
            }
            else if (used.Length == 0)
            {
                page.Say($"{variable.Name}: none of {Number(variable.Count)}");
            }
            else
            {
                page.List($"{variable.Name} ({Number(used.Length)} of {Number(variable.Count)})", used, column =>
                    IsBinary(column) ? KeysOf(variable, column) : $"{KeysOf(variable, column)} = {Number(plan[column])}");
            }
        }

        if (model.Variables.Count == 0)
        {
            page.Say("The model has nothing to decide.");
        }
    }

    private void WriteRegret(Evaluation evaluation)
    {
        page.Heading("Regret");
        page.Say(evaluation.Regret == 0
            ? "However the intervals turn out, no other plan does better than this one."
            : $"However the intervals turn out, this plan {(Minimizes ? "costs" : "earns")} at most {Number(evaluation.Regret)} {(Minimizes ? "more" : "less")} than the best plan in hindsight.");
        if (!evaluation.RegretExact)
        {
            page.Say(evaluation.WhyInexact());
        }
    }

    private void WriteProof(SolveResult result)
    {
        if (result.Status == SolveStatus.Optimal)
        {
            page.Say("It is proven that no plan has a smaller worst-case regret.");
        }
        else
        {
            page.Say($"It is not proven to be the best plan. No plan can regret less than {Number(result.LowerBound)}, a gap of {Percent(result.Gap)}.");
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
        page.Say($"Everything the plan chooses turns out at its {(Minimizes ? "highest cost" : "lowest profit")}, and everything else at its {(Minimizes ? "lowest" : "highest")}.");
        page.Say($"The plan then {verb} {Number(evaluation.SolutionObjective)}, and the best rival{(evaluation.RegretExact ? "" : " found so far")} {verb} {Number(evaluation.RivalObjective)}.");

        int[] changed = [.. Enumerable.Range(0, model.ColumnCount).Where(column => Differ(plan[column], rival[column]))];
        page.List("The rival drops", changed.Where(column => IsBinary(column) && plan[column] != 0), model.ColumnName, MostDifferences);
        page.List("The rival adds", changed.Where(column => IsBinary(column) && plan[column] == 0), model.ColumnName, MostDifferences);
        page.List("The rival sets", changed.Where(column => !IsBinary(column)), column => $"{model.ColumnName(column)} = {Number(rival[column])}", MostDifferences);
        page.List(
            "The values that decide it",
            model.UsedWorstCase(evaluation).Where(entry => plan[entry.Column!.Value] != rival[entry.Column.Value]).OrderByDescending(entry => Math.Abs(entry.Factor) * entry.Interval.Width),
            entry => $"{entry.Name} = {Number(entry.Value)} in [{Number(entry.Interval.Lower)}, {Number(entry.Interval.Upper)}]",
            MostDifferences);
    }

    private void WriteMidpoint(Evaluation best, Evaluation? midpoint)
    {
        page.Heading($"Compared with planning on midpoint {(Minimizes ? "costs" : "profits")}");
        if (midpoint is null || !double.IsFinite(midpoint.Regret))
        {
            page.Say("The search ended before the midpoint plan's regret was known.");
        }
        else if (midpoint.SolutionValues.SequenceEqual(best.SolutionValues))
        {
            page.Say("The midpoint plan is this same plan.");
        }
        else if (!midpoint.RegretExact || !best.RegretExact)
        {
            page.Say($"The midpoint plan has a worst-case regret of {RegretOf(midpoint)}.");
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

    private bool IsBinary(int column) => model.IsInteger[column] && model.ColumnLower[column] >= 0 && model.ColumnUpper[column] <= 1;

    private static string KeysOf(Family variable, int column)
    {
        string[] keys = Array.ConvertAll(variable.Index.KeysAt(column - variable.First), key => key.ToString().Contains(',') ? key.ToLiteral() : key.ToString());
        return keys.Length == 1 ? keys[0] : $"({string.Join(", ", keys)})";
    }
}
