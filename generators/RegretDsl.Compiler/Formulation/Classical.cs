using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>Restates the model as an indexed program, with the variables on the left of each row and the constants on the right.</summary>
internal static class Classical
{
    public static IndexedProgram Of(BoundModel model, NamePool names)
    {
        Dictionary<VariableSymbol, Unknown> unknowns = model.Variables.ToDictionary(variable => variable, variable => UnknownOf(model, variable));
        return new IndexedProgram(
            model.Objective.Sense,
            new LinearForm(new Lowering(model.Text, "the objective"), unknowns).TermsOf(model.Objective.Expression),
            [.. model.Constraints.SelectMany(constraint => RowsOf(model, constraint, unknowns, names))],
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

    private static IEnumerable<RowFamily> RowsOf(BoundModel model, ConstraintSymbol constraint, Dictionary<VariableSymbol, Unknown> unknowns, NamePool names)
    {
        var lowering = new Lowering(model.Text, constraint.Name);
        var blank = new RowFamily(constraint.Name, new Domain(lowering.StepsOf(constraint.Binders)), [], null, null, constraint);
        IEnumerable<RowFamily> families = SidesOf(constraint, blank, new LinearForm(lowering, unknowns), names);
        return constraint.Trigger is var (binary, isNegated)
            ? families.SelectMany(rows => Implication.Linearize(rows, lowering.UseOf(binary, unknowns[binary.Variable]), isNegated, names))
            : families;
    }

    private static IEnumerable<RowFamily> SidesOf(ConstraintSymbol constraint, RowFamily blank, LinearForm form, NamePool names)
    {
        (IReadOnlyList<Term> left, IReadOnlyList<Term> right) = (form.TermsOf(constraint.Left), form.TermsOf(constraint.Right));
        bool rises = constraint.Operator == ComparisonOperator.LessOrEqual;
        if (constraint.Limit is null)
        {
            RowFamily rows = constraint.Left.HasVariables ? Relate(blank, left, rises, right) : Relate(blank, right, !rises, left);
            return [constraint.Operator == ComparisonOperator.Equal ? rows with { Lower = rows.Lower ?? rows.Upper, Upper = rows.Lower ?? rows.Upper, IsEquation = true } : rows];
        }

        IReadOnlyList<Term> limit = form.TermsOf(constraint.Limit);
        (RowFamily lower, RowFamily upper) = (Relate(blank, right, isAtMost: false, rises ? left : limit), Relate(blank, right, isAtMost: true, rises ? limit : left));

        // With variables in a limit, the two sides have different terms.
        return constraint.Left.HasVariables || constraint.Limit.HasVariables
            ? [lower with { Name = names.Take(constraint.Name + "_lower") }, upper with { Name = names.Take(constraint.Name + "_upper") }]
            : [lower with { Upper = upper.Upper }];
    }

    private static RowFamily Relate(RowFamily blank, IReadOnlyList<Term> left, bool isAtMost, IReadOnlyList<Term> right)
    {
        List<Term> moved = [.. Variables(right).Select(term => term.NegatedIf(true))];
        Scalar side = Side(right, left);
        return blank with { Terms = [.. Variables(left), .. moved], Lower = isAtMost ? null : side, Upper = isAtMost ? side : null };
    }

    private static IEnumerable<Term> Variables(IEnumerable<Term> terms) => terms.Where(term => term.Variable is not null);

    private static Scalar Side(IEnumerable<Term> kept, IEnumerable<Term> moved) =>
        Algebra.ValueOf(kept.Concat(moved.Select(term => term.NegatedIf(true))).Where(term => term.Variable is null));
}
