using System.Text;

namespace RegretDsl.Data.Tests;

/// <summary>Files held in memory, with the warnings that reading them gave.</summary>
internal sealed class Files
{
    private readonly Dictionary<string, byte[]> contents = [];

    /// <summary>Takes a name and a text for each file.</summary>
    public Files(params string[] namesAndTexts)
    {
        foreach (string[] file in namesAndTexts.Chunk(2))
        {
            contents.Add(file[0], Encoding.UTF8.GetBytes(file[1]));
        }
    }

    public Files(string name, byte[] bytes) => contents.Add(name, bytes);

    public ReadOptions Options { get; init; } = new();

    public List<string> Warnings { get; } = [];

    public DataSource Source => new(contents.Keys, Options with { OnWarning = warning => Warnings.Add(warning.ToString()) }) { Contents = name => contents[name] };

    public Files And(string name, string text)
    {
        contents.Add(name, Encoding.UTF8.GetBytes(text));
        return this;
    }

    public string[] Errors<T>(Func<DataSource, T> load) =>
        [.. Assert.Throws<RegretDataException>(() => load(Source)).Errors.Select(error => error.ToString())];
}
