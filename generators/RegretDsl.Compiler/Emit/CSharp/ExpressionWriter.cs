using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Spells scalars in C#. All arithmetic is in doubles, so that nothing overflows or rounds down unseen.</summary>
internal sealed class ExpressionWriter(CodeContext context)
{
    private int sumsInScope;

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

    /// <summary>Writes a statement that uses some values. Their sums become local functions, which get a block to live in.</summary>
    public void Using(IEnumerable<Scalar> values, Action statement)
    {
        if (!Substitution.HasTotal(values))
        {
            statement();
            return;
        }

        int outer = sumsInScope;
        context.Code.Block(null, statement);
        sumsInScope = outer == 0 ? 0 : sumsInScope;
    }

    public string Of(Scalar value) => Spell(value).Text;

    private static bool IsInt(Scalar value) => value switch
    {
        Number number => number.Value <= int.MaxValue && number.Value == Math.Floor(number.Value),
        Negation negation => negation.Operand is Number && IsInt(negation.Operand),
        Entry entry => entry.Parameter is { Type.Kind: ValueKind.Whole, Value: null },
        Choice choice => IsInt(choice.Then) && IsInt(choice.Else),
        _ => value is LoopIndex or SetSize,
    };

    private static bool IsText(Scalar value) =>
        value is Text or LoopIndex { IsText: true } or Entry { Parameter.Type.Kind: ValueKind.Text } || (value is Choice choice && IsText(choice.Then));

    private static string Numeral(Number number) => Escaping.Numeral(number.Value) is var text && !IsInt(number) && text.All(char.IsDigit) ? text + ".0" : text;

    private string Of(Scalar value, Precedence context) => Spell(value) is var (text, precedence) && precedence < context ? $"({text})" : text;

    private string AsDouble(Scalar value, Precedence precedence) =>
        !IsInt(value) ? Of(value, precedence) : value is Number or Negation ? Of(value) + ".0" : $"(double){Of(value, Precedence.Atom)}";

    /// <summary>The left operand, made a double unless the right one will be.</summary>
    private string Left(Scalar left, Scalar right, Precedence precedence) => IsInt(right) && right is not Number ? AsDouble(left, precedence) : Of(left, precedence);

    private string Right(Scalar left, Scalar right, Precedence precedence) => IsInt(left) && right is Number ? AsDouble(right, precedence) : Of(right, precedence);

    private (string Text, Precedence Precedence) Spell(Scalar value) => value switch
    {
        Negation { Operand: Number number } => ("-" + Numeral(number), Precedence.Unary),
        Negation negation => ("-" + AsDouble(negation.Operand, Precedence.Atom), Precedence.Unary),
        Addition addition => (Chain(addition.Operands), Precedence.Addition),
        Product { Operator: not ProductOperator.Remainder } product => (
            $"{Left(product.Left, product.Right, Precedence.Product)} {(product.Operator == ProductOperator.Divide ? '/' : '*')} {Right(product.Left, product.Right, Precedence.Unary)}",
            Precedence.Product),
        Choice choice => ($"{Of(choice.Condition, Precedence.Or)} ? {Of(choice.Then, Precedence.Or)} : {Of(choice.Else)}", Precedence.Choice),
        Comparison { Operator: not (ComparisonOperator.Equal or ComparisonOperator.NotEqual) } test when IsText(test.Left) => (
            $"string.CompareOrdinal({Of(test.Left)}, {Of(test.Right)}) {Escaping.Operator(test.Operator)} 0",
            Precedence.Comparison),
        Comparison test => ($"{Of(test.Left, Precedence.Addition)} {Escaping.Operator(test.Operator)} {Of(test.Right, Precedence.Addition)}", Precedence.Comparison),
        Membership test => ($"{context.Positions.Search(test.Set, test.Keys)} >= 0", Precedence.Comparison),
        Logical { Operator: LogicalOperator.And } all => (string.Join(" && ", all.Operands.Select(operand => Of(operand, Precedence.Comparison))), Precedence.And),
        Logical any => (string.Join(" || ", any.Operands.Select(operand => Of(operand, Precedence.And))), Precedence.Or),
        Not not => ("!" + Of(not.Operand, Precedence.Atom), Precedence.Unary),
        _ => (Atom(value), Precedence.Atom),
    };

    private string Atom(Scalar value) => value switch
    {
        Number number => Numeral(number),
        Text text => Escaping.Literal(text.Value),
        Truth truth => truth.Value ? "true" : "false",
        LoopIndex index => context.Positions.MemberOf(index),
        Entry { Keys.Count: 0 } entry => $"{context.Read(entry.Parameter)}.Value",
        Entry entry => $"{context.Read(entry.Parameter)}[{context.Positions.Of(entry)}]",
        Product product => $"Remainder({Of(product.Left)}, {Of(product.Right)}, {Escaping.Literal(context.Owner)})",
        Total total => Declare(total),
        RangeMembership test => $"IsInRange({Of(test.Member)}, {Of(test.From)}, {Of(test.To)})",
        SetSize size => $"{context.Read(size.Set)}.Count",
        FunctionCall call => $"double.{(call.Function == BuiltInFunction.Ceil ? "Ceiling" : call.Function.ToString())}({string.Join(", ", call.Arguments.Select(Of))})",
        Cost cost => $"CostOf({context.Positions.ColumnOf(cost.Of)}).{(cost.Part == CostPart.Certain ? CostPart.Lower : cost.Part)}",
        RivalValue rival => $"rival[{context.Positions.ColumnOf(rival.Of)}]",
        _ => throw new InvalidOperationException($"{value.GetType().Name} has no spelling."),
    };

    private string Chain(IReadOnlyList<Scalar> operands)
    {
        static Scalar Unsigned(Scalar operand) => operand is Negation negation ? negation.Operand : operand;
        static string Sign(Scalar operand) => operand is Negation ? " - " : " + ";

        (Scalar first, Scalar second) = (operands[0], Unsigned(operands[1]));
        return Left(first, second, Precedence.Addition) + Sign(operands[1]) + Right(first, second, Precedence.Product)
            + string.Concat(operands.Skip(2).Select(operand => Sign(operand) + Of(Unsigned(operand), Precedence.Product)));
    }

    private string Declare(Total total)
    {
        string call = FormattableString.Invariant($"Sum{++sumsInScope}()");
        context.Code.Block($"double {call}", () =>
        {
            context.Code.Line("double total = 0;");
            context.Loops.Within(total.Scope, () => Using([total.Body], () => context.Code.Line($"total += {Of(total.Body)};")));
            context.Code.Line("return total;");
        });
        return call;
    }
}
