using System.ComponentModel;
using System.Runtime.CompilerServices;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>For generated code: takes the numbers of a formulation, in any order.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class FormulationBuilder
{
    private readonly double[] costs;
    private readonly double[] columnLower;
    private readonly double[] columnUpper;
    private readonly bool[] isInteger;
    private readonly double[] rowLower;
    private readonly double[] rowUpper;
    private readonly TermBuffer terms;
    private double[]? lostFromSides;
    private int nextRow;

    /// <summary>Starts from the columns and rows of <paramref name="basis"/>, if there is one, but not from its objective.</summary>
    internal FormulationBuilder(Formulation? basis, IReadOnlyList<ColumnFamily> newColumns, IReadOnlyList<Family> newRows)
    {
        Variables = [.. basis?.Variables ?? [], .. newColumns.Select(columns => columns.Family)];
        Constraints = [.. basis?.Constraints ?? [], .. newRows];
        int columnCount = CountOf(Variables, Limits.Columns, "variables");
        int rowCount = CountOf(Constraints, Limits.Rows, "rows");

        costs = new double[columnCount];
        columnLower = Extend(basis?.Program.ColumnLower, columnCount, 0);
        columnUpper = Extend(basis?.Program.ColumnUpper, columnCount, 0);
        isInteger = Extend(basis?.Program.IsInteger, columnCount, false);
        rowLower = Extend(basis?.Program.RowLower, rowCount, double.NegativeInfinity);
        rowUpper = Extend(basis?.Program.RowUpper, rowCount, double.PositiveInfinity);
        lostFromSides = basis?.Program.LostFromSides is { } lost ? Extend(lost, rowCount, 0) : null;
        terms = new TermBuffer(rowCount, basis?.Program);
        foreach (ColumnFamily columns in newColumns)
        {
            (int first, int count) = (columns.Family.First, columns.Family.Count);
            Array.Fill(columnLower, columns.Lower, first, count);
            Array.Fill(columnUpper, columns.Upper, first, count);
            Array.Fill(isInteger, columns.IsInteger, first, count);
        }
    }

    internal IReadOnlyList<Family> Variables { get; }

    internal IReadOnlyList<Family> Constraints { get; }

    private protected double[] Costs => costs;

    private protected int RowCount => rowLower.Length;

    /// <summary>A row, to add terms to or to set the sides of.</summary>
    public Row Row(int row) => new(this, row);

    /// <summary>The rows of a family, one after another.</summary>
    public Row NextRow(Family rows)
    {
        nextRow = Math.Max(nextRow, rows.First);
        return Row(nextRow++);
    }

    /// <summary>Adds a certain term to the objective.</summary>
    public void AddCost(double coefficient, int column)
    {
        CheckCost(coefficient, column);
        costs[column] += coefficient;
    }

    /// <summary>Sets a column's lower bound.</summary>
    public void SetLower(int column, double bound) =>
        columnLower[column] = double.IsFinite(bound) ? bound : throw NotFinite($"The lower bound of {ColumnName(column)}", bound);

    /// <summary>Sets a column's upper bound.</summary>
    public void SetUpper(int column, double bound) =>
        columnUpper[column] = double.IsFinite(bound) ? bound : throw NotFinite($"The upper bound of {ColumnName(column)}", bound);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void AddTerm(int row, double coefficient, int column)
    {
        if (!double.IsFinite(coefficient) || terms.Count >= Limits.NonZeros)
        {
            throw BadTerm(row, coefficient, column);
        }

        if (coefficient != 0)
        {
            terms.Add(row, column, coefficient);
        }
    }

    // Adding zero turns -0 into 0.
    internal void SetRowLower(int row, double side) => rowLower[row] = CheckSide(row, side) + 0.0;

    internal void SetRowUpper(int row, double side) => rowUpper[row] = CheckSide(row, side) + 0.0;

    internal double SumForSide(int row, ReadOnlySpan<double> sideTerms)
    {
        double sum = 0, lost = 0;
        foreach (double term in sideTerms)
        {
            sum = Vectors.Add(sum, term, out double error);
            lost += error;
        }

        if (Math.Abs(lost) > 1e-9)
        {
            (lostFromSides ??= new double[rowLower.Length])[row] = lost;
        }

        return sum;
    }

    internal void ShiftSides(int row, double shift)
    {
        rowLower[row] += CheckSide(row, shift);
        rowUpper[row] += shift;
    }

    internal string RowName(int row) => Formulation.NameIn(Constraints, row);

    internal Formulation Build(string name) => new(name, ObjectiveSense.Minimize, BuildProgram(offset: 0), Variables, Constraints);

    private protected static RegretDataException NotFinite(string what, double value) =>
        Refusal.Because($"{what} is {(double.IsNaN(value) ? "not a number" : "infinite")}. Look for a division by zero, or for numbers that are too large.");

    private protected bool IsBinary(int column) => isInteger[column] && columnLower[column] == 0 && columnUpper[column] == 1;

    private protected void CheckCost(double coefficient, int column)
    {
        if (!double.IsFinite(coefficient))
        {
            throw NotFinite($"In the objective, the coefficient of {ColumnName(column)}", coefficient);
        }
    }

    private protected SparseProgram BuildProgram(double offset)
    {
        (int[] starts, int[] columns, double[] coefficients) = terms.ToRows(costs.Length);

        // Finite terms can still add up to infinity.
        if (FirstNotFinite(costs) is int column and >= 0)
        {
            CheckCost(costs[column], column);
        }

        if (FirstNotFinite(coefficients) is int term and >= 0)
        {
            throw BadTerm(Array.FindLastIndex(starts, start => start <= term), coefficients[term], columns[term]);
        }

        return new SparseProgram
        {
            Costs = costs,
            Offset = offset,
            ColumnLower = columnLower,
            ColumnUpper = columnUpper,
            IsInteger = isInteger,
            RowLower = rowLower,
            RowUpper = rowUpper,
            LostFromSides = lostFromSides,
            RowStarts = starts,
            Columns = columns,
            Coefficients = coefficients,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int FirstNotFinite(double[] values)
    {
        for (int index = 0; index < values.Length; index++)
        {
            if (!double.IsFinite(values[index]))
            {
                return index;
            }
        }

        return -1;
    }

    private static int CountOf(IReadOnlyList<Family> families, int limit, string what) =>
        families.FirstOrDefault(family => (long)family.First + family.Count > limit) is { } culprit
            ? throw Limits.Exceeded(FormattableString.Invariant($"'{culprit.Name}', with {culprit.Count:N0} entries,"), limit, what)
            : families.Sum(family => family.Count);

    private static T[] Extend<T>(T[]? start, int length, T filler)
    {
        T[] values = GC.AllocateUninitializedArray<T>(length);
        start?.CopyTo(values, 0);
        values.AsSpan(start?.Length ?? 0).Fill(filler);
        return values;
    }

    private string ColumnName(int column) => Formulation.NameIn(Variables, column);

    private double CheckSide(int row, double side) => double.IsFinite(side) ? side : throw NotFinite($"In {RowName(row)}, the constant term", side);

    private RegretDataException BadTerm(int row, double coefficient, int column) =>
        !double.IsFinite(coefficient) ? NotFinite($"In {RowName(row)}, the coefficient of {ColumnName(column)}", coefficient)
        : Limits.Exceeded(RowName(row), Limits.NonZeros, "non-zero coefficients");
}
