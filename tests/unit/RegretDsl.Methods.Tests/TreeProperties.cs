using RegretDsl.Solvers;
using RegretDsl.Solvers.Tree;
using RegretDsl.Structures.General;

namespace RegretDsl.Methods.Tests;

/// <summary>Our own branch and cut, against enumeration and against OR-Tools.</summary>
public class TreeProperties
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData(1, 1000_000)]
    [InlineData(3, 1000_000)]
    [InlineData(1, 2)]
    [InlineData(2, 80)]
    public void TheTreeFindsTheLeastMaximumAndNoBoundExceedsIt(int threads, int mostNodes)
    {
        long visits = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            NumericModel model = RandomModels.Build((Shape)(seed % 5), 11, random);
            model.Others.Keys.ToList().ForEach(column => model.Others[column] = (-1, 2, true));
            List<double[]> plans = new Enumeration(model).Plans;
            double unit = Math.Pow(10, random.Next(0, 5));
            double[][] functions = [.. Enumerable.Range(0, 40).Select(_ => model.Costs.Select(_ => unit * random.Next(-30, 31)).ToArray())];
            double optimum = plans.Select(plan => functions.Max(function => Enumeration.Cost(plan, function))).DefaultIfEmpty(Infinity).Min();

            var search = new LeastMaximum(model.Problem().Classical.Program, functions, threads) { Best = 1000 * unit };
            Assert.True(new SharedCutTree(other: null) { MostNodes = mostNodes }.Search(search.Master, search, Deadline.Never), $"seed {seed}");
            search.Helpers.ForEach(helper => helper.Wait(Timeout.InfiniteTimeSpan));

            Assert.Equal(Math.Min(optimum, 1000 * unit), search.Best);
            Assert.InRange(search.Bound, -Infinity, optimum + (1e-7 * unit));
            visits += search.Points;
        }

        Assert.True(visits > 1500, $"{visits} points");
    }

    [Theory]
    [InlineData(Shape.Cover, 150)]
    [InlineData(Shape.MultiKnapsack, 30)]
    [InlineData(Shape.Assignment, 30)]
    [InlineData(Shape.Path, 80)]
    public void BeyondEnumerationTheTreeAgreesWithOrTools(Shape shape, int size)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            NumericModel model = shape == Shape.Cover ? RandomModels.Cover(size, 120, random) : RandomModels.Build(shape, size, random);
            SparseProgram program = model.Problem().Classical.Program with { Costs = [.. model.Costs.Select(_ => (double)random.Next(5, 12) * (model.Maximize ? -1 : 1))], Offset = 7 };
            MipResult reference = new OrToolsMipSolver(0).Solve(program, MipRequest.Default, Deadline.Never);
            double best = 1e4;

            double bound = new TreeSearch(program, values => (best = 7 + Enumeration.Cost(values, program.Costs)) - 0.5).Run(best - 0.5, Deadline.Never);

            Assert.Equal(reference.Values is { } found ? 7 + Enumeration.Cost(found, program.Costs) : 1e4, best, 1e-5);
            Assert.Equal(best - 0.5, bound);
        }
    }

    [Theory]
    [InlineData(Shape.Cover, 70)]
    [InlineData(Shape.MultiKnapsack, 18)]
    public void ThreadsInOneTreeProveWhatThePapersLoopProves(Shape shape, int size)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var random = new Random(seed);
            NumericModel model = shape == Shape.Cover ? RandomModels.Cover(size, 30, random) : RandomModels.Build(shape, size, random);
            SolveResult reference = RegretSolver.Solve(model.Problem(), new() { Method = Method.Benders, Solver = SolverBackend.Scip });

            SolveResult result = RegretSolver.Solve(model.Problem(), new() { Threads = 3 });

            Assert.Equal((SolveStatus.Optimal, SolveStatus.Optimal), (reference.Status, result.Status));
            Assert.Equal(reference.Regret, result.Regret, 1e-3);
            Assert.DoesNotContain(result.History, entry => entry.LowerBound > reference.Regret + 1e-3);
        }
    }

    /// <summary>Minimises the largest of some whole-valued functions, and shows the tree only those that a point breaks.</summary>
    private sealed class LeastMaximum(SparseProgram plans, double[][] functions, int threads) : ITreeGuide
    {
        private readonly object gate = new();

        public double Best { get; set; }

        public double Bound { get; private set; } = -Infinity;

        public long Points { get; private set; }

        public List<Worker> Helpers { get; } = [];

        public double Cutoff => Best - 0.5;

        public bool WantsToStop => false;

        public SparseProgram Master
        {
            get
            {
                var builder = new ProgramBuilder(plans with { Costs = new double[plans.ColumnCount] });
                builder.AddColumn(-Infinity, Infinity, cost: 1);
                return RowList.Append(builder.Build(), [CutOf(functions[0])]);
            }
        }

        // Few cuts at each node, so that the tree grows.
        public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node) => ++Points % 2 == 0 ? [] : [CutOf(Highest(point))];

        public IReadOnlyList<SparseRow> Enforce(double[] point, TreeNode node)
        {
            double[] plan = [.. point[..^1].Select(value => Math.Round(value))];
            Assert.True(Feasibility.Holds(plans, plan));
            lock (gate)
            {
                Best = Math.Min(Best, Enumeration.Cost(plan, Highest(plan)));
            }

            return [CutOf(Highest(plan))];
        }

        public void OnBound(double bound)
        {
            lock (gate)
            {
                Bound = Math.Max(Bound, Math.Min(bound, Cutoff));
            }
        }

        public void Invite(Func<ITreeGuide, TreeShift> join) =>
            Helpers.AddRange(Enumerable.Range(1, threads - 1).Select(_ => new Worker(() => join(this)(Deadline.Never, Deadline.Never))));

        private static SparseRow CutOf(double[] function) => NumericModel.Row(-Infinity, function.Append(-1).Select((slope, column) => (column, slope)), 0);

        private double[] Highest(double[] point) => functions.MaxBy(function => Enumeration.Cost(point, function))!;
    }
}
