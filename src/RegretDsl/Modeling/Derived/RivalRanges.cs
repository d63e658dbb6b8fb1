using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>The ranges that McCormick's rows need. The narrower they are, the nearer LPH's bound comes to the regret.</summary>
internal sealed class RivalRanges
{
    private readonly ClassicalFormulation classical;
    private readonly Uncertainty nature;
    private readonly ScenarioSlice[] slices;
    private readonly ColumnRanges columns;
    private readonly Dictionary<ScenarioSlice, ChooseOneGroups> groups;
    private readonly Dictionary<int, Interval>?[] exposures;

    /// <exception cref="RegretDataException">An interval multiplies a column that has no range.</exception>
    public RivalRanges(ClassicalFormulation classical)
    {
        (this.classical, nature) = (classical, classical.Uncertainty!.Value);
        slices = ScenarioSlice.All(classical.Program, nature);
        columns = ColumnRanges.Of(classical, nature, slices);
        groups = slices.Distinct().ToDictionary(slice => slice, slice => new ChooseOneGroups(slice.Program));
        exposures = new Dictionary<int, Interval>?[slices.Length];
    }

    public Interval OfColumn(int column) => classical.IsInteger[column]
        ? new Interval(Math.Ceiling(columns.Lower[column] - Feasibility.IntegralityTolerance), Math.Floor(columns.Upper[column] + Feasibility.IntegralityTolerance))
        : new Interval(columns.Lower[column], columns.Upper[column]);

    /// <summary>The range of all that an interval multiplies in a scenario; 0 for a certain one, whose product costs nothing.</summary>
    public Interval OfExposure(int interval, int scenario) => (exposures[scenario] ??= nature.Scenarios[scenario].Exposures
        .Where(term => term.Column != Exposure.NoColumn)
        .GroupBy(term => term.Interval)
        .ToDictionary(terms => terms.Key, terms => RangeOf([.. terms], slices[scenario]))).GetValueOrDefault(interval);

    private Interval RangeOf(Exposure[] terms, ScenarioSlice slice) =>
        terms.Length > 1 && groups[slice].AtMostOneOf([.. terms.Select(term => slice.PositionOf(term.Column))])
            ? new Interval(Math.Min(0, terms.Min(term => term.Factor)), Math.Max(0, terms.Max(term => term.Factor)))
            : terms.Aggregate(default(Interval), (range, term) => range.Plus(term.Factor, OfColumn(term.Column)));
}
