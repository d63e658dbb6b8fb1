namespace RegretDsl.Solvers.Numerics;

/// <summary>Guesses how large the values of continuous columns are, from the sides and the integer terms that they must balance.</summary>
internal static class Magnitudes
{
    private const int MaxPasses = 8;

    // Solvers read larger sides and bounds as infinite.
    private const double Endless = 1e20;

    /// <summary>By column, a binary exponent; 0 for an integer column.</summary>
    public static int[] Of(SparseProgram program)
    {
        int?[] known = Array.ConvertAll(program.IsInteger, isInteger => isInteger ? 0 : (int?)null);
        for (int pass = 0; pass < MaxPasses && (Spread(program, known) || TakeFromBounds(program, known)); pass++)
        {
        }

        int usual = (int)known.Where((exponent, column) => exponent is not null && !program.IsInteger[column]).DefaultIfEmpty(0).Average()!;
        return [.. known.Select((exponent, column) => program.IsInteger[column] ? 0 : Math.Min(exponent ?? usual, OfBounds(program, column) ?? int.MaxValue))];
    }

    /// <summary>Gives each unknown column the mean of what its rows suggest, and returns whether there was any.</summary>
    private static bool Spread(SparseProgram program, int?[] known)
    {
        var votes = new (long Sum, int Count)[known.Length];
        for (int row = 0; row < program.RowCount; row++)
        {
            int? size = Larger(Exponent(program.RowLower[row]), Exponent(program.RowUpper[row]));
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                size = Larger(size, Math.ILogB(program.Coefficients[entry]) + known[program.Columns[entry]]);
            }

            for (int entry = program.RowStarts[row]; size is not null && entry < program.RowStarts[row + 1]; entry++)
            {
                ref (long Sum, int Count) vote = ref votes[program.Columns[entry]];
                vote = (vote.Sum + size.Value - Math.ILogB(program.Coefficients[entry]), vote.Count + 1);
            }
        }

        return Fill(known, column => votes[column].Count == 0 ? null : Math.Min((int)(votes[column].Sum / votes[column].Count), OfBounds(program, column) ?? int.MaxValue));
    }

    private static bool TakeFromBounds(SparseProgram program, int?[] known) => Fill(known, column => OfBounds(program, column));

    private static bool Fill(int?[] known, Func<int, int?> guess)
    {
        bool hasFilled = false;
        for (int column = 0; column < known.Length; column++)
        {
            hasFilled |= known[column] is null && (known[column] = guess(column)) is not null;
        }

        return hasFilled;
    }

    private static int? OfBounds(SparseProgram program, int column) => Exponent(Math.Max(Math.Abs(program.ColumnLower[column]), Math.Abs(program.ColumnUpper[column])));

    private static int? Exponent(double value) => Math.Abs(value) is > 0 and < Endless ? Math.ILogB(value) : null;

    private static int? Larger(int? first, int? second) => first is null || second > first ? second : first;
}
