using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Makes the symbol of a constraint or an assumption; null if it has the wrong form.</summary>
internal sealed class ConstraintBinder(ExpressionBinder expressions, DiagnosticBag diagnostics)
{
    public ConstraintSymbol? Bind(ConstraintForm form, Token name, DeclarationSource source)
    {
        var binders = expressions.BindBinders(form.Binders);
        var trigger = form.Trigger is null ? null : BindTrigger(form.Trigger, isNegated: false);
        if (form.Body.Unbracketed is not ChainSyntax { Kind: ChainKind.Comparison } chain)
        {
            diagnostics.Report(Rules.InvalidConstraint, form.Body.Span, "A constraint compares two sides with '<=', '>=' or '=='. " + form.Body.Unbracketed switch
            {
                ConditionalSyntax => "Put brackets round an 'if' that is one side; to leave rows out, add 'where' to the binders.",
                AggregateSyntax { Kind: AggregateKind.Forall } => "Binders follow the constraint's name: write 'constraint name[i in S]: ...;'.",
                ChainSyntax { Kind: ChainKind.And } => "Write one constraint for each part of the 'and'.",
                ChainSyntax { Kind: ChainKind.Or } or AggregateSyntax { Kind: AggregateKind.Exists } => "For an 'or', let a binary variable choose which part holds.",
                _ when form.Trigger is not null => "To force a binary, write '... -> y == 1' or '... -> y == 0'.",
                _ => "Add the comparison and its other side.",
            });
            return null;
        }

        if (FaultOfRow(chain) is var (sign, fault))
        {
            diagnostics.Report(Rules.InvalidConstraint, sign.Span, fault);
            return null;
        }

        var sides = chain.Operands.Select(side => expressions.BindNumber(side, Place.Constraint)).ToList();
        return new ConstraintSymbol(name.Value, name.Span, source)
        {
            Binders = binders ?? BoundBinderList.Empty,
            Trigger = trigger,
            Left = sides[0],
            Operator = ExpressionBinder.ComparisonOf(chain.Links[0].Operator),
            Right = sides[1],
            Limit = sides.ElementAtOrDefault(2),
        };
    }

    public AssumptionSymbol? Bind(AssumptionForm form, Token name, DeclarationSource source)
    {
        var binders = expressions.BindBinders(form.Binders);
        if (form.Body.Unbracketed is not ChainSyntax { Kind: ChainKind.Comparison } chain || FaultOfRow(chain) is not null)
        {
            diagnostics.Report(Rules.InvalidAssumption, form.Body.Span, "An assumption is one comparison with '<=', '>=' or '==', or 'lo <= e <= hi'. For an 'and' write several, and for an 'or' use a scenario.");
            return null;
        }

        var sides = chain.Operands.Select(side => expressions.BindNumber(side, Place.Assumption)).ToList();
        if (!sides.Exists(side => side.HasIntervals || side.Type.IsError))
        {
            diagnostics.Report(Rules.InvalidAssumption, form.Body.Span, "This assumption holds no interval, so it does not restrict nature. For a claim about the data, write 'check' in place of 'assume'.");
        }

        return new AssumptionSymbol(name.Value, name.Span, source)
        {
            Binders = binders ?? BoundBinderList.Empty,
            Left = sides[0],
            Operator = ExpressionBinder.ComparisonOf(chain.Links[0].Operator),
            Right = sides[1],
            Limit = sides.ElementAtOrDefault(2),
        };
    }

    private static (Token Sign, string Fault)? FaultOfRow(ChainSyntax chain)
    {
        if (chain.Links.FirstOrDefault(link => link.Operator.Value is not ("<=" or ">=" or "==")) is { Operator: var sign })
        {
            return (sign, $"A constraint cannot use '{sign.Value}'. " + sign.Value switch
            {
                "<" => "Write '<='; between integers, 'a < b' is 'a <= b - 1'.",
                ">" => "Write '>='; between integers, 'a > b' is 'a >= b + 1'.",
                "!=" => "For two binaries, write 'x + y == 1'.",
                _ => "Write 'lo <= e <= hi'.",
            });
        }

        return chain.Links is [_] or [{ Operator.Value: "<=" }, { Operator.Value: "<=" }] or [{ Operator.Value: ">=" }, { Operator.Value: ">=" }]
            ? null
            : (chain.Links[^1].Operator, "A two-sided constraint is 'lo <= e <= hi' or 'hi >= e >= lo'. Split this one into several.");
    }

    private BoundTrigger? BindTrigger(ExpressionSyntax syntax, bool isNegated)
    {
        switch (syntax.Unbracketed)
        {
            case UnarySyntax { Operator.Value: "not" } not:
                return BindTrigger(not.Operand, !isNegated);
            case ChainSyntax { Links: [{ Operator.Value: "==", Operand: LiteralSyntax { Token: { Kind: TokenKind.Number, Value: "0" or "1" } bit } }] } test:
                return BindTrigger(test.First, isNegated != (bit.Value == "0"));
        }

        var value = syntax.Unbracketed is NameSyntax or IndexedSyntax ? expressions.Bind(syntax, Place.Constraint) : null;
        if (value is BoundVariable { Variable.Domain: VariableDomain.Binary } binary)
        {
            return new BoundTrigger(binary, isNegated);
        }

        if (value is not BoundError)
        {
            diagnostics.Report(Rules.InvalidTrigger, syntax.Span, $"Before '->' stands one binary variable, with or without 'not', and {diagnostics.Quote(syntax.Span)} is not one. " + value switch
            {
                BoundVariable => "Declare a binary, and tie the variable to it with 'not on -> x <= 0'.",
                null => "A condition on the data goes in the binders, after 'where'; one on several variables needs a binary of its own.",
                _ => "A condition on the data goes in the binders, after 'where'.",
            });
        }

        return null;
    }
}
