using RegretDsl.Methods.Tests.Graphs;
using RegretDsl.Methods.Tests.Uncertain;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;

namespace RegretDsl.Methods.Tests.Analysis;

/// <summary>Every figure of an analysis against enumeration, or against nature's extreme points.</summary>
public class AnalysisProperties
{
    private static readonly int Scale = Environment.GetEnvironmentVariable("REGRET_LONG_TESTS") == "1" ? 10 : 1;
    private static readonly AnalysisOptions Asked = new() { Alternatives = 4, Sharpenings = 3, Scales = [0, 0.5, 1, 1.5] };

    [Theory]
    [MemberData(nameof(RandomModels.Shapes), MemberType = typeof(RandomModels))]
    public void EveryFigureIsProvenAndTrue(Shape shape)
    {
        for (int seed = 0; seed < 6 * Scale; seed++)
        {
            var random = new Random(seed);
            NumericModel model = RandomModels.Build(shape, random.Next(4, 9), random);
            Check(model.Problem(), costs => new Enumeration(model with { Costs = costs }), random, $"seed {seed}: {model}");
        }
    }

    [Theory]
    [MemberData(nameof(GraphProperties.Kinds), MemberType = typeof(GraphProperties))]
    public void SoItIsUnderGraphConstraints(string kind)
    {
        for (int seed = 0; seed < 3 * Scale; seed++)
        {
            var random = new Random(seed);
            GraphModel model = GraphModel.Draw(Enum.Parse<GraphKind>(kind), random);
            Check(model.Problem(), costs => (model with { Costs = costs }).Truth(), random, $"seed {seed}: {model}");
        }
    }

    [Theory]
    [MemberData(nameof(RandomModels.Shapes), MemberType = typeof(RandomModels))]
    public void AnInterruptedAnalysisGivesRangesThatHold(Shape shape)
    {
        for (int seed = 0; seed < 4 * Scale; seed++)
        {
            var random = new Random(seed);
            NumericModel model = RandomModels.Build(shape, 8, random);
            using var stop = new CancellationTokenSource();
            int last = random.Next(1, 14);
            var options = new SolveOptions { Method = seed % 2 == 0 ? Method.Amu : Method.Auto, Threads = 1 };
            AnalysisResult analysis = RegretSolver.Analyze(model.Problem(), options, Asked with { Progress = new Stopper(stop, last) }, null, stop.Token);
            CheckFigures(analysis, model.Costs, costs => new Enumeration(model with { Costs = costs }), _ => true, model.Maximize, $"seed {seed}: {model}");
        }
    }

    [Theory]
    [InlineData(Criterion.Regret)]
    [InlineData(Criterion.Relative)]
    public void SoItIsBeyondTheTextbookCase(Criterion criterion)
    {
        int analyses = 0;
        for (int seed = 0; analyses < 4 * Scale; seed++)
        {
            UncertainModel model = RandomUncertainModels.Draw(seed);
            if (IsRefused(model, criterion) || new ExtremePoints(model) is var truth && double.IsNaN(truth.Least(criterion)))
            {
                continue;
            }

            analyses++;
            AnalysisResult analysis = RegretSolver.Analyze(model.Problem(), new() { Criterion = criterion }, Asked with { Sharpenings = 1, Scales = [0, 1.5] });
            double tolerance = criterion == Criterion.Relative ? 4e-5 : 2e-4 * truth.Scale, sign = model.Maximize ? -1 : 1;
            void Holds(RegretRange range, double value) =>
                Assert.True(double.IsNaN(value) ? double.IsInfinity(range.AtLeast) : Math.Abs(range.AtLeast - value) < tolerance && Math.Abs(range.AtMost - value) < tolerance, $"{range} for {value}, seed {seed}: {model}");
            double Worst(AnalyzedPlan plan) => truth.Points.Max(point => truth.Minimised(point.Scenario, point.Values, plan.SolutionValues));
            Assert.All(analysis.Overrulings, one => Holds(one.LeastRegret, truth.Least(criterion, fix: (one.Column, one.IsChosen ? 0 : 1))));
            Assert.All(analysis.Alternatives, one => Holds(one.LeastRegret, truth.Regret(one.Plan.SolutionValues, criterion)));
            Assert.All(analysis.Comparison, one => Holds(one.Plan.Regret, truth.Regret(one.Plan.SolutionValues, criterion)));
            Assert.All(analysis.Comparison, one => Assert.Equal(Worst(one.Plan), sign * one.WorstValue, 2e-4 * truth.Scale));
            Assert.Equal(truth.LeastWorst(), sign * analysis.Comparison.Single(one => one.Role == PlanRole.BestWorstCase).WorstValue, 2e-4 * truth.Scale);

            Interval[] given = [.. model.Intervals];
            double LeastAt(Func<int, double> scaleOf)
            {
                model.Intervals.Clear();
                model.Intervals.AddRange(Scaled(given, scaleOf));
                return new ExtremePoints(model).Least(criterion);
            }

            Assert.All(analysis.Sharpenings, one => Holds(one.LeastRegret, LeastAt(number => one.Name == $"c[{number}]" ? 0 : 1)));
            Assert.All(analysis.Scales, one => Holds(one.LeastRegret, LeastAt(_ => one.Scale)));
        }
    }

    internal static bool IsRefused(UncertainModel model, Criterion criterion) =>
        Record.Exception(() => RegretSolver.Solve(model.Problem(), new() { Criterion = criterion, Method = Method.Amu })) is RegretDataException;

