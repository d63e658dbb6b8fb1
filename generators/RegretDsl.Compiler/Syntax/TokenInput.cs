using Sprache;

namespace RegretDsl.Compiler.Syntax;

/// <summary>Lets Sprache read tokens instead of characters, so that comments and spaces stay out of the grammar.</summary>
internal sealed class TokenInput(IReadOnlyList<Token> tokens, int position, int depth = 0) : IInput
{
    public Token Token => tokens[Position];

    public Token Following => tokens[Math.Min(Position + 1, tokens.Count - 1)];

    public AggregateKind? Aggregate => Aggregates.At(tokens, Position);

    public int Position { get; } = position;

    /// <summary>The number of expressions open at this point.</summary>
    public int Depth { get; } = depth;

    public bool AtEnd => Token.Kind == TokenKind.End;

    // The rest serves Sprache's character parsers and its own messages, which the grammar does not use.
    string IInput.Source => "";

    char IInput.Current => '\0';

    int IInput.Line => 1;

    int IInput.Column => Position + 1;

    IDictionary<object, object> IInput.Memos => new Dictionary<object, object>();

    public IInput Advance() => new TokenInput(tokens, Position + 1, Depth);

    public TokenInput AtDepth(int newDepth) => new(tokens, Position, newDepth);

    public bool Equals(IInput? other) => other?.Position == Position;
}
