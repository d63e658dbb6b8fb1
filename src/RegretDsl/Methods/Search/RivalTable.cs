using System.Runtime.CompilerServices;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Search;

/// <summary>The last few rivals, laid out so that the regret of a plan's neighbour against all of them costs a few additions.</summary>
internal sealed class RivalTable(Instance instance)
{
    private const int Size = 32;

    // By column, then by rival: what using the column adds to the regret.
    private readonly double[] slopes = new double[instance.ColumnCount * Size];
    private readonly double[] constants = [.. Enumerable.Repeat(double.NegativeInfinity, Size)];
    private readonly double[] regrets = new double[Size];
    private readonly double[] sums = new double[Size];
    private Plan plan = Plan.OfOnes([]);
    private int added;

    public void Add(Plan rival)
    {
        int place = added++ % Size;
        double[] values = rival.ToDense(instance.ColumnCount);
        for (int column = 0; column < values.Length; column++)
        {
            slopes[(column * Size) + place] = instance.Upper[column] - (instance.Width[column] * values[column]);
        }

        constants[place] = -rival.Cost(instance.Lower);
        Measure(place);
    }

    /// <summary>Takes the plan, of binaries, whose neighbours will be asked about.</summary>
    public void StandAt(Plan centre)
    {
        plan = centre;
        for (int place = 0; place < Size; place++)
        {
            Measure(place);
        }
    }

    /// <summary>The largest regret after some flips.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double After(ReadOnlySpan<int> flips)
    {
        regrets.CopyTo(sums, 0);
        foreach (int flip in flips)
        {
            Vectors.AddMultiple(sums, flip >= 0 ? 1 : -1, slopes.AsSpan(Move.ColumnOf(flip) * Size, Size));
        }

        double largest = double.NegativeInfinity;
        foreach (double sum in sums)
        {
            largest = sum > largest ? sum : largest;
        }

        return largest;
    }

    /// <summary>What flipping each column adds to the regret against the plan's worst rival.</summary>
    public double[] FlipCosts()
    {
        int worst = Array.IndexOf(regrets, regrets.Max());
        double[] costs = [.. Enumerable.Range(0, instance.ColumnCount).Select(column => slopes[(column * Size) + worst])];
        Array.ForEach(plan.Columns, column => costs[column] = -costs[column]);
        return costs;
    }

    private void Measure(int place)
    {
        regrets[place] = constants[place];
        foreach (int column in plan.Columns)
        {
            regrets[place] += slopes[(column * Size) + place];
        }
    }
}
