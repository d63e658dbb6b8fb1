using RegretDsl.Methods.Paper;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests;

/// <summary>What makes LPH fast leaves its objective as it is.</summary>
public class LphProperties
{
    private static readonly Backend Backend = Backend.For(SolverBackend.Auto, 0, () => NativeLibraries.AreAvailable);

    [Theory]
    [InlineData(Shape.Cover)]
    [InlineData(Shape.Path)]
    public void PresolveKeepsTheObjective(Shape shape) => RandomModels.Check(shape, 60, AssertSameObjective);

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

    private static void AssertSameObjective(NumericModel model, Enumeration truth)
    {
        RegretProblem problem = model.Problem();
        SolveResult result = RegretSolver.Solve(problem, new() { Method = Method.Lph });
        SparseProgram generated = problem.BuildLph().Program;
        truth.AssertBrackets(result);
        Assert.Equal(Vectors.Dot(generated.Costs, Backend.QuickMip.Solve(generated, MipRequest.Default, Deadline.Never).Values!), result.LphObjective!.Value, 1e-3);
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
