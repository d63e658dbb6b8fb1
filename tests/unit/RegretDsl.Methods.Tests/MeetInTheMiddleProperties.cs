using RegretDsl.Modeling;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Dense;
using RegretDsl.Structures.General;

namespace RegretDsl.Methods.Tests;

/// <summary>The search of a node's leaves under a few budgets, against enumeration.</summary>
public class MeetInTheMiddleProperties
{
    [Theory]
    [InlineData(1.0)]
    [InlineData(0.01)]
    [InlineData(1234567.0)]
    public void ASettledNodeHasOfferedItsBestPlanAndNoneIsInfeasible(double unit)
    {
        int settled = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            NumericModel model = Budgets(random, unit);
            SparseProgram whole = model.Problem().Classical.Program with { Costs = [.. model.Costs.Select(_ => (double)random.Next(-40, 5) / (1 + (seed % 3)))], Offset = 3 };
            (double[] lower, double[] upper) = ([.. whole.ColumnLower], [.. whole.ColumnUpper]);
            lower[0] = upper[0] = random.Next(2);
            double[][] plans = [.. Plans(model).Where(plan => plan[0] == lower[0])];
            using var lp = new DenseDualLp(whole);
            lp.SetBounds(0, lower[0], upper[0]);
            if (plans.Length == 0 || lp.Solve(double.PositiveInfinity, Deadline.Never) != LpStatus.Optimal)
            {
                continue;
            }

            double least = 3 + plans.Min(plan => Enumeration.Cost(plan, whole.Costs)), best = double.PositiveInfinity;
            double Accept(double[] values)
            {
                Assert.Contains(plans, plan => plan.SequenceEqual(values));
                return (best = Math.Min(best, 3 + Enumeration.Cost(values, whole.Costs))) - 0.01;
            }

            // The tightest cutoff leaves the best plan no room for rounding error.
            var node = new RelaxedNode(lp, lp.Objective + 3, lower, upper, whole);
            var search = new MeetInTheMiddle(whole);
            if (search.Settle(node, least + (seed % 2 == 0 ? 1e-6 : random.Next(1, 30)), Accept))
            {
                Assert.Equal(least, best, 1e-9);
                settled++;
            }

            search.Sample(node, double.PositiveInfinity, Accept);
        }

        Assert.True(settled > 250, $"{settled} nodes");
    }

    private static IEnumerable<double[]> Plans(NumericModel model) =>
        from bits in Enumerable.Range(0, 1 << model.Costs.Length)
        where model.Rows.All(row => row.Columns.Select((column, k) => (decimal)row.Coefficients[k] * ((bits >> column) & 1)).Sum() is var load
            && (double.IsInfinity(row.Lower) || load >= (decimal)row.Lower) && load <= (decimal)row.Upper)
        select model.Costs.Select((_, column) => (double)((bits >> column) & 1)).ToArray();

    /// <summary>Up to twelve budgets, some with a floor, which one plan fills exactly; and prerequisites.</summary>
    private static NumericModel Budgets(Random random, double unit)
    {
        int size = random.Next(3, 11);
        int[] inside = [.. Enumerable.Range(0, size).Select(_ => random.Next(2))];
        SparseRow Budget()
        {
            int[] weights = [.. inside.Select(_ => random.Next(-3, 30))];
            int used = weights.Zip(inside, (weight, value) => weight * value).Sum();
            double InUnits(int amount) => (double)(amount * (decimal)unit);
            return NumericModel.Row(
                random.Next(5) == 0 ? InUnits(used - random.Next(30)) : double.NegativeInfinity, weights.Select((weight, column) => (column, InUnits(weight))), InUnits(used + (random.Next(2) * random.Next(20))));
        }

        IEnumerable<SparseRow> needs = Enumerable.Range(1, random.Next(3)).Select(column => NumericModel.Row(double.NegativeInfinity, [(column - 1, 1), (column, -1)], 0));
        return new(new Interval[size], [.. Enumerable.Range(0, random.Next(1, 13)).Select(_ => Budget()), .. needs]);
    }
}
