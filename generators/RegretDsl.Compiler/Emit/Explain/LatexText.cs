using System.Globalization;
using RegretDsl.Data;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>Spells any text in ASCII that LaTeX's default fonts can set.</summary>
internal static class LatexText
{
    private const string Marks = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327\u0323\u0331";
    private const string MarkCommands = "`'^~=u.\"rHvcdb";
    private const string Letters = "ßæÆøØłŁœŒıαβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private const int TextLetters = 10;

    private static readonly string[] LetterCommands = (
        "ss ae AE o O l L oe OE i alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
        + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega").Split(' ');

    public static string Escape(string text) => string.Concat(Accents.Join(text).Select(Escape));

    private static string Escape(char character)
    {
        if (character is >= 'a' and <= 'z' or >= 'A' and <= 'Z' or >= '0' and <= '9' or '.' or ' ')
        {
            return character.ToString();
        }

        if (character < 127 && !char.IsControl(character))
        {
            return character == '_' ? @"\_" : $@"\texttt{{\symbol{{{((int)character).ToString(CultureInfo.InvariantCulture)}}}}}";
        }

        if (Letters.IndexOf(character) is int letter and >= 0)
        {
            return letter < TextLetters ? $@"\{LetterCommands[letter]}{{}}" : $@"\ensuremath{{\{LetterCommands[letter]}}}";
        }

        return Accents.Split(character) switch
        {
            ( < '\u007F' and var plain, '\u0326') => $@"\textcommabelow{{{plain}}}",
            ( < '\u007F' and var plain, var mark) when Marks.IndexOf(mark) is int accent and >= 0 => $@"\{MarkCommands[accent]}{{{plain}}}",
            _ => $"(U+{((int)character).ToString("X4", CultureInfo.InvariantCulture)})",
        };
    }
}
