using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>The classical model as the methods see it: minimised, with costs in the units of its <see cref="Precision"/>.</summary>
internal sealed class Instance
{
    private readonly Lazy<ColumnView> columns;
    private FlipLinks? flipLinks;

    public Instance(ClassicalFormulation classical)
    {
        Precision = new Precision(classical);
        Lower = new double[classical.ColumnCount];
        Upper = new double[classical.ColumnCount];
        for (int column = 0; column < Lower.Length; column++)
        {
            (double lower, double upper) = classical.Costs[column];
            (lower, upper) = classical.Sense == ObjectiveSense.Maximize ? (-upper, -lower) : (lower, upper);
            Lower[column] = Precision.IsWhole ? Math.Round(Precision.ToUnits(lower)) : Precision.ToUnits(lower);
            Upper[column] = Precision.IsWhole ? Math.Round(Precision.ToUnits(upper)) : Precision.ToUnits(upper);
        }

        Width = [.. Upper.Zip(Lower, (upper, lower) => upper - lower)];
        Program = WithWholeBounds(classical.Program) with { Costs = Upper, Offset = 0 };
        columns = new(() => new ColumnView(Program));
    }

    private Instance(Instance source, SparseProgram program)
    {
        (Precision, Lower, Upper, Width, Program, SolveLp) = (source.Precision, source.Lower, source.Upper, source.Width, program, source.SolveLp);
        columns = program.Columns == source.Program.Columns ? source.columns : new(() => new ColumnView(program));
    }

    public Precision Precision { get; }

    /// <summary>The constraints, with the upper costs as objective.</summary>
    public SparseProgram Program { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public double[] Width { get; }

    /// <summary>Solves a linear program, to mend the continuous columns of a point that holds only within a solver's tolerance.</summary>
    public Func<SparseProgram, double[]?> SolveLp { get; set; } = _ => null;

    public int ColumnCount => Lower.Length;

    public ColumnView Columns => columns.Value;

    public FlipLinks FlipLinks => flipLinks ??= new(Program, Columns);

    /// <summary>Rounds the bounds of integer columns inwards, so that rounding a solution never leaves them.</summary>
    public static SparseProgram WithWholeBounds(SparseProgram program) => program with
    {
        ColumnLower = [.. program.ColumnLower.Select((bound, column) => program.IsInteger[column] ? Math.Ceiling(bound - 1e-9) + 0.0 : bound)],
        ColumnUpper = [.. program.ColumnUpper.Select((bound, column) => program.IsInteger[column] ? Math.Floor(bound + 1e-9) : bound)],
    };

    public bool IsFixedAtZero(int column) => Program.ColumnLower[column] == 0 && Program.ColumnUpper[column] == 0;

    public bool IsFreeBinary(int column) => Program.IsInteger[column] && Program.ColumnLower[column] == 0 && Program.ColumnUpper[column] == 1;

    /// <summary>The same costs and columns under other rows.</summary>
    public Instance With(SparseProgram program) => new(this, program);

    /// <summary>The same instance, with the given binary columns fixed at one.</summary>
    public Instance Using(IEnumerable<int> taken)
    {
        double[] lower = [.. Program.ColumnLower];
        foreach (int column in taken)
        {
            lower[column] = 1;
        }

        return new(this, Program with { ColumnLower = lower });
    }

    /// <summary>The same instance, with the given columns fixed at zero.</summary>
    public Instance Without(IEnumerable<int> dropped)
    {
        double[] upper = [.. Program.ColumnUpper];
        foreach (int column in dropped)
        {
            upper[column] = 0;
        }

        return new(this, Program with { ColumnUpper = upper });
    }

    /// <summary>Twice the midpoint costs, which keeps whole costs whole.</summary>
    public double[] DoubledMidpoints() => [.. Lower.Zip(Upper, (lower, upper) => lower + upper)];

    /// <summary>Upper costs on what the plan uses, lower costs elsewhere.</summary>
    public double[] WorstCaseOf(Plan plan)
    {
        double[] scenario = [.. Lower];
        foreach (int column in plan.Columns)
        {
            scenario[column] = Upper[column];
        }

        return scenario;
    }

    /// <summary>The scenario <c>l + d∘y</c> of a fractional point.</summary>
    public double[] ScenarioAt(double[] point)
    {
        var scenario = new double[ColumnCount];
        for (int column = 0; column < scenario.Length; column++)
        {
            scenario[column] = Lower[column] + (Width[column] * Math.Clamp(point[column], 0, 1));
        }

        return scenario;
    }

    /// <summary>The plan in a solver's values, which may go on past the classical columns; null if it breaks a row.</summary>
    public Plan? PlanFrom(ReadOnlySpan<double> values) => CheckedSearch.Repaired(Program, values, SolveLp) is { } repaired ? Plan.From(repaired) : null;

    /// <summary>Converts a row of a generated formulation, whose columns past the classical ones are themselves costs, to our units.</summary>
    public SparseRow InUnits(SparseRow row) => new(
        row.Columns,
        [.. row.Coefficients.Select((coefficient, k) => row.Columns[k] < ColumnCount ? Precision.ToUnits(coefficient) : coefficient)],
        Precision.ToUnits(row.Lower),
        Precision.ToUnits(row.Upper));

    /// <summary>Converts the objective of a generated formulation to our units, and gives its classical columns our bounds.</summary>
    public SparseProgram InUnits(SparseProgram generated) => generated with
    {
        Costs = [.. generated.Costs.Select((cost, column) => column < ColumnCount ? Precision.ToUnits(cost) : cost)],
        ColumnLower = [.. Program.ColumnLower, .. generated.ColumnLower.Skip(ColumnCount)],
        ColumnUpper = [.. Program.ColumnUpper, .. generated.ColumnUpper.Skip(ColumnCount)],
    };
}
