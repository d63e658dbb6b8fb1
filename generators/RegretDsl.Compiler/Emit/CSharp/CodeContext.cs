using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>What the writers of the private problem class share: the output, and the names of its members.</summary>
internal sealed class CodeContext
{
    private static readonly string[] Locals =
    [
        "adversary", "bind", "choice", "cut", "data", "entry", "extreme", "fields", "index", "key", "layout", "left", "lph", "model", "objective",
        "placeOf", "plan", "right", "rival", "row", "scenario", "solution", "source", "total", "worstCase",
    ];

    // The inherited members and library types that a name made from the model's could equal.
    private static readonly string[] Inherited = ["Check", "IndexSet", "IndexValue", "IsInRange", "Key"];

    private readonly Dictionary<string, string> fields = [];
    private readonly Dictionary<ParameterSymbol, string> intervalFields = [];
    private readonly List<string> localNames = [];

    public CodeContext(CodeWriter code, Formulations all, PublicNames names, LineTable lines)
    {
        (Code, All, Names, Lines) = (code, all, names, lines);
        IEnumerable<string> families = all.Model.Declarations.Where(symbol => symbol is not (StatementSymbol or ScenarioSymbol)).Select(symbol => symbol.Name)
            .Concat(all.Primal.Rows.Concat(all.Assumptions).Select(rows => rows.Name))
            .Concat(all.Textbook?.Dual.Multipliers.Select(multiplier => multiplier.Unknown.Name) ?? [])
            .Concat(all.Textbook?.Dual.Rows.Select(row => row.Name) ?? [])
            .Union(all.General?.Families ?? []);
        HashSet<string> constraints = [.. all.Primal.Rows.Select(rows => rows.Name)];
        foreach (string family in families)
        {
            // Constraints are often named after what they constrain, as "arcs" after "Arcs".
            string wanted = Identifiers.Camel(family);
            fields[family] = Pool.Take(Pool.IsFree(wanted) || !constraints.Contains(family) ? wanted : wanted + "Rows");
        }

        foreach (ParameterSymbol parameter in IntervalParameters)
        {
            intervalFields[parameter] = Pool.Take(fields[parameter.Name] + "Intervals");
        }

        Loops = new LoopWriter(this);
        Values = new ExpressionWriter(this);
        Positions = new PositionWriter(this);
        Selectors = new Selectors(this);
    }

    public CodeWriter Code { get; }

    public Formulations All { get; }

    public PublicNames Names { get; }

    public LineTable Lines { get; }

    /// <summary>The names of members, and of the locals in scope.</summary>
    public NamePool Pool { get; } = new([.. Identifiers.Keywords, .. Locals, .. Inherited]);

    public LoopWriter Loops { get; }

    public ExpressionWriter Values { get; }

    public PositionWriter Positions { get; }

    public Selectors Selectors { get; }

    /// <summary>The declaration being written, for errors at run time.</summary>
    public string Owner { get; set; } = "";

    /// <summary>The family being written, where a method serves several. Its local functions carry its name, so that no other's edit renames them.</summary>
    public string? Subject { get; set; }

    /// <summary>The sets and parameters that the code has read, for as long as somebody wants to know.</summary>
    public List<string>? Reads { get; set; }

    public IEnumerable<ParameterSymbol> IntervalParameters => All.Model.Parameters.Where(parameter => parameter.IsInterval);

    /// <summary>The field of a declaration or of a derived family.</summary>
    public string Field(string family) => fields[family];

    public string IntervalField(ParameterSymbol parameter) => intervalFields[parameter];

    /// <summary>The field of a set or parameter, noted as read.</summary>
    public string Read(DeclaredSymbol symbol)
    {
        Reads?.Add(symbol.Name);
        return fields[symbol.Name];
    }

    /// <summary>A new member's name, such as <c>AddCoverRows</c> for <c>cover</c>.</summary>
    public string Member(string prefix, string name, string suffix = "") => Pool.Take(prefix + Identifiers.Pascal(name) + suffix);

    /// <summary>A name that is unique in the method being written.</summary>
    public string LocalName(string wanted)
    {
        wanted += Subject is null ? "" : "For" + Identifiers.Pascal(Subject);
        string name = wanted;
        for (int number = 2; !Pool.IsFree(name); number++)
        {
            name = FormattableString.Invariant($"{wanted}{number}");
        }

        localNames.Add(Pool.Take(name));
        return name;
    }

    /// <summary>Writes a method whose body may hold the model's expressions.</summary>
    public void Method(string signature, Action body)
    {
        Code.Block(signature, body);
        localNames.ForEach(Pool.Release);
        localNames.Clear();
        Subject = null;
    }
}
