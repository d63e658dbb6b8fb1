using RegretDsl.Compiler.Syntax;

namespace RegretDsl.LanguageServer.Analysis;

/// <summary>What a declaration's first word tells about the rest.</summary>
internal static class Declaration
{
    public static bool HasName(Token keyword) => keyword is { Kind: TokenKind.Keyword, Value: "set" or "param" or "var" or "constraint" or "check" or "scenario" or "assume" };

    /// <summary>Whether an expression follows its colon, rather than a type.</summary>
    public static bool IsStatement(Token keyword) => keyword.Is("constraint") || keyword.Is("check") || keyword.Is("assume");

    public static bool IsObjective(Token keyword) => keyword.Is("minimize") || keyword.Is("maximize");

    public static IReadOnlyList<string> TypesOf(Token keyword) => keyword.Value switch
    {
        "set" => Vocabulary.SetTypes,
        "param" => Vocabulary.ParameterTypes,
        "var" => Vocabulary.VariableTypes,
        _ => [],
    };
}
