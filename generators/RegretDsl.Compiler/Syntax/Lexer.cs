using System.Globalization;
using System.Text;
using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Compiler.Syntax;

/// <summary>Cuts text into tokens. Faults become invalid tokens, which the parser reports if it reaches them.</summary>
internal sealed class Lexer(string text)
{
    // Longer signs first.
    private static readonly string[] Signs =
        ["==", "!=", "<=", ">=", "..", "->", "[", "]", "(", ")", ",", ";", ":", "*", "+", "-", "/", "%", "^", "<", ">", "=", ".", "{", "}"];

    private static readonly (string Foreign, string Cure)[] ForeignSigns =
    [
        ("&&", "Write 'and'."), ("/\\", "Write 'and'."), ("||", "Write 'or'."), ("\\/", "Write 'or'."), ("<>", "Write '!='."),
        ("=<", "Write '<='."), ("=>", "Write '>=' to compare, or '->' for a row that a binary switches on."), (":=", "Write '='."), ("**", "Write '^'."),
        ("!", "Write 'not'."), ("&", "Write 'and'."), ("|", "Write 'or', or 'where' before a binder's condition."),
        ("→", "Write '->'."), ("==>", "Write '->'."), ("#", "A comment starts with '//'."), ("≤", "Write '<='."), ("≥", "Write '>='."),
        ("≠", "Write '!='."), ("∈", "Write 'in'."), ("−", "Write '-'."), ("–", "Write '-'."), ("×", "Write '*'."), ("·", "Write '*'."),
        ("'", "Text goes in double quotes."), ("“", "Text goes in straight double quotes."), ("\uFFFD", "Save the file as UTF-8."),
    ];

    private readonly List<string> _documentation = [];
    private int _position;
    private bool _startsLine = true;

    public static List<Token> Tokenize(string text)
    {
        var lexer = new Lexer(text);
        var tokens = new List<Token>();
        do
        {
            tokens.Add(lexer.Next());
        }
        while (tokens[^1].Kind != TokenKind.End);
        MarkContextualDeclarations(tokens);
        return tokens;
    }

    /// <summary>Makes a keyword of such a word where no name could stand: after a semicolon, or at the start of a line and before a name.</summary>
    private static void MarkContextualDeclarations(List<Token> tokens)
    {
        for (var i = 1; i < tokens.Count - 1; i++)
        {
            if (tokens[i].Kind == TokenKind.Name && Vocabulary.ContextualDeclarations.Contains(tokens[i].Value)
                && (tokens[i - 1].Is(";") || (tokens[i].StartsLine && tokens[i + 1] is { Kind: TokenKind.Name, StartsLine: false })))
            {
                tokens[i] = tokens[i] with { Kind = TokenKind.Keyword };
            }
        }
    }

    private Token Next()
    {
        SkipTrivia();
        var start = _position;
        var (kind, value) = Scan();
        var token = new Token(kind, TextSpan.FromBounds(start, _position), value)
        {
            Documentation = _documentation.Count > 0 ? string.Join("\n", _documentation) : null,
            StartsLine = _startsLine,
        };
        _documentation.Clear();
        _startsLine = false;
        return token;
    }

    private void SkipTrivia()
    {
        while (_position < text.Length)
        {
            if (char.IsWhiteSpace(Peek()) || Peek() == '\uFEFF')
            {
                _startsLine |= AtLineEnd();
                _position++;
            }
            else if (At("//"))
            {
                var (start, documents) = (_position, At("///") && Peek(3) != '/');
                SkipLine();
                if (documents)
                {
                    _documentation.Add(text[(start + 3).._position].Trim());
                }
            }
            else if (At("/*") && text.IndexOf("*/", _position + 2, StringComparison.Ordinal) is >= 0 and var end)
            {
                _position = end + 2;
            }
            else
            {
                return;
            }
        }
    }

