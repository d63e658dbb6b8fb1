namespace RegretDsl.Compiler.Binding;

/// <summary>Where an expression stands, which decides whether it may hold variables and intervals.</summary>
internal sealed record Place(string Description, bool AllowsVariables = false, bool AllowsIntervals = false)
{
    public static Place Objective { get; } = new("the objective", AllowsVariables: true, AllowsIntervals: true);

    public static Place Constraint { get; } = new("a constraint", AllowsVariables: true);

    public static Place Condition { get; } = new("a condition") { VariableCure = "A condition is decided by the data alone; let a binary variable switch a term by multiplying it." };

    public static Place Index { get; } = new("an index") { VariableCure = "Choose with one binary variable for each member, and add up over them." };

    public static Place Argument { get; } = new("a function's argument") { VariableCure = "That is not linear; declare a variable for the result and bound it with constraints." };

    public static Place Power { get; } = new("a power") { VariableCure = "That is not linear; a binary is its own square." };

    public static Place Extreme { get; } = new("a 'min' or 'max'") { VariableCure = "That is not linear; to bound every member, write 'constraint name[i in S]: ...;'." };

    public static Place Bound { get; } = new("a bound or default") { VariableCure = "Write a constraint instead." };

    public static Place Formula { get; } = new("a computed parameter", AllowsIntervals: true) { VariableCure = "Declare a variable, and tie it to this formula with a constraint." };

    public static Place Assumption { get; } = new("an assumption", AllowsIntervals: true) { VariableCure = "Nature does not see the plan; to restrict the plan, write a constraint." };

    public static Place End { get; } = new("an end of a computed interval") { VariableCure = "The ends must follow from the data alone." };

    public static Place Part { get; } = new("the brackets of 'lower', 'upper', 'rise' or 'fall'", AllowsIntervals: true) { VariableCure = "They take an interval; for a variable's bound, write the number itself." };

    public static Place Range { get; } = new("a range") { VariableCure = "Its ends must follow from the data alone." };

    public string VariableCure { get; private init; } = "";
}
