using RegretDsl.Cli.Import;
using RegretDsl.Cli.Shell;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Data;

namespace RegretDsl.Cli.Models;

/// <summary>A model without errors, with its warnings as whole messages.</summary>
internal sealed record CheckedModel(BoundModel Bound, IReadOnlyList<string> Warnings);

/// <summary>The text of a model, from a file or from the tool's own resources.</summary>
internal sealed record ModelFile(string Path, string Text)
{
    private const string Extension = ".regret";
    private const string EncodingAdvice = ", or name its encoding";

    /// <summary>Warnings about the file's bytes rather than its text.</summary>
    public IReadOnlyList<string> EncodingWarnings { get; init; } = [];

    public string FileName => System.IO.Path.GetFileName(Path);

    public static ModelFile Read(string nameOrPath)
    {
        if (BuiltInModels.Find(nameOrPath) is { } builtIn)
        {
            using var reader = new StreamReader(typeof(ModelFile).Assembly.GetManifestResourceStream(builtIn.Name + Extension)!);
            return new ModelFile(builtIn.Name + Extension, reader.ReadToEnd());
        }

        if (!File.Exists(nameOrPath))
        {
            throw NotFound(nameOrPath);
        }

        if (ImportLoader.Reads(nameOrPath))
        {
            throw new CommandException(nameOrPath, $"this command works on the sets and sums of a {Extension} file, and an LP or MPS file has only numbers. 'regret export' writes its formulations.");
        }

        return DataFormats.IsKnown(nameOrPath)
            ? throw new CommandException(nameOrPath, $"this is a data file. The model comes first: a {Extension}, .lp or .mps file, or one of {string.Join(", ", BuiltInModels.Names)}.")
            : Decode(nameOrPath);
    }

    /// <exception cref="CommandException">The model has errors.</exception>
    public CheckedModel Check()
    {
        ModelAnalysis analysis = ModelAnalysis.Of(Text, CancellationToken.None);
        string[] messages = [.. EncodingWarnings, .. analysis.Diagnostics.Select(diagnostic => DiagnosticRenderer.Render(Path, diagnostic, analysis.Text).TrimEnd('\r', '\n'))];
        return analysis.Model is { } model ? new CheckedModel(model, messages) : throw new CommandException(messages);
    }

    /// <summary>The option --encoding is about data, so the reader's advice to use it is left out.</summary>
    private static ModelFile Decode(string path)
    {
        try
        {
            string[] warnings = [];
            string text = TextFile.Read(path, warn: warning => warnings = [$"{warning.Place}: warning: The file is not UTF-8 and is read as Windows-1252. Save it as UTF-8."]);
            return new ModelFile(path, text) { EncodingWarnings = warnings };
        }
        catch (RegretDataException refusal) when (refusal.Errors is [{ Place: string place, Message: string message }] && message.Contains(EncodingAdvice, StringComparison.Ordinal))
        {
            throw new CommandException(place, message[..message.IndexOf(EncodingAdvice, StringComparison.Ordinal)] + ".");
        }
    }

    private static CommandException NotFound(string name)
    {
        bool isFolder = Directory.Exists(name);
        string? meant = File.Exists(name + Extension) ? name + Extension
            : isFolder ? Directory.EnumerateFiles(name, $"*{Extension}").Order().FirstOrDefault()
            : Wording.Nearest(name, BuiltInModels.Names.Concat(Neighbours(name)), mostEdits: name.Length / 3);
        string advice = meant is null ? $"The built-in models are {string.Join(", ", BuiltInModels.Names)}." : $"Did you mean '{meant}'?";
        return new CommandException(isFolder ? $"'{name}' is a folder, not a model file. {advice}" : $"there is no model file '{name}'. {advice}");
    }

    private static IEnumerable<string> Neighbours(string path)
    {
        string folder = System.IO.Path.GetDirectoryName(path) ?? "";
        string searched = folder.Length == 0 ? "." : folder;
        return Directory.Exists(searched)
            ? Directory.EnumerateFiles(searched, $"*{Extension}", new EnumerationOptions()).Select(file => System.IO.Path.Join(folder, System.IO.Path.GetFileName(file)))
            : [];
    }
}
