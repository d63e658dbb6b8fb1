using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>
/// Lays out the four formulations. Wherever terms come from several constraints, each has its own line and its own
/// sign, so that a change to one constraint leaves the lines of the others as they are.
/// </summary>
internal sealed partial class Explanation
{
    private const int LongestJoinedRow = 100;

    private readonly Formulations all;
    private readonly Notation notation;
    private readonly CostNames costs;
    private readonly FormulaPrinter printer;

    public Explanation(Formulations all, Notation notation)
    {
        (this.all, this.notation) = (all, notation);
        NamePool names = all.Names.Copy();
        costs = new CostNames(all.Textbook?.WorstCase, names);
        all.Model.Scenarios.ToList().ForEach(scenario => names.Release(scenario.Name));
        printer = new FormulaPrinter(notation, names, costs, all.Scenarios);
    }

    public string Write() => notation.Page(all.Model.Name, all.Textbook is { } textbook
        ? [Classical(), Dual(textbook.Dual), Benders(textbook.Benders), Lph()]
        : [Classical(), Adversary(all.General!), Benders(all.General!), Lph()]);

    public Section Lph() => all.Textbook is null ? Lph(all.General!) : Lph(all.Textbook);

    /// <summary>The LPH rows of one variable.</summary>
    public Statement LphRows(DualRow row) => Rows(all.Textbook!.Lph.RowsOf(row));

    private static string WithoutPlus(string signed) => signed[0] == '+' ? signed.Substring(2) : "-" + signed.Substring(2);

    private Section Classical() => new(
        "Classical",
        "The model as written, with the variables of each row on the left."
            + (all.Scenarios.Any ? " Recourse, and each row that depends on a scenario, is there once for every scenario." : ""),
        [
            .. Nature(),
            printer.InScenario(new Domain([]), () => Objective(all.Minimizes, all.Primal.Objective)),
            .. all.Model.Graphs.Select(graph => printer.ForAll(graph.Name, new Domain([]), () => [notation.Word($"{graph.Word.Name}, spelt out by the rows and variables named after it")])),
            .. all.Primal.Rows.Select(rows => Rows(rows, joinsShortRows: true)),
            .. all.Primal.Unknowns.Select(Declaration),
            .. all.Primal.Rows.Select(rows => rows.Implication).OfType<Implication>().Select(Definition),
            .. all.Claims.Select(claim => printer.ForAll(claim.Origin.Name, claim.Domain, () =>
                [$"{notation.Word("the data must meet")} {printer.PrintCondition(claim.Condition)}"])),
        ]);

    private Section Dual(Dual dual) => new(
        "Dual",
        "The dual of the LP relaxation, for any one choice of the costs.",
        [
            Objective(!all.Minimizes, dual.Objective.Concat(all.Primal.Objective.Where(term => term.Variable is null))),
            .. dual.Rows.Select(row => Rows(row.Against(new Cost(row.Variable.Generic, CostPart.Certain)))),
            .. dual.Multipliers.Select(multiplier => Declaration(multiplier.Unknown)),
            .. costs.Definitions.Select(cost => printer.ForAll(costs.NameOf(cost.Variable), cost.Variable.Domain, () =>
                [$"{notation.Word("defined as")} {printer.Print(cost.Value)}"])),
        ]);

    private Section Benders(Benders benders) => new(
        "Benders master",
        "The classical rows and variables, with one cut for each known rival. Its optimum is a lower bound on the least regret.",
        [
            Objective(minimizes: true, benders.Objective),
            Rows(new RowFamily(benders.CutName, new Domain([]), [new Term([], IsNegative: false, Factor: null, benders.RivalCost.Generic)], null, Number.Zero, null)
            {
                RightTerms = benders.Cut,
            }),
            Declaration(benders.RivalCost),
        ]);

    private Section Lph(TextbookFormulations textbook) => new(
        "LPH",
        "The classical rows and variables, with the dual in the plan's worst case. Its optimum is an upper bound on the least regret.",
        [
            Objective(minimizes: true, textbook.Lph.Objective),
            .. textbook.Dual.Rows.Select(LphRows),
            .. textbook.Dual.Multipliers.Select(multiplier => Declaration(multiplier.Unknown)),
        ]);

    private Statement Objective(bool minimizes, IEnumerable<Term> terms) =>
        new(notation.Word(minimizes ? "minimize" : "maximize"), terms.Select(printer.Signed).ToList() switch
        {
            [] => ["0"],
            [var only] => [WithoutPlus(only)],
            var several => several,
        });

    private Statement Rows(RowFamily rows, bool joinsShortRows = false) => printer.ForAll(rows.Name, rows.Domain, () =>
    {
        List<string> left = [.. rows.Terms.Select(printer.Signed).DefaultIfEmpty("+ 0")];
        bool isTwoSided = !rows.IsEquation && rows.Lower is not null && rows.Upper is not null;
        string[] start = isTwoSided ? [$"{printer.Print(rows.Lower!)} {notation.Relation(ComparisonOperator.LessOrEqual)}"] : [];
        List<string> end = RightSide(rows);
        string joined = string.Join(" ", [.. start, WithoutPlus(left[0]), .. left.Skip(1), .. end]);
        return joinsShortRows && joined.Length <= LongestJoinedRow ? [joined] : [.. start, .. left, .. end];
    });

    private List<string> RightSide(RowFamily rows)
    {
        Scalar side = rows.Upper ?? rows.Lower!;
        string relation = notation.Relation(rows.IsEquation ? ComparisonOperator.Equal : rows.Upper is null ? ComparisonOperator.GreaterOrEqual : ComparisonOperator.LessOrEqual);
        List<string> terms = [.. rows.RightTerms.Select(printer.Signed)];
        return side is Number { Value: 0 } && terms.Count > 0
            ? [$"{relation} {WithoutPlus(terms[0])}", .. terms.Skip(1)]
            : [string.Join(" ", [relation, printer.Print(side), .. terms])];
    }

    private Statement Definition(Implication implication) => printer.ForAll(implication.M.Name, implication.Rows.Domain, () =>
    {
        List<string> left = [.. implication.Rows.Terms.Select(printer.Signed).DefaultIfEmpty("+ 0")];
        return [string.Join(" ", [notation.Word("the most by which the bounds let this fail:"), WithoutPlus(left[0]), .. left.Skip(1), .. RightSide(implication.Rows)])];
    });

    private Statement Declaration(Unknown unknown) => printer.ForAll(unknown.Name, unknown.Domain, () =>
    {
        string kind = unknown.Kind switch
        {
            VariableDomain.Binary => unknown.Origin is VariableSymbol { IsRelaxed: true } ? "binary, relaxed without its upper bound" : "binary",
            VariableDomain.Integral => "integer",
            _ => unknown.Lower is null && unknown.Upper is null ? "free" : "continuous",
        };
        return [notation.Word(kind) + Bound(ComparisonOperator.GreaterOrEqual, unknown.Lower) + Bound(ComparisonOperator.LessOrEqual, unknown.Upper)];
    });

    private string Bound(ComparisonOperator op, Scalar? bound) => bound is null ? "" : $" {notation.Relation(op)} {printer.Print(bound)}";
}
