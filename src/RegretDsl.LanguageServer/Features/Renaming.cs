using System.Text;
using RegretDsl.Compiler;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;
using RegretDsl.LanguageServer.Analysis;
using RegretDsl.LanguageServer.Protocol;

namespace RegretDsl.LanguageServer.Features;

/// <summary>Renames a symbol, unless the model would then mean something else.</summary>
internal static class Renaming
{
    public static SymbolReference Target(Document document, int offset) =>
        document.Names.At(offset) ?? throw Refusal.Failed("Only a declared name, a field or an index can be renamed.");

    public static WorkspaceEdit Rename(Document document, int offset, string newName)
    {
        Symbol symbol = Target(document, offset).Symbol;
        if (!Vocabulary.IsName(newName))
        {
            throw Refusal.Failed(Vocabulary.IsReserved(newName)
                ? $"'{newName}' is a reserved word; choose another name."
                : $"A name starts with a letter or '_', and has at most {ModelLimits.NameLength} letters, digits and '_'.");
        }

        TextSpan[] spans = [.. document.Names.Occurrences(symbol)];
        var renamed = new Document(document.Uri, null, Replace(document.Text.Text, spans, newName));
        if (Clashes(renamed) > Clashes(document) || (document.Analysis.Model is not null && renamed.Analysis.Model is null) || ChangesMeaning(document, renamed))
        {
            throw Refusal.Failed($"'{symbol.Name}' cannot become '{newName}': that name already has another meaning where '{symbol.Name}' is in force.");
        }

        return document.Replacing(spans, newName);
    }

    private static int Clashes(Document document) => document.Analysis.Diagnostics.Count(diagnostic => diagnostic.Rule == Rules.DuplicateName);

    // A clash need not be an error: in "(j, v) in Arcs", giving j a parameter's name would select tuples by it.
    private static bool ChangesMeaning(Document document, Document renamed) =>
        Meanings(document).Zip(Meanings(renamed)).Any(pair => pair.First is not null && pair.First != pair.Second);

    /// <summary>For each token that names a symbol, the number of the token that declares it.</summary>
    private static IEnumerable<int?> Meanings(Document document)
    {
        IReadOnlyList<Token> tokens = document.Analysis.Tokens;
        Dictionary<TextSpan, int> numbers = tokens.Index().ToDictionary(entry => entry.Item.Span, entry => entry.Index);
        return tokens.Select(token => document.Names.SymbolOf(token) is { } symbol ? numbers[symbol.NameSpan] : (int?)null);
    }

    private static string Replace(string text, TextSpan[] spans, string newName)
    {
        var result = new StringBuilder();
        int copied = 0;
        foreach (TextSpan span in spans)
        {
            result.Append(text, copied, span.Start - copied).Append(newName);
            copied = span.End;
        }

        return result.Append(text.AsSpan(copied)).ToString();
    }
}
