using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using RegretDsl.Cli.Arguments;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Results;

/// <summary>The JSON result. Other programs read it: add fields, never rename them.</summary>
internal static class ResultJson
{
    public const int Format = 1;

    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(RegretProblem problem, SolveResult result, TimeSpan elapsed, IEnumerable<string> warnings) => Document(problem, json =>
    {
        json.WriteString("method", Flag.Word(result.Method));
        WriteOutcome(json, result.Status, result.Stop, result.Best);
        WriteNumber(json, "lowerBound", result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded ? null : result.LowerBound);
        WriteNumber(json, "gap", result.HasSolution ? result.Gap : null);
        WriteNumber(json, "lphObjective", result.LphObjective);
        WriteNumber(json, "midpointRegret", result.Midpoint is { RegretExact: true } midpoint ? midpoint.Regret : null);
        WritePlans(json, problem.Classical, result.Best);
        WriteTexts(json, "conflict", result.Conflict);
        WriteTexts(json, "warnings", warnings);
        WriteNumber(json, "secondsToBest", result.HasSolution ? Math.Round(TimeToBest(result, elapsed).TotalSeconds, 3) : null);
        WriteNumber(json, "seconds", Math.Round(elapsed.TotalSeconds, 3));
    });

    public static string Of(RegretProblem problem, Evaluation evaluation, TimeSpan elapsed, IEnumerable<string> warnings) => Document(problem, json =>
    {
        json.WriteNull("method");
        WriteOutcome(json, evaluation.Status(), evaluation.Stop, evaluation);
        json.WriteNull("lowerBound");
        json.WriteNull("gap");
        json.WriteNull("lphObjective");
        WritePlans(json, problem.Classical, evaluation);
        json.WriteStartArray("violations");
        foreach (Violation violation in evaluation.Violations)
        {
            json.WriteStartObject();
            json.WriteString("name", violation.Name);
            json.WriteString("message", violation.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        WriteTexts(json, "warnings", warnings);
        WriteNumber(json, "seconds", Math.Round(elapsed.TotalSeconds, 3));
    });

    private static string Document(RegretProblem problem, Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Compact with { Indented = true, NewLine = "\n" }))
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
        WriteNumber(json, "regret", evaluation?.Regret);
        if (evaluation is not null && double.IsFinite(evaluation.Regret))
        {
            json.WriteBoolean("regretExact", evaluation.RegretExact);
        }
        else
        {
            json.WriteNull("regretExact");
        }
    }

    private static void WritePlans(Utf8JsonWriter json, ClassicalFormulation model, Evaluation? evaluation)
    {
        Evaluation? compared = evaluation is not null && evaluation.HasRival() ? evaluation : null;
        WriteNumber(json, "solutionObjective", compared?.SolutionObjective);
        WriteNumber(json, "rivalObjective", compared?.RivalObjective);
        WritePlan(json, "solution", model, evaluation?.SolutionValues);
        WritePlan(json, "rival", model, compared?.RivalValues);
        if (compared is null)
        {
            json.WriteNull("worstCase");
            return;
        }

        json.WriteStartObject("worstCase");
        IEnumerable<(string Parameter, IReadOnlyList<Key> Keys, double Value)> used = model.IsTextbook
            ? model.UsedWorstCase(compared).Select(entry => (entry.Parameter, entry.Keys, entry.Value))
            : WorstCaseEntry.AllOf(model, compared).Where(entry => entry.IsUsed).Select(entry => (entry.Parameter, entry.Keys, entry.Value));
        foreach (IGrouping<string, (string Parameter, IReadOnlyList<Key> Keys, double Value)> parameter in used.GroupBy(entry => entry.Parameter))
        {
            json.WriteStartArray(parameter.Key);
            foreach ((_, IReadOnlyList<Key> keys, double value) in parameter)
            {
                WriteEntry(json, [.. keys], value);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WritePlan(Utf8JsonWriter json, string name, ClassicalFormulation model, IReadOnlyList<double>? plan)
    {
        if (plan is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        foreach (Family variable in model.Variables)
        {
            json.WriteStartArray(variable.Name);
            foreach (int column in variable.NonZeroColumns(plan))
            {
                WriteEntry(json, variable.Index.KeysAt(column - variable.First), plan[column]);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    /// <summary>One entry to a line; the indenting writer would spend six.</summary>
    private static void WriteEntry(Utf8JsonWriter json, Key[] keys, double value)
    {
        var line = new ArrayBufferWriter<byte>();
        line.Write("\n      "u8);
        using (var entry = new Utf8JsonWriter(line, Compact))
        {
            entry.WriteStartObject();
            entry.WriteStartArray("index");
            foreach (Key key in keys)
            {
                if (key.Text is null)
                {
                    entry.WriteNumberValue(key.Number);
                }
                else
                {
                    entry.WriteStringValue(key.Text);
                }
            }

            entry.WriteEndArray();
            WriteNumber(entry, "value", value);
            entry.WriteEndObject();
        }

        json.WriteRawValue(line.WrittenSpan, skipInputValidation: true);
    }

    private static void WriteNumber(Utf8JsonWriter json, string name, double? value)
    {
        if (value is double number && double.IsFinite(number))
        {
            json.WriteNumber(name, number == 0 ? 0 : number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }
}
