using RegretDsl.Modeling;
using RegretDsl.Regret;

namespace RegretDsl.Analysis;

/// <summary>The intervals of a model, and the model under narrower or wider ones.</summary>
internal sealed class Estimates
{
    private readonly ClassicalFormulation model;
    private readonly Uncertainty? uncertainty;
    private readonly IReadOnlyList<Exposure>[] exposures;

    public Estimates(ClassicalFormulation model)
    {
        // A model that has only its matrix has one interval for each column.
        (this.model, uncertainty) = (model, model.Uncertainty?.Value);
        Intervals = uncertainty?.Intervals ?? [.. model.Costs];
        exposures = uncertainty is null
            ? [[.. Enumerable.Range(0, Intervals.Length).Where(column => Intervals[column].Width > 0).Select(column => new Exposure(column, column, 1))]]
            : [.. uncertainty.Scenarios.Select(scenario => scenario.Exposures)];
        Uncertain = [.. exposures.SelectMany(terms => terms).Select(term => term.Interval).Where(number => Intervals[number].Width > 0).Distinct()];
    }

    public Interval[] Intervals { get; }

    /// <summary>The positions of those that have a width and stand in the objective.</summary>
    public int[] Uncertain { get; }

    public string NameOf(int number) => uncertainty?.IntervalName(number) ?? $"cost of {model.ColumnName(number)}";

    /// <summary>The most that one interval's midpoint can take off any plan's plain regret; infinity beyond the textbook case.</summary>
    public double MostFall(int number) =>
        model.IsTextbook ? exposures[0].Where(term => term.Interval == number).Sum(term => Math.Abs(term.Factor)) * Intervals[number].Width / 2 : double.PositiveInfinity;

    /// <summary>By interval, the share of a plan's loss against its rival that would vanish at the midpoint.</summary>
    public IEnumerable<(int Interval, double Share)> SharesOf(Assessment assessment)
    {
        int scenario = assessment.WorstCase?.Scenario ?? 0;
        double Gap(int column) => column == Exposure.NoColumn ? 0 : assessment.Plan[column] - assessment.Rival[column];
        (int Interval, double Swing)[] swings =
        [
            .. exposures[scenario].Where(term => Gap(term.Column) != 0)
                .GroupBy(term => term.Interval, (number, terms) => (number, Math.Abs(terms.Sum(term => term.Factor * Gap(term.Column))) * Intervals[number].Width / 2)),
        ];
        double atMidpoints = uncertainty is null ? assessment.Plan.Columns.Union(assessment.Rival.Columns).Sum(column => model.Objective[column] * Gap(column))
            : uncertainty.Scenarios[scenario].Costs.Sum(term => term.Cost * Gap(term.Column)) + exposures[scenario].Sum(term => term.Factor * Intervals[term.Interval].Midpoint * Gap(term.Column));
        double loss = (model.Sense == ObjectiveSense.Maximize ? -atMidpoints : atMidpoints) + swings.Sum(entry => entry.Swing);
        return loss > 0 ? swings.Select(entry => (entry.Interval, entry.Swing / loss)) : [];
    }

    /// <summary>The model with each interval's width multiplied, about its midpoint. Assumptions stay as they are written.</summary>
    public RegretProblem Scaled(Func<int, double> scaleOf)
    {
        Interval[] costs = [.. model.Costs];
        foreach ((int number, int column, double factor) in model.IsTextbook ? exposures[0] : [])
        {
            costs[column] = Narrowed(costs[column], Math.Abs(factor) * Intervals[number].Width * (1 - scaleOf(number)));
        }

        Lazy<Uncertainty>? varied = uncertainty is null ? null
            : new(() => uncertainty with { Intervals = [.. Intervals.Select((interval, number) => Narrowed(interval, interval.Width * (1 - scaleOf(number))))] });
        return new Varied(new(model.Name, model.Sense, model.Program, model.Variables, model.Constraints, costs) { IsTextbook = model.IsTextbook, Uncertainty = varied });
    }

    private static Interval Narrowed(Interval interval, double by)
    {
        double size = Math.Max(Math.Abs(interval.Lower), Math.Abs(interval.Upper));
        (double lower, double upper) = (Figures.Tidy(interval.Lower + (by / 2), size), Figures.Tidy(interval.Upper - (by / 2), size));
        return by == 0 ? interval : new(lower, upper - lower > 1e-12 * size ? upper : lower);
    }

    /// <summary>The searches of an analysis build their masters from the matrix.</summary>
    private sealed class Varied(ClassicalFormulation classical) : RegretProblem
    {
        public override string ModelName => classical.Name;

        public override Formulation BuildLph() => throw NotDerived();

        public override BendersMaster BuildBendersMaster() => throw NotDerived();

        protected override ClassicalFormulation BuildClassical() => classical;
    }
}
