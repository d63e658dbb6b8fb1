using static System.FormattableString;

namespace RegretDsl.Data;

// The part of the binder for scenarios and computed intervals.
public sealed partial class DataBinder
{
    /// <summary>Each scenario takes at least one solve of its own.</summary>
    internal const int MostScenarios = 100_000;

    private readonly List<string> scenarioSizes = [];
    private double scenarioCount = 1;

    /// <summary>Checks the set of a <c>scenario</c> declaration, before anything is allocated for each scenario.</summary>
    public void Scenario(string name, string setName)
    {
        int count = sets[schema[setName]].Set.Count;
        log.NextTopic();
        if (count == 0 && unsound.Add(setName))
        {
            log.Error(default, $"'{setName}' is empty, so nature has no '{name}' to pick. Give it at least one member.");
        }

        scenarioSizes.Add(Invariant($"{count:N0} for '{name}'"));
        if ((scenarioCount *= count) > MostScenarios)
        {
            string sizes = string.Join(" times ", scenarioSizes);
            log.Error(default, $"There are {scenarioCount:N0} scenarios ({sizes}), which is past the limit of {MostScenarios:N0}. List the combinations that matter in one set or relation, or give the costs as intervals.");
            log.ThrowIfErrors();
        }
    }

    /// <summary>Evaluates a computed interval at each position of its index.</summary>
    public Parameter<Interval> ComputedInterval(string name, Func<int, Interval> formula)
    {
        Parameter<Interval> computed = Computed(name, formula);
        for (int position = 0; position < computed.Index.Count; position++)
        {
            if (computed[position] is { Width: not (>= 0 and < double.PositiveInfinity) } entry)
            {
                string fault = double.IsFinite(entry.Width)
                    ? "its lower end is above its upper end. For ends in either order, write 'interval(min(a, b), max(a, b))'."
                    : "must be finite. Is there a division by zero?";
                int at = position;
                log.Error(default, () => $"{Wording.Entry(name, computed.Index.KeysAt(at))} works out as {entry}, but {fault}");
                unsound.Add(name);
            }
        }

        return computed;
    }
}
