using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.LanguageServer.Analysis;

/// <summary>What each name in a text stands for: the binder's word where it has one, else what the tokens suggest.</summary>
internal sealed class NameIndex
{
    private readonly Dictionary<TextSpan, Symbol> symbolAt = [];
    private readonly Dictionary<string, DeclaredSymbol> declared;

    public NameIndex(ModelAnalysis analysis)
    {
        declared = analysis.Symbols.Where(IsMeant).ToDictionary(symbol => symbol.Name);
        foreach ((TextSpan span, Symbol symbol) in analysis.References.Where(reference => IsMeant(reference.Symbol)))
        {
            // After a duplicate, the binder has a second symbol for the same declaration.
            symbolAt[span] = symbol is DeclaredSymbol ? Find(symbol.Name) ?? symbol : symbol;
        }

        if (analysis.Model is null)
        {
            foreach (IReadOnlyList<Token> declaration in analysis.Declarations.Where(tokens => !tokens[0].Is("model")))
            {
                GuessTheRest(declaration);
            }
        }
    }

    public IEnumerable<DeclaredSymbol> Declared => declared.Values;

    public Symbol? SymbolOf(Token token) => symbolAt.GetValueOrDefault(token.Span);

    public SymbolReference? At(int offset) =>
        symbolAt.Where(entry => entry.Key.Touches(offset)).Select(entry => (SymbolReference?)new SymbolReference(entry.Key, entry.Value)).FirstOrDefault();

    public IEnumerable<TextSpan> Occurrences(Symbol symbol) => symbolAt.Where(entry => entry.Value == symbol).Select(entry => entry.Key).OrderBy(span => span.Start);

    public DeclaredSymbol? Find(string name) => declared.GetValueOrDefault(name);

    /// <summary>The set that an index or a scenario is a member of.</summary>
    public static SetSymbol? SetOf(Symbol? member) => member is ScenarioSymbol scenario ? scenario.Set : (member as IndexSymbol)?.Type.Set;

    /// <summary>A stray word is a declaration to the parser, but declares nothing.</summary>
    private static bool IsMeant(Symbol symbol) => symbol is not BrokenSymbol broken || broken.NameSpan.Start > broken.Source.Span.Start;

    private void GuessTheRest(IReadOnlyList<Token> tokens)
    {
        var scopes = new IndexScopes(tokens, this);
        for (int i = 0; i < tokens.Count; i++)
        {
            Symbol? guess = scopes.Advance();
            if (tokens[i].Kind == TokenKind.Name && !symbolAt.ContainsKey(tokens[i].Span) && (guess ?? Guess(tokens, i, scopes)) is { } symbol)
            {
                symbolAt[tokens[i].Span] = symbol;
            }
        }
    }

    private Symbol? Guess(IReadOnlyList<Token> tokens, int position, IndexScopes scopes)
    {
        string name = tokens[position].Value;
        if (position >= 2 && tokens[position - 1].Is("."))
        {
            return SetOf(SymbolOf(tokens[position - 2])) is RelationSymbol relation
                ? relation.Fields.FirstOrDefault(field => field.Name == name)?.Index
                : null;
        }

        bool isNewName = position == 1 && Declaration.HasName(tokens[0]);
        bool isCall = Functions.Names.Contains(name) && tokens.ElementAtOrDefault(position + 1)?.Is("(") == true;
        bool isType = position > 0 && tokens[position - 1].Is(":") && Declaration.TypesOf(tokens[0]).Contains(name);
        bool isRecourse = name == "recourse" && tokens[0].Is("var") && IndexScopes.EndsValue(tokens[position - 1]) && !scopes.AwaitsTerm;
        return isNewName || isCall || isType || isRecourse ? null : scopes.Find(name) ?? (Symbol?)Find(name);
    }
}
