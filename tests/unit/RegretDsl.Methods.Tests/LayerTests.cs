using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace RegretDsl.Methods.Tests;

/// <summary>Holds the library's folders to their one-way order.</summary>
public partial class LayerTests
{
    // A folder may use those before it. A subfolder that is not listed belongs to its parent; "Structures/*" is each single structure.
    private static readonly string[] Order =
    [
        "Solvers", "Data", "Modeling", "Regret", "Structures/General", "Structures/Graphs", "Structures/*", "Structures",
        "Methods", "Methods/Paper", "Methods/Proof", "Methods/Lph", "Methods/Search", "Methods/Auto", "Methods/Uncertain", "Methods/Running", "Analysis", "Export", "Import",
    ];

    public static TheoryData<string, string, bool> Uses => new()
    {
        { "Methods/Auto", "Regret", true },
        { "Methods/Proof", "Structures", true },
        { "Structures/Paths", "Structures/General", true },
        { "Solvers/Scip", "Solvers", true },
        { "Data/Tables", "Modeling", false },
        { "Methods/Search", "Methods/Auto", false },
        { "Methods/Proof", "Structures/Paths", false },
        { "Methods", "Structures/General", false },
        { "Structures/Paths", "Structures/Knapsack", false },
    };

    [Theory]
    [MemberData(nameof(Uses))]
    public void TheRuleTellsRightFromWrong(string user, string used, bool isAllowed) => Assert.Equal(isAllowed, MayUse(user, used));

    [Fact]
    public void EachFolderUsesOnlyThoseBeforeIt()
    {
        string library = LibraryFolder();
        string[] faults =
        [
            .. from file in Directory.EnumerateFiles(library, "*.cs", SearchOption.AllDirectories)
               let folder = Path.GetRelativePath(library, Path.GetDirectoryName(file)!).Replace('\\', '/')
               where folder.Split('/')[0] is not ("." or "bin" or "obj")
               from used in NamespacesIn(File.ReadAllText(file), library)
               where !MayUse(folder, used)
               select $"{folder}/{Path.GetFileName(file)} uses {used}",
        ];

        Assert.Empty(faults);
    }

    private static string LibraryFolder([CallerFilePath] string self = "") => Path.GetFullPath(Path.Combine(self, "../../../../src/RegretDsl"));

    // Usings, and names that are qualified in place of one.
    private static IEnumerable<string> NamespacesIn(string source, string library) =>
        from match in Namespace().Matches(source)
        let parts = match.Groups["name"].Value.Split('.')
        let folder = Enumerable.Range(1, parts.Length).Select(count => string.Join('/', parts[..count])).LastOrDefault(path => Directory.Exists(Path.Combine(library, path)))
        where folder is not null
        select folder;

    private static bool MayUse(string user, string used)
    {
        bool namesAStructure = used.StartsWith("Structures/", StringComparison.Ordinal);
        return namesAStructure && !user.StartsWith("Structures", StringComparison.Ordinal) ? false
            : Layer(user) == "Structures/*" && Layer(used) == "Structures/*" ? user.Split('/')[1] == used.Split('/')[1]
            : Array.IndexOf(Order, Layer(used)) <= Array.IndexOf(Order, Layer(user));
    }

    private static string Layer(string folder) =>
        Order.Contains(folder) ? folder
        : folder.Split('/') is ["Structures", not ("General" or "Graphs")] ? "Structures/*"
        : Layer(folder.Contains('/') ? folder[..folder.LastIndexOf('/')] : throw new InvalidOperationException($"{folder} has no place in the order."));

    [GeneratedRegex(@"^using (static )?RegretDsl\.(?<name>[\w.]+);|(?<![\w.])(?<name>(Solvers|Modeling|Structures|Methods)(\.\w+)+)", RegexOptions.Multiline)]
    private static partial Regex Namespace();
}
