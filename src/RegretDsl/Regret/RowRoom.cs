using System.Runtime.CompilerServices;
using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>The room between a plan and the sides of the listed rows. Side <c>2 r</c> is the lower one of row <c>r</c>, and <c>2 r + 1</c> its upper one.</summary>
internal static class RowRoom
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Measure(Plan plan, Instance instance, Span<double> room)
    {
        (double[] lower, double[] upper, ColumnView columns) = (instance.Program.RowLower, instance.Program.RowUpper, instance.Columns);
        for (int row = 0; row < lower.Length; row++)
        {
            (room[2 * row], room[(2 * row) + 1]) = (-lower[row], upper[row]);
        }

        for (int k = 0; k < plan.Columns.Length; k++)
        {
            ReadOnlySpan<int> rows = columns.RowsOf(plan.Columns[k]);
            ReadOnlySpan<double> coefficients = columns.CoefficientsOf(plan.Columns[k]);
            for (int entry = 0; entry < rows.Length; entry++)
            {
                double amount = coefficients[entry] * plan.Values[k];
                room[2 * rows[entry]] += amount;
                room[(2 * rows[entry]) + 1] -= amount;
            }
        }
    }

    /// <summary>The room that some flips take together, at each finite side that they move towards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int Side, double Amount)[] TakenBy(int[] flips, Instance instance)
    {
        int count = 0;
        Array.ForEach(flips, flip => count += instance.Columns.RowsOf(Move.ColumnOf(flip)).Length);
        (int[] rows, double[] changes, count) = (new int[count], new double[count], 0);
        foreach (int flip in flips)
        {
            instance.Columns.RowsOf(Move.ColumnOf(flip)).CopyTo(rows.AsSpan(count));
            foreach (double coefficient in instance.Columns.CoefficientsOf(Move.ColumnOf(flip)))
            {
                changes[count++] = flip >= 0 ? coefficient : -coefficient;
            }
        }

        Array.Sort(rows, changes);
        var taken = new List<(int, double)>();
        for (int k = 0; k < rows.Length; k++)
        {
            (int row, double change) = (rows[k], changes[k]);
            for (; k + 1 < rows.Length && rows[k + 1] == row; k++)
            {
                change += changes[k + 1];
            }

            if (change != 0 && double.IsFinite((change > 0 ? instance.Program.RowUpper : instance.Program.RowLower)[row]))
            {
                taken.Add(((2 * row) + (change > 0 ? 1 : 0), Math.Abs(change)));
            }
        }

        return [.. taken];
    }
}
