namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>
/// Spells the library's types in the public class, which lives among the user's own. Its usings stand inside its namespace,
/// so only a name in that namespace or in the class can hide one. Such a name is written in full.
/// </summary>
/// <param name="names">The names that the model itself brings.</param>
/// <param name="taken">Those of <see cref="Types"/> and <see cref="Roots"/> that the user's project has a meaning of its own for.</param>
internal sealed class LibraryNames(PublicNames names, IReadOnlyCollection<string> taken)
{
    private static readonly Dictionary<string, string> NamespaceOf = new (string Namespace, string Types)[]
    {
        ("System", "ArgumentNullException"),
        ("System.Collections.Generic", "IReadOnlyList"),
        ("System.Threading", "CancellationToken"),
        ("System.Threading.Tasks", "Task"),
        ("RegretDsl", "DataSource Evaluation Interval ReadOptions SolveOptions SolveResult ValueTable"),
        ("RegretDsl.Generated", "Problem"),
        ("RegretDsl.Modeling", "BendersMaster ClassicalFormulation Formulation RegretModel RegretProblem"),
    }.SelectMany(group => group.Types.Split(' ').Select(type => (type, group.Namespace))).ToDictionary(entry => entry.type, entry => entry.Namespace);

    /// <summary>The first parts of the namespaces. Any namespace round the model's can hide these.</summary>
    public static IReadOnlyList<string> Roots { get; } = ["RegretDsl", "System"];

    public static IEnumerable<string> Types => NamespaceOf.Keys;

    public string this[string type] => taken.Contains(type) || names.Declares(type) ? $"global::{NamespaceOf[type]}.{type}" : type;

    public IEnumerable<string> Usings() => Usings([.. NamespaceOf.Values.Distinct()]);

    public IEnumerable<string> Usings(params string[] namespaces) => namespaces.Select(name =>
        name.Split('.')[0] is var root && (taken.Contains(root) || names.Declares(root) || names.IsInsideNested(root)) ? $"using global::{name};" : $"using {name};");
}
