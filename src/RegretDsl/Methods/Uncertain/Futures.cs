using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>A model with scenarios, shared intervals or assumptions, as the methods see it.</summary>
internal sealed class Futures
{
    private Futures(ClassicalFormulation classical, SparseProgram program, Criterion criterion, Uncertainty uncertainty, ScenarioSlice[] slices, ColumnRanges ranges, Backend backend)
    {
        (Classical, Program, Uncertainty, Criterion) = (classical, program, uncertainty, criterion);
        Precision = UncertainPrecision.Of(classical, uncertainty, ranges, criterion);
        var builder = new FutureBuilder(uncertainty, ranges, Precision, Sign, backend);
        All = [.. slices.Select((slice, number) => builder.Build(number, slice))];
    }

    public ClassicalFormulation Classical { get; }

    public Uncertainty Uncertainty { get; }

    public Criterion Criterion { get; }

    /// <summary>What a plan must satisfy, in all scenarios together; without an objective.</summary>
    public SparseProgram Program { get; }

    /// <summary>Of costs.</summary>
    public Precision Precision { get; }

    public Future[] All { get; }

    /// <summary>-1 if the model maximises.</summary>
    public double Sign => Classical.Sense == ObjectiveSense.Maximize ? -1 : 1;

    public bool HasRecourse => Array.Exists(Uncertainty.ScenarioOfColumn, scenario => scenario != Uncertainty.Common);

    public bool AreCertain => Array.TrueForAll(All, future => future.IsCertain);

    /// <summary>By scenario, the columns whose forbidding cost has been lowered. A plan that uses one regrets more than it seems to.</summary>
    private ILookup<int, int>? Capped { get; init; }

    /// <param name="classical">The model.</param>
    /// <param name="program">Its constraints, with their lazy rows as the solve wants them.</param>
    /// <param name="criterion">What is minimised.</param>
    /// <param name="backend">Checks the assumptions.</param>
    /// <exception cref="RegretDataException">The assumptions contradict each other, or an interval multiplies a variable without a range.</exception>
    public static Futures Of(ClassicalFormulation classical, SparseProgram program, Criterion criterion, Backend backend)
    {
        Uncertainty uncertainty = classical.Uncertainty!.Value;
        program = Instance.WithWholeBounds(program) with { Costs = new double[program.ColumnCount], Offset = 0 };
        ScenarioSlice[] slices = ScenarioSlice.All(program, uncertainty);
        return new(classical, program, criterion, uncertainty, slices, ColumnRanges.Of(classical, uncertainty, slices), backend);
    }

    /// <summary>The same model under other costs, with ranges that need hold only the best rivals, and with some columns held at 0.</summary>
    public Futures Restated(Uncertainty uncertainty, ColumnRanges ranges, ILookup<int, int> capped, HashSet<int> dropped, Backend backend)
    {
        SparseProgram program = Program with { ColumnUpper = [.. Program.ColumnUpper.Select((bound, column) => dropped.Contains(column) ? 0 : bound)] };
        return new(Classical, program, Criterion, uncertainty, ScenarioSlice.All(program, uncertainty), ranges, backend) { Capped = capped };
    }

    /// <summary>A generated formulation, which begins with the classical columns, without those that no good plan uses.</summary>
    public SparseProgram WithoutForbidden(SparseProgram generated)
    {
        HashSet<int> capped = [.. Capped?.SelectMany(columns => columns) ?? []];
        bool IsOut(int column) => column < Program.ColumnCount && (capped.Contains(column) || (Program.ColumnLower[column] == 0 && Program.ColumnUpper[column] == 0));
        return generated with
        {
            Costs = [.. generated.Costs.Select((cost, column) => IsOut(column) ? 0 : cost)],
            ColumnUpper = [.. generated.ColumnUpper.Select((bound, column) => IsOut(column) ? 0 : bound)],
        };
    }

    /// <summary>Whether values over a scenario's slice pay a forbidding cost there that has been lowered.</summary>
    public bool IsForbidden(Future future, double[] values) => Capped is not null && Capped[future.Number].Any(column => values[future.Slice.PositionOf(column)] != 0);

    public bool Admits(Plan plan) => Capped is null || !Capped.SelectMany(columns => columns).Intersect(plan.Columns).Any();

    /// <summary>By classical column, the mean over the scenarios of some costs.</summary>
    public double[] MeanCosts(Func<Future, double[]> costsIn)
    {
        var costs = new double[Program.ColumnCount];
        foreach (Future future in All)
        {
            double[] own = costsIn(future);
            for (int k = 0; k < own.Length; k++)
            {
                costs[future.Slice.Columns[k]] += own[k] / All.Length;
            }
        }

        return costs;
    }

    /// <summary>" in the scenario boom", or nothing in a model without scenarios.</summary>
    public string Naming(Future future) => Uncertainty.Scenarios[future.Number].Name is { Length: > 0 } name ? $" in the scenario {name}" : "";

    /// <summary>The value of every interval of the model, given the rises of those that matter in a scenario.</summary>
    public double[] ValuesAt(Future future, double[] rises)
    {
        double[] values = Array.ConvertAll(Uncertainty.Intervals, interval => interval.Lower);
        foreach ((Swing swing, double rise) in future.Swings.Zip(rises))
        {
            Interval interval = Uncertainty.Intervals[swing.Interval];
            values[swing.Interval] = rise == 1 ? interval.Upper : interval.Lower + (rise * interval.Width);
        }

        return values;
    }

    /// <summary>The objective of a plan or a rival, worked out from the model's own numbers.</summary>
    public double ObjectiveOf(Future future, double[] classical, double[] rises)
    {
        ScenarioObjective objective = Uncertainty.Scenarios[future.Number];
        double[] values = ValuesAt(future, rises);
        return objective.Constant + objective.Costs.Sum(term => term.Cost * classical[term.Column])
            + objective.Exposures.Sum(term => term.Factor * values[term.Interval] * (term.Column == Exposure.NoColumn ? 1 : classical[term.Column]));
    }

    /// <summary>The model with the rows of all other scenarios set free.</summary>
    public ClassicalFormulation LimitedTo(IEnumerable<Future> kept)
    {
        HashSet<int> scenarios = [Uncertainty.Common, .. kept.Select(future => future.Number)];
        SparseProgram all = Classical.Program;
        double[] Sides(double[] sides, double none) => [.. sides.Select((side, row) => scenarios.Contains(Uncertainty.ScenarioOfRow[row]) ? side : none)];
        SparseProgram part = all with { RowLower = Sides(all.RowLower, double.NegativeInfinity), RowUpper = Sides(all.RowUpper, double.PositiveInfinity) };
        return new(Classical.Name, Classical.Sense, part, Classical.Variables, Classical.Constraints, [.. Classical.Costs]);
    }
}
