using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes the method that reports where the data breaks a <c>check</c>.</summary>
internal sealed class CheckWriter(CodeContext context)
{
    /// <returns>The method's name.</returns>
    public string Write(Claim claim)
    {
        string name = context.Member("Check", claim.Origin.Name);
        context.Code.Comment(claim.Origin.Source.Text);
        context.Method($"private void {name}(DataBinder bind)", () => context.Loops.Within(claim.Domain.Steps, () =>
        {
            if (claim.Condition is Comparison test && !IsCondition(test.Left))
            {
                context.Values.WithLocal("left", test.Left, () => context.Values.WithLocal("right", test.Right, () =>
                    WriteTest(claim, $", sides: {context.Positions.List([test.Left, test.Right])}")));
            }
            else
            {
                WriteTest(claim, "");
            }
        }));
        return name;
    }

    private static bool IsCondition(Scalar value) => value switch
    {
        Choice choice => IsCondition(choice.Then),
        Aggregate aggregate => aggregate.Kind.IsQuantifier(),
        _ => value is Truth or Comparison or Membership or RangeMembership or Logical or Not or Entry { Parameter.Type.Kind: ValueKind.Bool },
    };

    private void WriteTest(Claim claim, string sides) => context.Code.Block($"if ({context.Values.Of(new Not(claim.Condition))})", () =>
        context.Code.Line($"Fail(bind, {context.Positions.Describe(claim.Site)}{sides});"));
}
