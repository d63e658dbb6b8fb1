using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the conversions between the values of columns and the typed <c>Solution</c> and <c>Scenario</c>.</summary>
internal sealed class PlanCodeWriter(CodeContext context, KeyShapes shapes)
{
    private readonly CodeWriter code = context.Code;
    private readonly PublicNames names = context.Names;

    public void Write()
    {
        IEnumerable<VariableSymbol> variables = context.All.Model.Variables.Where(variable => !variable.IsAuxiliary);
        code.Gap();
        code.Block($"protected override Model.{names["Solution"]} ReadSolution(PlanReader plan) => new()", () =>
            code.Lines(variables.Select(variable => $"{names[variable]} = {Read(variable, context.Field(variable.Name))},")), "};");
        code.Gap();
        code.Block($"protected override Model.{names["Scenario"]} ReadWorstCase(PlanReader plan) => new()", () =>
        {
            code.Lines(context.All.Model.Scenarios.Select((scenario, declaration) => FormattableString.Invariant($"{names[scenario]} = plan.Member({declaration}, {shapes.Of([scenario.Set])}),")));
            code.Lines(context.IntervalParameters.Select(parameter => $"{names[parameter]} = {Read(parameter, context.IntervalField(parameter), "WorstCase")},"));
        }, "};");
        code.Gap();
        code.Block($"protected override void WriteSolution(PlanWriter plan, Model.{names["Solution"]} solution)", () =>
            code.Lines(variables.Select(variable =>
                $"plan.Put({context.Field(variable.Name)}, {ShapeArgument(variable)}solution.{names[variable]});")));
        if (context.All.General is not null)
        {
            code.Gap();
            code.Block($"protected override void WriteWorstCase(WorstCaseWriter choice, Model.{names["Scenario"]} worstCase)", () =>
            {
                code.Lines(context.All.Model.Scenarios.Select(scenario => $"choice.PutMember({shapes.Of([scenario.Set])}, worstCase.{names[scenario]});"));
                code.Lines(context.IntervalParameters.Select(parameter => $"choice.Put({context.IntervalField(parameter)}, {ShapeArgument(parameter)}worstCase.{names[parameter]});"));
            });
        }
    }

    private string ShapeArgument(IndexedSymbol symbol) => symbol.AllDimensions.Count == 0 ? "" : shapes.Of(symbol) + ", ";

    private string Read(VariableSymbol variable, string family) => variable.Domain switch
    {
        VariableDomain.Binary => variable.AllDimensions.Count == 0 ? $"plan.IsChosen({family})" : $"plan.Chosen({family}, {shapes.Of(variable)})",
        VariableDomain.Integral => Read(variable, family, "WholeNumber"),
        _ => Read(variable, family, "Number"),
    };

    private string Read(IndexedSymbol symbol, string family, string method) =>
        symbol.AllDimensions.Count == 0 ? $"plan.{method}({family})" : $"PlanReader.Table({family}, {shapes.Of(symbol)}, plan.{method})";
}
