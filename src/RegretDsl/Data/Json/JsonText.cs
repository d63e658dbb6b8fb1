using System.Collections.Immutable;
using System.Text;
using System.Text.Json;
using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>The UTF-8 text of a JSON file. Its spots are byte offsets, which become lines and paths only for messages.</summary>
internal sealed class JsonText(string name, ArraySegment<byte> text, bool overrides = false) : Origin
{
    private const int CheckpointDistance = 1 << 18;

    private static readonly JsonReaderOptions Lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = 256 };

    // Lets each search for a path resume near its goal, so that many errors in a large file cost one pass.
    private readonly List<Checkpoint> checkpoints = [new(0, new JsonReaderState(Lenient), [])];

    public override string Name => name;

    public override bool Overrides => overrides;

    /// <summary>Checks the syntax of the whole text, and lists the keys of its top object with the offsets of their values.</summary>
    public List<(string Key, int Offset)> ReadTopKeys()
    {
        var reader = new Utf8JsonReader(text, Lenient);
        List<(string, int)> keys = [];
        try
        {
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            {
                throw new RegretDataException(name, "The JSON must be one object, { ... }, with a key for each set and parameter.");
            }

            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                if (keys.Count == DataLimits.Sources)
                {
                    throw new RegretDataException(name, Invariant($"The top object has more keys than the limit of {DataLimits.Sources:N0}."));
                }

                string key = StringAt(ref reader);
                reader.Read();
                keys.Add((key, (int)reader.TokenStartIndex));
                reader.Skip();
            }

            // Throws if anything follows the object.
            reader.Read();
            return keys;
        }
        catch (JsonException error)
        {
            throw SyntaxError(error, (int)reader.BytesConsumed);
        }
    }

    /// <summary>A cursor on the first token of the value at an offset.</summary>
    public JsonCursor At(int offset) => new(this, text.AsSpan(offset), offset, Lenient);

    public override string Describe(int spot) =>
        overrides ? $"{name}, at {PathAt(spot)}" : Invariant($"{name}, line {TextFile.LineAt(text, spot)}, at {PathAt(spot)}");

    /// <summary>A string or a key. One with half a surrogate pair stays as written.</summary>
    internal static string StringAt(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return Encoding.UTF8.GetString(reader.ValueSpan);
        }
    }

    private RegretDataException SyntaxError(JsonException error, int consumed)
    {
        ReadOnlySpan<byte> rest = text.AsSpan(consumed).TrimStart(" \t\r\n,:"u8);
        int spot = text.Count - rest.Length;
        string cause = error.Message.Split(" LineNumber:")[0].Replace(" Change the reader options.", "", StringComparison.Ordinal);
        return text.AsSpan().Trim(" \t\r\n"u8).IsEmpty ? new(name, "The file is empty.")
            : IsCutShort() ? new(Describe(spot), "The JSON ends before all its brackets and quotes are closed. Is the file truncated?")
            : rest.StartsWith("NaN"u8) || rest.TrimStart((byte)'-').StartsWith("Infinity"u8) ? new(Describe(spot), "NaN and infinity are not allowed; a value must be finite.")
            : new(Describe(spot), $"This is not valid JSON: {(cause.Length > 200 ? $"{cause[..200]}..." : cause).ReplaceLineEndings(" ")}");
    }

    // A text that is sound as far as it goes.
    private bool IsCutShort()
    {
        var reader = new Utf8JsonReader(text.AsSpan().TrimEnd("\r\n"u8), isFinalBlock: false, new JsonReaderState(Lenient));
        try
        {
            while (reader.Read())
            {
            }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private string PathAt(int spot)
    {
        Checkpoint start = checkpoints.FindLast(checkpoint => checkpoint.Offset <= spot)!;
        var reader = new Utf8JsonReader(text.AsSpan(start.Offset), isFinalBlock: true, start.State);
        List<Step> path = [.. start.Path];
        try
        {
            while (reader.Read() && Advance(ref reader, path, isGoal: start.Offset + reader.TokenStartIndex >= spot))
            {
                int offset = start.Offset + (int)reader.BytesConsumed;
                if (offset > checkpoints[^1].Offset + CheckpointDistance)
                {
                    checkpoints.Add(new Checkpoint(offset, reader.CurrentState, [.. path]));
                }
            }
        }
        catch (JsonException)
        {
            // The path leads to the value that could not be read.
            CountItem(path);
        }

        return $"${string.Concat(path.Take(12))}";
    }

    private static bool Advance(ref Utf8JsonReader reader, List<Step> path, bool isGoal)
    {
        if (reader.TokenType is JsonTokenType.EndArray or JsonTokenType.EndObject)
        {
            path.RemoveAt(path.Count - 1);
        }
        else if (reader.TokenType == JsonTokenType.PropertyName)
        {
            path[^1] = new Step(IsArray: false, 0, StringAt(ref reader));
        }
        else
        {
            CountItem(path);
            if (!isGoal && reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject)
            {
                path.Add(new Step(reader.TokenType == JsonTokenType.StartArray, -1, null));
            }
        }

        return !isGoal;
    }

    private static void CountItem(List<Step> path)
    {
        if (path is [.., { IsArray: true } last])
        {
            path[^1] = last with { Item = last.Item + 1 };
        }
    }

    private sealed record Checkpoint(int Offset, JsonReaderState State, ImmutableArray<Step> Path);

    private readonly record struct Step(bool IsArray, int Item, string? Key)
    {
        public override string ToString() => IsArray ? Invariant($"[{Item}]")
            : Key is null ? ""
            : Key.Length is > 0 and < 60 && char.IsLetter(Key[0]) && Key.All(character => char.IsLetterOrDigit(character) || character == '_') ? $".{Key}"
            : $"[{Wording.Quote(Key)}]";
    }
}
