using System.Text;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.TextFormats;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Models;

/// <summary>Binds a built-in model to its data, of which one file may be in the model's text format.</summary>
internal static class InstanceLoader
{
    public static RegretProblem Load(BuiltInModel builtIn, IReadOnlyList<string> paths, ReadOptions options)
    {
        TextInstance? instance = null;
        List<string> others = [];
        Dictionary<string, byte[]> contents = [];
        foreach (string path in paths)
        {
            // A pipe can be read only once, so what is read to tell the format is handed on.
            byte[]? bytes = builtIn.ReadText is null || DataFormats.IsKnown(path) ? null : contents.GetValueOrDefault(path) ?? [.. TextFile.ReadBytes(path)];
            string name = TextFile.NameOf(path);
            if (bytes is null || TextOfInstance(name, bytes, options) is not { } text)
            {
                others.Add(path);
                if (bytes is not null)
                {
                    contents[path] = bytes;
                }
            }
            else
            {
                instance = instance is null
                    ? builtIn.ReadText!(name, text)
                    : throw new CommandException(name, $"one {builtIn.Name} text file is a whole instance, and this is a second. To solve several, use 'regret batch'.");
            }
        }

        return (instance?.Model ?? builtIn.Model()).Bind(new DataSource(others, options) { Parsed = instance is null ? [] : [instance.Data], Contents = contents.GetValueOrDefault });
    }

    /// <summary>Null for JSON and tables. The benchmark files have no extension, so other names go by their first line.</summary>
    private static string? TextOfInstance(string name, byte[] bytes, ReadOptions options)
    {
        if (DataFormats.IsWorkbook(name, bytes))
        {
            return null;
        }

        List<DataMessage> warnings = [];
        string text = Encoding.UTF8.GetString(TextFile.ToUtf8(bytes, name, options.Encoding, warnings.Add));
        ReadOnlySpan<char> content = text.AsSpan().TrimStart(), firstLine = content.IndexOfAny('\r', '\n') is >= 0 and int end ? content[..end] : content;
        bool isTable = (name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) || firstLine.IndexOfAny(",;\t|") >= 0)
            && content is [char first, ..] && (char.IsLetter(first) || first == '"') && !StartsWithSense(content);
        if (isTable || content.StartsWith('{'))
        {
            return null;
        }

        warnings.ForEach(warning => options.OnWarning?.Invoke(warning));
        return text;
    }

    private static bool StartsWithSense(ReadOnlySpan<char> content) => content.Length > 3
        && char.IsWhiteSpace(content[3])
        && (content.StartsWith("min", StringComparison.OrdinalIgnoreCase) || content.StartsWith("max", StringComparison.OrdinalIgnoreCase));
}
