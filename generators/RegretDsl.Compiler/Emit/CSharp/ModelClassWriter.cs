using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Emit.Explain;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the public class.</summary>
internal sealed class ModelClassWriter(CodeWriter code, BoundModel model, PublicNames names, LibraryNames library)
{
    private string Data => names["Data"];

    private string Types => $"<{names["Solution"]}, {names["Scenario"]}>";

    private string Problem => library["Problem"];

    public void Write(Section lph)
    {
        code.Lines(library.Usings());
        code.Summary(model.Source.Documentation ?? $"The model {model.Name}.");
        code.Lines(["/// <remarks>", $"/// The LPH formulation, which the region \"LPH\" of this file builds. {lph.Introduction}", "/// <code>"]);
        code.Lines(Escaping.XmlLines(TextNotation.Formulas(lph).TrimEnd('\n')).Select(line => $"/// {line}"));
        code.Lines(["/// </code>", "/// </remarks>"]);
        code.Block($"public static partial class {names.Class}", () =>
        {
            WriteMethods();
            WriteRelations();
            WriteData();
            WriteSolution();
            WriteScenario();
            WritePrivateMethods();
        });
    }

    /// <summary>The C# type of a parameter's values, given the spelling of an interval's.</summary>
    public static string ValueType(ValueKind kind, string interval) => kind switch
    {
        ValueKind.Bool => "bool",
        ValueKind.Whole => "int",
        ValueKind.Text => "string",
        ValueKind.Interval => interval,
        _ => "double",
    };

    private string ListOf(string member) => $"{library["IReadOnlyList"]}<{member}>";

    private void WriteMethods()
    {
        string bound = $"{names["Bind"]}(data)";
        string options = $"{library["SolveOptions"]}? options = null, {library["CancellationToken"]} cancellationToken = default";
        Member("The classical formulation and those derived from it, as 'regret explain' prints them.", $"string {names["Explanation"]} =>", $"{Problem}.Explanation");
        Member(
            "The model, for code that serves any model.",
            $"{library["RegretModel"]} {names["Model"]} {{ get; }} =",
            $"new({Escaping.Literal(model.Name)}, {Problem}.Schema, source => new {Problem}(null, source, {names["PlaceOf"]}))");
        Member(
            "Searches for the plan with the least worst-case regret.",
            $"{library["SolveResult"]}{Types} {names["Solve"]}({Data} data, {options}) =>",
            $"{bound}.Solve(options, null, cancellationToken)");
        Member(
            "Checks the data, then searches on another thread.",
            $"{library["Task"]}<{library["SolveResult"]}{Types}> {names["SolveAsync"]}({Data} data, {options}) =>",
            $"{bound}.SolveAsync(options, null, cancellationToken)");
        Member(
            "The worst-case regret of a plan, or the constraints that it breaks.",
            $"{library["Evaluation"]}{Types} {names["Evaluate"]}({Data} data, {names["Solution"]} solution, {options}) =>",
            $"{bound}.Evaluate(solution, options, cancellationToken)");
        Member("The model as written, at midpoint costs.", $"{library["ClassicalFormulation"]} {names["BuildClassical"]}({Data} data) =>", model.Graphs.Any() ? $"{bound}.BuildCompact()" : $"{bound}.Classical");
        Member("The MILP in which the dual of the LP relaxation replaces the adversary.", $"{library["Formulation"]} {names["BuildLph"]}({Data} data) =>", $"{bound}.BuildLph()");
        bool isTextbook = model.Objective.Form == UncertaintyForm.Textbook, hasScenarios = model.Scenarios.Any();
        string master = library["BendersMaster"] + (isTextbook ? $"<{names["Solution"]}>" : Types);
        Member("The Benders master, without cuts.", $"{master} {names["BuildBendersMaster"]}({Data} data) =>", $"{(isTextbook ? "" : $"({master})")}{bound}.BuildBendersMaster()");
        Member(
            hasScenarios ? "The MILP whose optimum is a plan's regret in one scenario, numbered as Evaluation.WorstScenario is." : "The MILP whose optimum is a plan's regret.",
            $"{library["Formulation"]} {names["BuildAdversary"]}({Data} data, {names["Solution"]} plan{(hasScenarios ? ", int scenario" : "")}) =>",
            $"{bound}.BuildAdversary(plan{(hasScenarios ? ", scenario" : "")})");
        Member(
            "Checks the data once, for several solves or evaluations, or for a solve that starts from a known plan.",
            $"{library["RegretProblem"]}{Types} {names["Bind"]}({Data} data) =>",
            $"new {Problem}(data ?? throw new {library["ArgumentNullException"]}(\"data\"), null, {names["PlaceOf"]})");
    }

