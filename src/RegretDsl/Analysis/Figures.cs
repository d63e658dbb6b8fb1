using System.Globalization;
using RegretDsl.Modeling;
using RegretDsl.Regret;

namespace RegretDsl.Analysis;

/// <summary>Turns what the searches found into public figures, beside one plan. It claims no more than the precision allows.</summary>
internal sealed class Figures(ClassicalFormulation model, Decisions decisions, SolveResult result)
{
    public Plan First { get; } = Plan.From([.. result.Best!.SolutionValues]);

    /// <summary>Of any plan.</summary>
    public RegretRange LeastRegret => new(result.LowerBound, result.Regret);

    /// <summary>Of the first plan.</summary>
    public RegretRange Regret => new(result.RegretExact ? result.Regret : result.LowerBound, result.Regret);

    /// <summary>Without the rounding error of arithmetic on numbers of the given size, so that decimals stay decimals.</summary>
    public static double Tidy(double value, double size) => !double.IsFinite(value) || size == 0 ? value
        : Math.Abs(value) < 1e-14 * size ? 0
        : double.Parse(value.ToString($"G{Math.Clamp(14 - (int)Math.Log10(size / Math.Abs(value)), 1, 15)}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static RegretRange Difference(RegretRange from, RegretRange less)
    {
        static double Minus(double left, double right) => double.IsInfinity(left) ? left : Tidy(left - right, Math.Max(left, right));
        return new(Minus(from.AtLeast, less.AtMost), Minus(from.AtMost, less.AtLeast));
    }

    /// <summary>A bracket in a study's units.</summary>
    public static RegretRange Range(Precision precision, double atLeast, double atMost)
    {
        atLeast = atLeast >= atMost - precision.Slack ? atMost : atLeast;
        return new(precision.FromUnits(new Findings { LowerBound = atLeast }.SafeLowerBound(precision)), precision.FromUnits(precision.SafeRegret(atMost)));
    }

    /// <summary>The same for some of the plans under the intervals as given, of which none regrets less than the least regret.</summary>
    public RegretRange RangeWithin(Precision precision, double atLeast, double atMost)
    {
        RegretRange range = Range(precision, atLeast, atMost);
        return new(Math.Max(range.AtLeast, result.LowerBound), Math.Max(range.AtMost, result.LowerBound));
    }

    public AnalyzedPlan? PlanOf(Precision precision, Assessment? assessment) =>
        assessment is null ? null : PlanOf(assessment.Plan, Range(precision, assessment.AtLeast, assessment.AtMost));

    public AnalyzedPlan PlanOf(Plan plan, RegretRange regret) => new(
        plan,
        model.ColumnCount,
        regret,
        [
            .. from column in plan.Columns.Union(First.Columns).Order()
               where decisions.IsTakenNow(column) && Math.Abs(plan[column] - First[column]) > 1e-7 * Math.Max(1, Math.Abs(First[column]))
               select new PlanChange(column, model.ColumnName(column), First[column], plan[column]),
        ]);
}