    private static Interval[] Scaled(Interval[] intervals, Func<int, double> scaleOf) =>
        [.. intervals.Select((one, number) => scaleOf(number) == 1 ? one : new Interval(one.Midpoint - (scaleOf(number) * one.Width / 2), one.Midpoint + (scaleOf(number) * one.Width / 2)))];

    private static void Check(RegretProblem problem, Func<Interval[], Enumeration> truthAt, Random random, string context)
    {
        ClassicalFormulation model = problem.Classical;
        List<double[]> plans = truthAt([.. model.Costs]).Plans;
        double[]? own = plans.Count == 0 ? null : plans[random.Next(plans.Count)];
        int[] fixedColumns = own is { Length: > 0 } && random.Next(3) == 0 ? [random.Next(own.Length)] : [];
        var options = new SolveOptions { Threads = random.Next(1, 3), Fixed = fixedColumns.ToDictionary(model.ColumnName, column => own![column]) };
        AnalysisResult analysis = RegretSolver.Analyze(problem, options, Asked, own);
        Assert.True(analysis.IsProven, context);
        Assert.Equal(plans.Count == 0 ? 0 : 4, analysis.Comparison.Count);
        CheckFigures(analysis, [.. model.Costs], truthAt, plan => fixedColumns.All(column => plan[column] == own![column]), model.Sense == ObjectiveSense.Maximize, context);
    }

    private static void CheckFigures(AnalysisResult analysis, Interval[] costs, Func<Interval[], Enumeration> truthAt, Func<IReadOnlyList<double>, bool> keeps, bool maximizes, string context)
    {
        if (analysis.Result.Best is not { SolutionValues: var first })
        {
            return;
        }

        Enumeration truth = truthAt(costs);
        double[][] plans = [.. truth.Plans.Where(plan => keeps(plan))];
        double tolerance = 2 * truth.Tolerance, least = plans.Min(truth.Regret), sign = maximizes ? -1 : 1;
        void Holds(RegretRange range, double value) => Assert.True(value >= range.AtLeast - tolerance && value <= range.AtMost + tolerance, $"{range} for {value}, {context}");
        void Check(RegretRange range, AnalyzedPlan? plan, Enumeration under, double value)
        {
            Holds(range, value);
            if (plan is not null)
            {
                Assert.True(under.IsFeasible(plan.SolutionValues) && keeps(plan.SolutionValues), context);
                Holds(plan.Regret, under.Regret(plan.SolutionValues));
                Assert.Equal(Enumerable.Range(0, costs.Length).Where(column => Math.Abs(plan.SolutionValues[column] - first[column]) > 1e-6), plan.Changes.Select(change => change.Column));
            }
        }

        foreach (Overruling one in analysis.Overrulings)
        {
            double value = plans.Where(plan => plan[one.Column] != first[one.Column]).Select(truth.Regret).DefaultIfEmpty(double.PositiveInfinity).Min();
            Check(one.LeastRegret, one.Plan, truth, value);
            Holds(one.Cost, value - truth.Regret(first));
            Assert.True(one.Plan is null || one.Plan.SolutionValues[one.Column] != first[one.Column]);
        }

        string Choices(IReadOnlyList<double> plan) => string.Concat(analysis.Overrulings.Select(one => plan[one.Column] + 0.0));
        double[] ranked = [.. plans.GroupBy(Choices, (_, same) => same.Min(truth.Regret)).Order()];
        Assert.All(analysis.Alternatives, one => Check(one.LeastRegret, one.Plan, truth, ranked[one.Rank - 1]));
        Assert.Distinct(analysis.Alternatives.Select(one => Choices(one.Plan.SolutionValues)).Append(Choices(first)));
        Assert.True(!analysis.IsProven || analysis.Alternatives.Count == Math.Min(Asked.Alternatives, ranked.Length - 1), context);

        foreach (Sharpening one in analysis.Sharpenings)
        {
            Enumeration under = truthAt(Scaled(costs, column => one.Name.EndsWith($"[{column}]", StringComparison.Ordinal) ? 0 : 1));
            Check(one.LeastRegret, one.Plan, under, plans.Min(under.Regret));
            Holds(one.Fall, least - plans.Min(under.Regret));
        }

        foreach (ScaledOutcome one in analysis.Scales)
        {
            Enumeration under = truthAt(Scaled(costs, _ => one.Scale));
            Check(one.LeastRegret, one.Plan, under, plans.Min(under.Regret));
            Holds(one.KeptRegret, under.Regret(first));
        }

        double[] midpoints = Array.ConvertAll(costs, cost => sign * cost.Midpoint);
        double Worst(IReadOnlyList<double> plan) => Enumeration.Cost(plan, truth.WorstCase(plan));
        foreach (ComparedPlan one in analysis.Comparison)
        {
            IReadOnlyList<double> plan = one.Plan.SolutionValues;
            Holds(one.Plan.Regret, truth.Regret(plan));
            Assert.Equal(one is { Role: PlanRole.Midpoint, IsProven: true } ? plans.Min(other => Enumeration.Cost(other, midpoints)) : Enumeration.Cost(plan, midpoints), sign * one.MidpointValue, tolerance);
            Assert.Equal(one is { Role: PlanRole.BestWorstCase, IsProven: true } ? plans.Min(Worst) : Worst(plan), sign * one.WorstValue, tolerance);
        }
    }

    private sealed class Stopper(CancellationTokenSource stop, int last) : IProgress<AnalysisProgress>
    {
        public void Report(AnalysisProgress value)
        {
            if (value.Done >= last)
            {
                stop.Cancel();
            }
        }
    }
}
