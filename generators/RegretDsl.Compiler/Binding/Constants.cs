using RegretDsl.Compiler.Syntax;
using RegretDsl.Data;

namespace RegretDsl.Compiler.Binding;

/// <summary>Works out the numbers that a model fixes without data, to refuse huge ranges and division by zero early.</summary>
internal sealed class Constants
{
    private readonly Dictionary<Symbol, Real?> _known = [];

    /// <summary>Remembers the value of a scalar or the size of a set, so that no chain of declarations is followed twice.</summary>
    public void Learn(DeclaredSymbol symbol) => _known[symbol] = symbol switch
    {
        ParameterSymbol { Dimensions.Count: 0, Value: { } value } => Fold(value),
        RangeSetSymbol set when SizeOf(set.Range) is { } size => (Real)size,
        LiteralSetSymbol set => (Real)set.Members.Count,
        _ => null,
    };

    public double? SizeOf(SetSymbol set) => Known(set);

    public double? SizeOf(BoundRange range) => ValueOf(range.To) - ValueOf(range.From) is { } width ? Math.Max(0, width + 1) : null;

    public double? ValueOf(BoundExpression expression) => Fold(expression);

    /// <summary>Whether the model alone shows that a number is at least 0.</summary>
    public bool IsNeverNegative(BoundExpression number) => number switch
    {
        BoundCount or BoundOrder { Function: OrderFunction.Position } or BoundCall { Function: BuiltInFunction.Abs } => true,
        BoundParameter { Parameter.LowerBound: { } bound } => ValueOf(bound) >= 0,
        { Type.Set.Root: RangeSetSymbol set } => ValueOf(set.Range.From) >= 0,
        _ => ValueOf(number) >= 0,
    };

    private Real? Fold(BoundExpression expression) => expression switch
    {
        BoundNumber number => (Real)number.Value,
        BoundParameter entry => Known(entry.Parameter),
        BoundCount count => Known(count.Set),
        BoundNegation negation => -Fold(negation.Operand),
        BoundAddition addition => Total(addition),
        BoundProduct product when Fold(product.Left) is { } left && Fold(product.Right) is { } right => product.Operator switch
        {
            ProductOperator.Multiply => left * right,
            ProductOperator.Divide => left / right,
            _ => left % right,
        },
        BoundCall call when call.Arguments.Select(Fold).OfType<Real>().ToArray() is var arguments && arguments.Length == call.Arguments.Count =>
            Functions.Of(call.Function).Evaluate(arguments),
        _ => null,
    };

    private Real? Known(Symbol symbol) => _known.TryGetValue(symbol, out var value) ? value : null;

    private Real? Total(BoundAddition addition)
    {
        Real? total = default(Real);
        for (var i = 0; i < addition.Terms.Count && total is not null; i++)
        {
            var term = Fold(addition.Terms[i].Value);
            total += addition.Terms[i].IsSubtracted ? -term : term;
        }

        return total;
    }
}
