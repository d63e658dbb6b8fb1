using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Formulation;

/// <summary>What the Benders master adds to the model: a variable for the rival's cost, and a cut on it for each known rival.</summary>
internal sealed class Benders(WorstCase worstCase, NamePool names)
{
    public Unknown RivalCost { get; } = new(names.Take("rival_cost"), new Domain([]), VariableDomain.Continuous, origin: null);

    public string CutName { get; } = names.Take("cut");

    public IEnumerable<Term> Objective => worstCase.PlanCost.Append(new Term([], IsNegative: true, Factor: null, RivalCost.Generic));

    /// <summary>The right side of a cut: what a known rival costs in the worst case of the plan.</summary>
    public IReadOnlyList<Term> Cut { get; } =
    [
        .. from variable in worstCase.Costed
           from cost in Algebra.AsTerm(worstCase.Unchosen(variable)).Concat(worstCase.Shift(variable))
           select (cost with { Scope = variable.Domain.Steps, Factor = Algebra.Multiply(cost.Factor, new RivalValue(variable.Generic)) }).NegatedIf(worstCase.IsNegated),
    ];
}
