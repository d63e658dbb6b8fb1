using System.Globalization;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Makes C# identifiers from any names.</summary>
internal static class Identifiers
{
    // Metadata takes 1,023 bytes for a name with its namespace and its prefixes.
    private const int MaxLength = 100;

    public static IReadOnlyList<string> Keywords { get; } = (
        "abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event explicit "
        + "extern false finally fixed float for foreach goto if implicit in int interface internal is lock long namespace new null object operator "
        + "out override params private protected public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this "
        + "throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while __arglist __makeref __reftype __refvalue "
        + "_ and async await dynamic field file from global nameof not or partial record required scoped var when with yield").Split(' ');

    /// <summary>The name with every character that C# refuses or ignores replaced.</summary>
    public static string Legal(string name)
    {
        string legal = new([.. name.Take(MaxLength).Select(letter => char.IsLetterOrDigit(letter) || IsMark(letter) ? letter : '_')]);
        return legal is [var first, ..] && (char.IsLetter(first) || first == '_') ? legal : "_" + legal;
    }

    /// <summary>A name for a field or local: <c>unit_cost</c> becomes <c>unitCost</c>. It never begins with a capital from A to Z, as all inherited members and types do.</summary>
    public static string Camel(string name) => char.ToLowerInvariant(Pascal(name)[0]) + Pascal(name).Substring(1);

    /// <summary>A name for a public member: <c>unit_cost</c> becomes <c>UnitCost</c>.</summary>
    public static string Pascal(string name) =>
        Legal(string.Concat(name.Split(['_'], StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1))));

    /// <summary>A name that must stay as it is. C# reserves keywords, and warns of any other type name in lower case.</summary>
    public static string Verbatim(string name) => name.All(letter => letter is >= 'a' and <= 'z' or '_') ? "@" + name : name;

    private static bool IsMark(char letter) => char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
