using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Formulation;

// The products of a rise with the rival's variables. McCormick's rows are exact where one of the two factors is binary.
internal sealed partial class Adversary
{
    /// <summary>For a binary rise: one product with all that the entry multiplies. The objective pushes it one way, so two rows are enough.</summary>
    private void MultiplyByExposure(Rise rise, List<Term> costs)
    {
        (ParameterSymbol parameter, Domain domain) = (rise.Entry.Parameter, rise.Shares.Domain);
        string exposure = names.Take($"exposure_{parameter.Name}");
        Use product = Declare($"product_{parameter.Name}", domain, VariableDomain.Continuous, parameter).Generic;
        List<Inflow> exposed = [.. costs.Select(cost => Inflow.To(RiseOf(cost.Interval!), Spread(cost).NegatedIf(true) with { Interval = null, Variable = Rival(cost.Variable!) }))];
        exposures.Add((exposure, domain, [.. exposed.Select(inflow => inflow.Gathered.NegatedIf(true))]));
        gains.Add(new Gain(new Term(domain.Steps, IsNegative: !maximizes, rise.Entry with { Part = IntervalPart.Width }, product)));

        Scalar near = new ExposureEnd(exposure, domain.Indices, rise.Entry, maximizes ? CostPart.Upper : CostPart.Lower);
        Scalar far = new ExposureEnd(exposure, domain.Indices, rise.Entry, maximizes ? CostPart.Lower : CostPart.Upper);
        AddRows($"at_lower_{parameter.Name}", product, [Times(near, rise.Shares.Generic, isNegative: true)], isAtMost: maximizes, Number.Zero);
        AddRows($"at_upper_{parameter.Name}", product, [Times(far, rise.Shares.Generic, isNegative: true)], isAtMost: maximizes, Algebra.Negate(far), exposed);
    }

    /// <summary>For a continuous rise: one product for each term, with a binary variable or with each binary digit of an integer one.</summary>
    private void MultiplyByVariable(Term cost)
    {
        (Entry entry, Use column) = (cost.Interval!, cost.Variable! with { Site = null });
        (Use rise, Use rival, VariableDomain kind) = (RiseOf(entry), Rival(column), column.Unknown.Kind);
        string name = $"{entry.Parameter.Name}_{column.Unknown.Name}";

        // Only a column that an uncertain interval really multiplies is sure to have a range.
        Scalar matters = cost.Factor is null or Number { Value: not 0 }
            ? HasWidth(entry)
            : new Logical(LogicalOperator.And, [HasWidth(entry), new Comparison(cost.Factor, ComparisonOperator.NotEqual, Number.Zero)]);
        var domain = new Domain(kind == VariableDomain.Binary ? Spread(cost).Scope : [.. Spread(cost).Scope, new Guard(matters)]);
        Term gain = At(IntervalPart.Width, cost).NegatedIf(!maximizes) with { Scope = domain.Steps };
        (Scalar Lower, Scalar Upper) range = (new ColumnEnd(column, CostPart.Lower), new ColumnEnd(column, CostPart.Upper));
        if (kind != VariableDomain.Integral)
        {
            gains.Add(new Gain(gain with { Variable = Multiply(name, domain, rise, rival, kind == VariableDomain.Binary ? null : range) }));
            return;
        }

        var place = new LoopIndex("b", IsText: false);
        var places = new RangeLoop(place, Number.Zero, Algebra.Add([new DigitCount(column), Algebra.Negate(Number.One)]));
        Scalar weight = new FunctionCall(BuiltInFunction.Power, [new Number(2), place], site);
        Unknown digits = Declare($"digit_{name}", new Domain([.. domain.Steps, places]), VariableDomain.Binary, entry.Parameter);
        Term[] expansion = [Times(null, rival), new Term([places], IsNegative: true, weight, digits.Generic)];
        rows.Add(new RowFamily(names.Take($"in_digits_{name}"), domain, expansion, range.Lower, range.Lower, entry.Parameter) { IsEquation = true });
        gains.Add(new Gain(gain with { Factor = Algebra.Multiply(gain.Factor, range.Lower), Variable = rise }));
        gains.Add(new Gain(gain with
        {
            Scope = digits.Domain.Steps,
            Factor = Algebra.Multiply(gain.Factor, weight),
            Variable = Multiply(name, digits.Domain, rise, digits.Generic, range: null),
        }));
    }

    /// <summary>The product of a rise and a variable, which is binary if it has no range.</summary>
    private Use Multiply(string name, Domain domain, Use rise, Use variable, (Scalar Lower, Scalar Upper)? range)
    {
        Use product = Declare($"product_{name}", domain, VariableDomain.Continuous, rise.Unknown.Origin!, range is null ? Number.Zero : null).Generic;
        Term less = Times(null, variable, isNegative: true), atUpper = Times(range?.Upper, rise, isNegative: true);
        if (range is var (lower, _))
        {
            AddRows($"over_rise_{name}", product, [Times(lower, rise, isNegative: true)], isAtMost: false, Number.Zero);
            AddRows($"under_both_{name}", product, [Times(lower, rise, isNegative: true), less], isAtMost: true, Algebra.Negate(lower));
        }
        else
        {
            AddRows($"under_binary_{name}", product, [less], isAtMost: true, Number.Zero);
        }

        AddRows($"under_rise_{name}", product, [atUpper], isAtMost: true, Number.Zero);
        AddRows($"over_both_{name}", product, [atUpper, less], isAtMost: false, Algebra.Negate(range?.Upper ?? Number.One));
        return product;
    }

    private void AddRows(string name, Use product, Term[] others, bool isAtMost, Scalar side, IReadOnlyList<Inflow>? inflows = null) =>
        rows.Add(new RowFamily(names.Take(name), product.Unknown.Domain, [Times(null, product), .. others], isAtMost ? null : side, isAtMost ? side : null, product.Unknown.Origin)
        {
            Inflows = inflows ?? [],
        });
}
