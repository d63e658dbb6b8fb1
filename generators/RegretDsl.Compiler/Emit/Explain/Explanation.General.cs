using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.Explain;

// The formulations of a model in which a plan's worst case depends on the rival.
internal sealed partial class Explanation
{
    private string EachScenario => all.Scenarios.Any ? " of each scenario" : "";

    /// <summary>One family of rows, in the scenario at hand unless it runs through them all.</summary>
    public Statement DerivedRows(RowFamily rows) => printer.InScenario(rows.Domain, () => Rows(rows.Gathered(), joinsShortRows: rows.Inflows.All(inflow => !inflow.IsRight)));

    public Statement DerivedDeclaration(Unknown unknown) => printer.InScenario(unknown.Domain, () => Declaration(unknown));

    public Statement Cut(GeneralFormulations general)
    {
        IEnumerable<Term> difference = general.Cut.SelectMany(cost =>
            new[] { cost, cost.NegatedIf(true) with { Factor = Algebra.Multiply(cost.Factor, new RivalValue(cost.Variable!)), Variable = null } });
        var cut = new RowFamily(general.CutName, new Domain([]), [general.RegretTerm], Number.Zero, null, null) { RightTerms = [.. difference] };
        return printer.InScenario(cut.Domain, () => Rows(cut));
    }

    private IEnumerable<Statement> Nature() =>
    [
        .. all.Model.Scenarios.Select(scenario =>
            new Statement(notation.Label(notation.Name(scenario.Name), "", ""), [notation.Word("scenario") + notation.In + notation.Name(scenario.Set.Name)])),
        .. all.Assumptions.Select(rows => Rows(rows, joinsShortRows: true)).Select(assumed => assumed with { Label = $"{notation.Word("assume")} {assumed.Label}" }),
    ];

    private Section Adversary(GeneralFormulations general)
    {
        IndexedProgram added = general.Adversary.Added;
        string[] sentences =
        [
            $"The classical rows and variables{(all.Scenarios.Any ? " of one scenario" : "")}, now the rival's, against a given plan.",
            all.Scenarios.Any ? "The largest optimum over the scenarios is the plan's regret." : "Its optimum is the plan's regret.",
            added.Unknowns.Count > 0 ? "An interval lies at its lower end plus its width times its rise, and each product is a rise times a quantity of the rival's." : "",
            all.Assumptions.Count > 0 ? "A rise that no assumption holds is binary." : "",
        ];
        return new Section(
            "Adversary",
            string.Join(" ", sentences.Where(sentence => sentence.Length > 0)),
            [
                .. Statements(added),
                .. general.Adversary.Exposures.Select(exposure => printer.InScenario(exposure.Domain, () => printer.ForAll(exposure.Name, exposure.Domain, () =>
                    [string.Join(" ", [notation.Word("the range, over all rivals, of"), .. Unsigned(exposure.Terms)])]))),
            ]);
    }

    private Section Benders(GeneralFormulations general)
    {
        string worstCase = all.Scenarios.Any ? "its scenario and its values of the intervals" : "its values of the intervals";
        return new Section(
            "Benders master",
            $"The classical rows and variables, with one cut for each known rival, at {worstCase}. Its optimum is a lower bound on the least regret.",
            [Objective(minimizes: true, [general.RegretTerm]), Cut(general), Declaration(general.Regret)]);
    }

    private Section Lph(GeneralFormulations general) => new(
        "LPH",
        $"The classical rows and variables, with the dual of the LP relaxation of the adversary{EachScenario}. Its optimum is an upper bound on the least regret.",
        [.. Statements(general.Lph)]);

    private IEnumerable<Statement> Statements(IndexedProgram program) =>
    [
        printer.InScenario(new Domain([]), () => Objective(program.Sense == Syntax.ObjectiveSense.Minimize, program.Objective)),
        .. program.Rows.Select(DerivedRows),
        .. program.Unknowns.Select(DerivedDeclaration),
    ];

    private IEnumerable<string> Unsigned(IEnumerable<Term> terms) => terms.Select(printer.Signed).Select((term, position) => position == 0 ? WithoutPlus(term) : term);
}
