using System.Text;
using System.Text.Json;

namespace RegretDsl.Data;

/// <summary>Walks one value of a JSON text whose syntax has been checked.</summary>
internal ref struct JsonCursor
{
    private readonly JsonText origin;
    private readonly int offset;
    private Utf8JsonReader reader;

    public JsonCursor(JsonText origin, ReadOnlySpan<byte> text, int offset, JsonReaderOptions options)
    {
        (this.origin, this.offset) = (origin, offset);
        reader = new Utf8JsonReader(text, options);
        reader.Read();
    }

    public readonly JsonTokenType Token => reader.TokenType;

    public readonly bool IsArray => Token == JsonTokenType.StartArray;

    public readonly bool IsObject => Token == JsonTokenType.StartObject;

    public readonly int Spot => offset + (int)reader.TokenStartIndex;

    public readonly Place Place => new(origin, Spot);

    /// <summary>What stands here, for a message.</summary>
    public string Found => IsArray ? "an array" : IsObject ? "an object" : Token == JsonTokenType.Null ? "null" : Wording.Quote(Text);

    /// <summary>A string or a key, or a number or a literal as written; empty for null.</summary>
    public string Text => Token switch
    {
        JsonTokenType.String or JsonTokenType.PropertyName => JsonText.StringAt(ref reader),
        JsonTokenType.Null => "",
        _ => Encoding.UTF8.GetString(reader.ValueSpan),
    };

    /// <summary>Moves to the next item, key or value; false at the end of the array or object.</summary>
    public bool Next() => reader.Read() && Token is not (JsonTokenType.EndArray or JsonTokenType.EndObject);

    /// <summary>Moves to the last token of the current value, or of the current key's value.</summary>
    public void Skip() => reader.Skip();

    public bool TryGetNumber(out double number)
    {
        number = 0;
        return Token == JsonTokenType.Number && reader.TryGetDouble(out number);
    }

    /// <summary>Reads the current value or object key as a member, or reports why it is none.</summary>
    public bool TryReadKey(KeyField field, ValueParser parser, MessageLog log, out Key key)
    {
        key = default;
        if (!field.IsText && Token == JsonTokenType.Number && reader.TryGetInt32(out int number))
        {
            key = new Key(number);
            return true;
        }

        if (IsArray || IsObject)
        {
            log.Error(Place, $"A member of '{field.Set.Name}' is needed here, not {Found}.");
            Skip();
            return false;
        }

        return (Token == JsonTokenType.Number ? ValueParser.Invariant : parser).TryReadKey(Text, field, Place, log, out key);
    }
}
