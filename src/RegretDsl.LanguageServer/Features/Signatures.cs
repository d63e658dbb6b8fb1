using RegretDsl.Compiler.Binding;

namespace RegretDsl.LanguageServer.Features;

/// <summary>One-line accounts of symbols and of the language's own words.</summary>
internal static class Signatures
{
    public static IReadOnlyDictionary<string, string> Words { get; } = new Dictionary<string, string>
    {
        ["model"] = "Names the model and its generated class. It comes first.",
        ["set"] = "Declares a set, a range or a relation.",
        ["param"] = "Declares values from the data, or computes them from earlier ones.",
        ["var"] = "Declares decisions.",
        ["minimize"] = "The classical objective. Regret is measured against its least value in each scenario.",
        ["maximize"] = "The classical objective. Regret is measured against its greatest value in each scenario.",
        ["constraint"] = "Declares one row, or one for each turn of its binders. After 'open -> ' a row holds only if that binary is 1.",
        ["check"] = "States a condition that the data must meet. A failure names the line and the index values.",
        ["scenario"] = "Nature picks one member of a set. A plan must be feasible in every scenario, and its rival only in the one that comes.",
        ["assume"] = "States a linear condition on the intervals' values, which nature must obey.",
        ["relax"] = "Leaves a binary's upper bound out of the LP relaxation that LPH dualises. It never changes a plan's regret.",
        ["where"] = "Keeps only the members that meet a condition.",
        ["default"] = "The value of entries that the data leaves out.",
        ["number"] = "A finite real number.",
        ["int"] = "An integer.",
        ["string"] = "Text.",
        ["bool"] = "True or false, for conditions.",
        ["recourse"] = "Chosen once the scenario is known, but before the intervals are. It has one value for each scenario.",
        ["binary"] = "0 or 1.",
        ["integer"] = "An integer decision. Without a bound it may be negative.",
        ["continuous"] = "A real decision. Without a bound it may be negative.",
    }.Concat(Functions.All.Select(word => KeyValuePair.Create(word.Name, word.Help))).ToDictionary();

    public static string Of(Symbol symbol) => symbol switch
    {
        RelationSymbol relation => $"set {relation.Name}({string.Join(", ", relation.Fields.Select(field => $"{field.Name} in {field.Set}"))})",
        SetSymbol set => $"set {set.Name}: {new ModelType(set.MemberKind)}",
        ParameterSymbol parameter => $"param {parameter.Name}{Dimensions(parameter)}: {parameter.Type}",
        VariableSymbol variable => $"var {variable.Name}{Dimensions(variable)}: {Domain(variable)}{(variable.IsRecourse ? " recourse" : "")}",
        ScenarioSymbol scenario => $"scenario {scenario.Name} in {scenario.Set}",
        AssumptionSymbol => $"assume {symbol.Name}",
        ConstraintSymbol or GraphSymbol => $"constraint {symbol.Name}",
        CheckSymbol => $"check {symbol.Name}",
        BrokenSymbol broken => $"{broken.Keyword} {broken.Name}",
        IndexSymbol { Type.Set: { } set } => $"{symbol.Name} in {set}",
        IndexSymbol { Type.IsError: false } index => $"{index.Name}: {index.Type}",
        _ => symbol.Name,
    };

    private static string Dimensions(IndexedSymbol symbol) =>
        symbol.Dimensions.Count == 0 ? "" : $"[{string.Join(", ", symbol.Dimensions.Select(dimension => dimension.Set.Name))}]";

    private static string Domain(VariableSymbol variable) => variable.Domain switch
    {
        VariableDomain.Binary => "binary",
        VariableDomain.Integral => "integer",
        _ => "continuous",
    };
}
