using CsCheck;
using Google.OrTools.LinearSolver;
using RegretDsl.Compiler.Emit;
using RegretDsl.Export;
using RegretDsl.Generator.Tests.RandomModels;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Methods.Running;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Generator.Tests.Uncertain;

/// <summary>The adversary, the cut and LPH of random models, against enumeration. Compiling is the slow part, so each model gets several data sets.</summary>
public class DerivedFormulationTests
{
    private const double Tolerance = 1e-5;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, Harness.IsLong ? 300 : 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryFormulationAgreesWithEnumeration(int seed) => Gen.ULong.Uniform.Select(state => new Dice(new PCG(1, state))).Select(dice => (new UncertainModel(dice), dice))
        .Sample(drawn => Check(drawn.Item1, drawn.dice), seed: new PCG(1, 0x9E3779B97F4A7C15 * (ulong)seed).ToString(), iter: 1, threads: 1, print: drawn => drawn.Item1.Text);

    /// <summary>The optimum of a formulation, or of its LP relaxation, with its first columns fixed.</summary>
    internal static double OptimumOf(Formulation formulation, bool isRelaxed = false, double[] start = null)
    {
        using var solver = Solver.CreateSolver(isRelaxed ? "GLOP" : "SCIP");
        foreach ((Variable variable, double value) in formulation.LoadInto(solver).Zip(start ?? []))
        {
            variable.SetBounds(value, value);
        }

        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        return solver.Objective().Value();
    }

    private static void Check(UncertainModel model, Dice dice)
    {
        RegretModel compiled = Harness.Compile(model.Text);
        Assert.Contains(@"\end{document}", Explainer.Explain(Harness.Analyze(model.Text), ExplainFormat.Latex), StringComparison.Ordinal);
        for (int round = 0; round < 3; round++)
        {
            var data = new UncertainData(dice);
            RegretProblem problem = compiled.BindJson(data.ToJson());
            var all = new UncertainInstance(model, data, problem.Classical);
            Assert.NotEmpty(all.FirstStages);
            Point[] plan = all.AnyPlan(dice);
            double[] columns = all.ColumnsOf(plan);
            Assert.Empty(PlanChecker.Check(problem.Classical, columns, nameof(plan), out _));

            double relaxedRegret = 0;
            for (int scenario = 0; scenario < all.ScenarioCount; scenario++)
            {
                Formulation adversary = problem.AdversaryOf(columns, scenario);
                Assert.Equal(all.WorstCase(plan[scenario], scenario).Regret, OptimumOf(adversary), Tolerance);
                relaxedRegret = Math.Max(relaxedRegret, OptimumOf(adversary, isRelaxed: true));
                TheObjectiveIsTheModels(problem.Classical, all, plan, scenario);
                ACutIsTightAtItsPlanAndValidAtOthers(problem, all, plan, scenario, all.AnyPlan(dice));
            }

            Assert.Equal(relaxedRegret, OptimumOf(problem.BuildLph(), isRelaxed: true, columns), Tolerance);
            AMethodBracketsTheOptimum(problem, all, dice.Of(Method.Auto, Method.Benders, Method.Lph, Method.Amu), isListed: !model.HasUncertainQuantity);
        }
    }

    /// <summary>Where an interval multiplies q, the best plan may take a fraction of it, which the listed plans do not.</summary>
    private static void AMethodBracketsTheOptimum(RegretProblem problem, UncertainInstance all, Method method, bool isListed)
    {
        SolveResult result = RegretSolver.Solve(problem, new() { Method = method, Threads = 1 });
        double optimum = all.Optimum, most = method is Method.Auto or Method.Benders ? optimum : double.MaxValue;

        Assert.InRange(result.LowerBound, 0, optimum + Tolerance);
        Assert.InRange(result.Regret, isListed ? optimum - Tolerance : 0, most + Tolerance);
    }

    private static void TheObjectiveIsTheModels(ClassicalFormulation classical, UncertainInstance all, Point[] plan, int scenario)
    {
        Choice choice = all.WorstCase(plan[scenario], scenario).Choice;
        (double[] columns, double[] values) = (all.ColumnsOf(plan), all.IntervalValuesOf(choice));
        ScenarioObjective objective = classical.Uncertainty.Value.Scenarios[scenario];

        double total = objective.Constant + objective.Costs.Sum(term => term.Cost * columns[term.Column])
            + objective.Exposures.Sum(term => term.Factor * values[term.Interval] * (term.Column == Exposure.NoColumn ? 1 : columns[term.Column]));

        Assert.Equal(all.Objective(choice, plan[scenario]), total, Tolerance);
        Assert.All(classical.Uncertainty.Value.Assumptions.Where(assumed => assumed.Scenario == Uncertainty.Common || assumed.Scenario == scenario), assumed =>
            Assert.InRange(Activity(assumed.Row, values), assumed.Row.Lower - Tolerance, assumed.Row.Upper + Tolerance));
    }

    private static void ACutIsTightAtItsPlanAndValidAtOthers(RegretProblem problem, UncertainInstance all, Point[] plan, int scenario, Point[] other)
    {
        (double regret, Choice choice, Point rival) = all.WorstCase(plan[scenario], scenario);
        BendersMaster master = problem.BuildBendersMaster();
        SparseRow cut = master.CutFor(scenario, all.ColumnsOf(rival, scenario), all.IntervalValuesOf(choice));

        double MasterValue(double[] columns)
        {
            double last = (cut.Upper - Activity(cut, [.. columns, 0])) / cut.Coefficients[^1];
            return master.Formulation.Objective.ToArray().Zip([.. columns, last], (cost, value) => cost * value).Sum();
        }

        Assert.Equal(regret, MasterValue(all.ColumnsOf(plan)), Tolerance);
        Assert.InRange(MasterValue(all.ColumnsOf(other)), double.MinValue, all.Regret(other) + Tolerance);
    }

    private static double Activity(SparseRow row, double[] values) => row.Columns.Zip(row.Coefficients, (column, coefficient) => coefficient * values[column]).Sum();
}
