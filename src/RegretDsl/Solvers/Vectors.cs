using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RegretDsl.Solvers;

/// <summary>The dense loops that the search spends its time in.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        ReadOnlySpan<Vector<double>> lefts = MemoryMarshal.Cast<double, Vector<double>>(left);
        ReadOnlySpan<Vector<double>> rights = MemoryMarshal.Cast<double, Vector<double>>(right);
        Vector<double> sums = Vector<double>.Zero;
        for (int k = 0; k < lefts.Length; k++)
        {
            sums += lefts[k] * rights[k];
        }

        double sum = Vector.Sum(sums);
        for (int k = lefts.Length * Vector<double>.Count; k < left.Length; k++)
        {
            sum += left[k] * right[k];
        }

        return sum;
    }

    /// <summary>A sum, and exactly what rounding took from it (Knuth's two-sum).</summary>
    public static double Add(double left, double right, out double lost)
    {
        double sum = left + right, rightPart = sum - left;
        lost = double.IsFinite(sum) ? (left - (sum - rightPart)) + (right - rightPart) : 0;
        return sum;
    }

    /// <summary>The sum of each entry times one of two values, chosen by its sign: the extreme of a linear function over a box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double DotBySign(double[] entries, double[] ifPositive, double[] otherwise)
    {
        Vector<double> sums = Vector<double>.Zero;
        int k = 0;
        for (; k <= entries.Length - Vector<double>.Count; k += Vector<double>.Count)
        {
            var entry = new Vector<double>(entries, k);
            sums += entry * Vector.ConditionalSelect(Vector.GreaterThan(entry, Vector<double>.Zero), new Vector<double>(ifPositive, k), new Vector<double>(otherwise, k));
        }

        double sum = Vector.Sum(sums);
        for (; k < entries.Length; k++)
        {
            sum += entries[k] * (entries[k] > 0 ? ifPositive[k] : otherwise[k]);
        }

        return sum;
    }

    /// <summary>Adds a multiple of the source to the target, and returns the target's squared length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double AddMultiple(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        if (Vector512.IsHardwareAccelerated && target.Length % Vector512<double>.Count == 0)
        {
            return AddWideMultiple(MemoryMarshal.Cast<double, Vector512<double>>(target), factor, MemoryMarshal.Cast<double, Vector512<double>>(source));
        }

        Span<Vector<double>> targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> sources = MemoryMarshal.Cast<double, Vector<double>>(source)[..targets.Length];
        Vector<double> squares = Vector<double>.Zero;
        for (int k = 0; k < targets.Length; k++)
        {
            Vector<double> updated = targets[k] + (factor * sources[k]);
            targets[k] = updated;
            squares += updated * updated;
        }

        double sum = Vector.Sum(squares);
        for (int k = targets.Length * Vector<double>.Count; k < target.Length; k++)
        {
            target[k] += factor * source[k];
            sum += target[k] * target[k];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AddWideMultiple(Span<Vector512<double>> targets, double factor, ReadOnlySpan<Vector512<double>> sources)
    {
        sources = sources[..targets.Length];
        Vector512<double> factors = Vector512.Create(factor), squares = Vector512<double>.Zero;
        for (int k = 0; k < targets.Length; k++)
        {
            Vector512<double> updated = targets[k] + (factors * sources[k]);
            targets[k] = updated;
            squares += updated * updated;
        }

        return Vector512.Sum(squares);
    }
}
