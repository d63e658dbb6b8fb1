using System.Globalization;
using System.Text;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Export;

/// <summary>Hands out names that LP and MPS readers accept, no two alike.</summary>
/// <param name="reserved">Names that are taken.</param>
/// <param name="isMps">Whether a name that another tool gave may hold square brackets or begin like a number, which LP files forbid.</param>
internal sealed class ExportNames(IEnumerable<string> reserved, bool isMps = false)
{
    // CBC ignores a longer name in an LP file, and may crash on one in an MPS file.
    private const int MaxLength = 100;
    private const string Omission = "...";

    private const string Punctuation = "_(),.#~@&!?{}%$";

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
        foreach (Rune rune in Accents.Join(text).EnumerateRunes())
        {
            legal.Append(!Rune.IsLetter(rune) && rune.Value is not (>= '0' and <= '9')
                ? "_"
                : (rune.IsBmp ? InAscii((char)rune.Value) : null) ?? string.Create(CultureInfo.InvariantCulture, $"u{rune.Value:X4}"));
        }

        return legal.ToString();
    }

    /// <summary>A long name loses its middle, since names often differ only in their last key.</summary>
    public static string Shorten(string name, int length = MaxLength) =>
        name.Length <= length ? name : string.Concat(name.AsSpan(0, length - (length / 3) - Omission.Length), Omission, name.AsSpan(name.Length - (length / 3)));

    /// <summary>One name per column or row of the families.</summary>
    public string[] Of(IEnumerable<Family> families) => [.. families.SelectMany(family => family.HasOwnNames ? OwnNames(family) : Spell(family)).Select(Unique)];

    public string Unique(string name)
    {
        string first = Shorten(name);
        string candidate = first;
        while (!uses.TryAdd(candidate, 1))
        {
            string suffix = string.Create(CultureInfo.InvariantCulture, $"~{++uses[first]}");
            candidate = Shorten(name, MaxLength - suffix.Length) + suffix;
        }

        return candidate;
    }

    private static string? InAscii(char letter) => letter switch
    {
        < '\u0080' => letter.ToString(),
        'ß' => "ss",
        'æ' => "ae",
        'Æ' => "AE",
        'œ' => "oe",
        'Œ' => "OE",
        'þ' => "th",
        'Þ' => "Th",
        _ when "øØłŁđĐðÐħĦı".IndexOf(letter) is >= 0 and int stroked => "oOlLdDdDhHi"[stroked].ToString(),
        _ => Accents.Split(letter) is (char plain, _) ? InAscii(plain) : null,
    };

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

    /// <summary>Names that another tool gave, changed only where a reader would stumble.</summary>
    private IEnumerable<string> OwnNames(Family family) => Enumerable.Range(family.First, family.Count).Select(family.Describe).Select(given =>
    {
        string name = string.Concat(Accents.Join(given).EnumerateRunes().Select(rune => rune.Value switch
        {
            '[' or ']' => isMps ? rune.ToString() : rune.Value == '[' ? "(" : ")",
            < 0x80 when Punctuation.Contains((char)rune.Value) => rune.ToString(),
            _ => Legal(rune.ToString()),
        }));
        bool mayMislead = !isMps && (ReadsAsNumber(name) || name is [>= '0' and <= '9' or '.' or ',', ..]);
        return mayMislead || Keywords.Contains(name) || name is "" or ['$', ..] ? "_" + name : name;
    });
}