    private (TokenKind Kind, string Value) Scan()
    {
        if (_position == text.Length)
        {
            return (TokenKind.End, "");
        }

        if (Vocabulary.EndOfWord(text, _position) is var end && end > _position)
        {
            var word = text[_position..end];
            _position = end;
            return (Vocabulary.IsReserved(word) ? TokenKind.Keyword : TokenKind.Name, word);
        }

        if (At("/*"))
        {
            _position = text.Length;
            return (TokenKind.Invalid, "This comment never ends. Close it with '*/'.");
        }

        return IsDigit(0) || (Peek() == '.' && IsDigit(1)) ? ScanNumber() : Peek() == '"' ? ScanText() : ScanSign();
    }

    private (TokenKind Kind, string Value) ScanNumber()
    {
        var start = _position;
        SkipDigits(0);
        if (Peek() == '.' && IsDigit(1))
        {
            SkipDigits(1);
        }

        if (Peek() is 'e' or 'E' && (IsDigit(1) || (Peek(1) is '+' or '-' && IsDigit(2))))
        {
            SkipDigits(2);
        }

        var spelling = text[start.._position];
        return double.TryParse(spelling, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && !double.IsInfinity(value)
            ? (TokenKind.Number, spelling)
            : (TokenKind.Invalid, $"{Wording.Quote(spelling)} is too large for a number. For no bound, leave the bound out.");
    }

    private (TokenKind Kind, string Value) ScanText()
    {
        var value = new StringBuilder();
        var hasUnknownEscape = false;
        for (_position++; !AtLineEnd() && Peek() != '"'; _position++)
        {
            if (Peek() == '\\' && Peek(1) is '"' or '\\' or 'n' or 't')
            {
                _position++;
                value.Append(Peek() switch { 'n' => '\n', 't' => '\t', var itself => itself });
            }
            else
            {
                hasUnknownEscape |= Peek() == '\\';
                value.Append(Peek());
            }
        }

        if (AtLineEnd())
        {
            return (TokenKind.Invalid, "This text never ends. Close it with '\"' on the same line.");
        }

        _position++;
        return hasUnknownEscape
            ? (TokenKind.Invalid, """In text, a backslash starts one of \", \\, \n and \t. Write \\ for a backslash.""")
            : (TokenKind.Text, value.ToString());
    }

    private (TokenKind Kind, string Value) ScanSign()
    {
        var sign = Array.Find(Signs, At);
        foreach (var (foreign, cure) in ForeignSigns)
        {
            if (foreign.Length > (sign?.Length ?? 0) && At(foreign))
            {
                _position += foreign.Length;
                if (foreign == "#")
                {
                    SkipLine();
                }

                return (TokenKind.Invalid, $"'{foreign}' is not part of the language. {cure}");
            }
        }

        if (sign is not null)
        {
            _position += sign.Length;
            return (TokenKind.Punctuation, sign);
        }

        var isPair = char.IsSurrogatePair(text, _position);
        var code = isPair ? char.ConvertToUtf32(text, _position) : Peek();
        _position += isPair ? 2 : 1;
        var shown = code is > ' ' and < 127 ? $"'{(char)code}'" : "The character U+" + code.ToString("X4", CultureInfo.InvariantCulture);
        return (TokenKind.Invalid, $"{shown} is not part of the language. Remove it; a name has only letters, digits and '_'.");
    }

    private char Peek(int ahead = 0) => _position + ahead < text.Length ? text[_position + ahead] : '\0';

    private bool At(string spelling) => Peek() == spelling[0] && string.CompareOrdinal(text, _position, spelling, 0, spelling.Length) == 0;

    private bool AtLineEnd() => _position == text.Length || Peek() is '\n' or '\r';

    private bool IsDigit(int ahead) => Peek(ahead) is >= '0' and <= '9';

    private void SkipDigits(int after)
    {
        _position += after;
        while (IsDigit(0))
        {
            _position++;
        }
    }

    private void SkipLine()
    {
        while (!AtLineEnd())
        {
            _position++;
        }
    }
}
