using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests;

/// <summary>What stands between the methods and the solvers.</summary>
public class CheckedSolverTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly IMipSolver Real = Backend.For(SolverBackend.Auto, 0, () => NativeLibraries.AreAvailable).Mip;

    [Fact]
    public void RangesFollowAlongAChainOfRowsPastABigM()
    {
        // x1 = x2 + 3, x2 ≤ 4 − x3, and x1 ≤ 1e16 x0.
        SparseProgram program = ProgramOf(
            [0, 0, 0, 0], [Row(-Infinity, 0, (0, -1e16), (1, 1)), Row(3, 3, (1, 1), (2, -1)), Row(-Infinity, 4, (2, 1), (3, 1))], binaries: 1);

        var ranges = new ImpliedRanges(program);

        Assert.Equal([1, 7, 4, 4], ranges.Upper.Select(bound => Math.Round(bound, 9)));
        Assert.Equal([3, 0, 0], ranges.Lower.Skip(1).Select(bound => Math.Round(bound, 9)));
        Assert.True(new ImpliedRanges(RowList.Append(program, [Row(8, Infinity, (1, 1))])).IsEmpty);
    }

    [Fact]
    public void ABigMThatNothingBoundsIsSettledByBranching()
    {
        // x2 = 3 x3 + x4 + 5 and x3 = x4 may grow for nothing. Either switch lets x2 be positive, and the second is cheaper.
        SparseProgram program = ProgramOf(
            [7, 4, 0, 0, 0], [Row(-Infinity, 0, (0, -1e15), (1, -1e15), (2, 1)), Row(5, 5, (2, 1), (3, -3), (4, -1)), Row(0, 0, (3, 1), (4, -1))], binaries: 2);

        MipResult result = Real.Solve(program, MipRequest.Default, Deadline.Never);

        Assert.Equal((MipStatus.Finished, 4, 0, 1), (result.Status, result.Bound, result.Values![0], result.Values[1]));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ASolverThatFailsHandsOverToTheOther(bool throws)
    {
        SparseProgram program = ProgramOf([7, 4], [NumericModel.Cover([0, 1])], binaries: 2);

        MipResult result = new FallbackMipSolver(new Failing(throws), Real).Solve(program, MipRequest.Default, Deadline.Never);

        Assert.Equal((MipStatus.Finished, 4), (result.Status, result.Bound));
        Assert.Equal(MipStatus.Stopped, new FallbackMipSolver(new Failing(throws), new Failing(throws)).Solve(program, MipRequest.Default, Deadline.Never).Status);
    }

    [Fact]
    public void ABoundAndARivalFoundApartMakeOneExactRegret()
    {
        var ledger = new Ledger(Precision.OfNoCosts, 0, _ => { });
        (Plan plan, Plan rival) = (Plan.OfOnes([0]), Plan.OfOnes([1]));

        ledger.Offer(new(plan, plan, 0, 12));
        ledger.Offer(new(plan, rival, 12, Infinity));

        Assert.Equal(new Assessment(plan, rival, 12, 12), ledger.Findings.Best);
    }

    private static SparseRow Row(double lower, double upper, params (int Column, double Coefficient)[] terms) => NumericModel.Row(lower, terms, upper);

    private static SparseProgram ProgramOf(double[] costs, SparseRow[] rows, int binaries)
    {
        var list = new RowList();
        Array.ForEach(rows, list.Add);
        return list.ToProgram(costs, new double[costs.Length], [.. costs.Select((_, column) => column < binaries ? 1 : Infinity)], [.. costs.Select((_, column) => column < binaries)]);
    }

    private sealed class Failing(bool throws) : IMipSolver
    {
        public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline) => throws ? throw new SolverException("On purpose.") : MipResult.Nothing;
    }
}
