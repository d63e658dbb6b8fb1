namespace RegretDsl.Compiler.Syntax;

public enum TokenKind
{
    Name,
    Keyword,
    Punctuation,
    Number,
    Text,
    Invalid,
    End,
}

/// <summary>A word, literal or sign.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Span">Where it is.</param>
/// <param name="Value">Its spelling; for a string, its contents; for an invalid token, what is wrong.</param>
public sealed record Token(TokenKind Kind, TextSpan Span, string Value)
{
    /// <summary>The <c>///</c> lines just before it.</summary>
    public string? Documentation { get; init; }

    public bool StartsLine { get; init; }

    public bool StartsDeclaration => Kind == TokenKind.Keyword && Vocabulary.Declarations.Contains(Value);

    /// <summary>Whether this is the given keyword or sign.</summary>
    public bool Is(string spelling) => Kind is TokenKind.Keyword or TokenKind.Punctuation && Value == spelling;
}
