using RegretDsl.Methods.Search;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Tests;

public class TabuSearchTests
{
    [Theory]
    [InlineData(Shape.Cover)]
    [InlineData(Shape.MultiKnapsack)]
    [InlineData(Shape.Assignment)]
    public void FromTheWorstPlanTheWalkOffersTrueBoundsAndMostlyReachesTheBest(Shape shape)
    {
        (int reached, int tried) = (0, 0);
        RandomModels.Check(shape, 40, (model, truth) =>
        {
            RegretProblem problem = model.Problem();
            var instance = new Instance(problem.Classical);
            Backend backend = Backend.For(SolverBackend.Auto, 0, () => NativeLibraries.AreAvailable);
            var context = new SolveContext(problem, new ModelStructure(instance), backend, new(), new Ledger(instance.Precision, 0, _ => { }), Deadline.Never);
            using Judge judge = context.NewJudge();
            var shortlist = new Shortlist(context, judge);
            var search = new TabuSearch(context, instance, shortlist.Relaxation!, shortlist, new Random(1));
            context.Consider(Plan.From(truth.Plans.MaxBy(truth.Regret)), judge);
            for (int turn = 0; turn < 10; turn++)
            {
                search.TakeTurn(context.Ledger.Findings.Best!.Plan);
                double[] plan = context.Ledger.Findings.Best.Plan.ToDense(instance.ColumnCount);
                Assert.True(truth.IsFeasible(plan));
                Assert.InRange(truth.Regret(plan), 0, instance.Precision.FromUnits(context.Ledger.Findings.Regret) + truth.Tolerance);
                shortlist.AssessBest(3);
            }

            tried++;
            reached += instance.Precision.FromUnits(context.Ledger.Findings.Regret) <= truth.Optimum + truth.Tolerance ? 1 : 0;
        });
        Assert.True(reached > 0.7 * tried, $"{reached} of {tried}");
    }
}
