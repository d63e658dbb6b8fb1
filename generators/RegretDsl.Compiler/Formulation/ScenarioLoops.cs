using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Formulation;

/// <summary>One loop for each <c>scenario</c> declaration. Every family shares them, so that their indices mean the same everywhere.</summary>
internal sealed class ScenarioLoops
{
    public ScenarioLoops(BoundModel model)
    {
        var lowering = new Lowering(model.Text, "");
        ByIndex = model.Scenarios.ToDictionary(scenario => scenario.Index, scenario => lowering.LoopOver(scenario.Index, scenario.Set));
        Domain = new Domain([.. model.Scenarios.Select(scenario => ByIndex[scenario.Index])]);
    }

    public IReadOnlyDictionary<IndexSymbol, SetLoop> ByIndex { get; }

    public Domain Domain { get; }

    public bool Any => ByIndex.Count > 0;

    public bool AreIn(Domain domain) => domain.Steps.Any(IsScenario);

    /// <summary>The steps once for every scenario. The scenarios come last, unless a step needs them sooner.</summary>
    public IReadOnlyList<Step> Spread(IReadOnlyList<Step> steps)
    {
        if (!Any || steps.Any(IsScenario))
        {
            return steps;
        }

        int before = steps.TakeWhile(step => !Substitution.FreeIndices([new Total([step], Number.One)]).Intersect(Domain.Indices).Any()).Count();
        return [.. steps.Take(before), .. Domain.Steps, .. steps.Skip(before)];
    }

    public Domain Spread(Domain domain) => !Any || AreIn(domain) ? domain : new Domain(Spread(domain.Steps));

    /// <summary>The part of a term that belongs to the scenario at hand.</summary>
    public Term InOne(Term term) => term with { Scope = [.. term.Scope.Where(step => !IsScenario(step))] };

    /// <summary>The members of a domain that belong to the scenario at hand.</summary>
    public Domain InOne(Domain domain) => AreIn(domain) ? new Domain([.. domain.Steps.Where(step => !IsScenario(step))]) : domain;

    private bool IsScenario(Step step) => Domain.Steps.Any(loop => ReferenceEquals(loop, step));
}
