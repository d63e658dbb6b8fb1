using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Compiler.Syntax;

/// <summary>Parses one declaration after another. After an error it goes on at the next semicolon or declaration.</summary>
internal sealed class ModelParser(List<Token> tokens, DiagnosticBag diagnostics)
{
    private int _position;

    /// <summary>Stops one declaration past the limit.</summary>
    public List<DeclarationSyntax> Parse(int limit, CancellationToken cancellationToken)
    {
        var declarations = new List<DeclarationSyntax>();
        while (tokens[_position].Kind != TokenKind.End && declarations.Count <= limit)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var start = _position;
            var form = ParseDeclaration();
            declarations.Add(new DeclarationSyntax(tokens.GetRange(start, _position - start), form));
        }

        return declarations;
    }

    private DeclarationForm? ParseDeclaration()
    {
        var start = _position;
        var result = DeclarationGrammar.Declaration(new TokenInput(tokens, start));
        _position = result.Remainder.Position;
        var next = tokens[_position];
        if (result.WasSuccessful && next.Is(";"))
        {
            _position++;
            return HasLongName(start) ? null : result.Value;
        }

        if (result.WasSuccessful && (next.StartsDeclaration || next.Kind == TokenKind.End))
        {
            diagnostics.Report(Rules.MissingSemicolon, new TextSpan(tokens[_position - 1].Span.End, 0), "A declaration ends with ';'. Add one here.");
            return HasLongName(start) ? null : result.Value;
        }

        if (result.Message == TokenParsers.TooDeep)
        {
            diagnostics.Report(
                Rules.TooDeep,
                tokens[_position - 1].Span,
                $"This is nested more than {ModelLimits.Nesting} levels deep. Move a part of it into a computed parameter.");
        }
        else
        {
            new SyntaxError(tokens, start, _position, result.WasSuccessful ? "';'" : result.Expectations.First()).ReportTo(diagnostics);
        }

        SkipRestOfDeclaration(start);
        return null;
    }

    private void SkipRestOfDeclaration(int start)
    {
        while (tokens[_position] is { Kind: not TokenKind.End } token && !(_position > start && token.StartsLine && token.StartsDeclaration))
        {
            _position++;
            if (token.Is(";") && !IsStraySemicolon(start))
            {
                return;
            }
        }
    }

    /// <summary>Whether the semicolon just read is one typed for a comma, as in <c>cost[i; j]</c>.</summary>
    private bool IsStraySemicolon(int start) =>
        _position > start + 1 && tokens[_position] is { StartsLine: false, StartsDeclaration: false, Kind: not TokenKind.End };

    private bool HasLongName(int start)
    {
        var found = tokens.FindIndex(start, _position - start, token => token is { Kind: TokenKind.Name, Value.Length: > ModelLimits.NameLength });
        if (found >= 0)
        {
            diagnostics.Report(Rules.TooLarge, tokens[found].Span, $"This name has more than {ModelLimits.NameLength} characters. Shorten it.");
        }

        return found >= 0;
    }
}
