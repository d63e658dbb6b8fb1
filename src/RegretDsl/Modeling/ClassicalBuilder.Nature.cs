namespace RegretDsl.Modeling;

// The half that takes what nature may choose: scenarios and assumptions.
public sealed partial class ClassicalBuilder
{
    private readonly List<ScenarioCosts> scenarioCosts = [];
    private readonly List<AssumptionRow> assumptions = [];
    private int[]? scenarioOfRow;
    private int costCount;
    private int assumedCount;

    /// <summary>The objectives of a model with scenarios, one after another.</summary>
    public ScenarioCosts NextScenario()
    {
        scenarioCosts.Add(new ScenarioCosts(this, layout.IntervalTable));
        return scenarioCosts[^1];
    }

    /// <summary>The rows of a family that has one for each scenario, one after another.</summary>
    public Row NextRow(Family rows, int scenario)
    {
        Row row = NextRow(rows);
        (scenarioOfRow ??= AllCommon(RowCount))[row.Number] = scenario;
        return row;
    }

    /// <summary>The rows of an <c>assume</c>, one after another; without a scenario they hold in all.</summary>
    public AssumptionRow NextAssumption(Family rows, int scenario = Uncertainty.Common)
    {
        string name = assumptions.Count < Limits.Assumptions ? rows.Describe(assumptions.Count) : throw Limits.Exceeded($"'{rows.Name}'", Limits.Assumptions, "assumptions");
        assumptions.Add(new AssumptionRow(name, scenario, layout.IntervalTable, () =>
        {
            if (++assumedCount > Limits.NonZeros)
            {
                throw Limits.Exceeded(name, Limits.NonZeros, "terms in assumptions");
            }
        }));
        return assumptions[^1];
    }

    /// <summary>Passes a coefficient of some scenario's objective.</summary>
    internal double CountCost(double coefficient, int column)
    {
        CheckTerm(coefficient, column);
        return coefficient == 0 || ++costCount <= Limits.NonZeros ? coefficient : throw Limits.TooManyCosts();
    }

    private static int[] AllCommon(int count) => [.. Enumerable.Repeat(Uncertainty.Common, count)];

    // Static, so that a formulation's closure does not keep the builder's buffers alive.
    private static Lazy<Uncertainty> UncertaintyOf(
        ModelLayout layout, int columnCount, int rowCount, int[]? scenarioOfRow, Assumption[] assumptions, Func<Interval[], ScenarioObjective[]> objectives) => new(() =>
    {
        int[] scenarioOfColumn = AllCommon(columnCount);
        foreach (Family recourse in layout.RecourseVariables)
        {
            for (int position = 0; position < recourse.Count; position++)
            {
                scenarioOfColumn[recourse[position]] = position % layout.Scenarios.Count;
            }
        }

        Interval[] intervals = layout.IntervalTable.ToArray();
        return new Uncertainty
        {
            Intervals = intervals,
            IntervalName = layout.IntervalTable.NameOf,
            Scenarios = objectives(intervals),
            ScenarioOfColumn = scenarioOfColumn,
            ScenarioOfRow = scenarioOfRow ?? AllCommon(rowCount),
            ScenarioOfLazyRows = [.. layout.Graphs.SelectMany(graph => graph.ScenariosIn(layout, scenarioOfRow))],
            Assumptions = assumptions,
        };
    });

    private static Func<Interval[], ScenarioObjective[]> OnlyObjective(double constant, double[] certain, IntervalUse[] uses) => intervals =>
    [
        ScenarioObjective.Of("", constant, certain.Select((cost, column) => (column, cost)).Where(term => term.cost != 0), uses.SelectMany(use => use.Exposures), intervals),
    ];

    /// <summary>Gives each column, and the constant, its mean over the scenarios.</summary>
    private Func<Interval[], ScenarioObjective[]> AverageScenarios()
    {
        Interval[] intervals = layout.IntervalTable.ToArray();
        ScenarioObjective[] objectives = [.. scenarioCosts.Select((costs, scenario) => costs.Build(layout.Scenarios.NameOf(scenario), intervals))];
        foreach (ScenarioObjective objective in objectives)
        {
            offset += objective.Constant;
            foreach ((int column, double cost) in objective.Costs)
            {
                intervalCosts[column] = intervalCosts[column].Plus(1, cost);
            }

            foreach ((int interval, int column, double factor) in objective.Exposures)
            {
                if (column == Exposure.NoColumn)
                {
                    offset += factor * intervals[interval].Midpoint;
                }
                else
                {
                    intervalCosts[column] = intervalCosts[column].Plus(factor, intervals[interval]);
                }
            }
        }

        offset /= objectives.Length;
        for (int column = 0; column < intervalCosts.Length; column++)
        {
            intervalCosts[column] = new Interval(intervalCosts[column].Lower / objectives.Length, intervalCosts[column].Upper / objectives.Length);
        }

        return Known(objectives);

        static Func<Interval[], ScenarioObjective[]> Known(ScenarioObjective[] known) => _ => known;
    }
}
