using RegretDsl.Methods.Proof;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;
using RegretDsl.Structures.Assignment;
using RegretDsl.Structures.General;
using RegretDsl.Structures.Knapsack;
using RegretDsl.Structures.Paths;

namespace RegretDsl.Methods.Tests;

/// <summary>Each reduction, cut and adversary on its own. Every test also checks that its part did some work.</summary>
public class PartProperties
{
    private static readonly Backend Backend = Backend.For(SolverBackend.Auto, 0, () => NativeLibraries.AreAvailable);

    public static TheoryData<Shape> Shapes => RandomModels.Shapes;

    [Theory]
    [InlineData(Shape.Cover)]
    [InlineData(Shape.Path)]
    public void PresolveKeepsEveryWorstCaseRivalAndAnOptimalPlan(Shape shape)
    {
        int dropped = 0;
        RandomModels.Check(shape, 300, (model, truth) =>
        {
            ModelStructure reduced = new ModelStructure(new Instance(model.Problem().Classical)).Reduce(Deadline.Never);
            (Instance rivals, Instance plans) = (reduced.Instance, reduced.ReducePlans(Deadline.Never));
            List<double[]> Left(Instance instance) => truth.Plans.FindAll(plan => !Plan.From(plan).Columns.Any(instance.IsFixedAtZero));

            List<double[]> rivalsLeft = Left(rivals);
            foreach (double[] scenario in rivalsLeft.Take(50).Select(truth.WorstCase))
            {
                Assert.Equal(truth.Least(scenario), rivalsLeft.Min(rival => Enumeration.Cost(rival, scenario)), truth.Tolerance);
            }

            Assert.Equal(truth.Optimum, Left(plans).Min(truth.Regret), truth.Tolerance);
            dropped += Enumerable.Range(0, plans.ColumnCount).Count(plans.IsFixedAtZero);
        });
        Assert.True(dropped > 100);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void NoCutRemovesThePointOfAPlanAndItsBestRival(Shape shape)
    {
        var random = new Random(3);
        int deeperThanAnyPlainCut = 0;
        RandomModels.Check(shape, 60, (model, truth) =>
        {
            RegretProblem problem = model.Problem();
            var instance = new Instance(problem.Classical);
            var context = new SolveContext(problem, new ModelStructure(instance), Backend, new(), new Ledger(instance.Precision, 0, _ => { }), Deadline.Never);
            using Judge judge = context.NewJudge();
            var separator = new CutSeparator(context, judge);
            double[] Any() => truth.Plans[random.Next(truth.Plans.Count)];

            // A path with stray cycles may be cut off: the path alone regrets no more.
            PathStructure? path = PathStructure.Recognise(instance);
            (double[] Plan, double BestRival)[] mustStay = [.. truth.Plans
                .Where(plan => path is null || path.WithoutCycles(Plan.From(plan)).Equals(Plan.From(plan)))
                .Select(plan => (plan, instance.Precision.ToUnits(truth.Least(truth.WorstCase(plan)))))];
            context.Pool.Add(Plan.From(Any()));
            for (int round = 0; round < 12; round++)
            {
                double share = random.NextDouble();
                double[] point = [.. Any().Zip(Any(), Any()).Select(three => (share * three.First) + ((1 - share) * (three.Second + three.Third) / 2)), 0];
                foreach (SparseRow cut in separator.Separate(point, double.PositiveInfinity, CutEffort.Full, Deadline.Never))
                {
                    double RightSide(double[] at) => cut.Upper - cut.Columns.Select((column, k) => column < instance.ColumnCount ? cut.Coefficients[k] * at[column] : 0).Sum();
                    Assert.DoesNotContain(mustStay, pair => RightSide(pair.Plan) < pair.BestRival - 1e-6);
                    deeperThanAnyPlainCut += RightSide(point) < truth.Least(instance.ScenarioAt(point)) - 1e-3 ? 1 : 0;
                }
            }
        });
        // Cuts are not lifted under several budgets.
        Assert.Equal(shape != Shape.MultiKnapsack, deeperThanAnyPlainCut > 0);
    }

    [Theory]
    [InlineData(Shape.Knapsack, "knapsack")]
    [InlineData(Shape.Path, "path")]
    [InlineData(Shape.PlainPath, "path")]
    [InlineData(Shape.Assignment, "assignment")]
    [InlineData(Shape.General, "warm")]
    [InlineData(Shape.Cover, "warm")]
    [InlineData(Shape.MultiKnapsack, "warm")]
    [InlineData(Shape.Assignment, "warm")]
    [InlineData(Shape.Path, "warm")]
    public void AnAdversaryBracketsTheCheapestPlanAndProvesIt(Shape shape, string kind)
    {
        var random = new Random(4);
        int proofs = 0;
        RandomModels.Check(shape, 120, (model, truth) =>
        {
            var instance = new Instance(model.Problem().Classical);
            using IAdversary? adversary = kind switch
            {
                "knapsack" => KnapsackStructure.Recognise(instance) is { } knapsack ? new KnapsackAdversary(knapsack) : null,
                "path" => PathStructure.Recognise(instance) is { } path ? new PathAdversary(path) : null,
                "assignment" => AssignmentStructure.Recognise(instance) is { } assignment ? new AssignmentAdversary(assignment) : null,
                _ => new WarmAdversary(instance, Backend),
            };
            for (int round = 0; round < 6 && adversary is not null; round++)
            {
                Plan known = Plan.From(truth.Plans[random.Next(truth.Plans.Count)]);
                double[] costs = instance.WorstCaseOf(known);
                var query = new Query(costs, instance.Precision.Step) { Known = round % 2 == 0 ? null : known, Effort = round == 3 ? Effort.Quick : Effort.Proof };
                Response response = adversary.Respond(query, Deadline.Never);
                Assert.InRange(truth.Least(costs), response.Bound - 1e-6, response.Value + 1e-6);
                Assert.True(response.Best is null || truth.IsFeasible(response.Best.ToDense(costs.Length)));
                proofs += response.IsProven(query) ? 1 : 0;
            }
        });
        Assert.True(proofs > 300, $"{proofs} proofs");
    }

    [Theory]
    [InlineData(Shape.MultiKnapsack, 30)]
    [InlineData(Shape.Knapsack, 60)]
    [InlineData(Shape.Assignment, 40)]
    [InlineData(Shape.Cover, 60)]
    [InlineData(Shape.Path, 60)]
    public void BeyondEnumerationTheAdversariesAgreeWithOrTools(Shape shape, int size)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            RegretProblem problem = RandomModels.Build(shape, size, new Random(seed)).Problem();
            if (RegretSolver.Solve(problem, new() { Method = Method.Amu }).Best is { } best)
            {
                Assert.Equal(RegretSolver.Evaluate(problem, best.SolutionValues, new() { Solver = SolverBackend.OrTools }).Regret, best.Regret, 1e-3);
            }
        }
    }
}
