using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

/// <summary>The adversary, the master and LPH of a model in which a plan's worst case depends on the rival.</summary>
internal sealed class GeneralFormulations
{
    public GeneralFormulations(Formulations all, NamePool names)
    {
        Regret = new Unknown(names.Take("regret"), new Domain([]), VariableDomain.Continuous, origin: null) { Lower = Number.Zero };
        CutName = names.Take("cut");
        Cut =
        [
            .. from term in all.Primal.Objective
               where term.Variable is not null
               select term.NegatedIf(!all.Minimizes) with { Factor = Algebra.Multiply(term.Factor, term.Interval), Interval = null, Variable = term.Variable! with { Site = null } },
        ];

        Adversary = new Adversary(all, spread: null, names.Copy());
        var everyScenario = new Adversary(all, all.Scenarios, names);
        Dual = new Dual(everyScenario.Whole, names);
        Lph = LphOf(everyScenario, all.Scenarios, names);
    }

    /// <summary>For the scenario at hand, whose indices are free in it.</summary>
    public Adversary Adversary { get; }

    /// <summary>The master's objective.</summary>
    public Unknown Regret { get; }

    public Term RegretTerm => new([], IsNegative: false, Factor: null, Regret.Generic);

    public string CutName { get; }

    /// <summary>What a plan costs at known values of the intervals. A cut holds the regret above this less the same for a known rival.</summary>
    public IReadOnlyList<Term> Cut { get; }

    /// <summary>The dual of every scenario's adversary, relaxed.</summary>
    public Dual Dual { get; }

    /// <summary>The objective, and what joins the classical rows and variables.</summary>
    public IndexedProgram Lph { get; }

    /// <summary>The names of the columns and rows that the adversary and LPH add.</summary>
    public IEnumerable<string> Families =>
        new[] { Adversary.Added, Lph }.SelectMany(program => program.Unknowns.Select(unknown => unknown.Name).Concat(program.Rows.Select(rows => rows.Name)));

    /// <summary>The plan stands only in the adversary's objective, so in the dual it stands only on the right of the rows, and may vary.</summary>
    private IndexedProgram LphOf(Adversary adversary, ScenarioLoops scenarios, NamePool names)
    {
        ILookup<Unknown?, Gain> gains = adversary.Gains.ToLookup(gain => gain.Term.Variable?.Unknown);
        List<RowFamily> rows =
        [
            .. Dual.Rows.Select(row => row.Against(Number.Zero) with
            {
                Terms = [],
                Inflows =
                [
                    .. row.Contributions.Select(part => new Inflow(part.Scattered ?? part.Gathered, part.Target.Keys, part.Gathered, IsDirect: part.Scattered is null, IsRight: false)),
                    .. gains[row.Variable].Select(gain => Inflow.To(gain.Term.Variable!, gain.Term with { Variable = gain.Plan }, isRight: true)),
                ],
            }),
        ];
        List<Unknown> duals = [.. Dual.Multipliers.Select(multiplier => multiplier.Unknown)];
        List<Term> bound = [.. gains[null].Select(gain => gain.Term with { Variable = gain.Plan }).Concat(Dual.Objective).Select(scenarios.InOne)];
        if (!scenarios.Any)
        {
            return new IndexedProgram(ObjectiveSense.Minimize, bound, rows, duals);
        }

        var worst = new RowFamily(names.Take("worst"), scenarios.Domain, [RegretTerm], Number.Zero, Upper: null, Origin: null) { RightTerms = bound };
        return new IndexedProgram(ObjectiveSense.Minimize, [RegretTerm], [worst, .. rows], [Regret, .. duals]);
    }
}
