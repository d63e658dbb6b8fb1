using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.RandomModels;

/// <summary>Compares the classical formulation with what the model's text means.</summary>
internal static class MeaningOracle
{
    public static void Check(RandomModel model, ClassicalFormulation classical)
    {
        int[] columns = [.. Enumerable.Range(0, classical.ColumnCount)];
        Assert.Equal(model.Bounds, columns.ToDictionary(classical.ColumnName, column => (classical.ColumnLower[column], classical.ColumnUpper[column])));
        Assert.Equal(model.Minimizes ? ObjectiveSense.Minimize : ObjectiveSense.Maximize, classical.Sense);
        for (int trial = 0; trial < 3; trial++)
        {
            CheckRows(model, classical, [.. columns.Select(_ => (double)model.Dice.Between(-9, 9))]);
        }

        CheckCosts(model, classical);
    }

    /// <summary>The plans that the big Ms allow meet the implication, and a plan that meets it and every other row is allowed.</summary>
    public static void CheckImplication(RandomModel model, ClassicalFormulation classical, List<double[]> plans)
    {
        Assert.All(plans.Take(20), plan => Assert.True(model.MeetsImplication(At(model, classical, plan))));
        for (int trial = 0; trial < 50; trial++)
        {
            double[] point = [.. model.Dice.Of(plans)];
            int column = model.Dice.Between(0, point.Length - 1);
            point[column] = Math.Clamp(model.Dice.Between(-1, 2), Math.Ceiling(classical.ColumnLower[column]), Math.Floor(classical.ColumnUpper[column]));
            ILookup<bool, int> broken = Enumerable.Range(0, classical.RowCount).Where(row => ExcessOf(classical, row, point) > 1e-6)
                .ToLookup(row => classical.RowName(row).StartsWith("implied", StringComparison.Ordinal));
            Assert.True(broken[false].Any() || broken[true].Any() != model.MeetsImplication(At(model, classical, point)));
        }
    }

    private static double ExcessOf(ClassicalFormulation classical, int row, double[] point)
    {
        double activity = classical.ColumnsOf(row).ToArray().Zip(classical.CoefficientsOf(row).ToArray(), (column, coefficient) => coefficient * point[column]).Sum();
        return Math.Max(classical.RowLower[row] - activity, activity - classical.RowUpper[row]);
    }

    private static World At(RandomModel model, ClassicalFormulation classical, double[] point)
    {
        var entries = model.World.Entries.ToDictionary(entry => entry.Key, entry => entry.Value is double[] ends ? ends[0] : entry.Value);
        for (int column = 0; column < point.Length; column++)
        {
            entries[classical.ColumnName(column)] = point[column];
        }

        return model.World with { Entries = entries };
    }

    private static void CheckRows(RandomModel model, ClassicalFormulation classical, double[] point)
    {
        foreach ((string name, Func<World, IEnumerable<double>> excess) in model.Excess)
        {
            Family[] sides = [.. classical.Constraints.Where(rows => rows.Name.StartsWith(name, StringComparison.Ordinal))];
            Assert.Equal(
                excess(At(model, classical, point)),
                Enumerable.Range(0, sides[0].Count).Select(position => sides.Max(side => ExcessOf(classical, side[position], point))),
                (expected, actual) => Math.Abs(expected - actual) < 1e-7);
        }
    }

    // The objective is linear in each interval, so the range of a cost is found by moving them one at a time.
    private static void CheckCosts(RandomModel model, ClassicalFormulation classical)
    {
        double constant = model.Objective(At(model, classical, new double[classical.ColumnCount]));
        Assert.Equal(constant, classical.ObjectiveOffset, 1e-7);
        for (int column = 0; column < classical.ColumnCount; column++)
        {
            World world = At(model, classical, [.. Enumerable.Range(0, classical.ColumnCount).Select(other => other == column ? 1.0 : 0)]);
            double start = model.Objective(world), lower = start - constant, upper = lower;
            foreach ((string name, object value) in model.World.Entries.Where(entry => entry.Value is double[]))
            {
                world.Entries[name] = ((double[])value)[1];
                double change = model.Objective(world) - start;
                (lower, upper, world.Entries[name]) = (lower + Math.Min(change, 0), upper + Math.Max(change, 0), ((double[])value)[0]);
            }

            Assert.Equal(lower, classical.Costs[column].Lower, 1e-7);
            Assert.Equal(upper, classical.Costs[column].Upper, 1e-7);
        }
    }
}