    private void WritePrivateMethods()
    {
        code.Gap();
        code.Line($"private static {Data} {names["ReadData"]}({library["DataSource"]} source) => new {Problem}(null, source, {names["PlaceOf"]}).ToData();");
        code.Gap();
        code.Block($"private static string? {names["PlaceOf"]}(string reference)", () =>
            code.Lines(["string? place = null;", $"{names["FindPlace"]}(reference, ref place);", "return place;"]));
        code.Gap();
        code.Line($"static partial void {names["FindPlace"]}(string reference, ref string? place);");
    }

    private void WriteRelations()
    {
        foreach (RelationSymbol relation in model.Sets.OfType<RelationSymbol>().Where(relation => !relation.IsSubset))
        {
            (string record, IReadOnlyList<string> fields) = names.RecordOf(relation);
            List<string> types = [.. relation.Fields.Select(field => names.KeyType([field.Set]))];
            string items = string.Join(", ", fields.Select((_, position) => FormattableString.Invariant($"fields.Item{position + 1}")));
            code.Summary($"A member of {relation.Name}.");
            code.Block($"public readonly record struct {record}({string.Join(", ", types.Zip(fields, (type, field) => $"{type} {field}"))})", () =>
            {
                code.Summary("The member with these fields.");
                code.Line($"public static implicit operator {record}(({string.Join(", ", types)}) fields) => new({items});");
            });
        }
    }

    private void WriteData()
    {
        code.Summary("The sets and parameters.");
        code.Block($"public sealed record {Data}", () =>
        {
            foreach (DeclaredSymbol symbol in model.Declarations.Where(PublicNames.IsData))
            {
                if (symbol is ParameterSymbol parameter)
                {
                    Property(symbol, TableOrValue(parameter, ValueType(parameter.Type.Kind, library["Interval"])), isOptional: parameter.Default is not null);
                }
                else
                {
                    Property(symbol, ListOf(names.KeyType([(SetSymbol)symbol])));
                }
            }

            string read = names.HasDataProperty(names["ReadData"]) ? $"{names.QualifiedClass}.{names["ReadData"]}" : names["ReadData"];
            Member("Reads and checks JSON files, CSV files or folders, and workbooks.", $"{Data} Load(params string[] paths) =>", $"{read}(new(paths))");
            Member("Reads and checks files, with options.", $"{Data} Load({library["ReadOptions"]} options, params string[] paths) =>", $"{read}(new(paths, options))");
        });
    }

    private void WriteSolution()
    {
        code.Summary("A plan. A binary variable with indices lists the keys at which it is 1."
            + (model.Variables.Any(variable => variable.Scenarios.Count > 0) ? " The keys of a recourse variable end with the scenario." : ""));
        code.Block($"public sealed record {names["Solution"]}", () =>
        {
            foreach (VariableSymbol variable in model.Variables)
            {
                Property(variable, variable.Domain switch
                {
                    VariableDomain.Binary => variable.AllDimensions.Count == 0 ? "bool" : ListOf(KeyType(variable)),
                    VariableDomain.Integral => TableOrValue(variable, "long"),
                    _ => TableOrValue(variable, "double"),
                });
            }
        });
    }

    private void WriteScenario()
    {
        code.Summary(model.Scenarios.Any() ? "The member that each scenario declaration takes, and one value for every interval." : "One value for every interval.");
        code.Block($"public sealed record {names["Scenario"]}", () =>
        {
            foreach (ScenarioSymbol scenario in model.Scenarios)
            {
                Property(scenario, names.KeyType([scenario.Set]));
            }

            foreach (ParameterSymbol parameter in model.Parameters.Where(parameter => parameter.IsInterval))
            {
                Property(parameter, TableOrValue(parameter, "double"));
            }
        });
    }

    private string KeyType(IndexedSymbol symbol) => names.KeyType(symbol.AllDimensions.Select(dimension => dimension.Set));

    private string TableOrValue(IndexedSymbol symbol, string value) => symbol.AllDimensions.Count == 0 ? value : $"{library["ValueTable"]}<{KeyType(symbol)}, {value}>";

    private void Property(DeclaredSymbol symbol, string type, bool isOptional = false)
    {
        code.Summary(symbol.Source.Documentation ?? symbol.Source.Text, symbol.Source.Documentation is null ? null : symbol.Source.Text);
        code.Line(
            !isOptional ? $"public required {type} {names[symbol]} {{ get; init; }}"
            : symbol is IndexedSymbol { Dimensions.Count: 0 } ? $"public {type}? {names[symbol]} {{ get; init; }}"
            : $"public {type} {names[symbol]} {{ get; init; }} = new();");
    }

    private void Member(string summary, string signature, string body)
    {
        code.Summary(summary);
        code.Lines([$"public static {signature}", $"    {body};"]);
    }
}
