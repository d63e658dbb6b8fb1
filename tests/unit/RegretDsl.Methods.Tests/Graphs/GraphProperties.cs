using RegretDsl.Methods.Proof;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Tests.Graphs;

public class GraphProperties
{
    private static readonly int Scale = Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1" ? 20 : 1;

    public static TheoryData<string> Kinds => [.. Enum.GetNames<GraphKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheExactMethodsProveTheOptimumOrThatThereIsNoPlan(string kind) => Check(kind, 50, (model, truth, random) =>
    {
        SolveOptions options = random.Next(8) switch
        {
            0 => new() { Method = Method.Benders, Solver = (SolverBackend)random.Next(4) },
            1 => new() { Solver = (SolverBackend)random.Next(4) },
            2 or 3 => new() { PartsOff = (Parts)random.Next(512), Threads = 1 },
            _ => new() { Threads = random.Next(1, 3) },
        };
        SolveResult result = RegretSolver.Solve(model.Problem(), options);
        Assert.Equal(truth.Plans.Count == 0 ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
        if (truth.Plans.Count > 0)
        {
            truth.AssertBrackets(result);
        }
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EvaluateFindsFaultsInJustThePlansThatHaveThem(string kind) => Check(kind, 25, (model, truth, random) =>
    {
        RegretProblem problem = model.Problem();
        for (int turn = 0; turn < 6 && model.Costs.Length > 0; turn++)
        {
            double[] plan = truth.Plans.Count == 0 ? new double[model.Costs.Length] : [.. truth.Plans[random.Next(truth.Plans.Count)]];
            foreach (int column in Enumerable.Range(0, turn).Select(_ => random.Next(plan.Length)))
            {
                plan[column] = 1 - plan[column];
            }

            Evaluation evaluation = RegretSolver.Evaluate(problem, plan);
            Assert.Equal(!model.HasShape(plan), evaluation.Violations.Any(violation => violation.Name == "shape"));
            Assert.Equal(truth.IsFeasible(plan), evaluation.IsFeasible);
            Assert.True(!evaluation.IsFeasible || Math.Abs(truth.Regret(plan) - evaluation.Regret) <= truth.Tolerance);
        }
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void NoLazyRowCutsOffAPlan(string kind)
    {
        int rows = 0;
        Check(kind, 25, (model, truth, random) =>
        {
            SparseProgram program = GraphRows.Sharpen(model.Problem().Classical.Program);
            foreach (SparseRow row in program.LazyRowsBrokenAt([.. model.Costs.Select(_ => random.Next(3) == 0 ? 0 : random.NextDouble())]))
            {
                rows++;
                Assert.DoesNotContain(truth.Plans, plan => ILazyRows.Slack(plan, row) < 0);
            }
        });
        Assert.True(rows > 0);
    }

    [Theory]
    [InlineData("Tree")]
    [InlineData("Path")]
    public void NoLiftedCutCutsOffAPlan(string kind) => Check(kind, 25, (model, truth, random) =>
    {
        RegretProblem problem = model.Problem();
        var instance = new Instance(problem.Classical);
        var context = new SolveContext(problem, new ModelStructure(instance), Backend.For(SolverBackend.Auto, 0, () => true), new(), new(instance.Precision, 0, _ => { }), Deadline.Never);
        using Judge judge = context.NewJudge();
        var separator = new CutSeparator(context, judge);
        double[] Any() => truth.Plans[random.Next(truth.Plans.Count)];
        double[] bestRivals = [.. truth.Plans.Select(plan => instance.Precision.ToUnits(truth.Least(truth.WorstCase(plan))))];
        for (int round = 0; round < 10 && truth.Plans.Count > 0; round++)
        {
            context.Pool.Add(Plan.From(Any()));
            foreach (SparseRow cut in separator.Separate([.. Any().Zip(Any(), (first, second) => (first + second) / 2), 0], double.PositiveInfinity, CutEffort.Utmost, Deadline.Never))
            {
                Assert.All(truth.Plans.Zip(bestRivals), pair => Assert.True(ILazyRows.Slack([.. pair.First, pair.Second], cut) > -1e-6));
            }
        }
    });

    // The tree of cuts shares neither the presolve nor the search of the direct method.
    [Fact]
    public void BeyondEnumerationTheTwoExactMethodsForTreesAgree()
    {
        for (int seed = 0; seed < 6 * Scale; seed++)
        {
            RegretProblem problem = GraphModel.Complete(GraphKind.Tree, 9 + (seed % 3), new Random(seed)).Problem();
            SolveResult direct = RegretSolver.Solve(problem), byCuts = RegretSolver.Solve(problem, new() { PartsOff = Parts.Presolve | Parts.DirectMethod | Parts.LiftedCuts, Threads = 1 });
            Assert.Equal((SolveStatus.Optimal, SolveStatus.Optimal, byCuts.Regret), (direct.Status, byCuts.Status, direct.Regret));
        }
    }

    private static void Check(string kind, int count, Action<GraphModel, Enumeration, Random> property)
    {
        for (int seed = 0; seed < count * Scale; seed++)
        {
            var random = new Random(seed);
            var model = GraphModel.Draw(Enum.Parse<GraphKind>(kind), random);
            if (Record.Exception(() => property(model, model.Truth(), random)) is { } failure)
            {
                throw new InvalidOperationException($"Seed {seed}: {model}", failure);
            }
        }
    }
}
