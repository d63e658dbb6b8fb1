using RegretDsl.Methods.Proof;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;
using RegretDsl.Structures.General;
using RegretDsl.Structures.Tours;
using RegretDsl.Structures.Trees;

namespace RegretDsl.Methods.Tests.Graphs;

public class GraphProperties
{
    private static readonly int Scale = Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1" ? 20 : 1;

    public static TheoryData<string> Kinds => [.. Enum.GetNames<GraphKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheExactMethodsProveTheOptimumOrThatThereIsNoPlan(string kind) => Check(kind, 40, (model, truth, random) =>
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
    public void FixedColumnsBindThePlanButNotItsRivals(string kind) => Check(kind, 20, (model, truth, random) =>
    {
        Dictionary<int, double> held = Enumerable.Range(0, model.Costs.Length).Where(_ => random.Next(6) == 0).ToDictionary(column => column, _ => (double)random.Next(2));
        double least = truth.Plans.Where(plan => held.All(entry => plan[entry.Key] == entry.Value)).Select(truth.Regret).DefaultIfEmpty(double.NaN).Min();
        SolveResult result = RegretSolver.Solve(model.Problem(), new() { Fixed = held.ToDictionary(entry => $"x[{entry.Key}]", entry => entry.Value), Threads = 1 });
        Assert.Equal(double.IsNaN(least) ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
        Assert.True(double.IsNaN(least) || Math.Abs(least - result.Regret) <= truth.Tolerance, $"{string.Join(" ", held)}: {result.Regret}, not {least}");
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
    [InlineData("Tour")]
    [InlineData("Circuit")]
    [InlineData("Path")]
    public void NoLiftedCutCutsOffAPlan(string kind) => Check(kind, 25, (model, truth, random) => AssertCutsHold(model, truth.Plans, random));

    // Plain cuts share neither the presolve, the moves nor the direct method.
    [Theory]
    [InlineData("Tree", 10)]
    [InlineData("Tour", 11)]
    [InlineData("Circuit", 10)]
    public void BeyondEnumerationPlainCutsProveTheSameOptimum(string kind, int nodes)
    {
        for (int seed = 0; seed < 3 * Scale; seed++)
        {
            RegretProblem problem = GraphModel.Complete(Enum.Parse<GraphKind>(kind), nodes, new Random(seed)).Problem();
            SolveResult full = RegretSolver.Solve(problem, new() { Threads = 1 });
            SolveResult plain = RegretSolver.Solve(problem, new() { PartsOff = Parts.Presolve | Parts.DirectMethod | Parts.LiftedCuts, Threads = 1 });
            Assert.Equal((SolveStatus.Optimal, SolveStatus.Optimal, plain.Regret), (full.Status, plain.Status, full.Regret));
        }
    }

    [Theory]
    [InlineData("Tour", 7)]
    [InlineData("Circuit", 6)]
    public void NoCutOfSeveralMovesCutsOffATour(string kind, int nodes)
    {
        static IEnumerable<int[]> Orders(int[] rest) => rest.Length == 0 ? [[]] : rest.SelectMany(next => Orders([.. rest.Except([next])]).Select(int[] (order) => [next, .. order]));
        int lifted = 0;
        for (int seed = 0; seed < 3 * Scale; seed++)
        {
            var random = new Random(seed);
            var model = GraphModel.Complete(Enum.Parse<GraphKind>(kind), nodes, random);
            double[] PlanOf(int[] order) =>
                [.. model.Pairs.Select(pair => order.Zip(order.Skip(1)).Any(leg => leg == pair || (kind == "Tour" && (leg.Second, leg.First) == pair)) ? 1.0 : 0)];
            lifted += AssertCutsHold(model, [.. Orders([.. Enumerable.Range(1, nodes - 1)]).Select(order => PlanOf([0, .. order, 0]))], random);
        }

        Assert.True(lifted > 0);
    }

    [Theory]
    [InlineData("Tour")]
    [InlineData("Circuit")]
    public void HeldKarpAndItsCoreAgreeWithBranchAndCutOnEveryPair(string kind)
    {
        var backend = Backend.For(SolverBackend.Auto, 0, new SolveOptions().HasNativeApis);
        for (int seed = 0; seed < 12 * Scale; seed++)
        {
            var random = new Random(seed);
            GraphModel model = seed % 2 == 0 ? GraphModel.Draw(Enum.Parse<GraphKind>(kind), random) : GraphModel.Complete(Enum.Parse<GraphKind>(kind), random.Next(8, 25), random);
            ClassicalFormulation classical = model.Problem().Classical;
            Instance instance = new ModelStructure(new Instance(classical)).Instance;
            using var own = new TourAdversary(instance, GraphConstraint.In(classical).Single(), backend);
            using var general = new LazyAdversary(instance, backend);
            Query query = new(instance.DoubledMidpoints(), instance.Precision.Step);
            for (int round = 0; round < 3 && general.Respond(query, Deadline.Never) is { Best: { } best } expected; round++)
            {
                Response response = own.Respond(query, Deadline.Never);
                Assert.InRange(expected.Value, response.Bound - 1e-6, response.Value + 1e-6);
                Assert.True(seed % 2 == 0 || (response.IsProven(query) && model.HasShape(response.Best!.ToDense(instance.ColumnCount))));
                query = new(instance.WorstCaseOf(best), instance.Precision.Step) { Known = best };
            }
        }
    }

    // Only pieces far beyond enumeration are polished or left half searched in a solve, so this asks the search itself.
    [Fact]
    public void APieceKeepsATrueForestAndBoundAtEveryStage()
    {
        for (int seed = 0; seed < 4 * Scale; seed++)
        {
            var model = GraphModel.Complete(GraphKind.Tree, 14, new Random(seed));
            RegretProblem problem = model.Problem();
            Graph graph = GraphConstraint.In(problem.Classical).Single().Graph;
            double[] upper = [.. model.Costs.Select(cost => cost.Upper)];
            var piece = new TreePiece([.. Enumerable.Range(0, graph.EdgeCount)], graph, graph, upper, [.. model.Costs.Select(cost => cost.Lower)], upper);
            double optimum = RegretSolver.Solve(problem, new() { PartsOff = Parts.DirectMethod, Threads = 1 }).Regret;
            var search = new PieceSearch(graph.EdgeCount, bound => Math.Ceiling(bound - 1e-6), 0.99, Deadline.Never);
            for (PieceResult result = search.Glance(piece); ; result = search.Search(piece, search.Polish(piece, result), result.Bound + 3))
            {
                Assert.Equal(RegretSolver.Evaluate(problem, Plan.OfOnes(result.Taken).ToDense(graph.EdgeCount)).Regret, result.Value);
                Assert.InRange(optimum, Math.Min(result.Bound, result.Value), result.Value);
                if (result.IsSolved)
                {
                    break;
                }
            }
        }
    }

    /// <summary>Separates at mixtures of plans, and returns how many cuts were deeper than any plain one.</summary>
    private static int AssertCutsHold(GraphModel model, List<double[]> plans, Random random)
    {
        RegretProblem problem = model.Problem();
        var instance = new Instance(problem.Classical);
        var backend = Backend.For(SolverBackend.Auto, 0, new SolveOptions().HasNativeApis);
        var context = new SolveContext(problem, new ModelStructure(instance), backend, new(), new(instance.Precision, 0, _ => { }), Deadline.Never);
        using Judge judge = context.NewJudge();
        var separator = new CutSeparator(context, judge);
        double Least(double[] point) => instance.ScenarioAt(point) is var scenario ? plans.Min(rival => Enumeration.Cost(rival, scenario)) : 0;
        double[] Any() => plans[random.Next(plans.Count)];
        double[][] mustStay = [.. plans.Select(double[] (plan) => [.. plan, Least(plan)])];
        int lifted = 0;
        for (int round = 0; round < 10 && plans.Count > 0; round++)
        {
            // Rivals make good plans, and the points between them are those where moves gain.
            context.Pool.Add(Plan.From(Any()));
            double[] Good() => context.Pool.Rivals[random.Next(context.Pool.Rivals.Length)].ToDense(instance.ColumnCount);
            double[] point = [.. Good().Zip(Good(), Any()).Select(three => (0.45 * three.First) + (0.45 * three.Second) + (0.1 * three.Third)), 0];
            foreach (SparseRow cut in separator.Separate(point, double.PositiveInfinity, CutEffort.Full, Deadline.Never))
            {
                Assert.DoesNotContain(mustStay, plan => ILazyRows.Slack(plan, cut) < -1e-6);
                lifted += ILazyRows.Slack(point, cut) < Least(point) - 1e-3 ? 1 : 0;
            }
        }

        return lifted;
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
