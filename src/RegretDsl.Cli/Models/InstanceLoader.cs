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
        foreach (string path in paths)
        {
            if (builtIn.ReadText is null || TextOfInstance(path, options) is not { } text)
            {
                others.Add(path);
            }
            else
            {
                instance = instance is null
                    ? builtIn.ReadText(path, text)
                    : throw new CommandException(path, $"one {builtIn.Name} text file is a whole instance, and this is a second. To solve several, use 'regret batch'.");
            }
        }

        return (instance?.Model ?? builtIn.Model()).Bind(new DataSource(others, options) { Parsed = instance is null ? [] : [instance.Data] });
    }

    /// <summary>Null for JSON and tables. The benchmark files have no extension, so other names go by their first character.</summary>
    private static string? TextOfInstance(string path, ReadOptions options)
    {
        if (DataFormats.IsKnown(path))
        {
            return null;
        }

        string text = TextFile.Read(path, options.Encoding, options.OnWarning);
        ReadOnlySpan<char> content = text.AsSpan().TrimStart();
        bool isTable = path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
            && content is [char first, ..] && (char.IsLetter(first) || first == '"') && !StartsWithSense(content);
        return isTable || content.StartsWith('{') ? null : text;
    }

    private static bool StartsWithSense(ReadOnlySpan<char> content) => content.Length > 3
        && char.IsWhiteSpace(content[3])
        && (content.StartsWith("min", StringComparison.OrdinalIgnoreCase) || content.StartsWith("max", StringComparison.OrdinalIgnoreCase));
}
