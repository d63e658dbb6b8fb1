namespace Gallery.Tests;

/// <summary>Regret by its definition, over every plan and every extreme point of what nature may choose.</summary>
internal sealed class Regrets<TPlan, TCase>
{
    private readonly Func<TPlan, TCase, double> cost;
    private readonly TPlan[] plans;
    private readonly (TCase Case, double Least)[] cases;

    /// <summary>A plan costs infinity in a case in which it is infeasible.</summary>
    public Regrets(IEnumerable<TPlan> plans, IEnumerable<TCase> cases, Func<TPlan, TCase, double> cost)
    {
        (this.plans, this.cost) = ([.. plans], cost);
        this.cases = [.. cases.Select(known => (known, this.plans.Min(plan => cost(plan, known))))];
    }

    public double Optimum(Criterion criterion) => plans.Min(plan => Of(plan, criterion));

    public double Of(TPlan plan, Criterion criterion) => cases.Max(known => (cost(plan, known.Case) - known.Least) / (criterion == Criterion.Relative ? known.Least : 1));
}
