using System.Text.Json;

namespace RegretDsl.Cli.Generate;

/// <summary>Writes a JSON data file of integers, one declaration after another.</summary>
internal sealed class DataFileWriter : IDisposable
{
    private readonly Stream stream;
    private readonly Utf8JsonWriter json;

    public DataFileWriter(Stream stream)
    {
        this.stream = stream;
        json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
    }

    public void Number(string name, long value) => json.WriteNumber(name, value);

    public void Numbers(string name, IEnumerable<int> values)
    {
        json.WriteStartArray(name);
        foreach (int value in values)
        {
            json.WriteNumberValue(value);
        }

        json.WriteEndArray();
    }

    public void Pairs(string name, IEnumerable<(int First, int Second)> pairs)
    {
        json.WriteStartArray(name);
        foreach ((int first, int second) in pairs)
        {
            json.WriteStartArray();
            json.WriteNumberValue(first);
            json.WriteNumberValue(second);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    public void Dispose()
    {
        json.WriteEndObject();
        json.Dispose();
        stream.WriteByte((byte)'\n');
    }
}
