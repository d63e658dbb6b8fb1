using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Formulation;

/// <summary>A <c>check</c>: a condition that the data must meet at every member of a domain.</summary>
internal sealed record Claim(CheckSymbol Origin, Domain Domain, Scalar Condition, Site Site)
{
    public static Claim Of(BoundModel model, CheckSymbol check)
    {
        var lowering = new Lowering(model.Text, $"the check {check.Name}");
        var domain = new Domain(lowering.StepsOf(check.Binders));
        return new Claim(check, domain, lowering.ValueOf(check.Condition), lowering.SiteOf(check.Condition, domain.Indices) with { Line = check.Source.Line });
    }
}
