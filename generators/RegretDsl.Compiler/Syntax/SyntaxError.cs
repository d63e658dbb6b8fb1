using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Compiler.Syntax;

/// <summary>Puts a failure of the grammar into words, with a cure for the habits that other languages teach.</summary>
internal sealed class SyntaxError(List<Token> tokens, int start, int position, string expected)
{
    private Token Keyword => tokens[start];

    private Token Found => tokens[position];

    private Token Previous => tokens[Math.Max(position - 1, start)];

    private bool EndsEarly => position > start && (Found.Kind == TokenKind.End || (Found.StartsLine && Found.StartsDeclaration));

    private bool FollowsValue => expected is "';'" or "')'" or "']'" or "'then'" or "'else'";

    public void ReportTo(DiagnosticBag diagnostics)
    {
        if (Found.Kind == TokenKind.Invalid)
        {
            diagnostics.Report(Rules.InvalidText, Found.Span, Found.Value);
        }
        else if (EndsEarly)
        {
            diagnostics.Report(Rules.UnexpectedToken, new TextSpan(Previous.Span.End, 0), $"Expected {expected} after {diagnostics.Quote(Previous.Span)}.");
        }
        else
        {
            var cure = position == start ? CureForStart() : CureInDeclaration() ?? CureInExpression();
            diagnostics.Report(Rules.UnexpectedToken, Found.Span, $"Expected {expected}, but found {diagnostics.Quote(Found.Span)}.{cure}");
        }
    }

    private string CureForStart() => Found.Value switch
    {
        ";" => " Remove it.",
        "subject" or "s" or "subj" or "st" => " Write 'constraint name: ...;'.",
        "parameter" => " Did you mean 'param'?",
        "variable" or "dvar" => " Did you mean 'var'?",
        "assert" => " Write 'check name: condition;'.",
        "min" => " Did you mean 'minimize'?",
        "max" => " Did you mean 'maximize'?",
        _ => Wording.DidYouMean(Found.Value, Vocabulary.Declarations) ?? $" One starts with {string.Join(", ", Vocabulary.Declarations)}.",
    };

    private string? CureInDeclaration() => (Keyword.Value, Found.Value) switch
    {
        _ when Found.Kind == TokenKind.Keyword && (expected == DeclarationGrammar.NewName || (Found.StartsDeclaration && !FollowsValue)) =>
            $" '{Found.Value}' is a reserved word; choose another name.",
        ("set", "[") when Previous.Is("=") => " Members go in curly brackets.",
        (_, "{") when Previous.Is("in") => " Give these members a name above, as in 'set S = {1, 2};'.",
        ("constraint", "->") when expected == "';'" => " A row has one binary before one '->'. For two conditions, declare a binary that stands for both.",
        (_, "->") => " '->' stands once in a constraint, outside any brackets. In a condition, write 'not a or b'.",
        (_, "{") => Vocabulary.Aggregates.Contains(Previous.Value) ? $" Write '{Previous.Value}(i in S) term'." : " Indices go in square brackets, as in 'cost[S]'.",
        ("minimize" or "maximize", ":") when position == start + 2 => $" An objective has no name: write '{Keyword.Value} ...;'.",
        ("scenario", _) when expected != "';'" => " Declare the set above, and write 'scenario future in Futures;'.",
        ("var", _) when expected == "';'" && Found.Kind == TokenKind.Name && Wording.DidYouMean(Found.Value, ["recourse"]) is { } meant => meant,
        ("constraint" or "check" or "assume", _) when position == start + 1 || expected == "':'" => $" Write '{Keyword.Value} name: ...;' or '{Keyword.Value} name[i in S]: ...;'.",
        ("param", "[") when Previous.Is(":") => " For ends that come from the data, write ': interval'; to compute them, '= interval(a, b)'.",
        ("relax", _) => " Write 'relax x >= 0;' for the whole variable.",
        ("param", "=") when expected == "';'" && HasType() => " Write 'default' for a value that data may replace, or 'param name = ...;' without a type.",
        ("param" or "var", ">" or "<" or "=" or "==") when expected == "';'" && HasType() => " A bound is written with '>=' or '<='.",
        ("param" or "var", ",") when expected == "';'" => " Bounds follow one another without commas, as in '>= 0 <= 1'.",
        _ => null,
    };

    private string? CureInExpression() => Found.Value switch
    {
        _ when Found.Kind == TokenKind.Text => null,
        "=" when FollowsValue => " Write '==' to compare.",
        "if" when !FollowsValue => " Inside arithmetic, put brackets round the whole 'if ... then ... else ...'.",
        "not" when FollowsValue => " Write 'not (x in S)'.",
        "[" when Previous.Is("]") => " Write all indices in one pair of brackets, as in 'x[i, j]'.",
        ":" or "if" or "with" when expected is "')'" or "']'" => " A binder's condition follows 'where'.",
        "for" => " Binders come first: write 'sum(i in S) term' or 'constraint name[i in S]: ...;'.",
        "where" when expected == "';'" => " A condition goes inside the brackets, after the binders.",
        "." when Previous.Is("]") => " An entry has no fields. For the ends of an interval, write 'lower(cost[i])' and 'upper(cost[i])'.",
        "mod" => " Write '%'.",
        "," when expected == "';'" && Previous.Kind == TokenKind.Number => " A decimal number has a point, as in '2.5'.",
        _ when expected is ExpressionGrammar.Term or ExpressionGrammar.Candidate or ExpressionGrammar.Claim => " The term follows the brackets, which hold only binders.",
        _ when FollowsValue && CureAfterBinders() is { } cure => cure,
        ";" when expected == "'else'" && Keyword.Is("constraint") => " Every 'if' has an 'else'. To leave rows out, add 'where' to the binders.",
        _ when expected == "'else'" => " Every 'if' has an 'else'; 'else 0' adds nothing.",
        _ when FollowsValue && Found.Kind == TokenKind.Name && Wording.DidYouMean(Found.Value, Vocabulary.ExpressionKeywords.Concat(Vocabulary.Declarations)) is { } cure => cure,
        _ when FollowsValue && (Found.Kind is TokenKind.Name or TokenKind.Number || Found.Is("(")) => " Is an operator such as '*' missing before it?",
        _ => null,
    };

    /// <summary>For a word used as <c>sum</c> is, such as <c>foreach(i in S)</c>, which the grammar has read as a call.</summary>
    private string? CureAfterBinders()
    {
        if (!Previous.Is(")") || !(Found.Kind is TokenKind.Name or TokenKind.Number || Found.Is("(")))
        {
            return null;
        }

        var (open, hasBinder) = (position - 1, false);
        for (var depth = 1; depth > 0 && open > start + 1;)
        {
            var token = tokens[--open];
            depth += token.Is(")") ? 1 : token.Is("(") ? -1 : 0;
            hasBinder |= depth == 1 && token.Is("in");
        }

        return !hasBinder ? null : tokens[open - 1].Value switch
        {
            "foreach" or "for" => " Binders follow the constraint's name: write 'constraint name[i in S]: ...;'.",
            "any" or "exist" => " Write 'exists(i in S) condition'.",
            "all" => " Write 'forall(i in S) condition'.",
            "Sum" or "SUM" or "Σ" or "quicksum" => " Write 'sum(i in S) term'.",
            _ => null,
        };
    }

    private bool HasType() => tokens.FindIndex(start, position - start, token => token.Is(":")) >= 0;
}
