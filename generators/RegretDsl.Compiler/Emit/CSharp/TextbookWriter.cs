using RegretDsl.Compiler.Emit.Explain;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the methods that give the numbers of the paper's LPH and Benders formulations.</summary>
internal sealed class TextbookWriter(CodeContext context, TextbookFormulations textbook, Explanation explanation)
{
    private readonly CodeWriter code = context.Code;
    private readonly LoopWriter loops = context.Loops;

    public void Write()
    {
        code.Region("LPH: the classical rows and variables, with the dual in the plan's worst case", () =>
        {
            WritePlanCost();
            WriteDual();
        });
        code.Region("Benders master: the classical rows and variables, with a cut for each known rival", WriteCut);
    }

    private void WritePlanCost()
    {
        code.Comment("What the plan costs in its own worst case. The LPH and master objectives both begin with it.");
        context.Method("protected override void WritePlanCost(FormulationBuilder model)", () => loops.ForEach([.. textbook.WorstCase.PlanCost], Call("model.AddCost")));
    }

    private void WriteDual()
    {
        context.Owner = "the dual";
        Dictionary<string, string> methods = textbook.Dual.Rows.ToDictionary(row => row.Name, row => context.Member("Add", row.Name, "Rows"));
        code.Comment("The rest of the objective, and the dual rows: the dual of the rival's LP relaxation stands in for the rival.");
        context.Method("protected override void WriteDual(FormulationBuilder lph)", () =>
        {
            foreach (IGrouping<Unknown, Term> terms in textbook.Lph.RivalGain.GroupBy(term => term.Variable!.Unknown))
            {
                context.Subject = terms.Key.Name;
                loops.ForEach([.. terms], Call("lph.AddCost"));
            }

            code.Gap();
            code.Lines(textbook.Dual.Rows.Select(row => $"{methods[row.Name]}(lph);"));
        });

        foreach (DualRow row in textbook.Dual.Rows)
        {
            Statement formula = explanation.LphRows(row);
            code.Comment(string.Join("\n    ", [formula.Label, .. formula.Lines]));
            context.Method($"private void {methods[row.Name]}(FormulationBuilder lph)", () => WriteDualRows(row));
        }
    }

    private void WriteCut()
    {
        code.Comment($"The cut: {textbook.Benders.RivalCost.Name} is at most what this rival costs in the plan's worst case.");
        context.Method("protected override void WriteCut(CutBuilder cut, ReadOnlySpan<double> rival)", () =>
            loops.ForEach(textbook.Benders.Cut, term => context.Call(term.Variable is null ? "cut.AddConstant" : "cut.Add", term)));
    }

    private void WriteDualRows(DualRow row)
    {
        string RowOf(Use entry) => $"lph.Row({context.Positions.In(context.Field(row.Name), entry)})";

        RowFamily gathered = textbook.Lph.RowsOf(row) with { Terms = [.. row.Contributions.Where(part => part.Scattered is null).Select(part => part.Gathered)] };
        loops.Within(gathered.Domain.Steps, () =>
        {
            code.Line($"Row row = {RowOf(row.Variable.Generic)};");
            loops.ForEach([.. gathered.Terms, .. gathered.RightTerms.Select(term => term.NegatedIf(true))], Call("row.Add"));
            context.WriteSides(gathered);
        });
        foreach (Contribution part in row.Contributions.Where(part => part.Scattered is not null))
        {
            Term term = part.Scattered!;
            code.Comment($"The terms of {term.Variable!.Unknown.Name} are sent to their rows, which could only search for them.");
            loops.Within(term.Scope, () => code.Line(Call($"{RowOf(part.Target)}.Add")(term)));
        }
    }

    private Func<Term, string> Call(string method) => term => context.Call(method, term);
}
