using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// A plan or a fractional point, as the adversary of one scenario sees it. The adversary's gain is the plan's objective less
/// <see cref="RivalWeight"/> times the rival's: the regret for a weight of 1, and a step towards the relative regret for others.
/// </summary>
internal sealed class Stance
{
    /// <param name="future">The scenario.</param>
    /// <param name="values">Over its slice; null for an objective that is always 0.</param>
    /// <param name="rivalWeight">See the summary.</param>
    /// <param name="mixes">Whether a fractional choice of one column counts as a lottery among them, which gives deeper cuts.</param>
    public Stance(Future future, double[]? values, double rivalWeight = 1, bool mixes = false)
    {
        (Future, RivalWeight) = (future, rivalWeight);
        Base = (values is null ? 0 : future.Constant + Vectors.Dot(future.Costs, values)) - (rivalWeight * future.Constant);
        Stakes = new double[future.Swings.Length];
        Lotteries = new (double Chance, double Stake)[]?[Stakes.Length];
        for (int k = 0; k < Stakes.Length; k++)
        {
            Swing swing = future.Swings[k];
            double shared = ((values is null ? 0 : 1) - rivalWeight) * swing.Constant;
            Stakes[k] = shared + (values is null ? 0 : swing.ExposureOf(values));
            Lotteries[k] = mixes && values is not null && swing is { IsChooseOne: true, IsAssumed: false } ? Lottery(swing, values, shared) : null;
        }
    }

    public Future Future { get; }

    public double RivalWeight { get; }

    /// <summary>The gain against a rival of all zeros, with every interval at its lower end.</summary>
    public double Base { get; }

    /// <summary>By swing: what its rise gains against a rival of all zeros.</summary>
    public double[] Stakes { get; }

    private (double Chance, double Stake)[]?[] Lotteries { get; }

    /// <summary>What a swing that no assumption ties gains against a rival with this exposure: nature raises it only if that pays.</summary>
    public double GainOf(int swing, double exposure)
    {
        if (Lotteries[swing] is not { } lottery)
        {
            return Math.Max(0, Stakes[swing] - (RivalWeight * exposure));
        }

        double gain = 0;
        foreach ((double chance, double stake) in lottery)
        {
            gain += chance * Math.Max(0, stake - (RivalWeight * exposure));
        }

        return gain;
    }

    /// <summary>Nature's best reply to a rival, and what the two gain together.</summary>
    public Attack Against(Rival rival)
    {
        var gains = new double[Stakes.Length];
        for (int k = 0; k < gains.Length; k++)
        {
            gains[k] = Stakes[k] - (RivalWeight * rival.Exposures[k]);
        }

        double[] rises = Future.Nature.Best(gains);
        double gain = Base - (RivalWeight * rival.Cost);
        for (int k = 0; k < gains.Length; k++)
        {
            gain += Lotteries[k] is null ? rises[k] * gains[k] : GainOf(k, rival.Exposures[k]);
        }

        return new(rival, rises, gain);
    }

    /// <summary>The same gain, or more where assumptions hold nature back; much cheaper to work out then.</summary>
    public double MostAgainst(Rival rival)
    {
        double gain = Base - (RivalWeight * rival.Cost);
        for (int k = 0; k < Stakes.Length; k++)
        {
            gain += GainOf(k, rival.Exposures[k]);
        }

        return gain;
    }

    /// <summary>The gain of a rival under given rises.</summary>
    public Attack At(Rival rival, double[] rises) =>
        new(rival, rises, Base - (RivalWeight * rival.Cost) + rises.Select((rise, k) => rise * (Stakes[k] - (RivalWeight * rival.Exposures[k]))).Sum());

    private static (double Chance, double Stake)[]? Lottery(Swing swing, double[] values, double shared)
    {
        var lottery = new List<(double Chance, double Stake)>();
        double rest = 1;
        for (int k = 0; k < swing.Columns.Length; k++)
        {
            if (values[swing.Columns[k]] is > 1e-9 and double chance)
            {
                lottery.Add((chance, shared + swing.Factors[k]));
                rest -= chance;
            }
        }

        if (rest > 1e-9)
        {
            lottery.Add((rest, shared));
        }

        return lottery.Count > 1 ? [.. lottery] : null;
    }
}
