using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>A model's columns with other numbers, minimised. No generated code knows these, so its formulations are derived from the matrix.</summary>
/// <param name="source">Gives the names.</param>
/// <param name="program">The source's rows, and perhaps more.</param>
/// <param name="costs">By column.</param>
internal sealed class RestatedProblem(ClassicalFormulation source, SparseProgram program, Interval[] costs) : RegretProblem
{
    public override string ModelName => source.Name;

    private int ColumnCount => costs.Length;

    /// <summary>Each column's cost with the sign that makes it one to minimise.</summary>
    public static Interval[] Minimised(ClassicalFormulation classical) =>
        Array.ConvertAll(classical.Costs.ToArray(), cost => classical.Sense == ObjectiveSense.Maximize ? new Interval(-cost.Upper, -cost.Lower) : cost);

    public override Formulation BuildLph()
    {
        var duals = new List<(double Cost, double Lower)>();
        List<(int Column, double Coefficient)>[] dualRows = [.. costs.Select((cost, column) => cost.Width > 0 ? [(column, -cost.Width)] : new List<(int, double)>())];
        void AddDual(double sign, double side, ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, bool isFree = false)
        {
            if (double.IsFinite(side))
            {
                for (int k = 0; k < columns.Length; k++)
                {
                    dualRows[columns[k]].Add((ColumnCount + duals.Count, sign * coefficients[k]));
                }

                duals.Add((-sign * side, isFree ? double.NegativeInfinity : 0));
            }
        }

        // A loose row's dual is all but zero, and at exactly zero LPH is still an upper bound.
        SparseProgram rows = new LooseRows(program).Without();
        for (int row = 0; row < rows.RowCount; row++)
        {
            bool isEquation = rows.RowLower[row] == rows.RowUpper[row];
            AddDual(1, rows.RowLower[row], rows.ColumnsOf(row), rows.CoefficientsOf(row), isEquation);
            AddDual(-1, isEquation ? double.PositiveInfinity : rows.RowUpper[row], rows.ColumnsOf(row), rows.CoefficientsOf(row));
        }

        for (int column = 0; column < ColumnCount; column++)
        {
            if (IsUnused(column))
            {
                dualRows[column].Clear();
                continue;
            }

            AddDual(1, program.ColumnLower[column] == 0 ? double.NegativeInfinity : program.ColumnLower[column], [column], [1]);
            AddDual(-1, IsRelaxed(column) ? double.PositiveInfinity : program.ColumnUpper[column], [column], [1]);
        }

        return Extended(duals, dualRows.Select((terms, column) => new SparseRow(
            [.. terms.Select(term => term.Column)],
            [.. terms.Select(term => term.Coefficient)],
            program.ColumnLower[column] == 0 ? double.NegativeInfinity : costs[column].Lower,
            IsUnused(column) ? 0 : costs[column].Lower)));
    }

    public override BendersMaster BuildBendersMaster() => new Master(Extended([(-1, double.NegativeInfinity)], []), costs);

    protected override ClassicalFormulation BuildClassical() => new(
        source.Name,
        ObjectiveSense.Minimize,
        program with { Costs = Array.ConvertAll(costs, cost => cost.Midpoint), Offset = 0 },
        source.Variables,
        [.. source.Constraints, .. Enumerable.Range(source.RowCount, program.RowCount - source.RowCount).Select(row => new Family("least_cost", IndexSet.Scalar, row))],
        costs,
        [.. Enumerable.Range(0, ColumnCount).Select(IsRelaxed)]);

    private bool IsUnused(int column) => program.ColumnLower[column] == 0 && program.ColumnUpper[column] == 0;

    // A cost that has been taken off may be what kept the relaxation bounded.
    private bool IsRelaxed(int column) =>
        source.IsRelaxed[column] && program.RowCount == source.RowCount && program.ColumnLower[column] < program.ColumnUpper[column];

    private Formulation Extended(List<(double Cost, double Lower)> columns, IEnumerable<SparseRow> rows)
    {
        SparseProgram wider = program with
        {
            Costs = [.. costs.Select(cost => cost.Upper), .. columns.Select(column => column.Cost)],
            Offset = 0,
            ColumnLower = [.. program.ColumnLower, .. columns.Select(column => column.Lower)],
            ColumnUpper = [.. program.ColumnUpper, .. columns.Select(_ => double.PositiveInfinity)],
            IsInteger = [.. program.IsInteger, .. new bool[columns.Count]],
        };
        return new(source.Name, ObjectiveSense.Minimize, RowList.Append(wider, rows), [], []);
    }

    private sealed class Master(Formulation formulation, Interval[] costs) : BendersMaster
    {
        public override Formulation Formulation => formulation;

        internal override void AddCutOf(IReadOnlyList<double> rival) => throw new NotSupportedException("The methods keep their cuts themselves.");

        internal override SparseRow CutFor(ReadOnlySpan<double> rival)
        {
            double[] values = [.. rival[..costs.Length]];
            int[] shared = [.. Enumerable.Range(0, costs.Length).Where(column => values[column] * costs[column].Width != 0)];
            return new(
                [.. shared, costs.Length],
                [.. shared.Select(column => -values[column] * costs[column].Width), 1],
                double.NegativeInfinity,
                costs.Select((cost, column) => cost.Lower * values[column]).Sum());
        }
    }
}
