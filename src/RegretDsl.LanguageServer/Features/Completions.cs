using System.Globalization;
using System.Text.RegularExpressions;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;
using RegretDsl.LanguageServer.Analysis;
using RegretDsl.LanguageServer.Protocol;

namespace RegretDsl.LanguageServer.Features;

/// <summary>What may stand at the caret, the likeliest first. The editor filters it by the word being typed.</summary>
internal sealed partial class Completions
{
    private readonly NameIndex names;
    private readonly IndexScopes scopes;

    /// <summary>The declaration's tokens before the word being typed; at least one.</summary>
    private readonly List<Token> before;

    private Completions(NameIndex names, IReadOnlyList<Token> declaration, int start)
    {
        this.names = names;
        before = [.. declaration.TakeWhile(token => token.Span.End <= start)];
        scopes = new IndexScopes(declaration, names);
        before.ForEach(_ => scopes.Advance());
    }

    private Token Keyword => before[0];

    private bool IsFormula => Keyword.Is("param") && before.Exists(token => token.Is("="));

    private IEnumerable<DeclaredSymbol> Earlier => names.Declared.Where(symbol => symbol.Source.Span.Start < Keyword.Span.Start);

    private IEnumerable<DeclaredSymbol> Sets => Earlier.Where(symbol => symbol is SetSymbol or BrokenSymbol { Keyword: "set" });

    public static CompletionItem[] At(Document document, int offset) =>
        [.. Candidates(document, offset).DistinctBy(item => item.Label).Select((item, rank) => item with { SortText = rank.ToString("D5", CultureInfo.InvariantCulture) })];

    /// <summary>Matches the space between two tokens if it ends inside a comment.</summary>
    [GeneratedRegex(@"\A(?>(?:\s+|\uFEFF|//[^\r\n]*[\r\n]|/\*.*?\*/)*)/", RegexOptions.Singleline)]
    private static partial Regex OpenComment { get; }

    private static IEnumerable<CompletionItem> Candidates(Document document, int offset)
    {
        IReadOnlyList<Token> tokens = document.Analysis.Tokens;
        Token? current = tokens.LastOrDefault(token => token.Span.Start < offset && offset <= token.Span.End);
        if (tokens.Count == 0 || current?.Kind is TokenKind.Text or TokenKind.Number or TokenKind.Invalid)
        {
            return [];
        }

        int start = current?.Kind is TokenKind.Name or TokenKind.Keyword ? current.Span.Start : offset;
        Token? previous = tokens.LastOrDefault(token => token.Kind != TokenKind.End && token.Span.End <= start);
        string gap = document.Text[TextSpan.FromBounds(previous?.Span.End ?? 0, start)];
        if (OpenComment.IsMatch(gap))
        {
            return [];
        }

        if (previous is null || previous.Is(";"))
        {
            return Words(Vocabulary.Declarations.Where(word => (word == "model") == previous is null));
        }

        IReadOnlyList<Token> declaration = document.Analysis.Declarations.First(candidate => candidate[^1].Span.End >= previous.Span.End);
        IEnumerable<CompletionItem> items = new Completions(document.Names, declaration, start).InDeclaration();

        // The line above may just lack its semicolon.
        return gap.AsSpan().ContainsAny('\n', '\r') && IndexScopes.EndsValue(previous) ? items.Concat(Words(Vocabulary.Declarations.Except(["model"]))) : items;
    }

    private static IEnumerable<CompletionItem> Words(IEnumerable<string> words, CompletionKind kind = CompletionKind.Keyword) =>
        words.Select(word => new CompletionItem(word, kind, Documentation: Signatures.Words.GetValueOrDefault(word)));

    private static IEnumerable<CompletionItem> Items(IEnumerable<Symbol> symbols) => symbols.Select(symbol => new CompletionItem(
        symbol.Name,
        symbol switch
        {
            SetSymbol or BrokenSymbol { Keyword: "set" } => CompletionKind.Enum,
            VariableSymbol or BrokenSymbol { Keyword: "var" } => CompletionKind.Variable,
            IndexSymbol or ScenarioSymbol => CompletionKind.Value,
            _ => CompletionKind.Constant,
        },
        Signatures.Of(symbol),
        (symbol as DeclaredSymbol)?.Source.Documentation));

