using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the code that checks data and indexes it by position, declaration by declaration.</summary>
internal sealed class DataWriter(CodeContext context, KeyShapes shapes)
{
    private readonly CodeWriter code = context.Code;
    private readonly List<string> schema = [];
    private readonly List<string> bindings = [];

    /// <summary>The statements of the constructor that bind the data, known after <see cref="WriteFormulas"/>.</summary>
    public IReadOnlyList<string> Bindings => bindings;

    private IEnumerable<DeclaredSymbol> Symbols => context.All.Model.Declarations.Where(symbol => symbol is SetSymbol or ParameterSymbol { IsInlined: false });

    public void WriteFields() => code.Lines(Symbols.Select(symbol => $"private readonly {FieldType(symbol)} {context.Field(symbol.Name)};"));

    /// <summary>Writes a method for each range, condition, formula, default, bound and check.</summary>
    public void WriteFormulas()
    {
        foreach (DeclaredSymbol symbol in context.All.Model.Declarations.Where(symbol => symbol is SetSymbol or ParameterSymbol { IsInlined: false } or CheckSymbol or ScenarioSymbol))
        {
            (context.Owner, context.Reads) = (symbol.Name, []);
            if (symbol is ScenarioSymbol scenario)
            {
                bindings.Add($"bind.Scenario({Escaping.Literal(scenario.Name)}, {Escaping.Literal(scenario.Set.Name)});");
                continue;
            }

            if (symbol is CheckSymbol)
            {
                string check = new CheckWriter(context).Write(context.All.Claims.First(claim => claim.Origin == symbol));
                bindings.Add($"bind.Check({check}{Uses()});");
                continue;
            }

            var lowering = new Lowering(context.All.Model.Text, symbol.Name);
            (string declaration, string binding) = symbol is SetSymbol set ? Set(set, lowering) : Parameter((ParameterSymbol)symbol, lowering);
            schema.Add($"    .{declaration}{Uses()})");
            bindings.Add($"{context.Field(symbol.Name)} = bind.{binding});");
        }

        context.Reads = null;
    }

    public void WriteSchema()
    {
        code.Gap();
        List<string> lines = ["public static DataSchema Schema { get; } = new DataSchema()", .. schema];
        lines[^1] += ";";
        code.Lines(lines);
    }

    public void WriteToData()
    {
        code.Gap();
        code.Block($"public Model.{context.Names["Data"]} ToData() => new()", () =>
            code.Lines(Symbols.Where(PublicNames.IsData).Select(symbol => $"{context.Names[symbol]} = {Typed(symbol, context.Field(symbol.Name))},")), "};");
    }

    private static string Quoted(IEnumerable<string> names) => $"[{string.Join(", ", names.Select(Escaping.Literal))}]";

    private static string FieldType(DeclaredSymbol symbol) => symbol switch
    {
        ParameterSymbol parameter => $"Parameter<{ValueType(parameter)}>",
        RelationSymbol => "Relation",
        _ => ((SetSymbol)symbol).MemberKind == ValueKind.Text ? "TextSet" : "IntSet",
    };

    private static string ValueType(ParameterSymbol parameter) =>
        parameter is { Value: not null, Type.IsNumeric: true, IsInterval: false } ? NumberTypes.TypeOf(parameter).Spelling() : ModelClassWriter.ValueType(parameter.Type.Kind, "Interval");

    private string Uses() => context.Reads is { Count: > 0 } reads ? $", uses: {Quoted(reads.Distinct())}" : "";

    private string Typed(DeclaredSymbol symbol, string field) => symbol switch
    {
        RelationSymbol relation => $"{field}.ToArray({shapes.Of([relation])})",
        SetSymbol => $"{field}.ToArray()",
        ParameterSymbol { Dimensions.Count: > 0 } table => $"{field}.ToTable({shapes.Of(table)})",
        ParameterSymbol { Default: not null } => $"{field}.IsGiven ? {field}.Value : null",
        _ => $"{field}.Value",
    };

