using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests.Uncertain;

/// <summary>Refusals, tables and awkward numbers beyond the textbook case, on models small enough to work out by hand.</summary>
public class UncertainOutcomeTests
{
    private const int Common = Uncertainty.Common;
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void AnIntervalOnAVariableWithoutARangeNamesBoth()
    {
        UncertainModel model = TwoSuppliers(most: Infinity, exactly: false);

        Assert.Contains("c[0] multiplies x[0]", Assert.Throws<RegretDataException>(() => RegretSolver.Solve(model.Problem())).Message);
    }

    // Buying a of 10 from the first regrets max(3a, 10 - a), which is least at a = 2.5.
    [Fact]
    public void ARangeIsDerivedFromTheRows()
    {
        SolveResult result = RegretSolver.Solve(TwoSuppliers(most: Infinity, exactly: true).Problem());

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(7.5, result.Regret, 1e-5);
        Assert.Equal(2.5, result.Best!.SolutionValues[0], 1e-5);
    }

    [Theory]
    [InlineData(1e7)]
    [InlineData(1e12)]
    [InlineData(1e16)]
    public void ALooseBoundUnderAnIntervalChangesNothing(double most)
    {
        SolveResult result = RegretSolver.Solve(TwoSuppliers(most, exactly: false).Problem());

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(7.5, result.Regret, 1e-5);
    }

    [Fact]
    public void AForbiddingCostOnAQuantityChangesNothing()
    {
        UncertainModel model = TwoSuppliers(most: 10, exactly: true);
        model.Columns.Add((0, 10, false, Common));
        model.Rows[0] = (new SparseRow([0, 1, 2], [1, 1, 1], 10, 10), Common);
        model.Scenarios[0] = model.Scenarios[0] with { Costs = [(1, 5), (2, 1e15)] };
        SolveResult result = RegretSolver.Solve(model.Problem());

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(7.5, result.Regret, 1e-5);
    }

    // At midpoint costs all ten would come from the second supplier, which regrets 10.
    [Fact]
    public void OpenQuantitiesAreCompletedForTheLeastRegret() =>
        Assert.Equal(7.5, RegretSolver.Evaluate(TwoSuppliers(most: 10, exactly: true).Problem(), [0, 0], new() { CompletesPlan = true }).Regret, 1e-5);

    [Fact]
    public void ContradictoryAssumptionsAreNamed()
    {
        UncertainModel model = TwoSuppliers(most: 10, exactly: true);
        model.Assumptions.AddRange([new("dear", new([0], [1], 7, Infinity)), new("harmless", new([0], [1], 0, 100)), new("cheap", new([0], [1], -Infinity, 6))]);

        Assert.Contains("assumptions dear and cheap contradict", Assert.Throws<RegretDataException>(() => RegretSolver.Solve(model.Problem())).Message);
    }

    [Fact]
    public void ARatioToAnObjectiveThatCanBeZeroIsRefused()
    {
        UncertainModel model = TwoSuppliers(most: 10, exactly: true);
        model.Intervals[0] = new(0, 8);

        Assert.Contains("can reach zero", Assert.Throws<RegretDataException>(() => RegretSolver.Solve(model.Problem(), new() { Criterion = Criterion.Relative })).Message);
    }

    [Theory]
    [InlineData(Method.Ids, Criterion.Regret, "ids and local-branching")]
    [InlineData(Method.LocalBranching, Criterion.Regret, "ids and local-branching")]
    [InlineData(Method.Lph, Criterion.Relative, "is a ratio")]
    public void AMethodThatDoesNotApplySaysWhy(Method method, Criterion criterion, string reason) => Assert.Contains(
        reason, Assert.Throws<RegretDataException>(() => RegretSolver.Solve(TwoSuppliers(10, true).Problem(), new() { Method = method, Criterion = criterion })).Message);

    [Fact]
    public void AScenarioWithoutAPlanIsNamed()
    {
        UncertainModel model = Newsvendor([2, 6]);
        model.Rows.Add((new SparseRow([0], [1], 1000, Infinity), 1));
        SolveResult result = RegretSolver.Solve(model.Problem());

        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.Contains("No plan is feasible in the scenario demand 6.", result.Warnings);
        Assert.Equal(["row[2]"], result.Conflict);
    }

    // Stock costs 1 and a shortfall 4, so stocking s regrets s - 2 at the low demand and 3 (6 - s) at the high one.
    [Fact]
    public void TheTableHoldsThePlanAndEachScenariosOwnPlan()
    {
        Evaluation best = RegretSolver.Solve(Newsvendor([2, 6]).Problem()).Best!;
        static double[] Rounded(IEnumerable<double> values) => [.. values.Select(value => Math.Round(value, 6))];

        Assert.Equal([5, 0, 1], Rounded(best.SolutionValues));
        Assert.Equal([null, 0, 1], best.Scenarios!.Rows.Select(row => row.BestIn));
        Assert.Equal([3, 3, 0, 12, 4, 0], Rounded(best.Scenarios.Rows.SelectMany(row => row.Regrets)));
        Assert.Equal([5, 9, 2, 18, 6, 6], Rounded(best.Scenarios.Rows.SelectMany(row => row.Objectives)));
    }

    /// <summary>Ten units from two suppliers, at a price of 4 to 8 or of 5.</summary>
    private static UncertainModel TwoSuppliers(double most, bool exactly)
    {
        var model = new UncertainModel();
        model.Columns.AddRange([(0, most, false, Common), (0, most, false, Common)]);
        model.Rows.Add((new SparseRow([0, 1], [1, 1], 10, exactly ? 10 : Infinity), Common));
        model.Intervals.Add(new(4, 8));
        model.Scenarios.Add(new("", 0, [(1, 5)], [new(0, 0, 1)]));
        return model;
    }

    private static UncertainModel Newsvendor(int[] demands)
    {
        var model = new UncertainModel();
        model.Columns.Add((0, 100, true, Common));
        foreach ((int scenario, int demand) in demands.Index())
        {
            model.Columns.Add((0, Infinity, false, scenario));
            model.Rows.Add((new SparseRow([0, scenario + 1], [1, 1], demand, Infinity), scenario));
            model.Scenarios.Add(new($"demand {demand}", 0, [(0, 1), (scenario + 1, 4)], []));
        }

        return model;
    }
}
