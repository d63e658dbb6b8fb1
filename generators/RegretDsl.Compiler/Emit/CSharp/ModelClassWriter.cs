using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the public class. It lives among the user's own types, so it names all others in full.</summary>
internal sealed class ModelClassWriter(CodeWriter code, BoundModel model, PublicNames names)
{
    private const string Runtime = "global::RegretDsl";
    private const string Modeling = Runtime + ".Modeling";
    private const string Problem = Runtime + ".Generated.Problem";
    private const string Options = Runtime + ".SolveOptions? options = null, global::System.Threading.CancellationToken cancellationToken = default";

    private string Data => names["Data"];

    private string Types => $"<{names["Solution"]}, {names["Scenario"]}>";

    public void Write(string explanation)
    {
        code.Summary(model.Source.Documentation ?? $"The model {model.Name}.");
        code.Block($"public static partial class {names.Class}", () =>
        {
            WriteExplanation(explanation);
            WriteMethods();
            WriteRelations();
            WriteData();
            WriteSolution();
            WriteScenario();
            WritePrivateMethods();
        });
    }

    public static string ValueType(ValueKind kind, string qualifier = "") => kind switch
    {
        ValueKind.Bool => "bool",
        ValueKind.Whole => "int",
        ValueKind.Text => "string",
        ValueKind.Interval => qualifier + "Interval",
        _ => "double",
    };

    private static string ListOf(string member) => $"global::System.Collections.Generic.IReadOnlyList<{member}>";

    private void WriteExplanation(string explanation)
    {
        string quotes = "\"\"\"";
        while (explanation.Contains(quotes))
        {
            quotes += "\"";
        }

        code.Summary("The classical, dual, Benders and LPH formulations, as 'regret explain' prints them.");
        code.Line($"public static string {names["Explanation"]} => {quotes}");
        code.Lines(explanation.Split('\n').Select(line => line.Length == 0 ? "" : "    " + line));
        code.Line($"    {quotes};");
    }

    private void WriteMethods()
    {
        string bound = $"{names["Bind"]}(data)";
        Member(
            "The model, for code that serves any model.",
            $"{Modeling}.RegretModel {names["Model"]} {{ get; }} =",
            $"new({Escaping.Literal(model.Name)}, {Problem}.Schema, source => new {Problem}(null, source, {names["PlaceOf"]}))");
        Member(
            "Searches for the plan with the least worst-case regret.",
            $"{Runtime}.SolveResult{Types} {names["Solve"]}({Data} data, {Options}) =>",
            $"{bound}.Solve(options, null, cancellationToken)");
        Member(
            "Checks the data, then searches on another thread.",
            $"global::System.Threading.Tasks.Task<{Runtime}.SolveResult{Types}> {names["SolveAsync"]}({Data} data, {Options}) =>",
            $"{bound}.SolveAsync(options, null, cancellationToken)");
        Member(
            "The worst-case regret of a plan, or the constraints that it breaks.",
            $"{Runtime}.Evaluation{Types} {names["Evaluate"]}({Data} data, {names["Solution"]} solution, {Options}) =>",
            $"{bound}.Evaluate(solution, options, cancellationToken)");
        Member("The model as written, at midpoint costs.", $"{Modeling}.ClassicalFormulation {names["BuildClassical"]}({Data} data) =>", $"{bound}.Classical");
        Member("The MILP in which the dual of the LP relaxation replaces the adversary.", $"{Modeling}.Formulation {names["BuildLph"]}({Data} data) =>", $"{bound}.BuildLph()");
        Member(
            "The Benders master, without cuts.",
            $"{Modeling}.BendersMaster<{names["Solution"]}> {names["BuildBendersMaster"]}({Data} data) =>",
            $"{bound}.BuildBendersMaster()");
        Member(
            "Checks the data once, for several solves or evaluations, or for a solve that starts from a known plan.",
            $"{Modeling}.RegretProblem{Types} {names["Bind"]}({Data} data) =>",
            $"new {Problem}(data ?? throw new global::System.ArgumentNullException(\"data\"), null, {names["PlaceOf"]})");
    }

    private void WritePrivateMethods()
    {
        code.Gap();
        code.Line($"private static {Data} {names["ReadData"]}({Runtime}.DataSource source) => new {Problem}(null, source, {names["PlaceOf"]}).ToData();");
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
                    Property(symbol, TableOrValue(parameter, ValueType(parameter.Type.Kind, Runtime + ".")), isOptional: parameter.Default is not null);
                }
                else
                {
                    Property(symbol, ListOf(names.KeyType([(SetSymbol)symbol])));
                }
            }

            string read = $"{names.QualifiedClass}.{names["ReadData"]}";
            Member("Reads and checks JSON files, CSV files or folders, and workbooks.", $"{Data} Load(params string[] paths) =>", $"{read}(new(paths))");
            Member("Reads and checks files, with options.", $"{Data} Load({Runtime}.ReadOptions options, params string[] paths) =>", $"{read}(new(paths, options))");
        });
    }

    private void WriteSolution()
    {
        code.Summary("A plan. A binary variable with indices lists the keys at which it is 1.");
        code.Block($"public sealed record {names["Solution"]}", () =>
        {
            foreach (VariableSymbol variable in model.Variables)
            {
                Property(variable, variable.Domain switch
                {
                    VariableDomain.Binary => variable.Dimensions.Count == 0 ? "bool" : ListOf(KeyType(variable)),
                    VariableDomain.Integral => TableOrValue(variable, "long"),
                    _ => TableOrValue(variable, "double"),
                });
            }
        });
    }

    private void WriteScenario()
    {
        code.Summary("One value for every interval.");
        code.Block($"public sealed record {names["Scenario"]}", () =>
        {
            foreach (ParameterSymbol parameter in model.Parameters.Where(parameter => parameter.Type.Kind == ValueKind.Interval))
            {
                Property(parameter, TableOrValue(parameter, "double"));
            }
        });
    }

    private string KeyType(IndexedSymbol symbol) => names.KeyType(symbol.Dimensions.Select(dimension => dimension.Set));

    private string TableOrValue(IndexedSymbol symbol, string value) => symbol.Dimensions.Count == 0 ? value : $"{Runtime}.ValueTable<{KeyType(symbol)}, {value}>";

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
