using System.Buffers;
using System.Text;
using System.Text.Json;
using RegretDsl.Cli.Arguments;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Results;

/// <summary>The JSON result. Other programs read it: add fields, never rename them.</summary>
internal static class ResultJson
{
    public const int Format = 1;

    public static string Of(RegretProblem problem, SolveResult result, TimeSpan elapsed, IEnumerable<string> warnings, AnalysisResult? analysis = null) => Document(problem, json =>
    {
        json.WriteString("method", Flag.Word(result.Method));
        json.WriteString("criterion", Flag.Word(result.Criterion));
        WriteOutcome(json, result.Status, result.Stop, result.Best);
        json.WriteFinite("lowerBound", result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded ? null : result.LowerBound);
        json.WriteFinite("gap", result.HasSolution ? result.Gap : null);
        json.WriteFinite("lphObjective", result.LphObjective);
        json.WriteFinite("midpointRegret", result.Midpoint is { RegretExact: true } midpoint ? midpoint.Regret : null);
        WritePlans(json, problem.Classical, result.Best, result.Criterion);
        if (result.Fixed.Count > 0)
        {
            json.WriteStartObject("fixed");
            result.Fixed.ToList().ForEach(entry => json.WriteFinite(entry.Key, entry.Value));
            json.WriteEndObject();
        }

        if (analysis is not null)
        {
            json.WriteAnalysis(analysis);
        }

        json.WriteTexts("conflict", result.Conflict);
        json.WriteTexts("warnings", warnings);
        json.WriteFinite("secondsToBest", result.HasSolution ? Math.Round(TimeToBest(result, elapsed).TotalSeconds, 3) : null);
        json.WriteFinite("seconds", Math.Round(elapsed.TotalSeconds, 3));
    });

