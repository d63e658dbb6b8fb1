using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// The master: the classical columns, then one more that cuts bound from below. With a single scenario the objective holds the
/// plan's greatest costs, as the paper's does, so that a cut speaks only of the columns on which the rival makes a difference.
/// </summary>
internal sealed class Master
{
    private const double SmallestSlope = 1e-9;

    private readonly UncertainContext context;
    private readonly BendersMaster? generated;
    private readonly SparseProgram plans;
    private readonly double[] reference;
    private readonly int[][] choices;

    /// <param name="context">The solve.</param>
    /// <param name="generated">Writes the cuts in place of <see cref="RegretCut"/>, if given.</param>
    public Master(UncertainContext context, BendersMaster? generated = null)
    {
        (this.context, this.generated, plans) = (context, generated, context.Ledger.Limits.Apply(context.Futures.Program));
        Future? only = context.Futures.All is [var single] && !context.IsRelative && generated is null ? single : null;
        reference = only is null ? new double[plans.ColumnCount] : Array.ConvertAll(only.CostRanges(), cost => cost.Upper);
        choices = only is null ? [] : Choices(only);
    }

    /// <summary>The master without cuts. The columns of the scenarios that it leaves out are fixed, at no value in particular.</summary>
    public SparseProgram Over(Predicate<int> holdsScenario)
    {
        Uncertainty uncertainty = context.Futures.Uncertainty;
        bool Holds(int scenario) => scenario == Uncertainty.Common || holdsScenario(scenario);
        double[] Bounds(double[] bounds) => [.. bounds.Select((bound, column) => Holds(uncertainty.ScenarioOfColumn[column]) ? bound : 0)];
        SparseProgram part = RowList.Rewrite(plans, Enumerable.Range(0, plans.RowCount).Where(row => row >= uncertainty.ScenarioOfRow.Length || Holds(uncertainty.ScenarioOfRow[row])), []) with
        {
            Costs = reference,
            ColumnLower = Bounds(plans.ColumnLower),
            ColumnUpper = Bounds(plans.ColumnUpper),
            LazyRows = [.. plans.LazyRows.Where((_, k) => k >= uncertainty.ScenarioOfLazyRows.Count || Holds(uncertainty.ScenarioOfLazyRows[k]))],
        };
        var master = new ProgramBuilder(part);
        master.AddColumn(reference.AsSpan().ContainsAnyExcept(0.0) ? double.NegativeInfinity : 0, double.PositiveInfinity, cost: 1);
        return master.Build();
    }

    /// <summary>The regret that the master credits a point with.</summary>
    public double ObjectiveAt(double[] point) => Vectors.Dot(reference, point) + point[reference.Length];

    public SparseRow RowOf(Attack attack)
    {
        if (generated is null)
        {
            return RowOf(RegretCut.From(attack, context));
        }

        Future future = attack.Rival.Future;
        SparseRow cut = generated.CutFor(future.Number, future.Slice.Expand(attack.Rival.Plan.ToDense(future.Costs.Length)), context.Futures.ValuesAt(future, attack.Rises));
        Precision precision = context.Precision;
        return new(
            Array.ConvertAll(cut.Columns, column => Math.Min(column, reference.Length)),
            [.. cut.Coefficients.Select((coefficient, k) => cut.Columns[k] < reference.Length ? precision.ToUnits(coefficient) : coefficient)],
            precision.ToUnits(cut.Lower),
            precision.ToUnits(cut.Upper));
    }

    public SparseRow RowOf(RegretCut cut)
    {
        int[] columns = cut.Future.Slice.Columns;
        double[] slopes = [.. cut.Slopes.Select((slope, k) => slope - reference[columns[k]])];
        double side = cut.Constant + choices.Sum(choice => Level(slopes, choice));
        List<int> kept = [reference.Length];
        List<double> coefficients = [1];
        for (int k = 0; k < slopes.Length; k++)
        {
            double least = slopes[k] * (slopes[k] > 0 ? plans.ColumnLower : plans.ColumnUpper)[columns[k]];
            if (Math.Abs(slopes[k]) < SmallestSlope && Math.Abs(least) < context.Precision.Tolerance / slopes.Length)
            {
                side += least;
            }
            else if (slopes[k] != 0)
            {
                kept.Add(columns[k]);
                coefficients.Add(-slopes[k]);
            }
        }

        return new([.. kept], [.. coefficients], side, double.PositiveInfinity);
    }

    // Exactly one of a choice's columns is 1, so a slope that most of them share is a constant.
    private static double Level(double[] slopes, int[] choice)
    {
        double least = choice.Min(column => slopes[column]);
        if (choice.Count(column => slopes[column] == least) <= choice.Count(column => slopes[column] == 0))
        {
            return 0;
        }

        Array.ForEach(choice, column => slopes[column] -= least);
        return least;
    }

    /// <summary>Disjoint rows that choose exactly one column, each holding all the columns of a swing.</summary>
    private int[][] Choices(Future future)
    {
        var view = new Lazy<ColumnView>(() => new ColumnView(plans));
        var found = new List<int[]>();
        var taken = new HashSet<int>();
        foreach (Swing swing in future.Swings.Where(swing => swing is { IsChooseOne: true, Columns.Length: > 2 }))
        {
            int[]? choice = view.Value.RowsOf(swing.Columns[0]).ToArray()
                .Where(row => plans.RowLower[row] == 1 && plans.RowUpper[row] == 1 && !plans.CoefficientsOf(row).ContainsAnyExcept(1.0))
                .Select(row => plans.ColumnsOf(row).ToArray())
                .FirstOrDefault(columns => !swing.Columns.Except(columns).Any() && !taken.Overlaps(columns));
            if (choice is not null)
            {
                found.Add(choice);
                taken.UnionWith(choice);
            }
        }

        return [.. found];
    }
}
