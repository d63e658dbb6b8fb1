using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>What the writers of the private problem class share: the output, and the names of its fields.</summary>
internal sealed class CodeContext
{
    private static readonly string[] Locals = ["bind", "cut", "data", "entry", "fields", "index", "key", "lph", "model", "placeOf", "plan", "rival", "row", "solution", "source", "total"];

    private readonly Dictionary<string, string> fields = [];
    private readonly Dictionary<ParameterSymbol, string> intervalFields = [];

    public CodeContext(CodeWriter code, Formulations all, PublicNames names, LineTable lines)
    {
        (Code, All, Names, Lines) = (code, all, names, lines);
        IEnumerable<string> families = all.Model.Declarations.Select(symbol => symbol.Name)
            .Union(all.Primal.Rows.Select(rows => rows.Name))
            .Concat(all.Dual.Multipliers.Select(multiplier => multiplier.Unknown.Name))
            .Concat(all.Dual.Rows.Select(row => row.Name));
        foreach (string family in families)
        {
            fields[family] = Pool.Take(Identifiers.Camel(family));
        }

        foreach (ParameterSymbol parameter in IntervalParameters)
        {
            intervalFields[parameter] = Pool.Take(fields[parameter.Name] + "_intervals");
        }

        Loops = new LoopWriter(this);
        Values = new ExpressionWriter(this);
        Positions = new PositionWriter(this);
    }

    public CodeWriter Code { get; }

    public Formulations All { get; }

    public PublicNames Names { get; }

    public LineTable Lines { get; }

    /// <summary>The names of fields, and of the locals in scope.</summary>
    public NamePool Pool { get; } = new([.. Identifiers.Keywords, .. Locals]);

    public LoopWriter Loops { get; }

    public ExpressionWriter Values { get; }

    public PositionWriter Positions { get; }

    /// <summary>The declaration being written, for errors at run time.</summary>
    public string Owner { get; set; } = "";

    /// <summary>The sets and parameters that the code has read, for as long as somebody wants to know.</summary>
    public List<string>? Reads { get; set; }

    /// <summary>The fields that keep a relation's index by some of its fields, once a loop has asked for it.</summary>
    public SortedSet<string> Selectors { get; } = new(StringComparer.Ordinal);

    public IEnumerable<ParameterSymbol> IntervalParameters => All.Model.Parameters.Where(parameter => parameter.Type.Kind == ValueKind.Interval);

    /// <summary>The field of a declaration or of a derived family.</summary>
    public string Field(string family) => fields[family];

    public string IntervalField(ParameterSymbol parameter) => intervalFields[parameter];

    /// <summary>The field of a set or parameter, noted as read.</summary>
    public string Read(DeclaredSymbol symbol)
    {
        Reads?.Add(symbol.Name);
        return fields[symbol.Name];
    }
}
