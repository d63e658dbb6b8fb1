using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>Chooses the unit of cost. Under an interval, a quantity counts with all that it can cost, since that is what the adversary's rows hold.</summary>
internal static class UncertainPrecision
{
    // A continuous plan is only as exact as an LP's tolerance, and an interval multiplies that error.
    private const double ContinuousMargin = 16;

    public static Precision Of(ClassicalFormulation classical, Uncertainty uncertainty, ColumnRanges ranges, Criterion criterion)
    {
        SparseProgram program = classical.Program;
        (double Amount, double Cost, int Column) largest = (0, 0, 0);
        var amounts = new List<double>();
        bool isWhole = criterion == Criterion.Regret && uncertainty.Assumptions.Count == 0;

        // A quantity's range may come from a big M, so the sides of the rows cap what counts as its size.
        double largestSide = program.RowLower.Concat(program.RowUpper).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        void Note(int column, double cost, bool isUncertain)
        {
            double range = Math.Max(Math.Abs(ranges.Lower[column]), Math.Abs(ranges.Upper[column]));
            double size = Math.Ceiling(largestSide > 0 ? Math.Min(range, largestSide) : double.IsFinite(range) ? range : 1);
            isWhole &= cost == 0 || program.IsInteger[column];
            double amount = Math.Abs(cost) * (!isUncertain || Feasibility.IsBinary(program, column) ? 1 : Math.Max(1, size) * (program.IsInteger[column] ? 1 : ContinuousMargin));
            amounts.AddRange([cost, amount]);
            largest = amount > largest.Amount ? (amount, cost, column) : largest;
        }

        foreach (ScenarioObjective scenario in uncertainty.Scenarios)
        {
            foreach ((int column, double cost) in scenario.Costs)
            {
                Note(column, cost, isUncertain: false);
            }

            foreach (Exposure term in scenario.Exposures.Where(term => term.Column != Exposure.NoColumn))
            {
                Interval interval = uncertainty.Intervals[term.Interval];
                Note(term.Column, term.Factor * interval.Lower, interval.Width > 0);
                Note(term.Column, term.Factor * interval.Upper, interval.Width > 0);
            }
        }

        string? entry = largest.Amount == 0 ? null : FormattableString.Invariant($"the {largest.Cost:G6} on {classical.ColumnName(largest.Column)} in the objective");
        return new Precision(amounts, isWhole) { LargestEntry = entry };
    }
}
