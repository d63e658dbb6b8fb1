namespace RegretDsl.Compiler.Binding;

/// <summary>Symbols and types in a modeller's words.</summary>
internal static class Describe
{
    public static string Kind(Symbol symbol) => symbol switch
    {
        RelationSymbol { IsSubset: false } => "a relation",
        SetSymbol => "a set",
        ParameterSymbol => "a parameter",
        VariableSymbol => "a variable",
        ConstraintSymbol or GraphSymbol => "a constraint",
        CheckSymbol => "a check",
        ScenarioSymbol => "a scenario",
        AssumptionSymbol => "an assumption",
        IndexSymbol => "an index",
        _ => "a declaration",
    };

    public static string Type(ModelType type) => type.Kind switch
    {
        ValueKind.Tuple => $"a tuple of '{type.Set}'",
        ValueKind.Text when type.Set is not null => $"a member of '{type.Set}', which is text",
        ValueKind.Whole when type.Set is not null => $"a member of '{type.Set}', which is an integer",
        _ => Kind(type.Kind),
    };

    public static string Kind(ValueKind kind) => kind switch
    {
        ValueKind.Bool => "a condition",
        ValueKind.Whole => "an integer",
        ValueKind.Interval => "an interval",
        ValueKind.Text => "text",
        ValueKind.Tuple => "a tuple",
        _ => "a number",
    };

    /// <summary>Such as <c>Arcs(tail, head)</c>.</summary>
    public static string Shape(RelationSymbol relation) => $"{relation.Name}({string.Join(", ", relation.Fields.Select(field => field.Name))})";

    /// <summary>Such as <c>cost[Agents, Jobs]</c>.</summary>
    public static string Shape(IndexedSymbol symbol) => $"{symbol.Name}[{string.Join(", ", symbol.Dimensions.Select(dimension => dimension.Set.Name))}]";
}
