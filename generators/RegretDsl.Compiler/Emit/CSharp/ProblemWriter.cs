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
    private readonly Dictionary<string, string> rowIndexMethods = context.All.Primal.Rows.Concat(context.All.Assumptions)
        .Where(rows => rows.Domain.Sets is null)
        .ToDictionary(rows => rows.Name, rows => context.Member("List", rows.Name, "Rows"));

    private string Types => $"<Model.{names["Solution"]}, Model.{names["Scenario"]}>";

    private bool IsTwin => all.Model.Graphs.Any() && !all.HasLazyRows;

    private string Class => IsTwin ? "Flows" : "Problem";

    public void WriteUsings()
    {
        string[] system = all.General is null ? ["System"] : ["System", "System.Collections.Generic"];
        code.Lines([.. library.Usings([.. system, "RegretDsl.Data", "RegretDsl.Modeling"]), $"using Model = {names.QualifiedClass};"]);
        code.Comment("An index over a set holds a position in that set, and a family turns a position into a column or a row.");
        code.Line("// Arithmetic that may meet a fraction is in Real, where 0.1 + 0.2 equals 0.3.");
    }

    public void Write() => code.Block($"file sealed class {Class} : {(all.HasLazyRows ? "GraphProblem" : all.General is null ? "GeneratedProblem" : "GeneralProblem")}{Types}", WriteMembers);

    private void WriteMembers()
    {
        var shapes = new KeyShapes(context);
        var data = new DataWriter(context, shapes);
        List<(string Field, string Value)> families = [.. Families()];
        data.WriteFields();
        code.Lines(families.Select(family => $"private readonly Family {family.Field};"));

        code.Region("Classical: the model as written", new ClassicalWriter(context).Write);
        if (all.HasLazyRows)
        {
            code.Line($"protected override GeneratedProblem{Types} WithFlows(Func<string, string?> placeOf) => new Flows(ToData(), null, placeOf);");
            code.Gap();
        }

        if (all.Textbook is not null)
        {
            new TextbookWriter(context, all.Textbook, explanation).Write();
        }

        if (all.General is not null)
        {
            code.Lines(all.Textbook is null ? [] : ["// The next three regions take the place of the last two if the data lets two variables share an entry of an interval."]);
            new GeneralWriter(context, all.General, explanation).Write();
        }

        code.Region("Data", () =>
        {
            data.WriteFormulas();
            foreach (RowFamily rows in all.Primal.Rows.Concat(all.Assumptions).Where(rows => rows.Domain.Sets is null))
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
        if (!IsTwin)
        {
            WriteExplanation(explanation.Write());
        }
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
        code.Line($"public {Class}(Model.{names["Data"]}? data, DataSource? source, Func<string, string?> placeOf)");
        code.Block($"    : base({Escaping.Literal(all.Model.Name)}, ObjectiveSense.{all.Primal.Sense}, placeOf)", () =>
        {
            code.Lines(["DataBinder bind = new(Schema, source);", .. data.Bindings, "bind.Finish();"]);
            code.Gap();
            code.Lines(all.Model.Scenarios.Select(scenario => $"Layout.Scenario({Escaping.Literal(scenario.Name)}, {context.Read(scenario.Set)});"));
            code.Lines(families.Select(family => $"{family.Field} = Layout.{family.Value};"));
            code.Lines(all.Model.Variables.Where(variable => variable.Scenarios.Count > 0).Select(variable => $"Layout.Recourse({context.Field(variable.Name)});"));
            code.Lines(all.Model.Graphs.Where(_ => all.HasLazyRows).Select(Declaration));
        });
    }

    private string Declaration(GraphSymbol graph)
    {
        IEnumerable<string> parts = new DeclaredSymbol?[] { graph.Nodes, graph.Pairs, graph.Use, graph.Keep }.OfType<DeclaredSymbol>().Select(part => context.Field(part.Name));
        return $"Layout.{graph.Shape}({Escaping.Literal(graph.Name)}, {string.Join(", ", parts)}, [{string.Join(", ", graph.ListedRows!.Select(context.Field))}]);";
    }

    private IEnumerable<(string Field, string Value)> Families() =>
    [
        .. context.IntervalParameters.Select(parameter => (context.IntervalField(parameter), $"Intervals({Escaping.Literal(parameter.Name)}, {context.Field(parameter.Name)})")),
        .. all.Primal.Unknowns.Select(variable => Family(
            variable.Kind switch { VariableDomain.Binary => "Binary", VariableDomain.Integral => "WholeNumber", _ => "Continuous" },
            variable.Name,
            IndexOf(variable.Name, variable.Domain) + (variable.Origin is VariableSymbol { IsRelaxed: true } ? ", relaxed: true" : ""))),
        .. all.Primal.Rows.Select(rows => Family("Constraint", rows.Name, IndexOf(rows.Name, rows.Domain))),
        .. all.Assumptions.Select(rows => Family("Assumption", rows.Name, IndexOf(rows.Name, rows.Domain))),
        .. (all.Textbook?.Dual.Multipliers ?? []).Select(dual =>
            Family(dual.Unknown.Lower is null ? "FreeDual" : "NonNegativeDual", dual.Unknown.Name, $"{context.Field(dual.Priced)}.Index")),
        .. (all.Textbook?.Dual.Rows ?? []).Select(row => Family("DualConstraint", row.Name, $"{context.Field(row.Variable.Name)}.Index")),
    ];

    private (string Field, string Value) Family(string kind, string name, string index) => (context.Field(name), $"{kind}({Escaping.Literal(name)}, {index})");

    private string IndexOf(string name, Domain domain) => context.ProductOf(name, domain) ?? $"{rowIndexMethods[name]}()";

    private void WriteRowIndex(RowFamily rows)
    {
        context.Owner = rows.Name;
        code.Gap();
        context.Method($"private RowIndex {rowIndexMethods[rows.Name]}()", () =>
        {
            context.ListKeys("index", rows.Name, rows.Domain);
            code.Line("return index;");
        });
    }
}
