using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>A plan's worst case: the bad end of the cost of what it chooses, and the good end of every other cost.</summary>
internal sealed class WorstCase(IndexedProgram primal)
{
    private readonly ILookup<Unknown, Term> objective = primal.Objective.Where(term => term.Variable is not null).ToLookup(term => term.Variable!.Unknown);

    /// <summary>Regret is always minimised, so the values of a maximising model change sign.</summary>
    public bool IsNegated { get; } = primal.Sense == ObjectiveSense.Maximize;

    /// <summary>The variables that occur in the objective.</summary>
    public IEnumerable<Unknown> Costed => primal.Unknowns.Where(objective.Contains);

    /// <summary>What the plan costs in its own worst case, without the constant, which the rival pays too.</summary>
    public IEnumerable<Term> PlanCost => Costed.Select(variable =>
        new Term(variable.Domain.Steps, IsNegated, End(variable, IsNegated ? CostPart.Lower : CostPart.Upper), variable.Generic));

    public IEnumerable<Term> ObjectiveTermsOf(Unknown variable) => objective[variable];

    public bool IsUncertain(Unknown variable) => objective[variable].Any(term => term.Interval is not null);

    /// <summary>The objective coefficient of the generic entry, if the plan does not choose it.</summary>
    public Scalar Unchosen(Unknown variable) => objective.Contains(variable) ? End(variable, IsNegated ? CostPart.Upper : CostPart.Lower) : Number.Zero;

    /// <summary>What choosing the generic entry adds to its objective coefficient.</summary>
    public IEnumerable<Term> Shift(Unknown variable) =>
        IsUncertain(variable) ? [new Term([], IsNegated, new Cost(variable.Generic, CostPart.Width), variable.Generic)] : [];

    private Cost End(Unknown variable, CostPart end) => new(variable.Generic, IsUncertain(variable) ? end : CostPart.Certain);
}
