using System.Runtime.CompilerServices;

namespace RegretDsl.Regret;

/// <summary>A solution of the classical model, by its non-zero columns in rising order.</summary>
internal sealed class Plan : IEquatable<Plan>
{
    private readonly int hash;
    private readonly bool isAllOnes;

    private Plan(int[] columns, double[] values)
    {
        Columns = columns;
        Values = values;
        isAllOnes = !values.AsSpan().ContainsAnyExcept(1.0);
        for (int k = 0; k < columns.Length; k++)
        {
            hash = unchecked((hash * 1_000_003) + columns[k] + values[k].GetHashCode());
        }
    }

    public int[] Columns { get; }

    public double[] Values { get; }

    public double this[int column] => Array.BinarySearch(Columns, column) is >= 0 and int place ? Values[place] : 0;

    public static Plan From(ReadOnlySpan<double> dense)
    {
        var columns = new List<int>();
        var values = new List<double>();
        for (int column = 0; column < dense.Length; column++)
        {
            if (dense[column] != 0)
            {
                columns.Add(column);
                values.Add(dense[column]);
            }
        }

        return new([.. columns], [.. values]);
    }

    public static Plan OfOnes(IEnumerable<int> columns)
    {
        int[] sorted = [.. columns];
        Array.Sort(sorted);
        var ones = new double[sorted.Length];
        Array.Fill(ones, 1);
        return new(sorted, ones);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Cost(double[] costs)
    {
        int[] columns = Columns;
        double sum = 0, other = 0;
        int k = 0;
        for (; isAllOnes && k + 3 < columns.Length; k += 4)
        {
            sum += costs[columns[k]] + costs[columns[k + 1]];
            other += costs[columns[k + 2]] + costs[columns[k + 3]];
        }

        for (; k < columns.Length; k++)
        {
            sum += costs[columns[k]] * Values[k];
        }

        return sum + other;
    }

    public double[] ToDense(int columnCount)
    {
        var dense = new double[columnCount];
        for (int k = 0; k < Columns.Length; k++)
        {
            dense[Columns[k]] = Values[k];
        }

        return dense;
    }

    public bool Equals(Plan? other) =>
        other is not null && hash == other.hash && Columns.AsSpan().SequenceEqual(other.Columns) && Values.AsSpan().SequenceEqual(other.Values);

    public override bool Equals(object? obj) => Equals(obj as Plan);

    public override int GetHashCode() => hash;
}
