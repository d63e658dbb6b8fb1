using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Emit.Explain;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the file-local class that does the work. In a namespace of its own, no type of the user's can hide one of ours.</summary>
internal sealed class ProblemWriter(CodeContext context, LibraryNames library, Explanation explanation)
{
    private readonly CodeWriter code = context.Code;
    private readonly Formulations all = context.All;
    private readonly PublicNames names = context.Names;
    private readonly Dictionary<string, string> rowIndexMethods = context.All.Primal.Rows
        .Where(rows => rows.Domain.Sets is null)
        .ToDictionary(rows => rows.Name, rows => context.Member("List", rows.Name, "Rows"));

    public void Write() => code.Block("namespace RegretDsl.Generated", () =>
    {
        code.Lines([.. library.Usings("System", "RegretDsl.Data", "RegretDsl.Modeling"), $"using Model = {names.QualifiedClass};"]);
        code.Comment("An index over a set holds a position in that set, and a family turns a position into a column or a row.");
        code.Line("// Arithmetic that may meet a fraction is in Real, where 0.1 + 0.2 equals 0.3.");
        code.Block($"file sealed class Problem : GeneratedProblem<Model.{names["Solution"]}, Model.{names["Scenario"]}>", WriteMembers);
    });

    private void WriteMembers()
    {
        var shapes = new KeyShapes(context);
        var data = new DataWriter(context, shapes);
        var formulations = new FormulationWriter(context, explanation);
        List<(string Field, string Value)> families = [.. Families()];
        data.WriteFields();
        code.Lines(families.Select(family => $"private readonly Family {family.Field};"));

        code.Region("Classical: the model as written", formulations.WriteClassical);
        code.Region("LPH: the classical rows and variables, with the dual in the plan's worst case", () =>
        {
            formulations.WritePlanCost();
            formulations.WriteDual();
        });
        code.Region("Benders master: the classical rows and variables, with a cut for each known rival", formulations.WriteCut);
        code.Region("Data", () =>
        {
            data.WriteFormulas();
            foreach (RowFamily rows in all.Primal.Rows.Where(rows => rows.Domain.Sets is null))
            {
                WriteRowIndex(rows);
            }

            WriteConstructor(data, families);
            data.WriteSchema();
            context.Selectors.Write();
        });
        code.Region("To and from the public types", () =>
        {
            data.WriteToData();
            new PlanCodeWriter(context, shapes).Write();
            code.Gap();
            code.Lines(shapes.Declarations);
        });
        WriteExplanation(explanation.Write());
    }

    private void WriteExplanation(string text)
    {
        string quotes = "\"\"\"";
        while (text.Contains(quotes))
        {
            quotes += "\"";
        }

        code.Line($"public static string Explanation => {quotes}");
        code.Lines(text.Split('\n').Select(line => line.Length == 0 ? "" : "    " + line));
        code.Line($"    {quotes};");
    }

    private void WriteConstructor(DataWriter data, List<(string Field, string Value)> families)
    {
        code.Gap();
        code.Line($"public Problem(Model.{names["Data"]}? data, DataSource? source, Func<string, string?> placeOf)");
        code.Block($"    : base({Escaping.Literal(all.Model.Name)}, ObjectiveSense.{all.Primal.Sense}, placeOf)", () =>
        {
            code.Lines(["DataBinder bind = new(Schema, source);", .. data.Bindings, "bind.Finish();"]);
            code.Gap();
            code.Lines(families.Select(family => $"{family.Field} = Layout.{family.Value};"));
        });
    }

    private IEnumerable<(string Field, string Value)> Families() =>
    [
        .. context.IntervalParameters.Select(parameter => (context.IntervalField(parameter), $"Intervals({Escaping.Literal(parameter.Name)}, {context.Field(parameter.Name)})")),
        .. all.Primal.Unknowns.Select(variable => Family(
            variable.Kind switch { VariableDomain.Binary => "Binary", VariableDomain.Integral => "WholeNumber", _ => "Continuous" },
            variable.Name,
            IndexOf(variable.Name, variable.Domain) + (variable.Origin is VariableSymbol { IsRelaxed: true } ? ", relaxed: true" : ""))),
        .. all.Primal.Rows.Select(rows => Family("Constraint", rows.Name, IndexOf(rows.Name, rows.Domain))),
        .. all.Dual.Multipliers.Select(dual =>
            Family(dual.Unknown.Lower is null ? "FreeDual" : "NonNegativeDual", dual.Unknown.Name, $"{context.Field(dual.Priced)}.Index")),
        .. all.Dual.Rows.Select(row => Family("DualConstraint", row.Name, $"{context.Field(row.Variable.Name)}.Index")),
    ];

    private (string Field, string Value) Family(string kind, string name, string index) => (context.Field(name), $"{kind}({Escaping.Literal(name)}, {index})");

    private string IndexOf(string name, Domain domain) => domain.Sets switch
    {
        null => $"{rowIndexMethods[name]}()",
        [] => "IndexSet.Scalar",
        [var only] => context.Read(only),
        var sets => $"new ProductSet({Escaping.Literal(name)}, {string.Join(", ", sets.Select(context.Read))})",
    };

    private void WriteRowIndex(RowFamily rows)
    {
        context.Owner = rows.Name;
        code.Gap();
        context.Method($"private RowIndex {rowIndexMethods[rows.Name]}()", () =>
        {
            code.Line($"RowIndex index = new({string.Join(", ", rows.Domain.Indices.Select(index => index.Name).Prepend(rows.Name).Select(Escaping.Literal))});");
            context.Loops.Within(rows.Domain.Steps, () => code.Line($"index.Add({context.Positions.List(rows.Domain.Indices)});"));
            code.Line("return index;");
        });
    }
}
