using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;
using static RegretDsl.Compiler.Emit.CSharp.NumberTypes;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Spells scalars in C#. Spelling an aggregate writes its local function, so spell a statement just before writing it.</summary>
internal sealed class ExpressionWriter(CodeContext context)
{
    private readonly AggregateWriter aggregates = new(context);
    private readonly List<(Scalar Value, string Name)> locals = [];

    private enum Precedence
    {
        Choice,
        Or,
        And,
        Comparison,
        Addition,
        Product,
        Unary,
        Atom,
    }

    /// <summary>A value where C# converts it as needed, as in an argument.</summary>
    public string Of(Scalar value) => Spell(value).Text;

    /// <summary>A value that is to become an <c>IndexValue</c>.</summary>
    public string AsKey(Scalar value) => TypeOf(value) == NumberType.Real ? $"(double){Of(value, Precedence.Atom)}" : Of(value);

    /// <summary>Works a value out once, into a local that stands for it in the body.</summary>
    public void WithLocal(string name, Scalar value, Action body)
    {
        context.Code.Line($"var {name} = {Of(value)};");
        locals.Add((value, name));
        body();
        locals.RemoveAt(locals.Count - 1);
    }

    private static string Numeral(Number number) =>
        Escaping.Numeral(number.Value) is var text && TypeOf(number) != NumberType.Int && text.All(char.IsDigit) ? text + ".0" : text;

    private string Of(Scalar value, Precedence context) => Spell(value) is var (text, precedence) && precedence < context ? $"({text})" : text;

    /// <summary>A value, converted to the type of the operation that it is in.</summary>
    private string As(NumberType type, Scalar value, Precedence precedence) => (type, TypeOf(value)) switch
    {
        (NumberType.Real, not NumberType.Real) => $"(Real){Of(value, Precedence.Atom)}",
        (NumberType.Whole, NumberType.Int) => value is Number ? Of(value) + ".0" : $"(double){Of(value, Precedence.Atom)}",
        _ => Of(value, precedence),
    };

    /// <summary>Two operands, of which one gives the operation its type.</summary>
    private string Operation(NumberType type, Scalar left, string sign, Scalar right, Precedence precedence) =>
        TypeOf(right) >= type ? $"{Of(left, precedence)} {sign} {Of(right, precedence + 1)}"
        : (type, TypeOf(left), right) is (NumberType.Whole, NumberType.Int, Number) ? $"{Of(left, precedence)} {sign} {As(type, right, precedence + 1)}"
        : $"{As(type, left, precedence)} {sign} {Of(right, precedence + 1)}";

    private (string Text, Precedence Precedence) Spell(Scalar value) => value switch
    {
        _ when locals.Find(local => ReferenceEquals(local.Value, value)).Name is { } name => (name, Precedence.Atom),
        Negation { Operand: Number number } => ("-" + Numeral(number), Precedence.Unary),
        Negation negation => ("-" + As(NumberType.Whole, negation.Operand, Precedence.Atom), Precedence.Unary),
        Addition addition => (Chain(TypeOf(addition), addition.Operands), Precedence.Addition),
        Product { Operator: not ProductOperator.Remainder } product => (
            Operation(TypeOf(product), product.Left, product.Operator == ProductOperator.Divide ? "/" : "*", product.Right, Precedence.Product), Precedence.Product),
        Choice choice => (Spell(choice, TypeOf(choice) == NumberType.Real ? NumberType.Real : NumberType.Int), Precedence.Choice),
        Comparison { Operator: not (ComparisonOperator.Equal or ComparisonOperator.NotEqual) } test when IsText(test.Left) => (
            $"string.CompareOrdinal({Of(test.Left)}, {Of(test.Right)}) {Escaping.Operator(test.Operator)} 0",
            Precedence.Comparison),
        Comparison test => ($"{Of(test.Left, Precedence.Addition)} {Escaping.Operator(test.Operator)} {Of(test.Right, Precedence.Addition)}", Precedence.Comparison),
        Membership test => ($"{context.Positions.Search(test.Set, test.Keys)} >= 0", Precedence.Comparison),
        Ordered { Function: OrderFunction.Position } place => ($"{context.Positions.Of(place)} + 1", Precedence.Addition),
        Logical { Operator: LogicalOperator.And } all => (string.Join(" && ", all.Operands.Select(operand => Of(operand, Precedence.Comparison))), Precedence.And),
        Logical any => (string.Join(" || ", any.Operands.Select(operand => Of(operand, Precedence.And))), Precedence.Or),
        Not not => ("!" + Of(not.Operand, Precedence.Atom), Precedence.Unary),
        _ => (Atom(value), Precedence.Atom),
    };

