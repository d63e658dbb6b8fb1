using System.Globalization;

namespace RegretDsl.Compiler.Syntax;

/// <summary>The words of the language. Those of types and functions are not reserved.</summary>
public static class Vocabulary
{
    public static IReadOnlyList<string> ReservedDeclarations { get; } = ["model", "set", "param", "var", "minimize", "maximize", "constraint", "relax"];

    /// <summary>Keywords at the start of a declaration, and ordinary names everywhere else.</summary>
    public static IReadOnlyList<string> ContextualDeclarations { get; } = ["check", "scenario", "assume"];

    public static IReadOnlyList<string> Declarations { get; } = [.. ReservedDeclarations, .. ContextualDeclarations];

    public static IReadOnlyList<string> ExpressionKeywords { get; } = ["in", "where", "default", "if", "then", "else", "or", "and", "not", "true", "false"];

    public static IReadOnlyList<string> SetTypes { get; } = ["int", "string"];

    public static IReadOnlyList<string> ParameterTypes { get; } = ["number", "int", "interval", "bool"];

    public static IReadOnlyList<string> VariableTypes { get; } = ["binary", "integer", "continuous"];

    /// <summary>The words that binders and a body can follow, as in <c>max(i in S) w[i]</c>.</summary>
    public static IReadOnlyList<string> Aggregates { get; } = ["sum", "min", "max", "exists", "forall"];

    private static HashSet<string> Reserved { get; } = [.. ReservedDeclarations, .. ExpressionKeywords];

    public static bool IsReserved(string word) => Reserved.Contains(word);

    /// <summary>Whether a declaration or an index may have this name.</summary>
    public static bool IsName(string word) =>
        word.Length is > 0 and <= ModelLimits.NameLength && word != "_" && EndOfWord(word, 0) == word.Length && !IsReserved(word);

    /// <summary>The end of the word at an offset; the same offset if none starts there.</summary>
    internal static int EndOfWord(string text, int start)
    {
        var end = start;
        while (end < text.Length && (text[end] == '_' || char.IsLetter(text, end) || (end > start && ContinuesWord(text, end))))
        {
            end += char.IsHighSurrogate(text[end]) ? 2 : 1;
        }

        return end;
    }

    private static bool ContinuesWord(string text, int offset) =>
        char.GetUnicodeCategory(text, offset) is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
