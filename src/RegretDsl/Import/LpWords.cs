using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RegretDsl.Import;

internal enum LpWordKind
{
    Name,
    Number,
    Sign,
    Comparison,
    Colon,
    Other,
    EndOfFile,
}

/// <summary>One token of an LP file. Every spelling of a comparison has become <c>&lt;=</c>, <c>&gt;=</c> or <c>=</c>.</summary>
internal readonly record struct LpWord(LpWordKind Kind, string Text, int Line, bool StartsLine, bool IsAtMargin)
{
    public double Value => double.Parse(Text, NumberStyles.Float, CultureInfo.InvariantCulture);

    public bool Is(string word) => Text.Equals(word, StringComparison.OrdinalIgnoreCase);
}

/// <summary>Splits an LP file into tokens, with a view of the next few.</summary>
internal sealed partial class LpWords(string text)
{
    private static readonly SearchValues<char> Operators = SearchValues.Create("+-*^<>=:[]\\");

    private readonly List<LpWord> ahead = [];
    private int position;
    private int line = 1;
    private int lastLine;

    /// <summary>The constant of the objective, if GLPK has left it in a comment.</summary>
    public double ConstantInComment { get; private set; }

    public LpWord Next => this[0];

    public LpWord this[int distance]
    {
        get
        {
            while (ahead.Count <= distance)
            {
                ahead.Add(Scan());
            }

            return ahead[distance];
        }
    }

    public LpWord Take()
    {
        LpWord word = Next;
        Skip(1);
        return word;
    }

    /// <summary>Passes over words that have been looked at.</summary>
    public void Skip(int count) => ahead.RemoveRange(0, count);

    private LpWord Scan()
    {
        SkipBlanks();
        ReadOnlySpan<char> rest = text.AsSpan(position);
        (LpWordKind kind, int length, string? spelling) = rest switch
        {
            [] => (LpWordKind.EndOfFile, 0, null),
            ['-', '>', ..] => (LpWordKind.Other, 2, null),
            ['+' or '-', ..] => (LpWordKind.Sign, 1, null),
            ['<', '=', ..] or ['=', '<', ..] => (LpWordKind.Comparison, 2, "<="),
            ['>', '=', ..] or ['=', '>', ..] => (LpWordKind.Comparison, 2, ">="),
            ['=', '=', ..] => (LpWordKind.Comparison, 2, "="),
            ['<', ..] => (LpWordKind.Comparison, 1, "<="),
            ['>', ..] => (LpWordKind.Comparison, 1, ">="),
            ['=', ..] => (LpWordKind.Comparison, 1, "="),
            [':', ..] => (LpWordKind.Colon, 1, null),
            [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..] => (LpWordKind.Number, NumberLength(rest), null),
            [',' or ';' or '.' or '/' or '*' or '^' or '[' or ']', ..] => (LpWordKind.Other, 1, null),
            _ => (LpWordKind.Name, NameLength(rest), (string?)null),
        };
        var word = new LpWord(kind, spelling ?? rest[..length].ToString(), kind == LpWordKind.EndOfFile ? lastLine : line, line > lastLine, position == 0 || text[position - 1] is '\n' or '\r');
        (position, lastLine) = (position + length, word.Line);
        return word;
    }

    private void SkipBlanks()
    {
        for (; position < text.Length && (char.IsWhiteSpace(text[position]) || text[position] == '\\'); position++)
        {
            ReadOnlySpan<char> rest = text.AsSpan(position);
            if (rest[0] == '\\')
            {
                ReadOnlySpan<char> comment = rest.IndexOfAny('\r', '\n') is >= 0 and int end ? rest[..end] : rest;
                ConstantInComment += GlpkConstant().Match(comment.ToString()) is { Success: true } match ? double.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : 0;
                position += comment.Length - 1;
            }

            line += rest is ['\n', ..] or ['\r', not '\n', ..] ? 1 : 0;
        }
    }

    private static int NumberLength(ReadOnlySpan<char> rest)
    {
        Regex.ValueMatchEnumerator number = Number().EnumerateMatches(rest);
        number.MoveNext();
        return number.Current.Length;
    }

    // Some writers put an index in square brackets, which elsewhere hold quadratic terms.
    private static int NameLength(ReadOnlySpan<char> rest)
    {
        int length = 0;
        for (int depth = 0; length < rest.Length && !char.IsWhiteSpace(rest[length]) && (depth > 0 || rest[length] == '[' || !Operators.Contains(rest[length])); length++)
        {
            depth += rest[length] switch { '[' => 1, ']' => -1, _ => 0 };
        }

        return length;
    }

    [GeneratedRegex(@"^[0-9]*\.?[0-9]*([eE][+-]?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"^\\\* constant term = (-?[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?) \*\\")]
    private static partial Regex GlpkConstant();
}
