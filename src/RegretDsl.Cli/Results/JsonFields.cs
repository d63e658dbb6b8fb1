using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using RegretDsl.Data;

namespace RegretDsl.Cli.Results;

/// <summary>The forms in which a result writes numbers, keys and lists.</summary>
internal static class JsonFields
{
    public static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Null unless the number is finite.</summary>
    public static void WriteFinite(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteFiniteValue(value);
    }

    public static void WriteFiniteValue(this Utf8JsonWriter json, double? value)
    {
        if (value is double number && double.IsFinite(number))
        {
            json.WriteNumberValue(number == 0 ? 0 : number);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    public static void WriteKeyValue(this Utf8JsonWriter json, Key key)
    {
        if (key.Text is null)
        {
            json.WriteNumberValue(key.Number);
        }
        else
        {
            json.WriteStringValue(key.Text);
        }
    }

    /// <summary>An array, or null without one.</summary>
    public static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T>? items, Action<Utf8JsonWriter, T> writeItem)
    {
        if (items is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeItem(json, item);
        }

        json.WriteEndArray();
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts) => json.WriteList(name, texts, (list, text) => list.WriteStringValue(text));

    /// <summary>An object in an array, on one line; the indenting writer would spend one on each value.</summary>
    public static void WriteLine(this Utf8JsonWriter json, Action<Utf8JsonWriter> writeFields)
    {
        var line = new ArrayBufferWriter<byte>();
        line.Write("\n      "u8[..(1 + (2 * Math.Min(json.CurrentDepth, 3)))]);
        using (var entry = new Utf8JsonWriter(line, Compact))
        {
            entry.WriteStartObject();
            writeFields(entry);
            entry.WriteEndObject();
        }

        json.WriteRawValue(line.WrittenSpan, skipInputValidation: true);
    }
}
