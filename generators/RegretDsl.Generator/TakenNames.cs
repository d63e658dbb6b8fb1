using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using RegretDsl.Compiler.Emit;

namespace RegretDsl.Generator;

/// <summary>Finds the names that generated code imports and that the project has a meaning of its own for, where a model's class will stand.</summary>
internal static class TakenNames
{
    /// <returns>The names, separated by spaces: a string is equal by value, so most edits to the project stop here.</returns>
    public static string For(string typeName, Compilation project, ImmutableArray<Claim> models)
    {
        string[] path = typeName.Split('.');
        List<INamespaceOrTypeSymbol> scopes = [project.GlobalNamespace];
        while (scopes.Count <= path.Length && scopes[^1].GetMembers(path[scopes.Count - 1]).OfType<INamespaceOrTypeSymbol>().FirstOrDefault() is { } inner)
        {
            scopes.Add(inner);
        }

        // Depth 0 is the global namespace, the last but one the model's own, and the last the user's part of the model's class.
        bool IsTakenAt(int depth, string name) =>
            (depth < scopes.Count && scopes[depth].GetMembers(name).Any(symbol => !IsOurs(symbol)))
            || models.Any(model => $"{model.TypeName}.".StartsWith($"{string.Join(".", [.. path.Take(depth), name])}.", StringComparison.Ordinal));

        IEnumerable<string> types = CSharpEmitter.ImportedTypes.Where(name =>
            IsTakenAt(path.Length, name) || IsTakenAt(path.Length - 1, name) || (path.Length == 1 && IsImportedGlobally(project, name)));
        IEnumerable<string> roots = CSharpEmitter.ImportedRoots.Where(name => Enumerable.Range(1, path.Length - 1).Any(depth => IsTakenAt(depth, name)));
        return string.Join(" ", types.Concat(roots));
    }

    /// <summary>Outside any namespace, the generated usings rank no higher than the project's global ones.</summary>
    private static bool IsImportedGlobally(Compilation project, string name) =>
        project.SyntaxTrees.FirstOrDefault() is { } tree
        && project.GetSemanticModel(tree).LookupSymbols(tree.Length, name: name).Any(symbol => !IsOurs(symbol));

    private static bool IsOurs(ISymbol symbol) =>
        symbol is INamedTypeSymbol { ContainingType: null } type
        && (type.ContainingAssembly.Name == "RegretDsl" || (type.Locations.All(location => location.IsInMetadata) && type.ToDisplayString().StartsWith("System.", StringComparison.Ordinal)));
}
