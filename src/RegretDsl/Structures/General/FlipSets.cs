using System.Numerics;
using System.Runtime.CompilerServices;

namespace RegretDsl.Structures.General;

/// <summary>Turning a binary column away from the value that an LP prefers.</summary>
/// <param name="Column">The column.</param>
/// <param name="Sign">1 if it goes from 0 to 1, else -1.</param>
/// <param name="Cost">What that adds to the objective.</param>
/// <param name="Penalty">Its share of what all flips together may lose by their reduced costs.</param>
internal readonly record struct Flip(int Column, float Sign, double Cost, float Penalty);

/// <summary>Every set of some flips whose penalties add up to at most 1, with its cost and its loads. The first load is the penalty.</summary>
/// <param name="vectors">How many vectors the loads of one set take.</param>
internal sealed class FlipSets(int vectors)
{
    private const int Bins = 32;

    private (int Parent, int Last, double Cost)[] sets = [];
    private Vector<float>[] loads = [];
    private Vector<float>[] flipLoads = [];
    private Flip[] flips = [];

    public int Count { get; private set; }

    /// <summary>About how many sets there are, found without listing them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Estimate(ReadOnlySpan<float> penalties, float scale)
    {
        Span<float> counts = stackalloc float[Bins];
        counts[0] = 1;
        float total = 1;
        foreach (float penalty in penalties)
        {
            int shift = (int)Math.Min(Bins, (penalty * scale * Bins) + 0.5f);
            for (int bin = Bins - 1; bin >= shift; bin--)
            {
                total += counts[bin - shift];
                counts[bin] += counts[bin - shift];
            }
        }

        return total;
    }

    public double CostOf(int set) => sets[set].Cost;

    public ReadOnlySpan<Vector<float>> LoadsOf(int set) => loads.AsSpan(set * vectors, vectors);

    /// <summary>Returns whether all the sets fit in the list.</summary>
    /// <param name="byPenalty">The flips, least penalty first.</param>
    /// <param name="columnLoads">Of each column at 1, with nothing as the first load.</param>
    /// <param name="most">The longest list.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool List(Flip[] byPenalty, Vector<float>[] columnLoads, int most)
    {
        Prepare(byPenalty, columnLoads, most);
        for (int parent = 0, count = 1; parent < count; parent++, Count = count)
        {
            float left = 1 - loads[parent * vectors][0];
            for (int next = sets[parent].Last + 1; next < flips.Length && flips[next].Penalty <= left; next++, count++)
            {
                if (count == most)
                {
                    Count = count;
                    return false;
                }

                sets[count] = (parent, next, sets[parent].Cost + flips[next].Cost);
                for (int k = 0; k < vectors; k++)
                {
                    loads[(count * vectors) + k] = loads[(parent * vectors) + k] + flipLoads[(next * vectors) + k];
                }
            }
        }

        return true;
    }

    public void Apply(int set, double[] values)
    {
        for (; set > 0; set = sets[set].Parent)
        {
            values[flips[sets[set].Last].Column] += flips[sets[set].Last].Sign;
        }
    }

    private void Prepare(Flip[] byPenalty, Vector<float>[] columnLoads, int most)
    {
        if (sets.Length < most)
        {
            (sets, loads) = (new (int, int, double)[most], new Vector<float>[most * vectors]);
        }

        (flips, sets[0]) = (byPenalty, (0, -1, 0));
        flipLoads = flipLoads.Length < flips.Length * vectors ? new Vector<float>[2 * flips.Length * vectors] : flipLoads;
        for (int place = 0; place < flips.Length; place++)
        {
            for (int k = 0; k < vectors; k++)
            {
                flipLoads[(place * vectors) + k] = columnLoads[(flips[place].Column * vectors) + k] * flips[place].Sign;
            }

            flipLoads[place * vectors] = flipLoads[place * vectors].WithElement(0, flips[place].Penalty);
        }
    }
}
