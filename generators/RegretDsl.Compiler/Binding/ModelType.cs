namespace RegretDsl.Compiler.Binding;

public enum ValueKind
{
    /// <summary>The type of something already reported. It never occurs in a <see cref="BoundModel"/>.</summary>
    Error,
    Bool,

    /// <summary>A 32-bit integer: the language's <c>int</c>.</summary>
    Whole,
    Number,

    /// <summary>A number that involves an interval parameter.</summary>
    Interval,
    Text,

    /// <summary>A member of a relation with two or more fields.</summary>
    Tuple,
}

/// <summary>The type of a value.</summary>
/// <param name="Kind">How the value is represented.</param>
/// <param name="Set">The set that the value is known to belong to, if any. A tuple always has one.</param>
public sealed record ModelType(ValueKind Kind, SetSymbol? Set = null)
{
    public static ModelType Error { get; } = new(ValueKind.Error);

    public static ModelType Bool { get; } = new(ValueKind.Bool);

    public static ModelType Whole { get; } = new(ValueKind.Whole);

    public static ModelType Number { get; } = new(ValueKind.Number);

    public static ModelType Interval { get; } = new(ValueKind.Interval);

    public static ModelType Text { get; } = new(ValueKind.Text);

    public bool IsError => Kind == ValueKind.Error;

    public bool IsNumeric => Kind is ValueKind.Whole or ValueKind.Number or ValueKind.Interval;

    /// <summary>The type as a model spells it.</summary>
    public override string ToString() => Set?.Name ?? Kind switch
    {
        ValueKind.Bool => "bool",
        ValueKind.Whole => "int",
        ValueKind.Number => "number",
        ValueKind.Interval => "interval",
        ValueKind.Text => "string",
        _ => "?",
    };
}
