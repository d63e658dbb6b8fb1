using System.Text;

namespace RegretDsl.Data;

/// <summary>Makes texts that look the same compare as the same.</summary>
internal static class KeyText
{
    private static readonly Lazy<bool> CanNormalize = new(() => "e\u0301".Normalize(NormalizationForm.FormC).Length == 1);

    public static bool IsPadding(char character) => char.IsWhiteSpace(character) || character is '\uFEFF' or '\u200B';

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsPadding(text[0]))
        {
            text = text[1..];
        }

        while (!text.IsEmpty && IsPadding(text[^1]))
        {
            text = text[..^1];
        }

        return text;
    }

    /// <summary>Joins accents to their letters, which some systems store apart.</summary>
    public static string Composed(string text)
    {
        try
        {
            return !text.AsSpan().ContainsAnyInRange('\u0300', '\u309A') ? text
                : CanNormalize.Value ? text.Normalize(NormalizationForm.FormC)
                : Accents.Join(text);
        }
        catch (ArgumentException)
        {
            // Not valid Unicode, so there is nothing to join.
            return text;
        }
    }
}