    private string Spell(Choice choice, NumberType type) =>
        $"{Of(choice.Condition, Precedence.Or)} ? {As(type, choice.Then, Precedence.Or)} : {As(type, choice.Else, Precedence.Choice)}";

    private string Atom(Scalar value) => value switch
    {
        Number number => Numeral(number),
        Text text => Escaping.Literal(text.Value),
        Truth truth => truth.Value ? "true" : "false",
        LoopIndex or Ordered => context.Positions.MemberOf(value),
        Entry { Parameter.IsInterval: true, Part: IntervalPart.Value } entry => $"cut.ValueOf({context.Positions.IntervalOf(entry)})",
        Entry entry => context.Read(entry.Parameter) + (entry.Keys.Count == 0 ? ".Value" : $"[{context.Positions.Of(entry)}]") + (entry.Parameter.IsInterval ? $".{entry.Part}" : ""),
        IntervalOf ends => $"new Interval({Of(ends.Lower)}, {Of(ends.Upper)})",
        Product product => $"{(TypeOf(product) == NumberType.Real ? "Decimal" : "")}Remainder({Of(product.Left)}, {Of(product.Right)}, {Escaping.Literal(context.Owner)})",
        Total total => aggregates.Declare(total),
        Aggregate aggregate => aggregates.Declare(aggregate),
        RangeMembership test => $"IsInRange({Of(test.Member)}, {Of(test.From)}, {Of(test.To)})",
        SetSize size => $"{context.Read(size.Set)}.Count",
        FunctionCall call => Call(call),
        Cost cost => $"CostOf({context.Positions.ColumnOf(cost.Of)}).{(cost.Part == CostPart.Certain ? CostPart.Lower : cost.Part)}",
        RivalValue rival => $"rival[{context.Positions.ColumnOf(rival.Of)}]",
        PlanValue plan => $"plan[{context.Positions.ColumnOf(plan.Of)}]",
        ColumnEnd end => $"RangeOf({context.Positions.ColumnOf(end.Of)}).{end.End}",
        DigitCount digits => $"DigitsOf({context.Positions.ColumnOf(digits.Of)})",
        ExposureEnd end => $"ExposureOf({context.Positions.IntervalOf(end.Interval)}{context.Positions.ScenarioArgument()}).{end.End}",
        BigM bigM => $"BigM({context.Positions.In(context.Field(bigM.Rows), bigM.Domain, bigM.Keys)})",
        _ => throw new InvalidOperationException($"{value.GetType().Name} has no spelling."),
    };

    private string Call(FunctionCall call)
    {
        // A quotient of integers is never so near an integer that its one rounding could mislead.
        if (call is { Function: BuiltInFunction.Floor or BuiltInFunction.Ceil, Arguments: [Product { Operator: ProductOperator.Divide } quotient] }
            && TypeOf(quotient.Left) <= NumberType.Whole && TypeOf(quotient.Right) <= NumberType.Whole)
        {
            return $"double.{(call.Function == BuiltInFunction.Floor ? "Floor" : "Ceiling")}({Operation(NumberType.Whole, quotient.Left, "/", quotient.Right, Precedence.Product)})";
        }

        string arguments = string.Join(", ", call.Arguments.Select(Of));
        return call.Site is not null ? $"{call.Function}({arguments}, {context.Positions.Describe(call.Site)})"
            : $"{(Functions.Of(call.Function).Gives is null ? TypeOf(call) : NumberType.Real).Spelling()}.{call.Function}({arguments})";
    }

    private string Chain(NumberType type, IReadOnlyList<Scalar> operands)
    {
        static Scalar Unsigned(Scalar operand) => operand is Negation negation ? negation.Operand : operand;
        static string Sign(Scalar operand) => operand is Negation ? "-" : "+";

        return Operation(type, operands[0], Sign(operands[1]), Unsigned(operands[1]), Precedence.Addition)
            + string.Concat(operands.Skip(2).Select(operand => $" {Sign(operand)} {Of(Unsigned(operand), Precedence.Product)}"));
    }
}
