using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests.Uncertain;

/// <summary>A model with shared intervals, scenarios and assumptions, given by its numbers in the extensive form.</summary>
internal sealed record UncertainModel
{
    public bool Maximize { get; set; }

    public List<(double Lower, double Upper, bool IsInteger, int Scenario)> Columns { get; } = [];

    public List<(SparseRow Row, int Scenario)> Rows { get; } = [];

    public List<Interval> Intervals { get; } = [];

    public List<ScenarioObjective> Scenarios { get; } = [];

    public List<Assumption> Assumptions { get; } = [];

    public RegretProblem Problem() => new NumericUncertainProblem(this);

    public override string ToString()
    {
        static string Text(SparseRow row) => $"{row.Lower} <= {string.Join(" + ", row.Columns.Zip(row.Coefficients, (column, value) => $"{value} #{column}"))} <= {row.Upper}";
        return string.Join("\n", [
            $"{(Maximize ? "max" : "min")} {string.Join(" ", Columns)} intervals {string.Join(" ", Intervals)}",
            .. Scenarios.Select(one => $"{one.Constant} {string.Join(" ", one.Costs)} {string.Join(" ", one.Exposures.Select(term => (term.Interval, term.Column, term.Factor)))}"),
            .. Rows.Select(row => $"{Text(row.Row)} in {row.Scenario}"),
            .. Assumptions.Select(one => $"assume {Text(one.Row)} in {one.Scenario}")]);
    }

    private sealed class NumericUncertainProblem(UncertainModel model) : RegretProblem
    {
        public override string ModelName => "Numeric";

        public override Formulation BuildLph() => throw new NotSupportedException();

        public override BendersMaster BuildBendersMaster() => throw new NotSupportedException();

        protected override ClassicalFormulation BuildClassical()
        {
            var rows = new RowList();
            model.Rows.ForEach(row => rows.Add(row.Row));
            var columns = model.Columns;
            SparseProgram program = rows.ToProgram(
                new double[columns.Count], [.. columns.Select(column => column.Lower)], [.. columns.Select(column => column.Upper)], [.. columns.Select(column => column.IsInteger)]);
            return new(
                ModelName,
                model.Maximize ? ObjectiveSense.Maximize : ObjectiveSense.Minimize,
                program,
                [new Family("x", new IntSet("Columns", 0, columns.Count), 0)],
                [new Family("row", new IntSet("Rows", 0, model.Rows.Count), 0)],
                new Interval[columns.Count])
            {
                IsTextbook = false,
                Uncertainty = new(new Uncertainty
                {
                    Intervals = [.. model.Intervals],
                    IntervalName = number => $"c[{number}]",
                    Scenarios = model.Scenarios,
                    ScenarioOfColumn = [.. columns.Select(column => column.Scenario)],
                    ScenarioOfRow = [.. model.Rows.Select(row => row.Scenario)],
                    Assumptions = model.Assumptions,
                }),
            };
        }
    }
}
