using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Solvers;
using Values = RegretDsl.ValueTable<string, double>;

namespace RegretDsl.Import;

/// <summary>An imported model in which each column has an interval of its own. No code was generated for it, so its formulations follow from the matrix.</summary>
internal sealed class ImportedProblem : RegretProblem<Values, Values>
{
    private readonly MatrixModel matrix;
    private readonly Family variables;
    private readonly IntervalTable intervals = new();
    private readonly Family cost;

    public ImportedProblem(string name, MatrixModel matrix, NameList columns, Parameter<Interval> costs)
    {
        (ModelName, this.matrix) = (name, matrix);
        variables = new Family(columns.Owner, columns, 0);
        cost = intervals.Add(CostTable.Parameter, costs);
    }

    public override string ModelName { get; }

    public override Formulation BuildLph() => Classical.IsTextbook ? TextbookForms.Lph(Classical, $"{ModelName} LPH") : new QuantityForms(Classical).Lph($"{ModelName} LPH");

    public override BendersMaster<Values> BuildBendersMaster()
    {
        var layout = new Extension(Classical);
        Family bound = Classical.IsTextbook ? layout.Free("rival_cost", IndexSet.Scalar) : layout.NonNegative("regret", IndexSet.Scalar);
        DerivedBuilder master = layout.Begin();
        master.AddCost(Classical.IsTextbook ? -1 : 1, bound.First);
        if (!Classical.IsTextbook)
        {
            return new BendersMaster<Values, Values>(master.Build($"{ModelName} master"), "cut", ValuesOf, Choice, textbookCut: null, Cut);
        }

        TextbookForms.WritePlanCost(Classical, master);
        return new BendersMaster<Values, Values>(master.Build($"{ModelName} master"), "cut", ValuesOf, Choice, (cut, rival) => TextbookForms.WriteCut(Classical, cut, rival), generalCut: null);
    }

    protected override ClassicalFormulation BuildClassical()
    {
        Interval[] costs = intervals.ToArray();
        SparseProgram program = matrix.Program with { Costs = Array.ConvertAll(costs, interval => interval.Midpoint) };
        var use = new IntervalUse(cost, costs, 0);
        for (int column = 0; column < costs.Length; column++)
        {
            use.Add(column, double.IsFinite(costs[column].Width) ? 1 : throw Refusal.Because($"The interval of {variables.Describe(column)} is too wide."), column);
        }

        var rows = new NameList("constraints", "constraint", matrix.Rows);
        return new ClassicalFormulation($"{ModelName} classical", matrix.Sense, program, [variables], [new Family(rows.Owner, rows, 0)], costs)
        {
            IsTextbook = Enumerable.Range(0, costs.Length).All(column => costs[column].Width == 0 || Feasibility.IsBinary(program, column)),
            Intervals = [use],
            IntervalTable = intervals,
            Uncertainty = new(() => new Uncertainty
            {
                Intervals = costs,
                IntervalName = intervals.NameOf,
                Scenarios = [ScenarioObjective.Of("", program.Offset, [], use.Exposures.Where(term => costs[term.Column] != default), costs)],
                ScenarioOfColumn = [.. costs.Select(_ => Uncertainty.Common)],
                ScenarioOfRow = [.. matrix.Rows.Select(_ => Uncertainty.Common)],
            }),
        };
    }

    protected override Values ReadSolution(PlanReader plan) => PlanReader.Table(variables, KeyShape.Text, plan.Number);

    protected override void WriteSolution(PlanWriter plan, Values solution) => plan.Put(variables, KeyShape.Text, solution);

    protected override Values ReadWorstCase(PlanReader plan) => PlanReader.Table(cost, KeyShape.Text, plan.WorstCase);

    private protected override Formulation GeneralAdversary(IReadOnlyList<double> plan, int scenario) => new QuantityForms(Classical).Adversary(plan, $"{ModelName} adversary");

    private SparseRow Cut(int scenario, double[] rival, double[] costs)
    {
        var cut = new GeneralCutBuilder(intervals, rival, costs);
        for (int column = 0; column < costs.Length; column++)
        {
            cut.AddDifference(matrix.Sense == ObjectiveSense.Maximize ? -costs[column] : costs[column], column);
        }

        return cut.Build(costs.Length);
    }

    private WorstCaseWriter Choice(Values worstCase)
    {
        var choice = new WorstCaseWriter(Classical);
        choice.Put(cost, KeyShape.Text, worstCase);
        return choice;
    }
}
