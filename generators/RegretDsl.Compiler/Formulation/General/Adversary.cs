using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>A term of the adversary's objective, times the given plan's value of one variable if there is a <paramref name="Plan"/>.</summary>
internal sealed record Gain(Term Term, Use? Plan = null)
{
    public Term AgainstGivenPlan => Plan is null ? Term : Term with { Factor = Algebra.Multiply(Term.Factor, new PlanValue(Plan)) };
}

/// <summary>The unknown share of its width by which each entry of an interval parameter lies above its lower end.</summary>
/// <param name="Shares">Binary, unless an assumption may keep the entries from their ends.</param>
/// <param name="Entry">The parameter's entry at the generic share.</param>
internal sealed record Rise(Unknown Shares, Entry Entry);

/// <summary>
/// The MILP in which nature picks the intervals' values and a rival, to beat a given plan by the most. An interval is
/// <c>lower + width * rise</c>, and McCormick's rows make each product of a rise with the rival's variables linear.
/// </summary>
internal sealed partial class Adversary
{
    private readonly ScenarioLoops? spread;
    private readonly NamePool names;
    private readonly bool maximizes;
    private readonly Site site;
    private readonly Dictionary<Unknown, Unknown> rivals;
    private readonly Dictionary<ParameterSymbol, Rise> rises = [];
    private readonly List<Unknown> unknowns = [];
    private readonly List<RowFamily> rows = [];
    private readonly List<Gain> gains = [];
    private readonly List<(string Name, Domain Domain, IReadOnlyList<Term> Terms)> exposures = [];

    /// <param name="all">The classical formulation and the assumptions.</param>
    /// <param name="spread">The scenarios, to set all their adversaries side by side; null for the one at hand.</param>
    /// <param name="names">The names that are taken.</param>
    public Adversary(Formulations all, ScenarioLoops? spread, NamePool names)
    {
        (this.spread, this.names, maximizes) = (spread, names, !all.Minimizes);
        site = new Site("the adversary", "a term of the objective", all.Model.Objective.Source.Line, []);
        rivals = all.Primal.Unknowns.ToDictionary(variable => variable, variable =>
            new Unknown(variable.Name, Spread(variable.Domain), variable.Kind, variable.Origin) { Lower = variable.Lower, Upper = variable.Upper });

        // Constant terms cancel, uncertain or not: the rival pays them too.
        List<Term> costs = [.. all.Primal.Objective.Where(term => term.Variable is not null)];
        ILookup<ParameterSymbol, Term> uncertain = costs.Where(term => term.Interval is not null).ToLookup(term => term.Interval!.Parameter);
        HashSet<ParameterSymbol> assumed = [.. all.Assumptions.SelectMany(family => family.Terms).Select(term => term.Interval!.Parameter)];
        List<ParameterSymbol> intervals = [.. all.Model.Parameters.Where(parameter => uncertain.Contains(parameter) || assumed.Contains(parameter))];
        intervals.ForEach(parameter => DeclareRise(parameter, assumed.Contains(parameter), new Lowering(all.Model.Text, parameter.Name, all.Scenarios)));
        costs.ForEach(AddPlainGains);
        foreach (ParameterSymbol parameter in intervals)
        {
            if (assumed.Contains(parameter))
            {
                uncertain[parameter].ToList().ForEach(MultiplyByVariable);
            }
            else
            {
                MultiplyByExposure(rises[parameter], [.. uncertain[parameter]]);
            }
        }

        rows.AddRange(all.Assumptions.Select(assumption => OnRises(assumption) with { Domain = spread?.Spread(assumption.Domain) ?? all.Scenarios.InOne(assumption.Domain) }));
        IEnumerable<RowFamily> rivalRows = all.Primal.Rows.Select(family =>
            family with { Domain = Spread(family.Domain), Terms = [.. family.Terms.Select(term => term with { Variable = Rival(term.Variable!) })] });
        Whole = new IndexedProgram(ObjectiveSense.Maximize, [], [.. rivalRows, .. rows], [.. all.Primal.Unknowns.Select(variable => rivals[variable]), .. unknowns]);
    }

    public IReadOnlyList<Gain> Gains => gains;

    /// <summary>The objective, and what joins the classical rows and variables.</summary>
    public IndexedProgram Added => new(ObjectiveSense.Maximize, [.. gains.Select(gain => gain.AgainstGivenPlan)], rows, unknowns);

