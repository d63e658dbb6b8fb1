using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>Prints scalars and terms for people, with the fewest brackets.</summary>
internal sealed class FormulaPrinter(Notation notation, NamePool pool, CostNames costs, ScenarioLoops scenarios)
{
    private readonly IndexNames indices = new(pool, notation);
    private readonly string rivalName = pool.Take("rival");
    private readonly string planName = pool.IsFree("plan") ? "plan" : "given_plan";

    private enum Precedence
    {
        Or,
        And,
        Not,
        Comparison,
        Addition,
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <summary>A statement about every member of a domain.</summary>
    public Statement ForAll(string name, Domain domain, Func<IEnumerable<string>> lines) => indices.Within(domain.Steps, () =>
        new Statement(notation.Label(notation.Name(name), Binders(domain.Steps), Conditions(domain.Steps)), [.. lines()]));

    /// <summary>Prints something about the scenario at hand, unless its own domain runs through the scenarios.</summary>
    public Statement InScenario(Domain domain, Func<Statement> print) => indices.Within(scenarios.AreIn(domain) ? [] : scenarios.Domain.Steps, print);

    /// <summary>A term after its sign, as in <c>- 2 * x[i]</c>.</summary>
    public string Signed(Term term) => (term.IsNegative ? "- " : "+ ") + Scoped(term.Scope, () =>
    {
        string?[] factors =
        [
            term.Factor is null ? null : Print(term.Factor, Precedence.Product),
            term.Interval is null ? null : Print(term.Interval),
            term.Variable is null ? null : Reference(term.Variable.Unknown.Name, term.Variable.Keys),
        ];
        return string.Join(notation.Times, factors.OfType<string>().DefaultIfEmpty("1"));
    });

    public string Print(Scalar value) => Print(value, Precedence.Addition);

    public string PrintCondition(Scalar condition) => Print(condition, Precedence.Or);

    private string Print(Scalar value, Precedence context)
    {
        (string text, Precedence precedence) = Spell(value);
        return precedence < context ? notation.Brackets(text) : text;
    }

    private (string Text, Precedence Precedence) Spell(Scalar value) => value switch
    {
        Negation negation => ("-" + Print(negation.Operand, Precedence.Sum), Precedence.Addition),
        Addition addition => (Print(addition.Operands[0]) + string.Concat(addition.Operands.Skip(1).Select(Added)), Precedence.Addition),
        Product product => (Spell(product), Precedence.Product),
        Total total => (Scoped(total.Scope, () => Print(total.Body, Precedence.Sum)), Precedence.Sum),
        Aggregate aggregate when aggregate.Kind.IsQuantifier() => (Spell(aggregate, Precedence.Not), Precedence.Or),
        Aggregate aggregate => (Spell(aggregate, Precedence.Sum), Precedence.Sum),
        FunctionCall { Function: BuiltInFunction.Power, Arguments: [var number, var exponent] } => (
            notation.Power(Print(number, Precedence.Atom), notation.StacksFractions ? Print(exponent) : Print(exponent, Precedence.Power)), Precedence.Power),
        Comparison test => ($"{Print(test.Left)} {notation.Relation(test.Operator)} {Print(test.Right)}", Precedence.Comparison),
        Membership test => (Member(test.Keys) + notation.In + notation.Name(test.Set.Name), Precedence.Comparison),
        RangeMembership test => (Print(test.Member) + notation.In + notation.Range(Print(test.From), Print(test.To)), Precedence.Comparison),
        Logical { Operator: LogicalOperator.And } all => (Join("and", all.Operands), Precedence.And),
        Logical any => (Join("or", any.Operands), Precedence.Or),
        Not not => ($"{notation.Word("not")} {Print(not.Operand, Precedence.Atom)}", Precedence.Not),
        _ => (Atom(value), Precedence.Atom),
    };

    private string Atom(Scalar value) => value switch
    {
        Number number => notation.Numeral(number.Value),
        Text text => notation.Quoted(text.Value),
        Truth truth => notation.Word(truth.Value ? "true" : "false"),
        LoopIndex index => indices[index],
        Entry { Part: IntervalPart.Rise or IntervalPart.Fall } share => Applied(share.Part == IntervalPart.Rise ? "rise" : "fall", Reference(share.Parameter.Name, share.Keys)),
        Entry entry => Reference(entry.Parameter.Name, entry.Keys, entry.Part switch
        {
            IntervalPart.Lower => CostPart.Lower,
            IntervalPart.Upper => CostPart.Upper,
            IntervalPart.Width => CostPart.Width,
            _ => CostPart.Certain,
        }),
        ColumnEnd end => Reference(end.Of.Unknown.Name, end.Of.Keys, end.End),
        DigitCount digits => Applied("digits", Reference(digits.Of.Unknown.Name, digits.Of.Keys)),
        ExposureEnd end => Reference(end.Name, end.Keys, end.End),
        Choice choice => notation.Choice(Print(choice.Condition, Precedence.Or), Print(choice.Then), Print(choice.Else)),
        SetSize size => notation.Size(notation.Name(size.Set.Name)),
        FunctionCall call => notation.Call(call.Function, string.Join(", ", call.Arguments.Select(Print))),
        Ordered ordered => Spell(ordered) + (ordered.Field is null ? "" : "." + notation.Name(ordered.Field.Name)),
        BigM bigM => Reference(bigM.Name, bigM.Keys),
        Cost cost when costs.InlineValueOf(cost.Of.Unknown) is { } inline =>
            inline is Entry { Part: IntervalPart.Value } entry ? Reference(entry.Parameter.Name, entry.Keys, cost.Part) : Atom(inline),
        Cost cost => Reference(costs.NameOf(cost.Of.Unknown), cost.Of.Keys, cost.Part),
        RivalValue rival => ValueIn(rivalName, rival.Of),
        PlanValue plan => ValueIn(planName, plan.Of),
        _ => throw new InvalidOperationException($"{value.GetType().Name} has no notation."),
    };

