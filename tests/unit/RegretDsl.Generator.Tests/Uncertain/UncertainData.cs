using RegretDsl.Generator.Tests.RandomModels;

namespace RegretDsl.Generator.Tests.Uncertain;

/// <summary>Random data for an <see cref="UncertainModel"/>. Arrays are indexed from 1.</summary>
internal sealed class UncertainData(Dice dice)
{
    public int[] Kind { get; } = [0, .. Enumerable.Range(0, 3).Select(_ => dice.Between(1, 3))];

    public int[] W { get; } = [0, .. Enumerable.Range(0, 3).Select(_ => dice.Between(-2, 3))];

    public Interval[] C { get; } = [0, .. Enumerable.Range(0, 3).Select(_ => Draw(dice))];

    public Interval S { get; } = Draw(dice);

    public (int A, int B)[] Links { get; } = [.. dice.Shuffled(Enumerable.Range(0, 9).Select(pair => (1 + (pair / 3), 1 + (pair % 3)))).Take(2)];

    public object ToJson() => new
    {
        R = Links.Select(link => new[] { link.A, link.B }),
        kind = Kind.Skip(1),
        w = W.Skip(1),
        c = C.Skip(1).Select(entry => new[] { entry.Lower, entry.Upper }),
        s = new[] { S.Lower, S.Upper },
    };

    private static Interval Draw(Dice dice) => dice.Between(-2, 2) is var lower && dice.OneIn(5) ? new Interval(lower, lower) : new Interval(lower, lower + 2);
}
