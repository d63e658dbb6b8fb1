using RegretDsl.Generator.Tests.RandomModels;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests;

public class ImplicationTests
{
    [Fact]
    public void ThePlansAreThoseThatMeetTheImplications()
    {
        RegretProblem problem = Harness.Compile("""
            model M;
            set S = 1..3;
            param cost[S]: interval;
            var on[S]: binary;
            var a: integer >= -1 <= 2;
            var b: integer >= 0 <= 2;
            minimize sum(s in S) cost[s] * on[s] + a - 2 * b;
            constraint same: on[1] -> a == b;
            constraint band: not on[2] -> 1 <= 2 * a + b <= 3;
            constraint chain[s in S where s != last(S)]: on[s] == 0 -> on[next(s)] + a >= 1 + on[s];
            constraint wide: on[3] -> a - 1 <= b <= a + on[1];
            """).BindJson("""{ "cost": [[1, 6], [-2, 3], [0, 4]] }""");
        int[] bits = [0, 1];
        double[][] plans =
        [
            .. from x in bits from y in bits from z in bits
               from a in Enumerable.Range(-1, 4)
               from b in Enumerable.Range(0, 3)
               where (x == 0 || a == b) && (y == 1 || (2 * a) + b is >= 1 and <= 3) && (x == 1 || y + a >= 1) && (y == 1 || z + a >= 1) && (z == 0 || (a - 1 <= b && b <= a + x))
               select new double[] { x, y, z, a, b },
        ];

        var all = new Enumeration(problem.Classical);

        Assert.Equal(plans, all.Plans);
        new TranspositionOracle(problem.Classical, problem.BuildLph()).Check();
        Assert.Equal(all.Optimum, RegretSolver.Solve(problem, new() { Threads = 1 }).Regret, 1e-6);
    }

    [Fact]
    public void MIsTheLeastThatTheBoundsAndOtherRowsAllow()
    {
        ClassicalFormulation classical = Harness.Compile("""
            model M;
            set T = 1..40;
            var on: binary;
            var x: continuous >= -1 <= 10;
            var k: integer >= 0;
            var stock[T]: continuous >= 0;
            minimize on;
            constraint declared: on -> 3 * x - x <= 5;
            constraint below: not on -> x >= 2;
            constraint own: on -> x + 100 * on <= 4;
            constraint never: on -> x <= 11;
            constraint whole: not on -> k <= 0;
            constraint chained: not on -> stock[1] <= 0;
            constraint room: 2 * k + x <= 6;
            constraint carry[t in T]: stock[t] <= (if t < 40 then stock[t + 1] else 0) + 0.125;
            """).BindJson("{}").Classical;
        double CoefficientOfOn(int row) => classical.ColumnsOf(row).IndexOf(0) is >= 0 and int term ? classical.CoefficientsOf(row)[term] : 0;

        // room implies x <= 6 and k <= 3, and carry implies stock[1] <= 5.
        Assert.Equal([7, 3, 102, 0, -3, -5], Enumerable.Range(0, 6).Select(CoefficientOfOn));
        Assert.Equal([12, double.PositiveInfinity, 6, 11, 0, 0], classical.RowUpper[..6].ToArray());
    }

    [Theory]
    [InlineData("x[s] - y <= 1", "In c[\"a\"], '->' needs an upper bound on x[\"a\"]")]
    [InlineData("x[s] + y >= 1", "In c[\"a\"], '->' needs a lower bound on y")]
    public void AMissingBoundIsNamed(string row, string message)
    {
        RegretModel model = Harness.Compile($$"""
            model M; set S = {"a"}; var on: binary; var x[S]: continuous >= 0; var y: integer <= 5; minimize on; constraint c[s in S]: on -> {{row}};
            """);

        Assert.StartsWith(message, Assert.Throws<RegretDataException>(() => model.BindJson("{}").Classical).Message, StringComparison.Ordinal);
    }
}
