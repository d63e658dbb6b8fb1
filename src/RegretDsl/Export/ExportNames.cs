using System.Globalization;
using System.Text;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Export;

/// <summary>Hands out names that LP and MPS readers accept, no two alike.</summary>
internal sealed class ExportNames(IEnumerable<string> reserved)
{
    // Readers take 255 characters; the rest is room for a suffix.
    private const int MaxLength = 200;

    private static readonly HashSet<string> Keywords = new(StringComparer.OrdinalIgnoreCase)
    {
        "min", "max", "minimize", "maximize", "minimise", "maximise", "minimum", "maximum", "subject", "such", "st", "bound", "bounds",
        "free", "gen", "general", "generals", "int", "integer", "integers", "bin", "binary", "binaries", "semi", "semis", "sos", "end",
        "name", "rows", "columns", "rhs", "ranges", "endata", "objsense", "marker",
    };

    private readonly Dictionary<string, int> uses = reserved.Distinct().ToDictionary(name => name, _ => 1);

    /// <summary>The text in letters, digits and underscores: accents are dropped and other scripts spelt as code points.</summary>
    public static string Legal(string text)
    {
        var legal = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            char plain = rune.IsAscii ? (char)rune.Value : Rune.IsLetter(rune) ? rune.ToString().Normalize(NormalizationForm.FormD)[0] : '_';
            legal.Append(
                char.IsAsciiLetterOrDigit(plain) ? plain.ToString()
                : Rune.IsLetter(rune) ? string.Create(CultureInfo.InvariantCulture, $"u{rune.Value:X4}")
                : "_");
        }

        return legal.ToString();
    }

    /// <summary>One name per column or row of the families.</summary>
    public string[] Of(IEnumerable<Family> families) => [.. families.SelectMany(Spell).Select(Unique)];

    public string Unique(string name)
    {
        if (name.Length > MaxLength)
        {
            name = name[..MaxLength];
        }

        string candidate = name;
        while (!uses.TryAdd(candidate, 1))
        {
            candidate = string.Create(CultureInfo.InvariantCulture, $"{name}~{++uses[name]}");
        }

        return candidate;
    }

    private static IEnumerable<string> Spell(Family family)
    {
        string name = Legal(family.Name);
        bool isScalar = family.Index.FieldNames.Count == 0;
        if (ReadsAsNumber(name) || (isScalar && Keywords.Contains(name)))
        {
            name = "_" + name;
        }

        return Enumerable.Range(0, family.Count).Select(position =>
            isScalar ? name : $"{name}({string.Join(',', family.Index.KeysAt(position).Select(Spell))})");
    }

    private static string Spell(Key key) => key.Text is null ? key.ToString().Replace("-", "neg", StringComparison.Ordinal) : Legal(key.Text);

    // Some readers try strtod on every word, or take "e1" for the exponent of the coefficient before it.
    private static bool ReadsAsNumber(string name) =>
        name.StartsWith("inf", StringComparison.OrdinalIgnoreCase)
        || name.StartsWith("nan", StringComparison.OrdinalIgnoreCase)
        || name is ['e' or 'E'] or ['e' or 'E', >= '0' and <= '9', ..];
}
