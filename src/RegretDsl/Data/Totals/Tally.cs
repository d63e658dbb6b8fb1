namespace RegretDsl.Data;

/// <summary>How well a line's numbers fit a tally.</summary>
/// <param name="Matched">The positions that fit.</param>
/// <param name="Filled">The positions at which the line has a number that says something.</param>
/// <param name="Distinct">The different numbers among those that fit.</param>
/// <param name="Evidence">The decimal digits that fit: a member would do so by chance about once in ten to this power.</param>
/// <param name="IsSum">Whether any position holds a sum, rather than an average.</param>
internal readonly record struct Fit(int Matched, int Filled, int Distinct, double Evidence, bool IsSum)
{
    public bool IsFull => Matched > 0 && Matched == Filled;
}

/// <summary>The running sums of some lines.</summary>
internal sealed class Tally(Lines lines)
{
    private readonly (double Sum, int Count, double Least, double Most)[] positions = new (double, int, double, double)[lines.Width];

    public int Count { get; private set; }

    public int First { get; private set; } = int.MaxValue;

    public int Last { get; private set; } = -1;

    public static Tally Of(Lines lines, IEnumerable<int> members)
    {
        var tally = new Tally(lines);
        foreach (int line in members)
        {
            tally.Add(line);
        }

        return tally;
    }

    public void Add(int line)
    {
        ReadOnlySpan<double> numbers = lines[line];
        for (int position = 0; position < numbers.Length; position++)
        {
            if (numbers[position] is double number and not double.NaN)
            {
                Add(position, (number, 1, number, number));
            }
        }

        (Count, First, Last) = (Count + 1, Math.Min(First, line), Math.Max(Last, line));
    }

    public void Add(Tally other)
    {
        for (int position = 0; position < positions.Length; position++)
        {
            if (other.positions[position].Count > 0)
            {
                Add(position, other.positions[position]);
            }
        }

        (Count, First, Last) = (Count + other.Count, Math.Min(First, other.First), Math.Max(Last, other.Last));
    }

    /// <summary>Whether a line that is in the tally may be the sum of the rest. It is quick, and errs towards yes.</summary>
    public bool MayBeHalf(int line) => lines[line][0] is double number && !(Math.Abs((2 * number) - positions[0].Sum) > (1e-6 * Math.Abs(number)) + Math.Min(1, lines.Units[0]));

    /// <summary>Compares a line that has no label: all its numbers must be sums, or all averages.</summary>
    public Fit? FitExactly(int line, bool asAverage) => Compare(line, sums: !asAverage, averages: asAverage, isLenient: false) is { IsFull: true } fit ? fit : null;

    /// <summary>Compares a line that is labelled: each number may be a sum or an average, of numbers that have since been rounded.</summary>
    public Fit FitLeniently(int line, bool sums, bool averages) => Compare(line, sums, averages, isLenient: true);

    private void Add(int position, (double Sum, int Count, double Least, double Most) more)
    {
        ref (double Sum, int Count, double Least, double Most) known = ref positions[position];
        known = known.Count == 0 ? more : (known.Sum + more.Sum, known.Count + more.Count, Math.Min(known.Least, more.Least), Math.Max(known.Most, more.Most));
    }

    private Fit Compare(int line, bool sums, bool averages, bool isLenient)
    {
        (int matched, int filled, double evidence, bool isSum) = (0, 0, 0, false);
        HashSet<double>? seen = null;
        ReadOnlySpan<double> numbers = lines[line];
        for (int position = 0; position < numbers.Length && (isLenient || matched == filled); position++)
        {
            (double number, double unit, (double sum, int count, double least, double most)) = (numbers[position], lines.Units[position], positions[position]);
            if (double.IsNaN(number) || (number == 0 && sum == 0))
            {
                filled += !isLenient && sum != 0 ? 1 : 0;
                continue;
            }

            filled++;
            double rounding = count < 2 ? 0 : isLenient ? (2e-4 * Math.Abs(number)) + (unit < 1 || Math.Abs(number) > 100 ? Math.Min(1, unit) * Math.Sqrt(count) : 0) : unit < 1 ? 1.01 * unit : 0;
            double digits;
            if (sums && count > 0 && Math.Abs(number - sum) <= rounding + (1e-9 * Math.Abs(number)))
            {
                (digits, isSum) = (Math.Log10(Math.Max(1, Math.Abs(number) / Math.Max(unit, rounding))), true);
            }
            else if (averages && count > 0 && Math.Abs(number - (sum / count)) < 1 && Math.Min(1, Lines.UnitOf(number)) is double last
                && Math.Abs(number - (sum / count)) <= (last * (isLenient && last < 1 ? 1 : 0.5)) + (1e-9 * Math.Abs(number)))
            {
                digits = Math.Log10(Math.Max(1, (most - least) / Math.Max(last, Math.Abs(number - (sum / count)) < 1e-9 ? Math.Min(unit, Lines.UnitOf(number)) : 0)));
            }
            else
            {
                continue;
            }

            // Two equal columns, such as the ends of certain values, say no more than one.
            matched++;
            evidence += (seen ??= []).Add(number) ? digits : 0;
        }

        return new(matched, filled, seen?.Count ?? 0, evidence, isSum);
    }
}
