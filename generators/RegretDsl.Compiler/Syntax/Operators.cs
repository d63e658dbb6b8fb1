namespace RegretDsl.Compiler.Syntax;

public enum ComparisonOperator
{
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

public enum ProductOperator
{
    Multiply,

    /// <summary>Real division, even of two integers.</summary>
    Divide,

    /// <summary>The remainder, with the sign of the divisor: <c>-1 % 7</c> is 6.</summary>
    Remainder,
}

public enum LogicalOperator
{
    And,
    Or,
}

public enum ObjectiveSense
{
    Minimize,
    Maximize,
}
