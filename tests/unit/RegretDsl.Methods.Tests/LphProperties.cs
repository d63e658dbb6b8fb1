using RegretDsl.Methods.Lph;
using RegretDsl.Methods.Paper;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Tests;

/// <summary>What makes LPH fast leaves its objective as it is.</summary>
public class LphProperties
{
    private static readonly Backend Backend = Backend.For(SolverBackend.Auto, 0, () => NativeLibraries.AreAvailable);

    [Theory]
    [MemberData(nameof(RandomModels.Shapes), MemberType = typeof(RandomModels))]
    public void TheMethodReachesTheObjectiveOfTheMilp(Shape shape) => RandomModels.Check(shape, 40, (model, truth) =>
    {
        SolveResult result = RegretSolver.Solve(model.Problem(), new() { Method = Method.Lph });
        truth.AssertBrackets(result);
        Assert.Equal(OptimumOfTheMilp(model), result.LphObjective!.Value, 1e-3);
    });

    [Fact]
    public void ThePricesOfOneRowReachTheObjectiveOfTheMilp()
    {
        int searched = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            // The general shape adds floors, ranges and equations.
            NumericModel model = RandomModels.Build(seed % 2 == 0 ? Shape.Knapsack : Shape.General, 14, new Random(seed));
            searched += Reaches(model, (context, judge, record) => OneRowLph.For(context)?.Search(judge, record, Deadline.Never)) ? 1 : 0;
        }

        Assert.InRange(searched, 75, 150);
    }

    [Fact]
    public void TheTreeReachesTheObjectiveOfTheMilp()
    {
        int searched = 0;
        for (int seed = 0; seed < 120; seed++)
        {
            var random = new Random(seed);
            NumericModel model = seed % 3 == 0 ? RandomModels.Cover(50, 25, random) : RandomModels.Build((Shape)random.Next(7), 16, random);
            searched += Reaches(model, (context, judge, record) =>
                AmuMethod.AssessMidpoint(context, judge, Deadline.Never, competes: false) is { } midpoint
                    ? LphTree.For(context, judge, context.Instance, record, midpoint)?.Search(Deadline.Never)
                    : null) ? 1 : 0;
        }

        Assert.InRange(searched, 50, 120);
    }

    [Fact]
    public void AColumnThatCoversARowThriceIsKeptForTheFractionalRival()
    {
        var model = new NumericModel([new(6, 6), new(1, 5)], [NumericModel.Row(1, [(0, 3), (1, 1)], double.PositiveInfinity)]);

        // The plan pays 5, and the rival a third of 6.
        Assert.Equal(3, RegretSolver.Solve(model.Problem(), new() { Method = Method.Lph }).LphObjective!.Value, 1e-6);
    }

    [Fact]
    public void ARaceFindsTheCheapestPlanWhicheverSolverWins() => RandomModels.Check(Shape.MultiKnapsack, 15, (model, truth) =>
    {
        SparseProgram program = new Instance(model.Problem().Classical).Program;
        foreach (IMipSolver first in new[] { Backend.Mip, new Stalling() })
        {
            MipResult result = new SolverRace(first, Backend.QuickMip, TimeSpan.Zero).Solve(program, MipRequest.Default, Deadline.Never);
            Assert.Equal(MipStatus.Finished, result.Status);
            Assert.Equal(truth.Least(program.Costs), Enumeration.Cost(result.Values!, program.Costs), 1e-3);
        }
    });

    private static double OptimumOfTheMilp(NumericModel model)
    {
        SparseProgram generated = model.Problem().BuildLph().Program;
        return Vectors.Dot(generated.Costs, Backend.QuickMip.Solve(generated, MipRequest.Default, Deadline.Never).Values!);
    }

    /// <summary>Checks a search, and returns whether it applied to the model.</summary>
    private static bool Reaches(NumericModel model, Func<SolveContext, Judge, LphRecord, bool?> search)
    {
        RegretProblem problem = model.Problem();
        var instance = new Instance(problem.Classical);
        var context = new SolveContext(problem, new ModelStructure(instance), Backend, new(), new Ledger(instance.Precision, 0, _ => { }), Deadline.Never);
        using Judge judge = context.NewJudge();
        var record = new LphRecord(context, isExact: false);
        if (search(context, judge, record) is not { } isFinished)
        {
            return false;
        }

        Assert.True(isFinished, model.ToString());
        Assert.Equal(OptimumOfTheMilp(model), instance.Precision.FromUnits(record.Objective), 1e-3);
        return true;
    }

    private sealed class Stalling : IMipSolver
    {
        public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
        {
            deadline.Token.WaitHandle.WaitOne();
            return MipResult.Nothing;
        }
    }
}
