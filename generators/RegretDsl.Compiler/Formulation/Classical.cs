using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>Restates the model as an indexed program, with the variables on the left of each row and the constants on the right.</summary>
/// <remarks>Recourse, and every row that depends on a scenario, is there once for each scenario. In the objective the scenario's indices are free.</remarks>
internal static class Classical
{
    public static IndexedProgram Of(BoundModel model, ScenarioLoops scenarios, NamePool names)
    {
        var boundRows = new List<RowFamily>();
        Dictionary<VariableSymbol, Unknown> unknowns = model.Variables.ToDictionary(variable => variable, variable => UnknownOf(model, scenarios, variable, boundRows, names));
        return new IndexedProgram(
            model.Objective.Sense,
            new LinearForm(new Lowering(model.Text, "the objective", scenarios), unknowns).TermsOf(model.Objective.Expression),
            [.. model.Constraints.SelectMany(constraint => RowsOf(model, scenarios, constraint, unknowns, names)), .. boundRows],
            [.. model.Variables.Select(variable => unknowns[variable])]);
    }

    /// <summary>The rows that nature obeys, with the intervals on the left.</summary>
    public static IReadOnlyList<RowFamily> AssumptionsOf(BoundModel model, ScenarioLoops scenarios, NamePool names) =>
        [.. model.Assumptions.SelectMany(assumption => RowsOf(model, scenarios, assumption, [], names))];

    /// <summary>A bound that depends on a scenario, on a variable that does not, is a row of that scenario: it must not hold the rivals of the others.</summary>
    private static Unknown UnknownOf(BoundModel model, ScenarioLoops scenarios, VariableSymbol variable, List<RowFamily> boundRows, NamePool names)
    {
        var lowering = new Lowering(model.Text, variable.Name, scenarios);
        bool IsRow(BoundExpression? bound) => bound is not null && !variable.IsRecourse && new[] { bound }.Scenarios().Count > 0;
        var unknown = new Unknown(variable.Name, lowering.DomainOf(variable), variable.Domain, variable)
        {
            Lower = IsRow(variable.LowerBound) ? null : lowering.ValueOrNull(variable.LowerBound),
            Upper = IsRow(variable.UpperBound) ? null : lowering.ValueOrNull(variable.UpperBound),
        };
        if (IsRow(variable.LowerBound) || IsRow(variable.UpperBound))
        {
            boundRows.Add(new RowFamily(
                names.Take($"{variable.Name}_bound"),
                scenarios.Spread(unknown.Domain),
                [new Term([], IsNegative: false, Factor: null, unknown.Generic)],
                IsRow(variable.LowerBound) ? lowering.ValueOf(variable.LowerBound!) : null,
                IsRow(variable.UpperBound) ? lowering.ValueOf(variable.UpperBound!) : null,
                variable));
        }

        return unknown;
    }

    private static IEnumerable<RowFamily> RowsOf(BoundModel model, ScenarioLoops scenarios, RowSymbol constraint, Dictionary<VariableSymbol, Unknown> unknowns, NamePool names)
    {
        var lowering = new Lowering(model.Text, constraint.Name, scenarios);
        BoundTrigger? trigger = (constraint as ConstraintSymbol)?.Trigger;
        var domain = new Domain(lowering.StepsOf(constraint.Binders));
        bool isPerScenario = scenarios.Any && constraint.Binders.Inputs().Concat(constraint.Sides).Concat(trigger is null ? [] : [trigger.Binary]).Scenarios().Count > 0;
        var blank = new RowFamily(constraint.Name, isPerScenario ? scenarios.Spread(domain) : domain, [], null, null, constraint);
        IEnumerable<RowFamily> families = SidesOf(constraint, blank, new LinearForm(lowering, unknowns), names);
        return trigger is var (binary, isNegated)
            ? families.SelectMany(rows => Implication.Linearize(rows, lowering.UseOf(binary, unknowns[binary.Variable]), isNegated, names))
            : families;
    }

    private static IEnumerable<RowFamily> SidesOf(RowSymbol constraint, RowFamily blank, LinearForm form, NamePool names)
    {
        (IReadOnlyList<Term> left, IReadOnlyList<Term> right) = (form.TermsOf(constraint.Left), form.TermsOf(constraint.Right));
        bool rises = constraint.Operator == ComparisonOperator.LessOrEqual;
        if (constraint.Limit is null)
        {
            RowFamily rows = IsOpen(constraint.Left) ? Relate(blank, left, rises, right) : Relate(blank, right, !rises, left);
            return [constraint.Operator == ComparisonOperator.Equal ? rows with { Lower = rows.Lower ?? rows.Upper, Upper = rows.Lower ?? rows.Upper, IsEquation = true } : rows];
        }

        IReadOnlyList<Term> limit = form.TermsOf(constraint.Limit);
        (RowFamily lower, RowFamily upper) = (Relate(blank, right, isAtMost: false, rises ? left : limit), Relate(blank, right, isAtMost: true, rises ? limit : left));

        // With variables in a limit, the two sides have different terms.
        return IsOpen(constraint.Left) || IsOpen(constraint.Limit)
            ? [lower with { Name = names.Take(constraint.Name + "_lower") }, upper with { Name = names.Take(constraint.Name + "_upper") }]
            : [lower with { Upper = upper.Upper }];
    }

    private static RowFamily Relate(RowFamily blank, IReadOnlyList<Term> left, bool isAtMost, IReadOnlyList<Term> right)
    {
        List<Term> moved = [.. right.Where(IsOpen).Select(term => term.NegatedIf(true))];
        Scalar side = Side(right, left);
        return blank with { Terms = [.. left.Where(IsOpen), .. moved], Lower = isAtMost ? null : side, Upper = isAtMost ? side : null };
    }

    private static bool IsOpen(BoundExpression side) => side.HasVariables || side.HasIntervals;

    private static bool IsOpen(Term term) => term.Variable is not null || term.Interval is not null;

    private static Scalar Side(IEnumerable<Term> kept, IEnumerable<Term> moved) =>
        Algebra.ValueOf(kept.Concat(moved.Select(term => term.NegatedIf(true))).Where(term => !IsOpen(term)));
}
