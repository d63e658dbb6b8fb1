namespace RegretDsl.Compiler.Formulation;

/// <summary>What LPH adds to the model: the dual of the rival's LP relaxation, under the costs of the plan's worst case.</summary>
internal sealed class Lph(WorstCase worstCase, Dual dual)
{
    /// <summary>The terms that subtract the rival's cost from the plan's.</summary>
    public IReadOnlyList<Term> RivalGain { get; } = [.. dual.Objective.Select(term => term.NegatedIf(!worstCase.IsNegated))];

    public IEnumerable<Term> Objective => worstCase.PlanCost.Concat(RivalGain);

    public RowFamily RowsOf(DualRow row) => row.Against(worstCase.Unchosen(row.Variable)) with { RightTerms = [.. worstCase.Shift(row.Variable)] };
}
