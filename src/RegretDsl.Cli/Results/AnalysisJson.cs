using System.Text.Json;
using RegretDsl.Cli.Arguments;

namespace RegretDsl.Cli.Results;

/// <summary>The field <c>analysis</c> of a JSON result. Other programs read it: add fields, never rename them.</summary>
internal static class AnalysisJson
{
    public static void WriteAnalysis(this Utf8JsonWriter json, AnalysisResult analysis)
    {
        json.WriteStartObject("analysis");
        json.WriteBoolean("proven", analysis.IsProven);
        json.WriteString("stop", analysis.Stop == StopReason.TimeLimit ? "time_limit" : Flag.Word(analysis.Stop));
        json.WriteLines("comparison", analysis.Comparison, one => one.Plan, (line, one) =>
        {
            line.WriteString("role", JsonNamingPolicy.SnakeCaseLower.ConvertName(one.Role.ToString()));
            line.WriteBoolean("proven", one.IsProven);
            line.WriteFinite("midpointValue", one.MidpointValue);
            line.WriteFinite("worstValue", one.WorstValue);
        });
        json.WriteLines("alternatives", analysis.Alternatives, one => one.Plan, (line, one) =>
        {
            line.WriteNumber("rank", one.Rank);
            line.WriteRange("leastRegret", one.LeastRegret);
        });
        json.WriteLines("overrulings", analysis.Overrulings, one => one.Plan, (line, one) =>
        {
            line.WriteString("name", one.Name);
            line.WriteNumber("value", one.IsChosen ? 1 : 0);
            line.WriteBoolean("impossible", one.IsImpossible);
            line.WriteRange("cost", one.Cost);
            line.WriteRange("leastRegret", one.LeastRegret);
        });
        json.WriteLines("sharpenings", analysis.Sharpenings, one => one.Plan, (line, one) =>
        {
            line.WriteString("name", one.Name);
            line.WriteFinite("lower", one.Interval.Lower);
            line.WriteFinite("upper", one.Interval.Upper);
            line.WriteRange("fall", one.Fall);
            line.WriteRange("leastRegret", one.LeastRegret);
        });
        json.WriteLines("scales", analysis.Scales, one => one.Plan, (line, one) =>
        {
            line.WriteFinite("scale", one.Scale);
            line.WriteRange("leastRegret", one.LeastRegret);
            line.WriteRange("keptRegret", one.KeptRegret);
        });
        json.WriteEndObject();
    }

    private static void WriteLines<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Func<T, AnalyzedPlan?> planOf, Action<Utf8JsonWriter, T> writeFields) =>
        json.WriteList(name, items, (list, item) => list.WriteLine(line =>
        {
            writeFields(line, item);
            line.WritePlan(planOf(item));
        }));

    private static void WritePlan(this Utf8JsonWriter json, AnalyzedPlan? plan)
    {
        if (plan is null)
        {
            json.WriteNull("plan");
            return;
        }

        json.WriteStartObject("plan");
        json.WriteRange("regret", plan.Regret);
        json.WriteList("changes", plan.Changes, (list, change) =>
        {
            list.WriteStartObject();
            list.WriteString("name", change.Name);
            list.WriteFinite("from", change.From);
            list.WriteFinite("to", change.To);
            list.WriteEndObject();
        });
        json.WriteEndObject();
    }

    private static void WriteRange(this Utf8JsonWriter json, string name, RegretRange range)
    {
        json.WriteStartObject(name);
        json.WriteFinite("atLeast", range.AtLeast);
        json.WriteFinite("atMost", range.AtMost);
        json.WriteBoolean("proven", range.IsProven);
        json.WriteEndObject();
    }
}