    public static string Of(RegretProblem problem, Evaluation evaluation, Criterion criterion, TimeSpan elapsed, IEnumerable<string> warnings) => Document(problem, json =>
    {
        json.WriteNull("method");
        json.WriteString("criterion", Flag.Word(criterion));
        WriteOutcome(json, evaluation.Status(), evaluation.Stop, evaluation);
        json.WriteNull("lowerBound");
        json.WriteNull("gap");
        json.WriteNull("lphObjective");
        WritePlans(json, problem.Classical, evaluation, criterion);
        json.WriteStartArray("violations");
        foreach (Violation violation in evaluation.Violations)
        {
            json.WriteStartObject();
            json.WriteString("name", violation.Name);
            json.WriteString("message", violation.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteTexts("warnings", warnings);
        json.WriteFinite("seconds", Math.Round(elapsed.TotalSeconds, 3));
    });

    private static string Document(RegretProblem problem, Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, JsonFields.Compact with { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteString("model", problem.ModelName);
            writeFields(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n";
    }

    private static TimeSpan TimeToBest(SolveResult result, TimeSpan elapsed)
    {
        foreach (SolveProgress moment in result.History)
        {
            if (moment.Regret <= result.Regret)
            {
                return elapsed - result.Elapsed + moment.Elapsed;
            }
        }

        return elapsed;
    }

    private static void WriteOutcome(Utf8JsonWriter json, SolveStatus status, StopReason stop, Evaluation? evaluation)
    {
        json.WriteString("status", status == SolveStatus.NoSolution ? "no_solution" : Flag.Word(status));
        json.WriteString("stop", stop == StopReason.TimeLimit ? "time_limit" : Flag.Word(stop));
        json.WriteFinite("regret", evaluation?.Regret);
        if (evaluation is not null && double.IsFinite(evaluation.Regret))
        {
            json.WriteBoolean("regretExact", evaluation.RegretExact);
        }
        else
        {
            json.WriteNull("regretExact");
        }
    }

    private static void WritePlans(Utf8JsonWriter json, ClassicalFormulation model, Evaluation? evaluation, Criterion criterion)
    {
        Evaluation? compared = evaluation is not null && evaluation.HasRival() ? evaluation : null;
        json.WriteFinite("solutionObjective", compared?.SolutionObjective);
        json.WriteFinite("rivalObjective", compared?.RivalObjective);
        WritePlan(json, "solution", model, evaluation?.SolutionValues);
        WritePlan(json, "rival", model, compared?.RivalValues);
        json.WriteList("routes", compared is null ? null : Route.AllOf(model, compared), (list, route) => WriteRoute(list, model, route));
        json.WriteString("worstScenario", compared is not null && model.HasScenarios() ? model.Scenarios.NameOf(compared.WorstScenario) : null);
        WriteWorstCase(json, model, compared, criterion);
        WriteScenarios(json, compared?.Scenarios);
    }

    private static void WritePlan(Utf8JsonWriter json, string name, ClassicalFormulation model, IReadOnlyList<double>? plan)
    {
        if (plan is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        foreach (Family variable in Family.AsWritten(model.Variables))
        {
            json.WriteList(variable.Name, variable.NonZeroColumns(plan), (list, column) => WriteEntry(list, variable.Index.KeysAt(column - variable.First), plan[column]));
        }

        json.WriteEndObject();
    }

    private static void WriteRoute(Utf8JsonWriter json, ClassicalFormulation model, Route route) => json.WriteLine(line =>
    {
        line.WriteString("name", route.Name);
        line.WriteString("kind", Flag.Word(route.Kind));
        line.WriteString("scenario", route.Scenario is int scenario ? model.Scenarios.NameOf(scenario) : null);
        line.WriteList("solution", route.Plan, JsonFields.WriteKeyValue);
        line.WriteList("rival", route.Rival, JsonFields.WriteKeyValue);
    });

    private static void WriteWorstCase(Utf8JsonWriter json, ClassicalFormulation model, Evaluation? evaluation, Criterion criterion)
    {
        if (evaluation is null)
        {
            json.WriteNull("worstCase");
            return;
        }

        json.WriteStartObject("worstCase");
        foreach ((int position, ScenarioDeclaration declaration) in model.Scenarios.Declarations.Index())
        {
            json.WriteList<Key[]>(declaration.Name, [model.Scenarios.MemberOf(evaluation.WorstScenario, position)], WriteMember);
        }

        foreach (IGrouping<string, WorstCaseEntry> parameter in model.UsedWorstCase(evaluation, criterion).GroupBy(entry => entry.Parameter))
        {
            json.WriteList(parameter.Key, parameter, (list, entry) => WriteEntry(list, entry.Keys, entry.Value));
        }

        json.WriteEndObject();
    }

    private static void WriteScenarios(Utf8JsonWriter json, ScenarioTable? table)
    {
        if (table is null)
        {
            json.WriteNull("scenarios");
            return;
        }

        json.WriteStartObject("scenarios");
        json.WriteTexts("names", table.Names);
        json.WriteList("plans", table.Rows, (list, row) => list.WriteLine(line =>
        {
            line.WriteString("bestIn", row.BestIn is int own ? table.Names[own] : null);
            line.WriteFinite("worstRegret", ScenarioExcerpt.WorstOf(row));
            line.WriteList("regrets", row.Regrets, (cells, regret) => cells.WriteFiniteValue(regret));
            line.WriteList("objectives", row.Objectives, (cells, objective) => cells.WriteFiniteValue(objective));
            line.WriteTexts("infeasibleIn", table.Names.Where((_, scenario) => double.IsInfinity(row.Regrets[scenario])));
        }));
        json.WriteEndObject();
    }

    private static void WriteEntry(Utf8JsonWriter json, IEnumerable<Key> keys, double value) => json.WriteLine(line =>
    {
        line.WriteList("index", keys, JsonFields.WriteKeyValue);
        line.WriteFinite("value", value);
    });

    /// <summary>A scenario's member is the value of a scalar; that of a relation is a list of keys.</summary>
    private static void WriteMember(Utf8JsonWriter json, Key[] member) => json.WriteLine(line =>
    {
        line.WriteTexts("index", []);
        if (member is [Key only])
        {
            line.WritePropertyName("value");
            line.WriteKeyValue(only);
        }
        else
        {
            line.WriteList("value", member, JsonFields.WriteKeyValue);
        }
    });
}
