using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>The adversary of one scenario as a MILP that minimises the negative gain. It begins with the rival's columns.</summary>
internal sealed class AdversaryProgram
{
    private readonly Stance stance;
    private readonly Future future;
    private readonly ProgramBuilder builder;
    private readonly Dictionary<int, int> riseColumns = [];
    private readonly Dictionary<int, (int Column, double Worth)[]> digits = [];

    private AdversaryProgram(Stance stance, LinearGain gain)
    {
        (this.stance, future) = (stance, stance.Future);
        builder = new ProgramBuilder(future.Slice.Program with { Costs = gain.Costs, Offset = -gain.Constant });
    }

    public static SparseProgram For(Stance stance, LinearGain gain)
    {
        var adversary = new AdversaryProgram(stance, gain);
        foreach (int k in gain.Open)
        {
            if (stance.Future.Swings[k].IsAssumed)
            {
                adversary.AddTied(k);
            }
            else
            {
                adversary.AddSwitch(k, rise: 1);
            }
        }

        foreach (SparseRow row in stance.Future.Nature.Rows)
        {
            adversary.builder.Between(row.Lower, row.Upper, row.Columns.Select(k => adversary.riseColumns[k]).Zip(row.Coefficients));
        }

        return adversary.builder.Build();
    }

    /// <exception cref="RegretDataException">A product of a tied interval and a continuous variable cannot be made exact.</exception>
    public static void RefuseIfInexact(Future future, Futures futures)
    {
        for (int k = 0; k < future.Swings.Length; k++)
        {
            Swing swing = future.Swings[k];
            if (swing.IsAssumed && ContinuousColumnOf(swing, future) is int column && CornerRises.Of(k, future.Nature.Rows) is null)
            {
                string assumption = future.Nature.Names[Array.FindIndex(future.Nature.Rows, row => row.Columns.Contains(k))];
                throw Refusal.Because(
                    $"The assumption {assumption} ties the interval {futures.Uncertainty.IntervalName(swing.Interval)}, which multiplies the continuous variable {futures.Classical.ColumnName(future.Slice.Columns[column])}, in a way that cannot be solved exactly. Make that variable integer, or state the assumption as a budget such as 'sum(i in S) rise(c[i]) <= 3'.");
            }
        }
    }

    private static int? ContinuousColumnOf(Swing swing, Future future) => swing.Columns.Where(column => !future.Slice.Program.IsInteger[column]).Cast<int?>().FirstOrDefault();

    /// <summary>A binary that raises the interval by so much, with McCormick's rows for what that gains.</summary>
    private int AddSwitch(int k, double rise)
    {
        Swing swing = future.Swings[k];
        double weight = stance.RivalWeight, stake = stance.Stakes[k];
        (double least, double most) = (stake - (weight * swing.Most), stake - (weight * swing.Least));
        int isOn = builder.AddColumn(0, 1, isWhole: true);
        int gain = builder.AddColumn(swing.IsAssumed ? Math.Min(0, least) : 0, Math.Max(0, most), cost: -rise);
        builder.AtMost(0, (gain, 1), (isOn, -most));
        builder.AtMost(stake - least, [(gain, 1), (isOn, -least), .. swing.Columns.Zip(swing.Factors, (column, factor) => (column, weight * factor))]);
        return isOn;
    }

    private void AddTied(int k)
    {
        Swing swing = future.Swings[k];
        int rise = riseColumns[k] = builder.AddColumn(0, 1);
        if (ContinuousColumnOf(swing, future) is not null)
        {
            (int Column, double Rise)[] corners = Array.ConvertAll(CornerRises.Of(k, future.Nature.Rows)!, level => (AddSwitch(k, level), level));
            builder.AtMost(1, corners.Select(corner => (corner.Column, 1.0)));
            builder.Between(0, 0, [(rise, -1), .. corners]);
            return;
        }

        builder.AddCost(rise, -stance.Stakes[k]);
        var products = new List<(int Column, double Coefficient)>();
        foreach ((int column, double factor) in swing.Columns.Zip(swing.Factors))
        {
            bool isBinary = Feasibility.IsBinary(future.Slice.Program, column);
            builder.AddCost(rise, isBinary ? 0 : stance.RivalWeight * factor * future.Ranges.Lower[column]);
            foreach ((int binary, double worth) in isBinary ? [(column, 1.0)] : DigitsOf(column))
            {
                products.Add((AddProduct(rise, binary, stance.RivalWeight * factor * worth), 1));
            }
        }

        if (swing is { IsChooseOne: true, Columns.Length: > 1 })
        {
            builder.AtMost(0, [(rise, -1), .. products]);
        }
    }

    // Only the side from which the cost pushes the product needs its rows.
    private int AddProduct(int rise, int binary, double cost)
    {
        int product = builder.AddColumn(0, 1, cost);
        if (cost > 0)
        {
            builder.AtMost(1, (rise, 1), (binary, 1), (product, -1));
        }
        else
        {
            builder.AtMost(0, (product, 1), (rise, -1));
            builder.AtMost(0, (product, 1), (binary, -1));
        }

        return product;
    }

    /// <summary>The binary digits of an integer column's distance from the lower end of its range.</summary>
    private (int Column, double Worth)[] DigitsOf(int column)
    {
        if (!digits.TryGetValue(column, out (int Column, double Worth)[]? known))
        {
            (double lower, double upper) = (future.Ranges.Lower[column], future.Ranges.Upper[column]);
            int count = upper > lower ? Math.ILogB(upper - lower) + 1 : 0;
            known = digits[column] = [.. Enumerable.Range(0, count).Select(place => (builder.AddColumn(0, 1, isWhole: true), Math.ScaleB(1, place)))];
            builder.Between(lower, lower, [(column, 1), .. known.Select(digit => (digit.Column, -digit.Worth))]);
        }

        return known;
    }
}
