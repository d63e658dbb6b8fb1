namespace RegretDsl.Data;

/// <summary>The rows of a table, or the columns of a grid, as the search for totals sees them: each with a label and a few numbers.</summary>
internal sealed class Lines
{
    private const int MostNumbers = 2_000_000;
    private const int SampledForUnit = 200;

    private readonly double[] numbers;

    /// <summary>Takes the number of each line at each position across it, NaN where there is none. Of very many positions only the first are looked at.</summary>
    public Lines(int count, int width, Func<int, int, double> numberAt)
    {
        (Count, Width) = (count, Math.Min(width, Math.Clamp(MostNumbers / Math.Max(1, count), 2, 1000)));
        numbers = new double[count * Width];
        for (int line = 0, at = 0; line < count; line++)
        {
            for (int position = 0; position < Width; position++)
            {
                numbers[at++] = numberAt(line, position);
            }
        }

        Units = [.. Enumerable.Range(0, Width).Select(position => Enumerable.Range(0, Math.Min(count, SampledForUnit))
            .Select(line => this[line][position]).Where(number => double.IsFinite(number) && number != 0).Select(UnitOf).DefaultIfEmpty(1).Min())];
    }

    public int Count { get; }

    public int Width { get; }

    /// <summary>For each position, the power of ten of which its numbers are multiples.</summary>
    public double[] Units { get; }

    public required Label[] Labels { get; init; }

    /// <summary>Whether the workbook itself calls a line a total.</summary>
    public required Func<int, bool> IsDeclared { get; init; }

    /// <summary>Whether a line's numbers are formulas that gather other lines.</summary>
    public required Func<int, bool> IsGathered { get; init; }

    /// <summary>Whether a line's name could be a word for a total in some language, as "P4" or a pair of keys could not. Null if the keys are integers.</summary>
    public required Func<int, bool>? IsWord { get; init; }

    /// <summary>With several keys: whether the second line has those keys of the first that are not captions.</summary>
    public Func<int, int, bool>? SharesKeys { get; init; }

    public ReadOnlySpan<double> this[int line] => numbers.AsSpan(line * Width, Width);

    /// <summary>The value of a number's last digit that is not 0.</summary>
    public static double UnitOf(double number)
    {
        double unit = 1e9;
        while (unit > 1e-9 && (Math.Abs(number) < unit / 2 || Math.Abs((number / unit) - Math.Round(number / unit)) > 1e-12 * Math.Abs(number / unit)))
        {
            unit /= 10;
        }

        return unit;
    }
}
