using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>The dual variables of one side of a constraint, or of one bound of a variable.</summary>
/// <param name="Unknown">The dual variables.</param>
/// <param name="Priced">The family of rows or columns that they belong to.</param>
/// <param name="Objective">Their terms in the dual objective.</param>
internal sealed record Multiplier(Unknown Unknown, string Priced, IReadOnlyList<Term> Objective);

/// <summary>What one term of a constraint, or one bound, adds to the dual rows of its variable.</summary>
/// <param name="Gathered">The addition to the generic row.</param>
/// <param name="Scattered">The same, in the constraint's own loops, where only a search could evaluate <paramref name="Gathered"/>.</param>
/// <param name="Target">The entry of the variable whose row <paramref name="Scattered"/> goes to.</param>
internal sealed record Contribution(Term Gathered, Term? Scattered, Use Target);

/// <summary>The dual rows of one variable: the contributions, related to the variable's cost by <paramref name="Relation"/>.</summary>
internal sealed record DualRow(string Name, Unknown Variable, IReadOnlyList<Contribution> Contributions, ComparisonOperator Relation)
{
    public RowFamily Against(Scalar side) => new(
        Name,
        Variable.Domain,
        [.. Contributions.Select(contribution => contribution.Gathered)],
        Relation == ComparisonOperator.LessOrEqual ? null : side,
        Relation == ComparisonOperator.GreaterOrEqual ? null : side,
        Variable.Origin)
    {
        IsEquation = Relation == ComparisonOperator.Equal,
    };
}

/// <summary>The dual of a program's LP relaxation. Signs are chosen so that every dual variable is free or not negative.</summary>
internal sealed class Dual
{
    private readonly bool minimizes;
    private readonly NamePool names;
    private readonly List<Multiplier> multipliers = [];
    private readonly Dictionary<Unknown, List<Contribution>> contributions;

    public Dual(IndexedProgram primal, NamePool names)
    {
        this.names = names;
        minimizes = primal.Sense == ObjectiveSense.Minimize;
        contributions = primal.Unknowns.ToDictionary(variable => variable, _ => new List<Contribution>());
        foreach (RowFamily rows in primal.Rows)
        {
            PriceRows(rows);
        }

        foreach (Unknown variable in primal.Unknowns)
        {
            PriceBounds(variable);
        }

        Rows = [.. primal.Unknowns.Select(variable => new DualRow(names.Take($"price_{variable.Name}"), variable, contributions[variable], RelationOf(variable)))];
    }

    private enum Side
    {
        Lower,
        Upper,
        Both,
    }

    public IReadOnlyList<Multiplier> Multipliers => multipliers;

    public IReadOnlyList<DualRow> Rows { get; }

    public IEnumerable<Term> Objective => multipliers.SelectMany(multiplier => multiplier.Objective);

    /// <summary>A lower bound of 0 needs no dual variable: it makes the dual row an inequality.</summary>
    private static bool StartsAtZero(Unknown variable) => variable.Kind == VariableDomain.Binary || variable.Lower is Number { Value: 0 };

    private ComparisonOperator RelationOf(Unknown variable) =>
        !StartsAtZero(variable) ? ComparisonOperator.Equal : minimizes ? ComparisonOperator.LessOrEqual : ComparisonOperator.GreaterOrEqual;

    private void PriceRows(RowFamily rows)
    {
        if (rows.IsEquation || rows.Lower is null || rows.Upper is null)
        {
            Price(rows, "", rows.IsEquation ? Side.Both : rows.Lower is null ? Side.Upper : Side.Lower);
        }
        else
        {
            Price(rows, "_lower", Side.Lower);
            Price(rows, "_upper", Side.Upper);
        }
    }

    private void Price(RowFamily rows, string suffix, Side side)
    {
        Use dual = Declare(rows.Name, suffix, rows.Domain, rows.Origin, side, side == Side.Upper ? rows.Upper! : rows.Lower!);
        foreach (Term term in rows.Terms)
        {
            Transpose(term.Within(rows.Domain.Steps).NegatedIf(IsAgainstSense(side)), dual);
        }

        foreach (Inflow inflow in rows.Inflows)
        {
            Transpose(inflow.Scattered.NegatedIf(IsAgainstSense(side)), dual with { Keys = inflow.Keys });
        }
    }

    private void Transpose(Term term, Use dual)
    {
        (Term gathered, bool isDirect) = Gathering.CoefficientIn(term, dual);
        contributions[term.Variable!.Unknown].Add(new Contribution(gathered, isDirect ? null : term with { Variable = dual }, term.Variable));
    }

    private void PriceBounds(Unknown variable)
    {
        PriceBound(variable, "_lower", Side.Lower, StartsAtZero(variable) ? null : variable.Lower);
        PriceBound(variable, "_upper", Side.Upper, variable is { Kind: VariableDomain.Binary, Origin: not VariableSymbol { IsRelaxed: true } } ? Number.One : variable.Upper);
    }

    private void PriceBound(Unknown variable, string suffix, Side side, Scalar? bound)
    {
        if (bound is not null)
        {
            Use dual = Declare(variable.Name, suffix, variable.Domain, variable.Origin, side, bound);
            contributions[variable].Add(new Contribution(new Term([], IsAgainstSense(side), Factor: null, dual), Scattered: null, variable.Generic));
        }
    }

    private Use Declare(string priced, string suffix, Domain domain, DeclaredSymbol? origin, Side side, Scalar limit)
    {
        var dual = new Unknown(names.Take($"dual_{priced}{suffix}"), domain, VariableDomain.Continuous, origin) { Lower = side == Side.Both ? null : Number.Zero };
        multipliers.Add(new Multiplier(dual, priced, [.. Algebra.AsTerm(limit).Select(term =>
            (term with { Scope = domain.Steps, Variable = dual.Generic }).NegatedIf(IsAgainstSense(side)))]));
        return dual.Generic;
    }

    private bool IsAgainstSense(Side side) => side == (minimizes ? Side.Upper : Side.Lower);
}
