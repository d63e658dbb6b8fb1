namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// The adversary's gain as <c>Constant − Costs · rival</c>. Most swings enter it exactly: those whose rise is fixed or always pays
/// or never does, and those over a choice of one column. The others are open, and left to the caller.
/// </summary>
internal sealed class LinearGain
{
    private readonly Stance stance;

    public LinearGain(Stance stance)
    {
        this.stance = stance;
        (Constant, Costs) = (stance.Base, Array.ConvertAll(stance.Future.Costs, cost => stance.RivalWeight * cost));
        var open = new List<int>();
        for (int k = 0; k < stance.Stakes.Length; k++)
        {
            Swing swing = stance.Future.Swings[k];
            bool hasKink = stance.Stakes[k] > stance.RivalWeight * swing.Least && stance.Stakes[k] < stance.RivalWeight * swing.Most;
            if (swing.IsAssumed || (hasKink && !swing.IsChooseOne))
            {
                open.Add(k);
            }
            else
            {
                AddMost(k);
            }
        }

        Open = [.. open];
    }

    private LinearGain(LinearGain source) => (stance, Constant, Costs, Open) = (source.stance, source.Constant, [.. source.Costs], source.Open);

    public double Constant { get; private set; }

    public double[] Costs { get; }

    public int[] Open { get; }

    /// <summary>The gain with the open swings too: at a given rise, or else at a bound from above that is exact at both ends of the exposure.</summary>
    public LinearGain With(Func<int, double?> riseOf)
    {
        var whole = new LinearGain(this);
        foreach (int k in Open)
        {
            if (riseOf(k) is not { } rise)
            {
                whole.AddMost(k);
            }
            else if (rise != 0)
            {
                whole.Constant += rise * stance.Stakes[k];
                stance.Future.Swings[k].AddTo(whole.Costs, rise * stance.RivalWeight);
            }
        }

        return whole;
    }

    /// <summary>By how much that bound overstates an open swing's gain against a rival.</summary>
    public double Overstatement(int swing, Rival rival)
    {
        (double atLeast, double slope) = Chord(swing);
        return atLeast + (slope * (rival.Exposures[swing] - stance.Future.Swings[swing].Least)) - stance.GainOf(swing, rival.Exposures[swing]);
    }

    private void AddMost(int k)
    {
        Swing swing = stance.Future.Swings[k];
        if (swing.IsChooseOne)
        {
            double withNone = stance.GainOf(k, 0);
            Constant += withNone;
            for (int entry = 0; entry < swing.Columns.Length; entry++)
            {
                Costs[swing.Columns[entry]] += withNone - stance.GainOf(k, swing.Factors[entry]);
            }

            return;
        }

        (double atLeast, double slope) = Chord(k);
        Constant += atLeast - (slope * swing.Least);
        swing.AddTo(Costs, -slope);
    }

    // The gain is convex in the rival's exposure, so the chord between its ends lies above it.
    private (double AtLeast, double Slope) Chord(int k)
    {
        Swing swing = stance.Future.Swings[k];
        (double atLeast, double atMost) = (stance.GainOf(k, swing.Least), stance.GainOf(k, swing.Most));
        return (atLeast, atMost > 0 ? -stance.RivalWeight : atLeast > 0 ? -atLeast / (swing.Most - swing.Least) : 0);
    }
}
