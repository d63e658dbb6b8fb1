using System.Text.Json;

namespace RegretDsl.Compatibility.Tests;

/// <summary>Compares a document with one that a release wrote. Fields may have been added; none may be gone or mean something else.</summary>
internal sealed class ReleasedJson(IEnumerable<string> mayImprove)
{
    /// <summary>Times and prose keep only their type.</summary>
    private readonly HashSet<string> freeFields = ["seconds", "secondsToBest", "message", "warnings", .. mayImprove];

    public IEnumerable<string> Differences(string released, string current) => Differences(JsonElement.Parse(released), JsonElement.Parse(current), "$");

    private IEnumerable<string> Differences(JsonElement released, JsonElement current, string path) => released.ValueKind switch
    {
        JsonValueKind.Object when current.ValueKind == JsonValueKind.Object => released.EnumerateObject().SelectMany(field => Differences(field, current, $"{path}.{field.Name}")),
        JsonValueKind.Array when current.ValueKind == JsonValueKind.Array && current.GetArrayLength() == released.GetArrayLength() =>
            Enumerable.Range(0, released.GetArrayLength()).SelectMany(position => Differences(released[position], current[position], $"{path}[{position}]")),
        JsonValueKind.Number when current.ValueKind == JsonValueKind.Number && Math.Abs(released.GetDouble() - current.GetDouble()) <= 1e-6 => [],
        _ => JsonElement.DeepEquals(released, current) ? [] : [$"{path} was {released.GetRawText()} and is {current.GetRawText()}"],
    };

    private IEnumerable<string> Differences(JsonProperty released, JsonElement holder, string path)
    {
        if (!holder.TryGetProperty(released.Name, out JsonElement current))
        {
            return [$"{path} is gone"];
        }

        bool wasUnknown = released is { Name: "midpointRegret", Value.ValueKind: JsonValueKind.Null };
        return wasUnknown || (freeFields.Contains(released.Name) && released.Value.ValueKind == current.ValueKind) ? [] : Differences(released.Value, current, path);
    }
}
