using RegretDsl.Compiler;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.LanguageServer.Analysis;

/// <summary>Follows the indices in force through a declaration by its brackets alone, so the declaration need not parse.</summary>
internal sealed class IndexScopes(IReadOnlyList<Token> tokens, NameIndex names)
{
    private readonly Stack<Bracket> brackets = new();
    private readonly List<(IndexSymbol Index, int Depth, bool IsQuantified)> inForce = [];
    private readonly Dictionary<int, IndexSymbol> announced = [];
    private int position;

    /// <summary>The innermost first.</summary>
    public IEnumerable<IndexSymbol> InForce => inForce.Select(entry => entry.Index).Reverse();

    public int Depth => brackets.Count;

    /// <summary>Whether the next token starts a binder, or an entry of a declaration's index list.</summary>
    public bool StartsBinder => brackets.TryPeek(out Bracket? open) && open.HoldsBinders && (open.Position == position - 1 || tokens[position - 1].Is(","));

    /// <summary>The set that the next index of a parameter or variable must come from, where that is plain.</summary>
    public SetSymbol? ExpectedSet =>
        brackets.TryPeek(out Bracket? open) && open is { HoldsBinders: false, Position: > 0 } && names.SymbolOf(tokens[open.Position - 1]) is IndexedSymbol owner
            ? owner.Dimensions.ElementAtOrDefault(open.Commas)?.Set
            : null;

    public static bool EndsValue(Token token) =>
        token.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Text || token.Is(")") || token.Is("]") || token.Is("}") || token.Is("true") || token.Is("false");

    /// <summary>Whether the last token closed the binders of an aggregate, whose term is still to come.</summary>
    public bool AwaitsTerm { get; private set; }

    public IndexSymbol? Find(string name) => inForce.FindLast(entry => entry.Index.Name == name).Index;

    /// <summary>Passes one token.</summary>
    /// <returns>The index that it introduces, if any.</returns>
    public IndexSymbol? Advance()
    {
        Token token = tokens[position];
        if (StartsBinder)
        {
            AnnounceBinder();
        }

        bool followsValue = position > 0 && EndsValue(tokens[position - 1]) && !AwaitsTerm;
        AwaitsTerm = false;
        if (token.Is("(") || token.Is("["))
        {
            bool isHeader = position == 2 && Declaration.HasName(tokens[0]);
            AggregateKind? aggregate = isHeader || position == 0 ? null : Aggregates.At(tokens, position - 1);
            brackets.Push(new Bracket(position, aggregate) { HoldsBinders = isHeader || aggregate is not null, IsHeader = isHeader });
        }
        else if (token.Is(")") || token.Is("]"))
        {
            Close();
        }
        else if (token.Kind == TokenKind.Keyword || (token.Kind == TokenKind.Punctuation && token.Value is not ("*" or "/" or "%" or "^" or ".") && (followsValue || !token.Is("-"))))
        {
            EndTerm(token);
        }

        return announced.GetValueOrDefault(position++);
    }

    private void Close()
    {
        if (brackets.Count > 0)
        {
            inForce.RemoveAll(entry => entry.Depth >= brackets.Count);
            AwaitsTerm = brackets.Pop().Aggregate is not null;
        }
    }

    private void EndTerm(Token token)
    {
        // A quantifier's condition runs on through arithmetic and comparisons, and so does all that stands round it.
        bool endsCondition = token.Value is "and" or "or" or "then" or "else" or "where" or "default" or "," or ":" or ";" or "->";
        int kept = endsCondition ? 0 : inForce.FindLastIndex(entry => entry.IsQuantified) + 1;
        while (inForce.Count > kept && inForce[^1].Depth >= brackets.Count)
        {
            inForce.RemoveAt(inForce.Count - 1);
        }

        if (token.Is(":"))
        {
            // It closes an index list whose bracket is not typed yet.
            brackets.Clear();
        }
        else if (brackets.TryPeek(out Bracket? open))
        {
            open.Commas += token.Is(",") ? 1 : 0;
            open.HoldsBinders &= !token.Is("where");
        }
    }

    private void AnnounceBinder()
    {
        var parts = new List<(int Position, int Field)>();
        int end = position;
        int fields = 1;
        if (tokens[position].Is("("))
        {
            for (end++; end < tokens.Count && !tokens[end].Is(")") && !tokens[end].Is("("); end++)
            {
                fields += tokens[end].Is(",") ? 1 : 0;
                bool standsAlone = (end == position + 1 || Is(end - 1, ",")) && (Is(end + 1, ",") || Is(end + 1, ")"));
                if (standsAlone && !Selects(tokens[end].Value))
                {
                    parts.Add((end, fields - 1));
                }
            }
        }
        else
        {
            parts.Add((position, 0));
        }

        if (Is(end + 1, "in"))
        {
            var set = tokens.ElementAtOrDefault(end + 2) is { Kind: TokenKind.Name } source ? names.Find(source.Value) as SetSymbol : null;
            foreach ((int place, int field) in parts)
            {
                SetSymbol? own = fields == 1 ? set : (set as RelationSymbol)?.Fields.ElementAtOrDefault(field)?.Set;
                Introduce(place, own?.MemberType ?? ModelType.Error);
            }
        }
    }

    /// <summary>In a tuple, a name that already has a value picks tuples instead of naming a field.</summary>
    private bool Selects(string name) => Find(name) is not null || names.Find(name) is ParameterSymbol { Dimensions.Count: 0 } or ScenarioSymbol or BrokenSymbol { Keyword: "param" or "scenario" };

    private void Introduce(int place, ModelType type)
    {
        if (tokens[place] is { Kind: TokenKind.Name, Value: not "_" } name && inForce.Count < ModelLimits.Indices)
        {
            announced[place] = names.SymbolOf(name) as IndexSymbol ?? new IndexSymbol(name.Value, name.Span, type);

            // An aggregate's indices last until its term ends, outside its brackets; a declaration's own last to its end.
            inForce.Add((announced[place], brackets.Peek().IsHeader ? -1 : brackets.Count - 1, brackets.Peek().Aggregate?.IsQuantifier() == true));
        }
    }

    private bool Is(int place, string spelling) => place < tokens.Count && tokens[place].Is(spelling);

    private sealed record Bracket(int Position, AggregateKind? Aggregate)
    {
        public bool IsHeader { get; init; }

        public bool HoldsBinders { get; set; }

        public int Commas { get; set; }
    }
}
