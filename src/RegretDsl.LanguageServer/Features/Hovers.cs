using System.Text.RegularExpressions;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;
using RegretDsl.LanguageServer.Analysis;
using RegretDsl.LanguageServer.Protocol;

namespace RegretDsl.LanguageServer.Features;

/// <summary>A name's declaration, type, documentation and what the compiler derives from it; or the meaning of one of the language's words.</summary>
internal sealed partial class Hovers(Document document, bool usesMarkdown)
{
    private const int LongestQuote = 1000;

    public Hover? At(int offset)
    {
        if (document.Names.At(offset) is var (span, symbol))
        {
            return Show(span, symbol is DeclaredSymbol declared ? Describe(declared) : Describe((IndexSymbol)symbol));
        }

        Token? word = document.Analysis.Tokens.FirstOrDefault(token => token.Kind is TokenKind.Name or TokenKind.Keyword && token.Span.Touches(offset));
        if (word is null)
        {
            return null;
        }

        IReadOnlyList<Token> tokens = document.Analysis.Declarations.First(declaration => declaration[^1].Span.End >= word.Span.End);
        string? documentation = tokens[0].Is("model") || word == tokens[0] ? tokens[0].Documentation : null;
        string? meaning = tokens[0].Is("model") && word != tokens[0] ? null : Signatures.Words.GetValueOrDefault(word.Value);
        string[] cut = Declaration.IsObjective(word) && document.Derivation is { } derivation ? ["The Benders master's cut:", Code(Shortened(derivation.Cut))] : [];
        return (documentation ?? meaning) is { } text ? Show(word.Span, [Prose(text), .. cut]) : null;
    }

    [GeneratedRegex(@"[\\`*_\[\]<>&#|~]")]
    private static partial Regex MarkdownSign { get; }

    [GeneratedRegex("`+")]
    private static partial Regex Backticks { get; }

    private static string Shortened(string text) =>
        text.Length <= LongestQuote ? text : text[..(char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote)] + " …";

    private IEnumerable<string> Describe(DeclaredSymbol symbol)
    {
        yield return Code(Shortened(symbol.Source.Text));
        if (symbol is ParameterSymbol { Value: not null } computed)
        {
            yield return computed.IsInlined ? "A formula of other intervals: each use stands for it." : $"Computed, of type {Name(computed.Type.ToString())}.";
        }

        if (symbol.Source.Documentation is { } documentation)
        {
            yield return Prose(documentation);
        }

        if (document.Derivation?.IsPerScenario(symbol) == true)
        {
            yield return "There is one for each scenario.";
        }

        if (document.Derivation?.InAdversary(symbol) is { Length: > 0 } formulas)
        {
            yield return "In the adversary:";
            yield return Code(Shortened(formulas));
        }

        string[] duals = [.. document.DualsOf(symbol).Select(dual => $"{Name(dual.Name)} ({(dual.IsFree ? "free" : "not negative")})")];
        if (duals.Length > 0)
        {
            string bounds = symbol is not VariableSymbol ? "" : duals.Length == 1 ? " of its bound" : " of its bounds";
            yield return $"Dual variable{(duals.Length == 1 ? "" : "s")}{bounds}: {string.Join(", ", duals)}.";
        }

        if (symbol is VariableSymbol { IsRelaxed: true })
        {
            yield return "Relaxed: its upper bound has no dual variable.";
        }
    }

    private IEnumerable<string> Describe(IndexSymbol index)
    {
        yield return Code(Signatures.Of(index));
        if (index.Type.Set is RelationSymbol { IsSubset: false } relation)
        {
            yield return $"A tuple with the fields {string.Join(", ", relation.Fields.Select(field => Name(field.Name)))}.";
        }

        if (index.Type.Set?.Source.Documentation is { } documentation)
        {
            yield return Prose(documentation);
        }
    }

    private Hover Show(TextSpan span, IEnumerable<string> paragraphs) =>
        new(new MarkupContent(usesMarkdown ? "markdown" : "plaintext", string.Join("\n\n", paragraphs)), document.RangeOf(span));

    private string Prose(string text) => usesMarkdown ? MarkdownSign.Replace(text, @"\$0") : text;

    private string Name(string name) => usesMarkdown ? $"`{name}`" : name;

    private string Code(string text)
    {
        var fence = new string('`', Backticks.Matches(text).Select(run => run.Length + 1).Append(3).Max());
        return usesMarkdown ? $"{fence}regret\n{text}\n{fence}" : text;
    }
}
