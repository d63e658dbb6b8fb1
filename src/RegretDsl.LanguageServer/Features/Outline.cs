using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;
using RegretDsl.LanguageServer.Analysis;
using RegretDsl.LanguageServer.Protocol;

namespace RegretDsl.LanguageServer.Features;

/// <summary>One entry for each declaration, sound or not.</summary>
internal static class Outline
{
    public static DocumentSymbol[] Of(Document document) => [.. document.Analysis.Declarations.Select(tokens => Entry(document, tokens)).OfType<DocumentSymbol>()];

    private static DocumentSymbol? Entry(Document document, IReadOnlyList<Token> tokens)
    {
        Token keyword = tokens[0];
        TextRange range = document.RangeOf(keyword.Span.Through(tokens[^1].Span));
        if (Declaration.IsObjective(keyword))
        {
            return new DocumentSymbol(keyword.Value, "objective", SymbolKind.Function, range, document.RangeOf(keyword.Span));
        }

        if (!keyword.StartsDeclaration || tokens is not [_, { Kind: TokenKind.Name } name, ..])
        {
            return null;
        }

        if (keyword.Is("model"))
        {
            Token last = tokens.Skip(1).TakeWhile(token => token.Kind == TokenKind.Name || token.Is(".")).Last(token => token.Kind == TokenKind.Name);
            return new DocumentSymbol(last.Value, "model", SymbolKind.Module, range, document.RangeOf(last.Span));
        }

        if (keyword.Is("relax"))
        {
            return new DocumentSymbol($"relax {name.Value}", null, SymbolKind.Operator, range, document.RangeOf(name.Span));
        }

        Symbol? symbol = document.Names.SymbolOf(name);
        DocumentSymbol[]? fields = symbol is RelationSymbol relation ? [.. relation.Fields.Select(field => Entry(document, field))] : null;
        return new DocumentSymbol(name.Value, symbol is null ? keyword.Value : Signatures.Of(symbol), KindOf(keyword), range, document.RangeOf(name.Span), fields);
    }

    private static DocumentSymbol Entry(Document document, RelationField field)
    {
        TextRange range = document.RangeOf(field.Index.NameSpan);
        return new DocumentSymbol(field.Name, Signatures.Of(field.Index), SymbolKind.Field, range, range);
    }

    private static SymbolKind KindOf(Token keyword) => keyword.Value switch
    {
        "set" => SymbolKind.Enum,
        "param" or "scenario" => SymbolKind.Constant,
        "var" => SymbolKind.Variable,
        _ => SymbolKind.Operator,
    };
}
