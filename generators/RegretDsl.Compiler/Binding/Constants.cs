using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Works out the numbers that a model fixes without data, to refuse huge ranges and division by zero early.</summary>
internal sealed class Constants
{
    private readonly Dictionary<Symbol, double?> _known = [];

    /// <summary>Remembers the value of a scalar or the size of a range, so that no chain of declarations is followed twice.</summary>
    public void Learn(DeclaredSymbol symbol) => _known[symbol] = symbol switch
    {
        ParameterSymbol { Dimensions.Count: 0, Value: { } value } => ValueOf(value),
        RangeSetSymbol set => SizeOf(set.Range),
        _ => null,
    };

    public double? SizeOf(SetSymbol set) => Known(set);

    public double? SizeOf(BoundRange range) => ValueOf(range.To) - ValueOf(range.From) is { } width ? Math.Max(0, width + 1) : null;

    public double? ValueOf(BoundExpression expression) => expression switch
    {
        BoundNumber number => number.Value,
        BoundParameter entry => Known(entry.Parameter),
        BoundCount count => Known(count.Set),
        BoundNegation negation => -ValueOf(negation.Operand),
        BoundAddition addition => Total(addition),
        BoundProduct product when ValueOf(product.Left) is { } left && ValueOf(product.Right) is { } right => product.Operator switch
        {
            ProductOperator.Multiply => left * right,
            ProductOperator.Divide => left / right,
            _ => left - (right * Math.Floor(left / right)),
        },
        BoundCall call when ValueOf(call.Arguments[0]) is { } first => call.Function switch
        {
            BuiltInFunction.Abs => Math.Abs(first),
            BuiltInFunction.Floor => Math.Floor(first),
            BuiltInFunction.Ceil => Math.Ceiling(first),
            _ when ValueOf(call.Arguments[1]) is { } second => call.Function == BuiltInFunction.Min ? Math.Min(first, second) : Math.Max(first, second),
            _ => null,
        },
        _ => null,
    };

    private double? Known(Symbol symbol) => _known.TryGetValue(symbol, out var value) ? value : null;

    private double? Total(BoundAddition addition)
    {
        double? total = 0;
        for (var i = 0; i < addition.Terms.Count && total is not null; i++)
        {
            total += (addition.Terms[i].IsSubtracted ? -1 : 1) * ValueOf(addition.Terms[i].Value);
        }

        return total;
    }
}
