using CsCheck;

namespace RegretDsl.Generator.Tests.RandomModels;

internal sealed class Dice(PCG pcg)
{
    public int Between(int first, int last) => Gen.Int.Uniform.Select(value => first + (int)((uint)value % (last - first + 1))).Generate(pcg, null, out _);

    public bool OneIn(int count) => Between(1, count) == 1;

    public T Of<T>(params IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    public T Make<T>(params Func<T>[] choices) => Of(choices)();

    public List<T> Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => Between(0, 1000))];
}
