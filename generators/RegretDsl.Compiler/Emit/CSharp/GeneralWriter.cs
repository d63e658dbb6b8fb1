using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Emit.Explain;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the adversary, the cut and LPH of a model in which a plan's worst case depends on the rival.</summary>
internal sealed class GeneralWriter(CodeContext context, GeneralFormulations general, Explanation explanation)
{
    private readonly CodeWriter code = context.Code;
    private readonly LoopWriter loops = context.Loops;

    public void Write()
    {
        code.Region("Adversary: nature picks the intervals' values and a rival, to beat a given plan by the most", () =>
            context.Method("protected override void WriteAdversary(Extension layout, IReadOnlyList<double> plan, int scenario)", () =>
                InGivenScenario(() => WriteProgram("adversary", general.Adversary.Added))));
        code.Region("LPH: the classical rows and variables, with the dual of the adversary's LP relaxation", () =>
            context.Method("protected override void WriteAdversaryDual(Extension layout)", () => WriteProgram("lph", general.Lph)));
        code.Region("Benders master: the classical rows and variables, with a cut for each known rival and worst case", () =>
        {
            context.Owner = "the cut";
            code.Comment($"The cut: {general.Regret.Name} is at least what the plan loses to this rival in this worst case.");
            context.Method("protected override void WriteRegretCut(GeneralCutBuilder cut, int scenario)", () =>
                InGivenScenario(() => loops.ForEach(general.Cut, term => context.Call("cut.AddDifference", term))));
        });
    }

    private void InGivenScenario(Action body) =>
        loops.At(context.All.Scenarios.Domain.Steps, declaration => FormattableString.Invariant($"PositionIn(scenario, {declaration})"), body);

    private void WriteProgram(string builder, IndexedProgram program)
    {
        context.Owner = builder == "lph" ? "the dual" : "the adversary";
        DeclareFamilies(program);
        code.Line($"DerivedBuilder {builder} = layout.Begin();");
        foreach (Unknown unknown in program.Unknowns.Where(unknown => unknown.Upper is not null))
        {
            code.Gap();
            loops.Within(unknown.Domain.Steps, () => context.WriteBounds(builder, unknown.Generic, lower: null, unknown.Upper));
        }

        code.Comment("The objective.");
        loops.ForEach(program.Objective, term => context.Call(term.Variable is null ? $"{builder}.AddConstant" : $"{builder}.AddCost", term));
        foreach (RowFamily rows in program.Rows)
        {
            context.Subject = rows.Name;
            Statement formula = explanation.DerivedRows(rows);
            code.Comment(formula.Lines is [var only] ? $"{formula.Label} {only}" : string.Join("\n    ", [formula.Label, .. formula.Lines]));
            WriteRows(builder, rows);
        }
    }

    /// <summary>Families with one domain share an index. That of a product of sets costs nothing; any other is listed once.</summary>
    private void DeclareFamilies(IndexedProgram program)
    {
        IndexedProgram primal = context.All.Primal;
        var owners = new Dictionary<Domain, string>();
        foreach ((Domain domain, string name) in primal.Unknowns.Select(unknown => (unknown.Domain, unknown.Name)).Concat(primal.Rows.Select(rows => (rows.Domain, rows.Name))))
        {
            owners[domain] = context.Field(name);
        }

        void Declare(string kind, string name, Domain domain)
        {
            string index = domain.Sets is { Count: < 2 } || !owners.TryGetValue(domain, out string? owner) ? context.ProductOf(name, domain) ?? ListKeys(name, domain) : $"{owner}.Index";
            code.Line($"Family {context.Field(name)} = layout.{kind}({Escaping.Literal(name)}, {index});");
            owners[domain] = owners.TryGetValue(domain, out string? first) ? first : context.Field(name);
        }

        foreach (Unknown unknown in program.Unknowns)
        {
            Declare(unknown.Kind == VariableDomain.Binary ? "Binary" : unknown.Upper is not null ? "Rise" : unknown.Lower is null ? "Free" : "NonNegative", unknown.Name, unknown.Domain);
        }

        foreach (RowFamily rows in program.Rows)
        {
            Declare("Constraint", rows.Name, rows.Domain);
        }
    }

    private string ListKeys(string name, Domain domain)
    {
        string keys = context.LocalName(context.Field(name) + "Keys");
        context.ListKeys(keys, name, domain);
        return keys;
    }

    private void WriteRows(string builder, RowFamily rows)
    {
        string RowAt(IReadOnlyList<Scalar> keys) => $"{builder}.Row({context.Positions.In(context.Field(rows.Name), rows.Domain, keys)})";
        string Add(string row, Term term) => context.Call(term.Variable is null ? $"{row}.AddConstant" : $"{row}.Add", term);

        RowFamily direct = (rows with { Inflows = [.. rows.Inflows.Where(inflow => inflow.IsDirect)] }).Gathered();
        void WriteOne()
        {
            code.Line($"Row row = {RowAt(rows.Domain.Indices)};");
            context.WriteSides(rows);
            loops.ForEach([.. direct.Terms, .. direct.RightTerms.Select(term => term.NegatedIf(true))], term => Add("row", term));
        }

        loops.Within(rows.Domain.Steps, rows.Domain.Steps.Count > 0 ? WriteOne : () => code.Block(null, WriteOne));
        foreach (Inflow inflow in rows.Inflows.Where(inflow => !inflow.IsDirect))
        {
            loops.Within(inflow.Scattered.Scope, () => code.Line(Add(RowAt(inflow.Keys), inflow.Scattered.NegatedIf(inflow.IsRight))));
        }
    }
}
