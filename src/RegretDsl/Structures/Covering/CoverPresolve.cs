using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Covering;

/// <summary>Drops a covering column when others, not yet dropped, cover its rows cheaply enough.</summary>
internal sealed class CoverPresolve
{
    private const int StepsPerColumn = 3000;

    private readonly Instance instance;
    private readonly bool[] isAvailable;
    private readonly int[][] cheapestFirst;
    private readonly int[] timesCovered;
    private int stepsLeft;

    private CoverPresolve(Instance instance, bool[] isCovering)
    {
        this.instance = instance;
        isAvailable = [.. isCovering];
        timesCovered = new int[instance.Program.RowCount];
        cheapestFirst = new int[timesCovered.Length][];
        for (int row = 0; row < timesCovered.Length; row++)
        {
            cheapestFirst[row] = Array.FindAll(instance.Program.ColumnsOf(row).ToArray(), column => isCovering[column]);
            Array.Sort(Array.ConvertAll(cheapestFirst[row], column => instance.Upper[column]), cheapestFirst[row]);
        }
    }

    /// <summary>Without the columns that neither a plan nor a rival needs: their replacements cost no more in any scenario.</summary>
    public static Instance ForRivals(Instance instance, bool[] isCovering, Deadline deadline) => Reduce(instance, isCovering, instance.Lower, deadline);

    /// <summary>
    /// Without the columns that no plan needs, though a rival may: their replacements cost no more at upper costs and at midpoint costs.
    /// Against a rival without the column, the first condition suffices; against one with it, the old plan regretted as much against
    /// that rival with the same replacement made.
    /// </summary>
    public static Instance ForPlans(Instance instance, bool[] isCovering, Deadline deadline) => Reduce(instance, isCovering, instance.Upper, deadline);

    private static Instance Reduce(Instance instance, bool[] isCovering, double[] upperBudgets, Deadline deadline)
    {
        int[] dearestFirst = [.. Enumerable.Range(0, isCovering.Length).Where(column => isCovering[column]).OrderByDescending(column => instance.Upper[column])];
        var presolve = new CoverPresolve(instance, isCovering);
        return instance.Without([.. dearestFirst.TakeWhile(_ => !deadline.IsReached).Where(column => presolve.Drop(column, upperBudgets[column]))]);
    }

    private bool Drop(int column, double upperBudget)
    {
        stepsLeft = StepsPerColumn;
        isAvailable[column] = false;
        bool isReplaceable = CanCover(instance.Columns.RowsOf(column), upperBudget, instance.Lower[column] + instance.Upper[column]);
        isAvailable[column] = !isReplaceable;
        return isReplaceable;
    }

    private bool CanCover(ReadOnlySpan<int> rows, double upperBudget, double doubledMidpointBudget)
    {
        // The row whose cheapest column is dearest fails soonest.
        int hardest = -1;
        foreach (int row in rows)
        {
            if (timesCovered[row] == 0 && (hardest < 0 || instance.Upper[cheapestFirst[row][0]] > instance.Upper[cheapestFirst[hardest][0]]))
            {
                hardest = row;
            }
        }

        if (hardest < 0)
        {
            return true;
        }

        foreach (int other in cheapestFirst[hardest])
        {
            double upper = instance.Upper[other], doubledMidpoint = instance.Lower[other] + upper;
            if (upper > upperBudget || (stepsLeft -= 1 + (rows.Length / 16)) < 0)
            {
                break;
            }

            if (isAvailable[other] && doubledMidpoint <= doubledMidpointBudget)
            {
                Count(other, 1);
                bool covers = CanCover(rows, upperBudget - upper, doubledMidpointBudget - doubledMidpoint);
                Count(other, -1);
                if (covers)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private void Count(int column, int change)
    {
        foreach (int row in instance.Columns.RowsOf(column))
        {
            timesCovered[row] += change;
        }
    }
}
