using System.Runtime.InteropServices;

namespace RegretDsl.Solvers;

/// <summary>Compares rows by their numbers, term by term.</summary>
internal sealed class SameRow : IEqualityComparer<SparseRow>
{
    public static SameRow Instance { get; } = new();

    public bool Equals(SparseRow? x, SparseRow? y) =>
        x is not null && y is not null && (x.Lower, x.Upper) == (y.Lower, y.Upper)
        && x.Columns.AsSpan().SequenceEqual(y.Columns) && x.Coefficients.AsSpan().SequenceEqual(y.Coefficients);

    public int GetHashCode(SparseRow obj)
    {
        HashCode hash = default;
        hash.AddBytes(MemoryMarshal.AsBytes(obj.Columns.AsSpan()));
        return hash.ToHashCode();
    }
}
