using System.ComponentModel;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>For generated code: takes the numbers of the model as written, whose costs may be intervals.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ClassicalBuilder : FormulationBuilder
{
    private readonly ModelLayout layout;
    private readonly Interval[] intervalCosts;
    private readonly IntervalUse[] uses;
    private double offset;

    internal ClassicalBuilder(ModelLayout layout)
        : base(basis: null, layout.Variables, layout.Constraints)
    {
        this.layout = layout;
        intervalCosts = new Interval[Costs.Length];
        uses = [.. layout.IntervalTable.Parameters.Select(declared => new IntervalUse(declared.Parameter, declared.Values, declared.FirstEntry))];
    }

    internal Implications Implications { get; } = new();

    /// <summary>Makes a row with one side hold only if a binary column is 1.</summary>
    public void EnforceIf(Row row, int binary) => Implications.Add(row.Number, binary, holdsAt: 1);

    /// <summary>Makes a row with one side hold only if a binary column is 0.</summary>
    public void EnforceUnless(Row row, int binary) => Implications.Add(row.Number, binary, holdsAt: 0);

    /// <summary>Adds <c>factor * parameter[position] * column</c> to the objective.</summary>
    public void AddIntervalCost(double factor, Family parameter, int position, int column)
    {
        CheckTerm(factor, column);
        if (factor != 0)
        {
            uses[parameter.First].Add(position, factor, column);
        }
    }

    /// <summary>Adds <c>factor * parameter[position]</c> to the objective.</summary>
    public void AddIntervalConstant(double factor, Family parameter, int position) => AddIntervalCost(factor, parameter, position, Exposure.NoColumn);

    /// <summary>Adds a constant to the objective.</summary>
    public void AddConstant(double constant)
    {
        offset += constant;
        CheckTerm(offset, Exposure.NoColumn);
    }

    internal ClassicalFormulation Build(string name, ObjectiveSense sense)
    {
        bool hasScenarios = layout.Scenarios.Declarations.Count > 0, isTextbook = !hasScenarios && assumptions.Count == 0;
        Func<Interval[], ScenarioObjective[]> objectives = hasScenarios ? AverageScenarios() : OnlyObjective(offset, [.. Costs], uses);
        foreach (IntervalUse use in uses)
        {
            isTextbook &= use.Settle(intervalCosts, ref offset, IsBinary);
        }

        CheckTerm(offset, Exposure.NoColumn);
        double[] costs = Costs;
        for (int column = 0; column < costs.Length; column++)
        {
            var cost = new Interval(intervalCosts[column].Lower + costs[column], intervalCosts[column].Upper + costs[column]);
            intervalCosts[column] = cost;
            costs[column] = double.IsFinite(cost.Width) ? cost.Midpoint : double.PositiveInfinity;
        }

        bool[] relaxed = new bool[costs.Length];
        foreach (ColumnFamily columns in layout.Variables)
        {
            Array.Fill(relaxed, columns.IsRelaxed, columns.Family.First, columns.Family.Count);
        }

        Lazy<Uncertainty> uncertainty = UncertaintyOf(layout, costs.Length, RowCount, scenarioOfRow, [.. assumptions.Select(row => row.Build())], objectives);
        SparseProgram program = Implications.Linearize(BuildProgram(offset), Variables, Constraints, hasScenarios ? uncertainty : null);
        program = program with { LazyRows = [.. layout.Graphs.SelectMany(graph => graph.ConstraintsOn(program, layout, scenarioOfRow))] };
        return new ClassicalFormulation(name, sense, program, Variables, Constraints, intervalCosts, relaxed)
        {
            Compact = layout.Compact,
            IsTextbook = isTextbook,
            ConditionalRows = [.. Implications.Rows],
            Uncertainty = uncertainty,
            Intervals = uses,
            IntervalTable = layout.IntervalTable,
            Scenarios = layout.Scenarios,
        };
    }

    private void CheckTerm(double coefficient, int column)
    {
        if (column != Exposure.NoColumn)
        {
            CheckCost(coefficient, column);
        }
        else if (!double.IsFinite(coefficient))
        {
            throw NotFinite("In the objective, the constant term", coefficient);
        }
    }
}
