using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RegretDsl.Solvers.Tree;

/// <summary>A column of the program, or the activity of a row.</summary>
internal struct Variable
{
    public BoxedRow? Row;
    public int Column;
    public double Lower;
    public double Upper;
    public double Value;
}

/// <summary>A dense table of how each basic variable and the objective change with each non-basic one. Variables may join it at any time.</summary>
internal sealed class Tableau
{
    private const double Noise = 1e-12;
    private const int Lanes = 8;

    private double[] cells = [];
    private int start;
    private int stride;
    private double[] reduced = [];
    private double[] weights = [];
    private Variable[] basic = [];
    private Variable[] nonBasic = [];

    public int Height { get; private set; }

    public int Width { get; private set; }

    public Span<Variable> Basic => basic.AsSpan(0, Height);

    public Span<Variable> NonBasic => nonBasic.AsSpan(0, Width);

    /// <summary>The objective's row. Like every row, it goes on with zeros to a whole number of vectors.</summary>
    public Span<double> Reduced => reduced.AsSpan(0, Padded(Width));

    /// <summary>The squared length of each row, for steepest-edge pricing.</summary>
    public Span<double> Weights => weights.AsSpan(0, Height);

    public Span<double> Row(int row) => cells.AsSpan(start + (row * stride), Padded(Width));

    public void Clear() => (Height, Width) = (0, 0);

    public void CopyFrom(Tableau other)
    {
        Clear();
        Reserve(other.Height, other.Width);
        (Height, Width) = (other.Height, other.Width);
        other.Basic.CopyTo(basic);
        other.NonBasic.CopyTo(nonBasic);
        other.Reduced.CopyTo(reduced);
        other.Weights.CopyTo(weights);
        for (int row = 0; row < Height; row++)
        {
            other.Row(row).CopyTo(Row(row));
        }
    }

    /// <summary>Returns its row, of zeros.</summary>
    public Span<double> AddBasic(Variable variable)
    {
        Reserve(Height + 1, Width);
        basic[Height] = variable;
        Span<double> row = Row(Height++);
        row.Clear();
        return row;
    }

    /// <summary>Returns its place; its column is of zeros.</summary>
    public int AddNonBasic(Variable variable, double cost)
    {
        Reserve(Height, Width + 1);
        if (Width % Lanes == 0)
        {
            reduced.AsSpan(Width, Lanes).Clear();
            for (int row = 0; row < Height; row++)
            {
                cells.AsSpan(start + (row * stride) + Width, Lanes).Clear();
            }
        }

        (nonBasic[Width], reduced[Width]) = (variable, cost);
        return Width++;
    }

    /// <summary>Gives a non-basic variable a new value, and the basic ones theirs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int place, double value)
    {
        double change = value - nonBasic[place].Value;
        nonBasic[place].Value = value;
        Span<Variable> variables = Basic;
        for (int row = 0, cell = start + place; change != 0 && row < variables.Length; row++, cell += stride)
        {
            variables[row].Value += cells[cell] * change;
        }
    }

    /// <summary>Swaps a basic and a non-basic variable. No value changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pivot(int row, int place)
    {
        Span<double> pivotRow = Row(row);
        double reciprocal = 1 / pivotRow[place];
        pivotRow[place] = -1;
        Span<Vector<double>> parts = MemoryMarshal.Cast<double, Vector<double>>(pivotRow);
        for (int k = 0; k < parts.Length; k++)
        {
            Vector<double> scaled = parts[k] * -reciprocal;
            parts[k] = Vector.ConditionalSelect(Vector.GreaterThan(Vector.Abs(scaled), new Vector<double>(Noise)), scaled, Vector<double>.Zero);
        }

        weights[row] = Vectors.Dot(pivotRow, pivotRow);
        for (int other = 0, cell = start + place; other < Height; other++, cell += stride)
        {
            if (other != row && cells[cell] is var factor && factor != 0)
            {
                cells[cell] = 0;
                weights[other] = Math.Abs(factor) < Noise ? weights[other] : Vectors.AddMultiple(Row(other), factor, pivotRow);
            }
        }

        double cost = reduced[place];
        reduced[place] = 0;
        Vectors.AddMultiple(Reduced, cost, pivotRow);
        (basic[row], nonBasic[place]) = (nonBasic[place], basic[row]);
    }

    private static int Padded(int width) => (width + Lanes - 1) & -Lanes;

    // A vector that straddles two cache lines costs twice as much.
    private static (double[] Cells, int Start) Aligned(int length)
    {
        double[] pinned = GC.AllocateArray<double>(length + Lanes, pinned: true);
        return (pinned, (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0) / sizeof(double) & (Lanes - 1)));
    }

    private void Reserve(int height, int width)
    {
        if (height <= basic.Length && width <= stride)
        {
            return;
        }

        int newHeight = height <= basic.Length ? basic.Length : height + (height / 4) + Lanes;

        // An odd number of cache lines, so that the cells of one column do not compete for one set of the cache.
        int newStride = width <= stride ? stride : Padded(width + (width / 4)) | Lanes;
        (double[] grown, int newStart) = Aligned(newHeight * newStride);
        for (int row = 0; row < Height; row++)
        {
            Row(row).CopyTo(grown.AsSpan(newStart + (row * newStride)));
        }

        (cells, start, stride) = (grown, newStart, newStride);
        Array.Resize(ref basic, newHeight);
        Array.Resize(ref weights, newHeight);
        Array.Resize(ref nonBasic, newStride);
        Array.Resize(ref reduced, newStride);
    }
}
