using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes a sum, an extreme or a quantifier as a local function, and gives the call.</summary>
internal sealed class AggregateWriter(CodeContext context)
{
    private readonly CodeWriter code = context.Code;

    public string Declare(Total total) => NumberTypes.TypeOf(total) == NumberType.Real
        ? Declare("Real", "SumOver", total.Scope, "Real.Sum total = default;", () => code.Line($"total.Add({context.Values.Of(total.Body)});"), "total.Value")
        : Declare("double", "SumOver", total.Scope, "double total = 0;", () => code.Line($"total += {context.Values.Of(total.Body)};"), "total");

    public string Declare(Aggregate aggregate) => aggregate.Kind.IsQuantifier() ? Quantifier(aggregate) : Extreme(aggregate);

    private string Quantifier(Aggregate aggregate)
    {
        bool isExists = aggregate.Kind == AggregateKind.Exists;
        Scalar decides = isExists ? aggregate.Body : new Not(aggregate.Body);
        void Test() => code.Block($"if ({context.Values.Of(decides)})", () => code.Line($"return {(isExists ? "true" : "false")};"));
        return Declare("bool", isExists ? "ExistsIn" : "ForAllIn", aggregate.Scope, start: null, Test, isExists ? "false" : "true");
    }

    private string Extreme(Aggregate aggregate)
    {
        string type = NumberTypes.TypeOf(aggregate).Spelling(), neutral = aggregate.Kind == AggregateKind.Min ? "PositiveInfinity" : "NegativeInfinity";
        void Compare() => code.Line($"extreme = {type}.{aggregate.Kind}(extreme ?? double.{neutral}, {context.Values.Of(aggregate.Body)});");
        return Declare(type, $"{aggregate.Kind}Over", aggregate.Scope, $"{type}? extreme = null;", Compare, $"extreme ?? throw NoTerms({context.Positions.Describe(aggregate.Site)})");
    }

    private string Declare(string type, string verb, IReadOnlyList<Step> scope, string? start, Action step, string result)
    {
        string subject = scope[0] switch { SetLoop loop => loop.Set.Name, RangeLoop range => range.Index.Name, _ => "one_case" };
        string call = context.LocalName(verb + Identifiers.Pascal(subject)) + "()";
        code.Block($"{type} {call}", () =>
        {
            code.Lines(start is null ? [] : [start]);
            context.Loops.Within(scope, step);
            code.Line($"return {result};");
        });
        return call;
    }
}