    private string Applied(string function, string argument) => notation.Name(function) + notation.Brackets(argument);

    private string ValueIn(string plan, Use use) => notation.Entry($"{notation.Name(plan)}.{notation.Name(use.Unknown.Name)}", string.Join(", ", Keys(use.Keys)));

    private string Spell(Product product) => product.Operator switch
    {
        ProductOperator.Divide when notation.StacksFractions => notation.Quotient(Print(product.Left), Print(product.Right)),
        ProductOperator.Divide => notation.Quotient(Print(product.Left, Precedence.Product), Print(product.Right, Precedence.Power)),
        ProductOperator.Remainder => notation.Remainder(Print(product.Left, Precedence.Product), Print(product.Right, Precedence.Power)),
        _ => Print(product.Left, Precedence.Product) + notation.Times + Print(product.Right, Precedence.Power),
    };

    private string Spell(Aggregate aggregate, Precedence body) => indices.Within(aggregate.Scope, () =>
        notation.Aggregate(aggregate.Kind, Binders(aggregate.Scope), Conditions(aggregate.Scope), Print(aggregate.Body, body)));

    /// <summary>Names the set unless it is plainly that of the member.</summary>
    private string Spell(Ordered ordered)
    {
        string set = notation.Name(ordered.Set.Name);
        bool isPlain = ordered.Keys is [var key] && (key is LoopIndex index ? indices.SetOf(index) : (key as Ordered)?.Home) == ordered.Set;
        return notation.Order(ordered.Function, ordered.Keys.Count == 0 ? set : isPlain ? Member(ordered.Keys) : $"{Member(ordered.Keys)}, {set}");
    }

    private string Added(Scalar operand) =>
        operand is Negation negation ? " - " + Print(negation.Operand, Precedence.Sum) : " + " + Print(operand, Precedence.Sum);

    private string Join(string word, IEnumerable<Scalar> operands) => string.Join($" {notation.Word(word)} ", operands.Select(operand => Print(operand, Precedence.Not)));

    private string Scoped(IReadOnlyList<Step> scope, Func<string> body)
    {
        if (scope.Count == 0)
        {
            return body();
        }

        List<Step> loops = [.. scope.TakeWhile(step => step is not Guard)];
        List<Step> guards = [.. scope.Skip(loops.Count).TakeWhile(step => step is Guard)];
        List<Step> rest = [.. scope.Skip(loops.Count + guards.Count)];
        return indices.Within(loops, () => loops.Count == 0
            ? notation.Choice(Conditions(guards), Scoped(rest, body), "0")
            : notation.Aggregate(AggregateKind.Sum, Binders(loops), Conditions(guards), Scoped(rest, body)));
    }

    private string Binders(IEnumerable<Step> steps) => string.Join(", ", steps.Where(step => step is not Guard).Select(step => step is RangeLoop range
        ? indices[range.Index] + notation.In + notation.Range(Print(range.From), Print(range.To))
        : Member(((SetLoop)step).Keys) + notation.In + notation.Name(((SetLoop)step).Set.Name)));

    private string Conditions(IEnumerable<Step> steps) => steps.OfType<Guard>().Select(guard => guard.Condition).ToList() switch
    {
        [var only] => Print(only, Precedence.Or),
        var conditions => Join("and", conditions),
    };

    private string Reference(string name, IReadOnlyList<Scalar> keys, CostPart part = CostPart.Certain) =>
        notation.Entry(notation.Name(name), string.Join(", ", Keys(keys)), part);

    private string Member(IReadOnlyList<Scalar> keys) => Keys(keys).ToList() switch
    {
        [var only] => only,
        var fields => notation.Brackets(string.Join(", ", fields)),
    };

    private IEnumerable<string> Keys(IReadOnlyList<Scalar> keys)
    {
        for (int position = 0; position < keys.Count;)
        {
            (int length, string text) = indices.TupleAt(keys.Skip(position)) ?? (1, Print(keys[position]));
            position += length;
            yield return text;
        }
    }
}