    /// <summary>All rows and variables, the rival's too, without the objective.</summary>
    public IndexedProgram Whole { get; }

    /// <summary>What multiplies the generic entry of an interval parameter; the rows need its range.</summary>
    public IReadOnlyList<(string Name, Domain Domain, IReadOnlyList<Term> Terms)> Exposures => exposures;

    private static Term Times(Scalar? factor, Use variable, bool isNegative = false) => new([], isNegative, factor, variable);

    private static Choice Top(Entry entry) => new(HasWidth(entry), Number.One, Number.Zero);

    private static Comparison HasWidth(Entry entry) => new(entry with { Part = IntervalPart.Width }, ComparisonOperator.Greater, Number.Zero);

    /// <summary>A term with one end, or the width, in place of its interval.</summary>
    private static Term At(IntervalPart part, Term term) =>
        term.Interval is null ? term : term with { Factor = Algebra.Multiply(term.Factor, term.Interval with { Part = part }), Interval = null };

    private Domain Spread(Domain domain) => spread?.Spread(domain) ?? domain;

    private Term Spread(Term term) => spread is null ? term : term with { Scope = spread.Spread(term.Scope) };

    // The classical formulation has found every entry by now, so no use needs its site.
    private Use Rival(Use use) => new(rivals[use.Unknown], spread is null || spread.AreIn(use.Unknown.Domain) ? use.Keys : [.. use.Keys, .. spread.Domain.Indices], Site: null);

    private Use RiseOf(Entry entry)
    {
        int ownKeys = entry.Parameter.Dimensions.Sum(dimension => dimension.Set.KeySets().Count);
        return new Use(rises[entry.Parameter].Shares, [.. entry.Keys.Take(ownKeys), .. spread?.Domain.Indices ?? []], Site: null);
    }

    private Unknown Declare(string name, Domain domain, VariableDomain kind, DeclaredSymbol origin, Scalar? lower = null, Scalar? upper = null)
    {
        unknowns.Add(new Unknown(names.Take(name), domain, kind, origin) { Lower = lower, Upper = upper });
        return unknowns[^1];
    }

    private void DeclareRise(ParameterSymbol parameter, bool isAssumed, Lowering lowering)
    {
        (Domain domain, IReadOnlyList<Scalar> keys) = lowering.InOneScenario(parameter);
        var entry = new Entry(parameter, keys, site);
        string name = $"rise_{parameter.Name}";
        rises[parameter] = new Rise(
            isAssumed ? Declare(name, Spread(domain), VariableDomain.Continuous, parameter, Number.Zero, Top(entry)) : Declare(name, Spread(domain), VariableDomain.Binary, parameter),
            entry);
    }

    /// <summary>What needs no product: the plan's cost, less the rival's at the lower ends.</summary>
    private void AddPlainGains(Term cost)
    {
        Term term = Spread(cost).NegatedIf(maximizes);
        Use plan = cost.Variable! with { Site = null };
        gains.Add(new Gain(At(IntervalPart.Lower, term) with { Variable = null }, plan));
        if (cost.Interval is not null)
        {
            gains.Add(new Gain(At(IntervalPart.Width, term) with { Variable = RiseOf(cost.Interval) }, plan));
        }

        gains.Add(new Gain(At(IntervalPart.Lower, term).NegatedIf(true) with { Variable = Rival(plan) }));
    }

    private RowFamily OnRises(RowFamily assumption)
    {
        var terms = new List<Term>();
        var constants = new List<Term>();
        foreach (Term term in assumption.Terms)
        {
            Entry entry = term.Interval!;
            Term plain = entry.Part == IntervalPart.Value ? At(IntervalPart.Width, term) : term with { Interval = null };
            terms.Add(plain.NegatedIf(entry.Part == IntervalPart.Fall) with { Variable = RiseOf(entry) });
            if (entry.Part != IntervalPart.Rise)
            {
                constants.Add(entry.Part == IntervalPart.Value ? At(IntervalPart.Lower, term) : plain with { Factor = Algebra.Multiply(term.Factor, Top(entry)) });
            }
        }

        Scalar? Moved(Scalar? side) => side is null ? null : Algebra.ValueOf([.. Algebra.AsTerm(side), .. constants.Select(term => term.NegatedIf(true))]);
        return assumption with { Terms = terms, Lower = Moved(assumption.Lower), Upper = Moved(assumption.Upper) };
    }
}