    private IEnumerable<CompletionItem> InDeclaration() => before switch
    {
        [{ Value: "model" }, ..] => [],
        [{ Value: "relax" }] => Items(Earlier.Where(symbol => symbol is VariableSymbol { Domain: VariableDomain.Binary, IsRelaxed: false })),
        [{ Value: "relax" }, ..] => [],
        [{ Value: "scenario" }, _] => Words(["in"]),
        [{ Value: "scenario" }, _, _] => Items(Sets),
        [{ Value: "scenario" }, ..] => [],
        [_] or [_, _] when Declaration.HasName(Keyword) => [],
        [.., var owner, var dot] when dot.Is(".") => Fields(owner),
        [.., var colon] when colon.Is(":") && !Declaration.IsStatement(Keyword) => Types(),
        [.., var keyword] when keyword.Is("in") => Items(Sets).Concat(Items(Values().Where(IsWhole))),
        [{ Value: "set" }, _, _, var open, ..] when open.Is("{") => [],
        [.., { Value: "count" or "first" or "last" }, var open] when open.Is("(") => Items(Sets),
        [.., { Value: "lower" or "upper" or "rise" or "fall" }, var open] when open.Is("(") => Items(Earlier.Where(symbol => symbol is ParameterSymbol { IsInterval: true })),
        _ when scopes.StartsBinder => scopes.Depth == 1 && (Keyword.Is("param") || Keyword.Is("var")) && !before.Exists(token => token.Is(":") || token.Is("=")) ? Items(Sets) : [],
        [.., var last] when IndexScopes.EndsValue(last) && !scopes.AwaitsTerm => Words(Connectives()),
        _ => Items(Values()).Concat(Words(Functions.Names.Where(Fits), CompletionKind.Function)).Concat(Words(["if", "not", "true", "false"])),
    };

    private static bool IsWhole(Symbol symbol) => symbol is IndexSymbol { Type.Kind: ValueKind.Whole } or ParameterSymbol { Type.Kind: ValueKind.Whole };

    private bool Fits(string function) => function switch
    {
        "interval" => IsFormula,
        "rise" or "fall" => Keyword.Is("assume"),
        "tree" or "tour" or "circuit" or "path" or "connected" => before is [{ Value: "constraint" }, _, { Value: ":" }],
        _ => true,
    };

    private IEnumerable<CompletionItem> Fields(Token owner) => NameIndex.SetOf(scopes.Find(owner.Value) ?? (Symbol?)names.Find(owner.Value)) is RelationSymbol relation
        ? Items(relation.Fields.Select(field => field.Index)).Select(item => item with { Kind = CompletionKind.Field })
        : [];

    private IEnumerable<CompletionItem> Types() => Words(Declaration.TypesOf(Keyword), CompletionKind.TypeParameter)
        .Concat(Items(Sets.Where(set => Keyword.Is("param") && set is not RelationSymbol { IsSubset: false })));

    private IEnumerable<string> Connectives()
    {
        int Count(string word) => before.Count(token => token.Is(word));
        bool isDataParameter = Keyword.Is("param") && scopes.Depth == 0 && Count(":") > 0;
        (string Word, bool Fits)[] words =
        [
            ("default", isDataParameter && Count("default") == 0),
            ("recourse", Keyword.Is("var") && scopes.Depth == 0 && Count(":") > 0 && before[^1].Value != "recourse"),
            ("then", Count("if") > Count("then")),
            ("else", Count("then") > Count("else")),
            ("in", true),
            ("where", scopes.Depth > 0 || Keyword.Is("set")),
            ("and", true),
            ("or", true),
        ];
        return words.Where(word => word.Fits).Select(word => word.Word);
    }

    private IEnumerable<Symbol> Values()
    {
        SetSymbol? expected = scopes.ExpectedSet;
        bool isInBody = before.Exists(token => token.Is(":"));
        bool allowsIntervals = expected is null && (Declaration.IsObjective(Keyword) || IsFormula || (Keyword.Is("assume") && isInBody));
        bool allowsVariables = expected is null && (Declaration.IsObjective(Keyword) || (Keyword.Is("constraint") && isInBody));
        bool allowsScenarios = !Keyword.Is("set") && (IsFormula || !Keyword.Is("param"));
        IEnumerable<Symbol> declared = Earlier.Where(symbol => symbol switch
        {
            ParameterSymbol parameter => (allowsIntervals || parameter.Type.Kind != ValueKind.Interval) && (allowsScenarios || parameter.Scenarios.Count == 0),
            ScenarioSymbol or BrokenSymbol { Keyword: "scenario" } => allowsScenarios,
            VariableSymbol or BrokenSymbol { Keyword: "var" } => allowsVariables,
            _ => symbol is BrokenSymbol { Keyword: "param" },
        });
        return scopes.InForce.Concat(declared).OrderBy(value => expected is not null && NameIndex.SetOf(value)?.Root != expected.Root);
    }
}
