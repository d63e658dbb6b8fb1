using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>
/// A model in moderate numbers, with the same best rivals, the same optimal plans and the same least regret as the one written.
/// Every step argues from one known plan: what costs more than it even in its own worst case is no best rival, and regrets more.
/// </summary>
internal sealed class Restatement
{
    public Restatement(ClassicalFormulation source, SparseProgram program, Interval[] costs)
    {
        (Source, Costs) = (source, costs);
        Program = Instance.WithWholeBounds(program) with { Offset = 0 };
        Units = [.. costs.Select(_ => 1.0)];
    }

    public ClassicalFormulation Source { get; }

    /// <summary>Its own costs mean nothing.</summary>
    public SparseProgram Program { get; set; }

    /// <summary>To be minimised.</summary>
    public Interval[] Costs { get; }

    /// <summary>By column, how much of the source's column one unit of it stands for.</summary>
    public double[] Units { get; }

    /// <summary>The binary columns whose far end was cut short, each with the value at which a plan never meets that end.</summary>
    public Dictionary<int, double> Capped { get; } = [];

    /// <summary>The last plan that was argued from.</summary>
    public double[]? Reference { get; set; }

    public List<string> Warnings { get; } = [];

    public Precision Precision => new(Costs, Program.IsInteger);

    /// <summary>A quick test, which models in ordinary numbers fail.</summary>
    public static bool MayHelp(ClassicalFormulation classical, Precision precision) =>
        BigM.IsSuspectedIn(classical.Program) || CostTiers.Of([.. classical.Costs], precision).Count > 0;

    /// <summary>Returns whether anything was changed.</summary>
    public bool Simplify(Backend backend, Deadline deadline)
    {
        var solver = new AdversarySolver(Source, backend);
        bool hasNewCosts = new ForbiddingCosts(this, solver, backend.Mip, deadline).Remove();
        return TightenRows(solver, deadline) | hasNewCosts;
    }

    public RegretProblem ToProblem() => new RestatedProblem(Source, Program, Costs);

    /// <summary>Whether the plan has the regret here that it has in the source.</summary>
    public bool Admits(Plan plan) => Capped.All(cap => (Array.BinarySearch(plan.Columns, cap.Key) >= 0 ? 1 : 0) == cap.Value);

    public double[] ToSource(Plan plan) => [.. plan.ToDense(Costs.Length).Zip(Units, (value, unit) => value * unit)];

    /// <summary>The source's plan in these columns, or null if it has been ruled out.</summary>
    public Plan? FromSource(double[] plan)
    {
        double[] values = [.. plan.Zip(Units, (value, unit) => value / unit)];
        return Feasibility.Holds(Program, values) && Plan.From(values) is var restated && Admits(restated) ? restated : null;
    }

    public double[] WorstCaseOf(double[] plan) => [.. Costs.Select((cost, column) => plan[column] > 0.5 ? cost.Upper : cost.Lower)];

    private static bool HasShrunk(double before, double after, double unit) => before != after && Math.Abs(before) > BigM.Ratio * unit;

    private static bool HasLostAHugeNumber(SparseProgram before, SparseProgram after, int row)
    {
        double threshold = BigM.ThresholdOf(before, row), unit = threshold / BigM.Ratio;
        return HasShrunk(before.RowLower[row], after.RowLower[row], unit) || HasShrunk(before.RowUpper[row], after.RowUpper[row], unit)
            || Enumerable.Range(before.RowStarts[row], before.ColumnsOf(row).Length)
                .Any(entry => BigM.IsSwitch(before, entry, threshold) && after.ColumnLower[before.Columns[entry]] == after.ColumnUpper[before.Columns[entry]]);
    }

    private bool TightenRows(AdversarySolver solver, Deadline deadline)
    {
        if (!BigM.IsSuspectedIn(Program))
        {
            return false;
        }

        SparseProgram before = Program with { Costs = Array.ConvertAll(Costs, cost => cost.Midpoint) };
        var ranges = new ImpliedRanges(before);
        CostRanges.KeepWhatIsNeeded(before, ranges);
        SparseProgram tight = BigM.Tighten(before, ranges);
        if (new LooseRows(tight).Any && solver.Solve(tight, new() { NodeLimit = 1 }, deadline.Share(0.3)).Values is { } plan)
        {
            Reference = plan;
            CostRanges.KeepNoDearerThan(plan, WorstCaseOf(plan), ranges);
            CostRanges.KeepWhatIsNeeded(tight, ranges);
            tight = BigM.Tighten(tight, ranges);
        }

        // Fixed columns alone are left to the solvers, so that LPH stays the one of the model as written.
        bool hasGained = !tight.Coefficients.SequenceEqual(before.Coefficients) || new LooseRows(tight).Any
            || Enumerable.Range(0, Costs.Length).Any(column => HasShrunk(before.ColumnLower[column], tight.ColumnLower[column], 1) || HasShrunk(before.ColumnUpper[column], tight.ColumnUpper[column], 1))
            || Enumerable.Range(0, before.RowCount).Any(row => HasLostAHugeNumber(before, tight, row));
        Program = hasGained ? tight : Program;
        return hasGained;
    }
}
