using System.Collections.Immutable;
using RegretDsl.Compiler.Diagnostics;

namespace RegretDsl.Generator;

/// <summary>The class that a file would generate; none if it has errors.</summary>
internal readonly record struct Claim(string Path, string? TypeName);

/// <summary>Where a model's code goes among that of the project's other models, or why it cannot go anywhere.</summary>
internal sealed record Placement(string HintName, ModelDiagnostic? Clash)
{
    public static Placement Of(CompiledFile file, ImmutableArray<Claim> claims)
    {
        if (file.Code?.TypeName is not { } name)
        {
            return new Placement("", Clash: null);
        }

        List<Claim> others = [.. claims.Where(claim => claim.TypeName is not null && claim.Path != file.Path)];
        foreach (Claim other in others)
        {
            string? clash =
                other.TypeName == name && string.CompareOrdinal(other.Path, file.Path) < 0 ? $"The model '{name}' is also declared in {other.Path}."
                : other.TypeName!.StartsWith(name + ".", StringComparison.Ordinal) ? $"The model '{name}' has the name of the namespace of '{other.TypeName}' in {other.Path}."
                : null;
            if (clash is not null)
            {
                return new Placement("", file.AtHeader(Rules.DuplicateModel, $"{clash} Rename one of them, or give it another namespace."));
            }
        }

        // Roslyn ignores letter case in the names of generated files, and takes only some characters.
        string hint = HintOf(name);
        int earlier = others.Count(other =>
            string.Equals(HintOf(other.TypeName!), hint, StringComparison.OrdinalIgnoreCase) && string.CompareOrdinal(other.TypeName, name) < 0);
        return new Placement(earlier == 0 ? hint : FormattableString.Invariant($"{hint}-{earlier + 1}"), Clash: null);
    }

    private static string HintOf(string typeName) => new([.. typeName.Take(100).Select(letter => char.IsLetterOrDigit(letter) || letter == '.' ? letter : '_')]);
}