    private (string Declaration, string Binding) Set(SetSymbol set, Lowering lowering)
    {
        string name = Escaping.Literal(set.Name);
        if (set is RangeSetSymbol range)
        {
            (Scalar from, Scalar to) = (lowering.ValueOf(range.Range.From), lowering.ValueOf(range.Range.To));
            string ends = Method(set, "(long, long)", "EndsOf", "", () => Return($"Ends({context.Values.Of(from)}, {context.Values.Of(to)}, {name})"));
            return ($"Range({name}", $"Range({name}, {ends}");
        }

        if (set is LiteralSetSymbol listed)
        {
            string members = string.Join(", ", listed.Members.Select(member => member is string text ? Escaping.Literal(text) : Escaping.Numeral((int)member)));
            return ($"Listed({name}, ValueKind.{(set.MemberKind == ValueKind.Text ? "Text" : "WholeNumber")}", $"Listed({name}, [{members}]");
        }

        if (set is not RelationSymbol relation)
        {
            return ($"{FieldType(set)}({name}", $"{FieldType(set)}({name}, data?.{context.Names[set]}");
        }

        string declaration = $"Relation({name}, [{string.Join(", ", relation.Fields.Select(field => $"({Escaping.Literal(field.Name)}, {Escaping.Literal(field.Set.Name)})"))}]";
        if (relation.Condition is null)
        {
            return (declaration, $"Relation({name}, data?.{context.Names[set]}, {shapes.Of([set])}");
        }

        Domain domain = lowering.DomainOf(relation);
        Scalar condition = lowering.ValueOf(relation.Condition);
        string test = Method(set, "bool", "IsIn", "int[] fields", () =>
            context.Loops.At(domain.Steps, field => FormattableString.Invariant($"fields[{field}]"), () => Return(context.Values.Of(condition))));
        return ($"{declaration}, computed: true", $"ComputedRelation({name}, {test}");
    }

    private (string Declaration, string Binding) Parameter(ParameterSymbol parameter, Lowering lowering)
    {
        string name = Escaping.Literal(parameter.Name), type = ValueType(parameter);
        string over = parameter.AllDimensions.Count == 0 ? "" : $", {Quoted(parameter.AllDimensions.Select(dimension => dimension.Set.Name))}";
        Domain domain = lowering.DomainOf(parameter);
        string Rule(string label, string role, string result, BoundExpression? rule) =>
            rule is null ? "" : $", {label}: {Formula(parameter, domain, role, result, lowering.ValueOf(rule))}";

        if (parameter.Value is not null)
        {
            return ($"Computed({name}{over}", $"Computed{(parameter.IsInterval ? type : $"<{type}>")}({name}{Rule("formula", "Compute", type, parameter.Value)}");
        }

        string kind = parameter.Type switch
        {
            { Set: { } set } => $"memberOf: {Escaping.Literal(set.Name)}",
            { Kind: ValueKind.Whole } => "ValueKind.WholeNumber",
            { Kind: ValueKind.Bool } => "ValueKind.Boolean",
            _ => $"ValueKind.{parameter.Type.Kind}",
        };
        string given = $"{name}, data?.{context.Names[parameter]}";
        return (
            $"Parameter({name}, {kind}{over}{(parameter.Default is null ? "" : ", hasDefault: true")}",
            (parameter.AllDimensions.Count == 0 ? $"Scalar({given}" : $"Parameter({given}, {shapes.Of(parameter)}")
                + Rule("fallback", "DefaultOf", type, parameter.Default)
                + Rule("atLeast", "LowerBoundOf", "double", parameter.LowerBound)
                + Rule("atMost", "UpperBoundOf", "double", parameter.UpperBound));
    }

    /// <summary>A function from a position in the parameter's index to a value.</summary>
    private string Formula(ParameterSymbol parameter, Domain domain, string role, string type, Scalar value)
    {
        if (value is Number && type is "double" or "Real")
        {
            return $"_ => {context.Values.Of(value)}";
        }

        IReadOnlyList<Step> loops = Substitution.FreeIndices([value]).Count == 0 ? [] : domain.Steps;
        string PartOfEntry(int part) =>
            "entry" + string.Concat(domain.Sets!.Skip(part + 1).Select(set => $" / {context.Read(set)}.Count")) + (part == 0 ? "" : $" % {context.Read(domain.Sets![part])}.Count");
        return Method(parameter, type, role, "int entry", () => context.Loops.At(loops, PartOfEntry, () => Return(
            type == "int" ? $"Whole({context.Values.Of(value)}, {Escaping.Literal(parameter.Name)})" : context.Values.Of(value))));
    }

    private string Method(DeclaredSymbol symbol, string type, string role, string parameters, Action body)
    {
        string name = context.Member(role, symbol.Name);
        code.Comment(symbol.Source.Text);
        context.Method($"private {type} {name}({parameters})", body);
        return name;
    }

    private void Return(string result) => code.Line($"return {result};");
}
