using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests;

/// <summary>A problem given by its numbers, so that the methods are tested without the compiler. It transposes its own matrix for LPH.</summary>
internal sealed record NumericModel(Interval[] Costs, SparseRow[] Rows)
{
    public bool Maximize { get; init; }

    public bool Relaxed { get; init; }

    /// <summary>The columns that are not binary.</summary>
    public Dictionary<int, (double Lower, double Upper, bool IsInteger)> Others { get; init; } = [];

    public static SparseRow Row(double lower, IEnumerable<(int Column, double Coefficient)> terms, double upper)
    {
        var nonZero = terms.Where(term => term.Coefficient != 0).ToArray();
        return new([.. nonZero.Select(term => term.Column)], [.. nonZero.Select(term => term.Coefficient)], lower, upper);
    }

    public static SparseRow AtMost(IEnumerable<double> weights, double limit) =>
        Row(double.NegativeInfinity, weights.Select((weight, column) => (column, weight)), limit);

    public static SparseRow Cover(IEnumerable<int> columns) => Row(1, columns.Select(column => (column, 1.0)), double.PositiveInfinity);

    public (double Lower, double Upper, bool IsInteger) Domain(int column) => Others.GetValueOrDefault(column, (0, 1, true));

    public Interval Minimised(int column) => Maximize ? new(-Costs[column].Upper, -Costs[column].Lower) : Costs[column];

    public RegretProblem Problem() => new NumericProblem(this);

    public override string ToString() =>
        $"{(Maximize ? "max" : "min")} {string.Join(" ", Costs)} {string.Join(" ", Others)} relaxed {Relaxed}\n"
        + string.Join("\n", Rows.Select(row => $"{row.Lower} <= {string.Join(" + ", row.Columns.Zip(row.Coefficients, (column, value) => $"{value} x{column}"))} <= {row.Upper}"));
}

internal sealed class NumericProblem(NumericModel model) : RegretProblem
{
    private readonly int[] columns = [.. Enumerable.Range(0, model.Costs.Length)];

    public override string ModelName => "Numeric";

    public override Formulation BuildLph()
    {
        var duals = new List<(double Cost, double Lower)>();
        var dualRows = columns.Select(column => new List<(int, double)> { (column, -model.Minimised(column).Width) }).ToArray();
        void AddDual(double side, double sign, IEnumerable<(int Column, double Coefficient)> terms, bool isFree = false)
        {
            if (double.IsFinite(side))
            {
                terms.ToList().ForEach(term => dualRows[term.Column].Add((columns.Length + duals.Count, sign * term.Coefficient)));
                duals.Add((-sign * side, isFree ? double.NegativeInfinity : 0));
            }
        }

        foreach (SparseRow row in model.Rows)
        {
            AddDual(row.Lower, 1, row.Columns.Zip(row.Coefficients), row.Lower == row.Upper);
            AddDual(row.Lower == row.Upper ? double.NaN : row.Upper, -1, row.Columns.Zip(row.Coefficients));
        }

        foreach (int column in columns)
        {
            AddDual(model.Domain(column).Lower == 0 ? double.NaN : model.Domain(column).Lower, 1, [(column, 1)]);
            AddDual(IsRelaxed(column) ? double.NaN : model.Domain(column).Upper, -1, [(column, 1)]);
        }

        SparseRow DualRow(int column) =>
            NumericModel.Row(model.Domain(column).Lower == 0 ? double.NegativeInfinity : model.Minimised(column).Lower, dualRows[column], model.Minimised(column).Lower);
        return Extended(duals, columns.Select(DualRow));
    }

    public override BendersMaster BuildBendersMaster() => new Master(model, Extended([(-1, double.NegativeInfinity)], []));

    protected override ClassicalFormulation BuildClassical() => new(
        ModelName,
        model.Maximize ? ObjectiveSense.Maximize : ObjectiveSense.Minimize,
        Extended([], []).Program with { Costs = [.. model.Costs.Select(cost => cost.Midpoint)] },
        [new Family("x", new IntSet("Columns", 0, columns.Length), 0)],
        [new Family("row", new IntSet("Rows", 0, model.Rows.Length), 0)],
        model.Costs,
        [.. columns.Select(IsRelaxed)]);

    private bool IsRelaxed(int column) => model.Relaxed && !model.Others.ContainsKey(column);

    private Formulation Extended(List<(double Cost, double Lower)> extraColumns, IEnumerable<SparseRow> extraRows)
    {
        var rows = new RowList();
        model.Rows.Concat(extraRows).ToList().ForEach(rows.Add);
        SparseProgram program = rows.ToProgram(
            [.. columns.Select(column => model.Minimised(column).Upper), .. extraColumns.Select(column => column.Cost)],
            [.. columns.Select(column => model.Domain(column).Lower), .. extraColumns.Select(column => column.Lower)],
            [.. columns.Select(column => model.Domain(column).Upper), .. extraColumns.Select(_ => double.PositiveInfinity)],
            [.. columns.Select(column => model.Domain(column).IsInteger), .. extraColumns.Select(_ => false)]);
        return new(ModelName, ObjectiveSense.Minimize, program, [], []);
    }

    private sealed class Master(NumericModel model, Formulation formulation) : BendersMaster
    {
        public override Formulation Formulation => formulation;

        internal override void AddCutOf(IReadOnlyList<double> rival) => throw new NotSupportedException("The methods keep their cuts themselves.");

        internal override SparseRow CutFor(ReadOnlySpan<double> rival)
        {
            var terms = rival.ToArray().Select((value, column) => (Column: column, Value: value, Cost: model.Minimised(column))).ToArray();
            return NumericModel.Row(
                double.NegativeInfinity, [(rival.Length, 1), .. terms.Select(term => (term.Column, -term.Cost.Width * term.Value))], terms.Sum(term => term.Cost.Lower * term.Value));
        }
    }
}
