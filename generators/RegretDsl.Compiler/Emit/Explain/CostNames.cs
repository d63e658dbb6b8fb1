using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>The objective coefficient of each variable: the model's own parameter where it is just that, else a defined name.</summary>
internal sealed class CostNames(WorstCase? worstCase, NamePool pool)
{
    private readonly Dictionary<Unknown, (Scalar Value, string? Name)> costs = (worstCase?.Costed ?? []).ToDictionary(variable => variable, variable =>
    {
        Scalar value = Algebra.ValueOf(worstCase!.ObjectiveTermsOf(variable).Select(term => Gathering.CoefficientIn(term, multiplier: null).Term));
        return (value, value is Entry or Number ? null : pool.Take($"cost_{variable.Name}"));
    });

    public IEnumerable<(Unknown Variable, Scalar Value)> Definitions =>
        (worstCase?.Costed ?? []).Where(variable => costs[variable].Name is not null).Select(variable => (variable, costs[variable].Value));

    public Scalar? InlineValueOf(Unknown variable) => !costs.TryGetValue(variable, out var cost) ? Number.Zero : cost.Name is null ? cost.Value : null;

    public string NameOf(Unknown variable) => costs[variable].Name!;
}
