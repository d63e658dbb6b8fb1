using RegretDsl.Compiler.Emit.Explain;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the methods that give the numbers of the classical, LPH and Benders formulations.</summary>
internal sealed class FormulationWriter(CodeContext context, Explanation explanation)
{
    private readonly CodeWriter code = context.Code;
    private readonly Formulations all = context.All;
    private readonly LoopWriter loops = context.Loops;

    public void WriteClassical()
    {
        Dictionary<string, string> methods = all.Primal.Rows.ToDictionary(rows => rows.Name, rows => context.Member("Add", rows.Name, "Rows"));
        context.Method("protected override void WriteClassical(ClassicalBuilder model)", () =>
        {
            foreach (Unknown variable in all.Primal.Unknowns.Where(variable => variable.Lower is not null || variable.Upper is not null))
            {
                WriteBounds(variable);
            }

            (context.Owner, context.Subject) = ("the objective", null);
            code.Comment(all.Model.Objective.Source.Text);
            loops.ForEach(all.Primal.Objective, ObjectiveTerm);
            code.Gap();
            code.Lines(all.Primal.Rows.Select(rows => $"{methods[rows.Name]}(model);"));
        });

        foreach (RowFamily rows in all.Primal.Rows)
        {
            context.Owner = rows.Name;
            code.Comment(rows.Origin!.Source.Text);
            context.Method($"private void {methods[rows.Name]}(ClassicalBuilder model)", () =>
                WriteRows(rows.Implication?.Rows ?? rows, () => $"model.NextRow({context.Field(rows.Name)})", rows.Implication));
        }
    }

    public void WritePlanCost()
    {
        code.Comment("What the plan costs in its own worst case. The LPH and master objectives both begin with it.");
        context.Method("protected override void WritePlanCost(FormulationBuilder model)", () => loops.ForEach([.. all.WorstCase.PlanCost], Call("model.AddCost")));
    }

    public void WriteDual()
    {
        context.Owner = "the dual";
        Dictionary<string, string> methods = all.Dual.Rows.ToDictionary(row => row.Name, row => context.Member("Add", row.Name, "Rows"));
        code.Comment("The rest of the objective, and the dual rows: the dual of the rival's LP relaxation stands in for the rival.");
        context.Method("protected override void WriteDual(FormulationBuilder lph)", () =>
        {
            foreach (IGrouping<Unknown, Term> terms in all.Lph.RivalGain.GroupBy(term => term.Variable!.Unknown))
            {
                context.Subject = terms.Key.Name;
                loops.ForEach([.. terms], Call("lph.AddCost"));
            }

            code.Gap();
            code.Lines(all.Dual.Rows.Select(row => $"{methods[row.Name]}(lph);"));
        });

        foreach (DualRow row in all.Dual.Rows)
        {
            Statement formula = explanation.LphRows(row);
            code.Comment(string.Join("\n    ", [formula.Label, .. formula.Lines]));
            context.Method($"private void {methods[row.Name]}(FormulationBuilder lph)", () => WriteDualRows(row));
        }
    }

    public void WriteCut()
    {
        code.Comment($"The cut: {all.Benders.RivalCost.Name} is at most what this rival costs in the plan's worst case.");
        context.Method("protected override void WriteCut(CutBuilder cut, ReadOnlySpan<double> rival)", () =>
            loops.ForEach(all.Benders.Cut, term => term.Variable is null ? $"cut.AddConstant({context.Values.Of(term.Coefficient)});" : Call("cut.Add")(term)));
    }

    private void WriteBounds(Unknown variable)
    {
        context.Owner = context.Subject = variable.Name;
        code.Comment(variable.Origin!.Source.Text);
        loops.Within(variable.Domain.Steps, () =>
        {
            string column = context.Positions.ColumnOf(variable.Generic);
            WriteWith(variable.Lower, bound => $"model.SetLower({column}, {bound});");
            WriteWith(variable.Upper, bound => $"model.SetUpper({column}, {bound});");
        });
    }

    private string ObjectiveTerm(Term term) =>
        term.Variable is null ? $"model.AddConstant({context.Values.Of(term.Coefficient)});"
        : term.Interval is not { } interval ? Call("model.AddCost")(term)
        : $"model.AddIntervalCost({context.Values.Of(term.Coefficient)}, {context.IntervalField(interval.Parameter)}, {context.Positions.Of(interval)}, {context.Positions.ColumnOf(term.Variable)});";

    private void WriteDualRows(DualRow row)
    {
        string RowOf(Use entry) => $"lph.Row({context.Positions.In(context.Field(row.Name), entry)})";

        RowFamily gathered = all.Lph.RowsOf(row) with { Terms = [.. row.Contributions.Where(part => part.Scattered is null).Select(part => part.Gathered)] };
        WriteRows(gathered, () => RowOf(row.Variable.Generic));
        foreach (Contribution part in row.Contributions.Where(part => part.Scattered is not null))
        {
            Term term = part.Scattered!;
            code.Comment($"The terms of {term.Variable!.Unknown.Name} are sent to their rows, which could only search for them.");
            loops.Within(term.Scope, () => code.Line(Call($"{RowOf(part.Target)}.Add")(term)));
        }
    }

    private void WriteRows(RowFamily rows, Func<string> row, Implication? implication = null) => loops.Within(rows.Domain.Steps, () =>
    {
        code.Line($"Row row = {row()};");
        loops.ForEach([.. rows.Terms, .. rows.RightTerms.Select(term => term.NegatedIf(true))], Call("row.Add"));
        WriteWith(rows.Lower, side => $"row.{(rows.IsEquation ? "EqualTo" : "AtLeast")}({side});");
        WriteWith(rows.IsEquation ? null : rows.Upper, side => $"row.AtMost({side});");
        if (implication is not null)
        {
            code.Line($"model.{(implication.IsNegated ? "EnforceUnless" : "EnforceIf")}(row, {context.Positions.ColumnOf(implication.Binary)});");
        }
    });

    private Func<Term, string> Call(string method) => term => $"{method}({context.Values.Of(term.Coefficient)}, {context.Positions.ColumnOf(term.Variable!)});";

    private void WriteWith(Scalar? value, Func<string, string> statement)
    {
        if (value is not null)
        {
            code.Line(statement(context.Values.Of(value)));
        }
    }
}
