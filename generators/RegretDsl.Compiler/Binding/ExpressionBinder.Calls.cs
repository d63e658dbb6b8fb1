using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

// Functions of numbers, powers, and the size and order of a set.
internal sealed partial class ExpressionBinder
{
    private BoundExpression BindCall(CallSyntax call, Place place) => Functions.Find(call.Name.Value) switch
    {
        NumericFunction function => BindNumeric(call, function),
        OrderWord { Function: OrderFunction.First or OrderFunction.Last } end =>
            BindOnlySet(call, "For a member's neighbour, write 'prev(t)' or 'next(t)'.") is { } set ? Picked(call.Span, end.Function, set, null) : new BoundError(call.Span),
        OrderWord step => BindOrder(call, step.Function),
        PartWord part => BindPart(call, part.Part, place),
        { Name: "interval" } => Fail(Rules.InvalidCall, call.Span, WholeFormula),
        { Name: "count" } =>
            BindOnlySet(call, "To count with a condition, write 'sum(i in S where ...) 1'.") is { } set ? new BoundCount(call.Span, set) : new BoundError(call.Span),
        GraphWord graph when scope.Find(graph.Name) is not (IndexedSymbol or IndexSymbol) =>
            Fail(Rules.InvalidGraph, call.Span, $"'{graph.Name}' is a whole constraint, and has no value. Let it stand alone: 'constraint name: {graph.Usage};'."),
        _ => Fail(Rules.InvalidCall, call.Name.Span, WhyNoFunction(call.Name.Value)),
    };

    private static BoundExpression Picked(TextSpan span, OrderFunction function, SetSymbol set, BoundExpression? member) =>
        function == OrderFunction.Position ? new BoundOrder(span, ModelType.Whole, function, set, member)
        : set is RelationSymbol { IsSubset: false } relation
            ? new BoundTuple(span, relation, [.. relation.Fields.Select(field => new BoundOrder(span, field.Set.MemberType, function, set, member, field))])
        : new BoundOrder(span, set.MemberType, function, set, member);

    private string WhyNoFunction(string name) => scope.Find(name) switch
    {
        IndexedSymbol { Dimensions.Count: > 0 } => $"'{name}' is not a function. Its indices go in square brackets: '{name}[...]'.",
        IndexedSymbol or IndexSymbol => $"'{name}' is not a function. Write '{name} * (...)' to multiply.",
        _ => $"There is no function '{name}'." + name switch
        {
            "len" or "card" or "size" => " Did you mean 'count'?",
            "ln" => " Did you mean 'log'?",
            "ord" => " Did you mean 'position'?",
            "pow" or "power" => " Write 'a ^ b'.",
            _ => Wording.DidYouMean(name, Functions.Names) ?? $" The functions are {string.Join(", ", Functions.Names)}.",
        },
    };

    private SetSymbol? BindOnlySet(CallSyntax call, string cure)
    {
        if (call.Arguments is [NameSyntax argument])
        {
            return BindSet(argument);
        }

        diagnostics.Report(Rules.InvalidCall, call.Span, $"'{call.Name.Value}' takes the name of one set. {cure}");
        return null;
    }

    private BoundExpression BindNumeric(CallSyntax call, NumericFunction function)
    {
        var name = function.Name;
        if (call.Arguments.Count != function.Arity)
        {
            return Fail(Rules.InvalidCall, call.Span, function.Function switch
            {
                BuiltInFunction.Min or BuiltInFunction.Max => $"'{name}' takes two numbers. For more, write '{name}(a, {name}(b, c))' or '{name}(i in S) w[i]'.",
                BuiltInFunction.Round => "'round' takes one number. For two decimals, write 'round(100 * a) / 100'.",
                BuiltInFunction.Log => "'log' takes one number. For another base, write 'log(a) / log(10)'.",
                _ => $"'{name}' takes one number.",
            });
        }

        return Applied(call.Span, function, [.. call.Arguments.Select(argument => BindNumber(argument, Place.Argument))]);
    }

    private BoundExpression BindPower(PowerSyntax syntax)
    {
        var (number, exponent) = (BindNumber(syntax.Base, Place.Power), BindNumber(syntax.Exponent, Place.Power));
        var power = Applied(syntax.Span, Functions.Of(BuiltInFunction.Power), [number, exponent]);
        return power is BoundCall call && Widest(call.Arguments) == ModelType.Whole && constants.IsNeverNegative(exponent) ? call with { Type = ModelType.Whole } : power;
    }

    private BoundExpression Applied(TextSpan span, NumericFunction function, List<BoundExpression> arguments)
    {
        if (AnyError(arguments))
        {
            return new BoundError(span);
        }

        var call = new BoundCall(span, function.Gives ?? Widest(arguments), function.Function, arguments);
        return function.CanFail && constants.ValueOf(call) is { } value && (double.IsNaN(value) || double.IsInfinity(value))
            ? Fail(Rules.UndefinedValue, span, $"{diagnostics.Quote(span)} is not a finite real number, whatever the data.")
            : call;
    }

    private BoundExpression BindOrder(CallSyntax call, OrderFunction function)
    {
        var name = call.Name.Value;
        if (call.Arguments.Count > 2)
        {
            return Fail(Rules.InvalidCall, call.Span, $"'{name}' takes a member, as in '{name}(t)', or a member and its set, as in '{name}(t, S)'.");
        }

        var member = Bind(call.Arguments[0], Place.Index);
        var set = call.Arguments.Count == 2 ? BindSet(call.Arguments[1]) : member.Type.Set;
        if (member.Type.IsError || (set is null && call.Arguments.Count == 2))
        {
            return new BoundError(call.Span);
        }

        if (set is null)
        {
            return Fail(Rules.InvalidCall, call.Span, $"{diagnostics.Quote(member.Span)} is not known as a member of a set. Name the set whose order counts: '{name}(..., S)'.");
        }

        if (WidthOf(member.Type.Set) != WidthOf(set))
        {
            return Fail(Rules.IndexCount, member.Span, $"A member of '{set}' has {Wording.Count(WidthOf(set), "part", "parts")}, but this has {WidthOf(member.Type.Set)}.");
        }

        // A tuple that the order has picked is spelt out once for each field, so nesting such calls would grow without bound.
        if (member is BoundTuple && member.Descendants().Skip(ModelLimits.Terms).Any())
        {
            return Fail(Rules.TooDeep, call.Span, "These steps through a relation are nested too deeply. Compare positions instead.");
        }

        return Arrange([member], [set], name) is [var key] ? Picked(call.Span, function, set, key) : new BoundError(call.Span);
    }
}
