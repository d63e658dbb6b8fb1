using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;
using RegretDsl.Structures.Knapsack;

namespace RegretDsl.Methods.Tests;

/// <summary>The exact method for one budget row, alone and without a first plan, against enumeration.</summary>
public class PriceCellProperties
{
    private static readonly Backend Backend = Backend.For(SolverBackend.Auto, 0, () => NativeLibraries.AreAvailable);
    private static readonly int Rounds = Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1" ? 40 : 1;

    // So small that ten items meet every limit.
    private static readonly Dictionary<string, CellLimits> Limits = new()
    {
        ["usual"] = new(),
        ["short fronts"] = new() { PlayerFront = 2, AdversaryFront = 2 },
        ["little memory"] = new() { StoredChanges = 12, Turn = 1, WaitingBranches = 3 },
        ["short turns"] = new() { Turn = 1 },
    };

    [Theory]
    [InlineData("usual", 1)]
    [InlineData("short fronts", 1)]
    [InlineData("little memory", 1)]
    [InlineData("short turns", 1)]
    [InlineData("short turns", 2)]
    public void TheOptimumIsProvenAndEveryBoundOnTheWayHolds(string limits, int threads) => Check(400, (instance, truth, _) =>
    {
        List<Findings> steps = Solve(instance, Limits[limits], threads, int.MaxValue);
        steps.ForEach(step => AssertBrackets(step, instance, truth));
        Assert.Contains(steps, step => step.IsClosed);
    });

    [Fact]
    public void EveryBoundHoldsWhenStoppedEarly()
    {
        int openWithBound = 0;
        Check(600, (instance, truth, random) =>
        {
            List<Findings> steps = Solve(instance, Limits["short turns"], random.Next(1, 3), stopAfter: random.Next(1, 6));
            steps.ForEach(step => AssertBrackets(step, instance, truth));
            openWithBound += steps[^1] is { IsClosed: false, LowerBound: > 0 } ? 1 : 0;
        });
        Assert.True(openWithBound > 30, $"{openWithBound} stops");
    }

    [Fact]
    public void OneThreadRepeatsItself()
    {
        var instance = new Instance(Budget(60, new Random(5)).Problem().Classical);
        List<(double, Plan?)> Course() => Solve(instance, Limits["short turns"], 1, int.MaxValue).ConvertAll(step => (step.LowerBound, step.Best?.Plan));
        Assert.Equal(Course(), Course());
    }

    [Fact]
    public void BeyondEnumerationTheTreeOfCutsAgrees()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            RegretProblem problem = Budget(20, new Random(seed), mayBeHuge: false).Problem();
            SolveResult direct = RegretSolver.Solve(problem), tree = RegretSolver.Solve(problem, new() { PartsOff = Parts.DirectMethod });
            Assert.Equal(tree.Status, direct.Status);
            Assert.Equal(tree.Regret, direct.Regret, 1e-3);
        }
    }

    private static void Check(int count, Action<Instance, Enumeration, Random> property)
    {
        int checkedModels = 0;
        for (int seed = 0; seed < count * Rounds; seed++)
        {
            var random = new Random(seed);
            NumericModel model = Budget(random.Next(1, 11), random);
            var instance = new Instance(model.Problem().Classical);
            if (KnapsackStructure.Recognise(instance) is not null)
            {
                Exception? failure = Record.Exception(() => property(instance, new Enumeration(model), random));
                Assert.True(failure is null, $"seed {seed}: {model}\n{failure}");
                checkedModels++;
            }
        }

        Assert.True(checkedModels > count / 2);
    }

    private static List<Findings> Solve(Instance instance, CellLimits limits, int threads, int stopAfter)
    {
        using var stop = new CancellationTokenSource();
        var steps = new List<Findings>();
        var ledger = new Ledger(instance.Precision, 0, findings =>
        {
            lock (steps)
            {
                steps.Add(findings);
                if (steps.Count >= stopAfter)
                {
                    stop.Cancel();
                }
            }
        });
        var structure = new ModelStructure(instance);
        new PriceCellMethod(new KnapsackItems(KnapsackStructure.Recognise(instance)!, instance), limits)
            .Solve(ledger, () => new Judge(instance, structure.NewAdversary(Backend), new RivalPool(1)), threads, Deadline.After(double.PositiveInfinity, stop.Token));
        return steps;
    }

    private static void AssertBrackets(Findings step, Instance instance, Enumeration truth)
    {
        Assert.InRange(truth.Optimum, instance.Precision.FromUnits(step.LowerBound) - truth.Tolerance, instance.Precision.FromUnits(step.Regret) + truth.Tolerance);
        Assert.True(step.Best is null || truth.IsFeasible(step.Best.Plan.ToDense(instance.ColumnCount)));
    }

    /// <summary>One row of either sense, with whole, decimal, large or real weights, of which some are zero or negative, and costs of as many kinds.</summary>
    private static NumericModel Budget(int size, Random random, bool mayBeHuge = true)
    {
        int range = new[] { 2, 6, 30, 1000 }[random.Next(4)], weightStyle = random.Next(mayBeHuge ? 5 : 4), costStyle = random.Next(4);
        double Signed(double value) => random.Next(12) switch { 0 => 0, 1 => -value, _ => value };
        double[] sizes = [.. Enumerable.Range(0, size).Select(_ => Signed(random.Next(1, range + 1)))];
        double[] weights = Array.ConvertAll(sizes, whole => weightStyle switch
        {
            0 => whole / 100,
            1 => whole / 3,
            2 => whole * (1 + random.NextDouble()),
            3 => whole,
            _ => (whole * 1e8) + random.Next(3),
        });
        double limit = random.Next(2) == 0 ? weights.Where(_ => random.Next(2) == 0).Sum() : weights.Sum() * random.NextDouble();
        bool isCovering = random.Next(3) == 0, maximizes = random.Next(8) == 0 ? isCovering : !isCovering, isCorrelated = random.Next(2) == 0;
        double Draw() => costStyle == 0 ? random.NextDouble() * range : random.Next(range + 1);
        Interval Cost(double whole)
        {
            double lower = isCorrelated ? whole + Math.Floor(Draw() / 5) : Signed(Draw()), width = random.Next(6) == 0 ? 0 : Draw();
            return costStyle == 1 ? new(lower / 10, (lower + width) / 10) : new(lower, lower + width);
        }

        double slackSide = random.Next(4) > 0 ? double.PositiveInfinity : weights.Sum(Math.Abs) + 1;
        SparseRow row = NumericModel.Row(isCovering ? limit : -slackSide, weights.Select((weight, column) => (column, weight)), isCovering ? slackSide : limit);
        return new(Array.ConvertAll(sizes, Cost), [row]) { Maximize = maximizes };
    }
}
