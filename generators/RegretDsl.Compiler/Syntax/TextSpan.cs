namespace RegretDsl.Compiler.Syntax;

/// <summary>A stretch of a model's text, in UTF-16 code units.</summary>
public readonly record struct TextSpan(int Start, int Length)
{
    public int End => Start + Length;

    public static TextSpan FromBounds(int start, int end) => new(start, end - start);

    public TextSpan Through(TextSpan last) => FromBounds(Start, last.End);

    /// <summary>Whether a caret at <paramref name="offset"/> is inside the span or at one of its ends.</summary>
    public bool Touches(int offset) => Start <= offset && offset <= End;
}

/// <summary>A place in a model's text. Both numbers start at 1.</summary>
public readonly record struct LinePosition(int Line, int Column);
