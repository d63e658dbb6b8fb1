using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>The names that users of the generated class see. Of two that would clash, the later gets an underscore.</summary>
internal sealed class PublicNames
{
    private static readonly string[] ObjectMembers = ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];
    private static readonly string[] RecordMembers = [.. ObjectMembers, "Clone", "Deconstruct", "EqualityContract", "PrintMembers"];
    private static readonly string[] ClassMembers =
    [
        "Data", "Solution", "Scenario", "Model", "Explanation", "Solve", "SolveAsync", "Evaluate", "Bind",
        "BuildClassical", "BuildLph", "BuildBendersMaster", "BuildAdversary", "ReadData", "PlaceOf", "FindPlace",
    ];

    private readonly List<string> namespaceParts;
    private readonly string className;
    private readonly Dictionary<string, string> members;
    private readonly Dictionary<DeclaredSymbol, string> properties = [];
    private readonly Dictionary<RelationSymbol, (string Name, IReadOnlyList<string> Fields)> records = [];

    public PublicNames(BoundModel model, string? rootNamespace)
    {
        namespaceParts = [.. (model.Namespace.Count > 0 ? model.Namespace : (rootNamespace ?? "").Split(['.'], StringSplitOptions.RemoveEmptyEntries)).Select(Identifiers.Legal)];
        className = Identifiers.Legal(model.Name) + (CouldHideALibraryName([.. namespaceParts, model.Name]) ? "_" : "");
        var pool = new NamePool([className, .. ObjectMembers]);
        members = ClassMembers.ToDictionary(member => member, pool.Take);
        foreach (RelationSymbol relation in model.Sets.OfType<RelationSymbol>().Where(relation => !relation.IsSubset))
        {
            string record = Singular(Identifiers.Pascal(relation.Name));
            record = pool.Take(RecordMembers.Contains(record) ? record + "_" : record);
            var fields = new NamePool([record, .. RecordMembers]);
            records[relation] = (record, [.. relation.Fields.Select(field => fields.Take(Identifiers.Pascal(field.Name)))]);
        }

        NameProperties([.. model.Declarations.Where(IsData), .. model.Parameters.Where(parameter => parameter.Value is BoundInterval), .. model.Scenarios], [this["Data"], "Load", this["Scenario"]]);
        NameProperties(model.Variables, [this["Solution"]]);
    }

    /// <summary>The name of the class as reflection spells it.</summary>
    public string FullName => string.Join(".", [.. namespaceParts, className]);

    public string Class => Identifiers.Verbatim(className);

    public string QualifiedClass => "global::" + string.Join(".", namespaceParts.Append(className).Select(Identifiers.Verbatim));

    /// <summary>A member that every model's class has, which gives way if the model has its name.</summary>
    public string this[string member] => members[member];

    /// <summary>The property of <c>Data</c>, <c>Scenario</c> or <c>Solution</c> for a declaration.</summary>
    public string this[DeclaredSymbol symbol] => properties[symbol];

    public static bool IsData(DeclaredSymbol symbol) => symbol is DataSetSymbol or RelationSymbol { Condition: null } or ParameterSymbol { Value: null };

    /// <summary>Whether the class, or a type in it, has this name.</summary>
    public bool Declares(string type) => className == type || records.Values.Any(record => record.Name == type);

    /// <summary>Whether one of the namespaces round the class, other than the outermost, has this name.</summary>
    public bool IsInsideNested(string name) => namespaceParts.Skip(1).Contains(name);

    /// <summary>Whether a property of <c>Data</c> has this name.</summary>
    public bool HasDataProperty(string name) => properties.Any(property => IsData(property.Key) && property.Value == name);

    public (string Name, IReadOnlyList<string> Fields) RecordOf(RelationSymbol relation) => records[relation];

    /// <summary>The type of a key into the product of some sets, with <paramref name="qualifier"/> before the names of records.</summary>
    public string KeyType(IEnumerable<SetSymbol> sets, string qualifier = "") => sets.ToList() switch
    {
        [RelationSymbol { IsSubset: false } relation] => qualifier + records[relation].Name,
        [var set] => set.MemberKind == ValueKind.Text ? "string" : "int",
        var several => $"({string.Join(", ", several.Select(set => KeyType([set], qualifier)))})",
    };

    public void InNamespace(CodeWriter code, Action body)
    {
        if (namespaceParts.Count == 0)
        {
            body();
        }
        else
        {
            code.Block($"namespace {string.Join(".", namespaceParts.Select(Identifiers.Verbatim))}", body);
        }
    }

    private static bool CouldHideALibraryName(string[] parts) =>
        parts is ["System" or "Microsoft" or "RegretDsl", ..] and ({ Length: <= 2 } or [_, "Data" or "Modeling" or "Generated" or "Collections" or "Threading", ..]);

    private static string Singular(string plural) => plural switch
    {
        [_, _, .., 'i', 'e', 's'] => plural.Substring(0, plural.Length - 3) + "y",
        [.., 's', 's', 'e', 's'] or [.., 'c' or 's', 'h', 'e', 's'] or [.., 'x', 'e', 's'] => plural.Substring(0, plural.Length - 2),
        [_, .., not ('s' or 'u' or 'i'), 's'] => plural.Substring(0, plural.Length - 1),
        _ => plural + "Member",
    };

    private void NameProperties(IEnumerable<DeclaredSymbol> symbols, string[] reserved)
    {
        var pool = new NamePool([.. reserved, .. RecordMembers]);
        foreach (DeclaredSymbol symbol in symbols)
        {
            properties[symbol] = pool.Take(Identifiers.Pascal(symbol.Name));
        }
    }
}
