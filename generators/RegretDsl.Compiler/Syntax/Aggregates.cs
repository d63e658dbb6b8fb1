namespace RegretDsl.Compiler.Syntax;

public enum AggregateKind
{
    Sum,
    Min,
    Max,
    Exists,
    Forall,
}

/// <summary>Tells <c>max(i in S) w[i]</c> from <c>max(a, b)</c> by the tokens alone, so that editors can too.</summary>
public static class Aggregates
{
    public static bool IsQuantifier(this AggregateKind kind) => kind is AggregateKind.Exists or AggregateKind.Forall;

    /// <summary>The aggregate whose word stands at a position, if any.</summary>
    public static AggregateKind? At(IReadOnlyList<Token> tokens, int position)
    {
        if (tokens[position].Kind != TokenKind.Name || !Is(tokens, position + 1, "(") || !Vocabulary.Aggregates.Contains(tokens[position].Value))
        {
            return null;
        }

        var kind = (AggregateKind)Enum.Parse(typeof(AggregateKind), tokens[position].Value, ignoreCase: true);
        return kind is not (AggregateKind.Min or AggregateKind.Max) || StartsBinder(tokens, position + 2) ? kind : null;
    }

    /// <summary>Whether one token, or one pair of brackets, is followed by <c>in</c>.</summary>
    private static bool StartsBinder(IReadOnlyList<Token> tokens, int position)
    {
        for (var depth = 0; position < tokens.Count && !tokens[position].Is(";") && !tokens[position].StartsDeclaration; position++)
        {
            depth += tokens[position].Is("(") ? 1 : tokens[position].Is(")") ? -1 : 0;
            if (depth <= 0)
            {
                return depth == 0 && Is(tokens, position + 1, "in");
            }
        }

        return false;
    }

    private static bool Is(IReadOnlyList<Token> tokens, int position, string spelling) => position < tokens.Count && tokens[position].Is(spelling);
}
