using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>Restates the model as an indexed program, with the variables on the left of each row and the constants on the right.</summary>
internal static class Classical
{
    public static IndexedProgram Of(BoundModel model)
    {
        Dictionary<VariableSymbol, Unknown> unknowns = model.Variables.ToDictionary(variable => variable, variable => UnknownOf(model, variable));
        return new IndexedProgram(
            model.Objective.Sense,
            new LinearForm(new Lowering(model.Text, "the objective"), unknowns).TermsOf(model.Objective.Expression),
            [.. model.Constraints.Select(constraint => RowsOf(model, constraint, unknowns))],
            [.. model.Variables.Select(variable => unknowns[variable])]);
    }

    private static Unknown UnknownOf(BoundModel model, VariableSymbol variable)
    {
        var lowering = new Lowering(model.Text, variable.Name);
        return new Unknown(variable.Name, lowering.DomainOf(variable), variable.Domain, variable)
        {
            Lower = lowering.ValueOrNull(variable.LowerBound),
            Upper = lowering.ValueOrNull(variable.UpperBound),
        };
    }

    private static RowFamily RowsOf(BoundModel model, ConstraintSymbol constraint, Dictionary<VariableSymbol, Unknown> unknowns)
    {
        var lowering = new Lowering(model.Text, constraint.Name);
        var domain = new Domain(lowering.StepsOf(constraint.Binders));
        var form = new LinearForm(lowering, unknowns);
        (IReadOnlyList<Term> left, IReadOnlyList<Term> right) = (form.TermsOf(constraint.Left), form.TermsOf(constraint.Right));
        bool rises = constraint.Operator == ComparisonOperator.LessOrEqual;
        if (constraint.Limit is not null)
        {
            (Scalar first, Scalar last) = (Side(left, right), Side(form.TermsOf(constraint.Limit), right));

            // Equal sides must stay two objects, or they would read as an equation.
            return new RowFamily(constraint.Name, domain, [.. Variables(right)], rises ? first : last, (rises ? last : first) with { }, constraint);
        }

        if (!constraint.Left.HasVariables && constraint.Right.HasVariables)
        {
            (left, right, rises) = (right, left, !rises);
        }

        Scalar side = Side(right, left);
        bool isEquation = constraint.Operator == ComparisonOperator.Equal;
        List<Term> terms = [.. Variables(left), .. Variables(right).Select(term => term.NegatedIf(true))];
        return new RowFamily(constraint.Name, domain, terms, isEquation || !rises ? side : null, isEquation || rises ? side : null, constraint);
    }

    private static IEnumerable<Term> Variables(IEnumerable<Term> terms) => terms.Where(term => term.Variable is not null);

    private static Scalar Side(IEnumerable<Term> kept, IEnumerable<Term> moved) =>
        Algebra.ValueOf(kept.Concat(moved.Select(term => term.NegatedIf(true))).Where(term => term.Variable is null));
}
