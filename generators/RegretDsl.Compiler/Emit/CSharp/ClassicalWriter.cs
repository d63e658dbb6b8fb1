using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the methods that give the numbers of the model as written.</summary>
internal sealed class ClassicalWriter(CodeContext context)
{
    private readonly CodeWriter code = context.Code;
    private readonly Formulations all = context.All;
    private readonly LoopWriter loops = context.Loops;

    public void Write()
    {
        List<RowFamily> families = [.. all.Primal.Rows, .. all.Assumptions];
        Dictionary<string, string> methods = families.ToDictionary(rows => rows.Name, rows => context.Member("Add", rows.Name, "Rows"));
        context.Method("protected override void WriteClassical(ClassicalBuilder model)", () =>
        {
            foreach (Unknown variable in all.Primal.Unknowns.Where(variable => variable.Lower is not null || variable.Upper is not null))
            {
                WriteBounds(variable);
            }

            WriteObjective();
            code.Gap();
            code.Lines(families.Select(rows => $"{methods[rows.Name]}(model);"));
        });

        foreach (RowFamily rows in families)
        {
            context.Owner = rows.Name;
            code.Comment(rows.Origin!.Source.Text);
            context.Method($"private void {methods[rows.Name]}(ClassicalBuilder model)", () =>
                loops.Within(rows.Domain.Steps, () => WriteRow(rows.Implication?.Rows ?? rows, rows.Implication)));
        }
    }

    private void WriteBounds(Unknown variable)
    {
        context.Owner = context.Subject = variable.Name;
        code.Comment(variable.Origin!.Source.Text);
        loops.Within(variable.Domain.Steps, () => context.WriteBounds("model", variable.Generic, variable.Lower, variable.Upper));
    }

    private void WriteObjective()
    {
        (context.Owner, context.Subject) = ("the objective", null);
        code.Comment(all.Model.Objective.Source.Text);
        loops.Within(all.Scenarios.Domain.Steps, () =>
        {
            string costs = all.Scenarios.Any ? "objective" : "model";
            code.Lines(all.Scenarios.Any ? ["ScenarioCosts objective = model.NextScenario();"] : []);
            loops.ForEach(all.Primal.Objective, term => context.Call($"{costs}.Add{(term.Interval is null ? "" : "Interval")}{(term.Variable is null ? "Constant" : "Cost")}", term));
        });
    }

    private void WriteRow(RowFamily rows, Implication? implication)
    {
        string family = context.Field(rows.Name) + (all.Scenarios.AreIn(rows.Domain) ? context.Positions.ScenarioArgument() : "");
        code.Line(rows.Origin is AssumptionSymbol ? $"AssumptionRow row = model.NextAssumption({family});" : $"Row row = model.NextRow({family});");
        loops.ForEach(rows.Terms, term => context.Call(term.Interval?.Part is IntervalPart.Rise or IntervalPart.Fall ? $"row.Add{term.Interval.Part}" : "row.Add", term));
        context.WriteSides(rows);
        if (implication is not null)
        {
            code.Line($"model.{(implication.IsNegated ? "EnforceUnless" : "EnforceIf")}(row, {context.Positions.ColumnOf(implication.Binary)});");
        }
    }
}
