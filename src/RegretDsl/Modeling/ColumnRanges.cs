using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>
/// The range of each classical column among all plans and rivals. It is finite for every column that an uncertain interval
/// multiplies: from its bounds, else from the rows one at a time, else from the LP relaxation.
/// </summary>
internal sealed record ColumnRanges(double[] Lower, double[] Upper)
{
    // An LP's optimum is only as exact as its tolerances.
    private const double LpAllowance = 1e-7;

    /// <exception cref="RegretDataException">An interval multiplies a column that has no range.</exception>
    public static ColumnRanges Of(Formulation classical, Uncertainty uncertainty) => Of(classical, uncertainty, ScenarioSlice.All(classical.Program, uncertainty));

    /// <inheritdoc cref="Of(Formulation, Uncertainty)"/>
    public static ColumnRanges Of(Formulation classical, Uncertainty uncertainty, ScenarioSlice[] slices)
    {
        SparseProgram program = classical.Program;
        Dictionary<ScenarioSlice, Exposure[]> quantities = slices
            .Zip(uncertainty.Scenarios, (slice, scenario) => (Slice: slice, scenario.Exposures))
            .GroupBy(entry => entry.Slice, entry => entry.Exposures)
            .ToDictionary(group => group.Key, group => group.SelectMany(terms => terms).Where(IsOnQuantity).DistinctBy(term => term.Column).ToArray());
        if (quantities.Values.All(terms => terms.Length == 0))
        {
            return new(program.ColumnLower, program.ColumnUpper);
        }

        var hull = new ColumnRanges([.. program.ColumnLower.Select(_ => double.PositiveInfinity)], [.. program.ColumnUpper.Select(_ => double.NegativeInfinity)]);
        foreach ((ScenarioSlice slice, Exposure[] terms) in quantities)
        {
            hull.Include(slice, Derive(slice, terms, classical, uncertainty));
        }

        return hull;

        bool IsOnQuantity(Exposure term) =>
            term.Column != Exposure.NoColumn && term.Factor != 0 && uncertainty.Intervals[term.Interval].Width > 0 && !Feasibility.IsBinary(program, term.Column);
    }

    /// <summary>Null if the scenario has no plan, which a solve will report with its cause.</summary>
    private static ImpliedRanges? Derive(ScenarioSlice slice, Exposure[] terms, Formulation classical, Uncertainty uncertainty)
    {
        var ranges = new ImpliedRanges(slice.Program);
        SparseProgram relaxed = slice.Program with { IsInteger = new bool[slice.Columns.Length], LazyRows = [] };
        var solver = new Lazy<IMipSolver>(() => Backend.For(SolverBackend.Auto, 0, () => NativeLibraries.AreAvailable).Mip);
        foreach ((Exposure term, int sign) in terms.SelectMany(term => new[] { (term, 1), (term, -1) }))
        {
            int column = slice.PositionOf(term.Column);
            if (ranges.IsEmpty || double.IsFinite(ranges.Least(sign, column)))
            {
                continue;
            }

            var costs = new double[relaxed.ColumnCount];
            costs[column] = sign;
            double least = solver.Value.Solve(relaxed with { Costs = costs }, MipRequest.Default, Deadline.Never).Bound;
            if (!double.IsFinite(least))
            {
                return solver.Value.Solve(relaxed, MipRequest.Default, Deadline.Never).Status == MipStatus.NoOptimum
                    ? null
                    : classical.Variables is [{ HasOwnNames: true }] ? throw Unbounded(classical.ColumnName(term.Column), isAbove: sign < 0)
                    : throw Unbounded(classical.ColumnName(term.Column), uncertainty.IntervalName(term.Interval), isAbove: sign < 0);
            }

            least -= LpAllowance * Math.Abs(least);
            ranges.Narrow(column, sign > 0 ? least : double.NegativeInfinity, sign > 0 ? double.PositiveInfinity : -least);
        }

        return ranges.IsEmpty ? null : ranges;
    }

    private static RegretDataException Unbounded(string variable, string interval, bool isAbove) => Refusal.Because(
        $"The interval {interval} multiplies {variable}, but neither a bound nor the constraints limit that variable from {(isAbove ? "above" : "below")}. Add the {(isAbove ? "most" : "least")} that it can be to its declaration, as in '{(isAbove ? "<= 1000" : ">= 0")}'.");

    // A model from another tool has no declaration to mend.
    private static RegretDataException Unbounded(string variable, bool isAbove) => Refusal.Because(
        $"The cost of {variable} is uncertain, but neither a bound nor the constraints limit that variable from {(isAbove ? "above" : "below")}. Give it {(isAbove ? "an upper" : "a lower")} bound in the model, or make its cost certain: list it in a cost table with the same lower and upper end.");

    private void Include(ScenarioSlice slice, ImpliedRanges? ranges)
    {
        for (int k = 0; k < slice.Columns.Length; k++)
        {
            int column = slice.Columns[k];
            Lower[column] = Math.Min(Lower[column], ranges?.Lower[k] ?? 0);
            Upper[column] = Math.Max(Upper[column], ranges?.Upper[k] ?? 0);
        }
    }
}
