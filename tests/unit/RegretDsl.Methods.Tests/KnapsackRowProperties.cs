using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Knapsacks;
using RegretDsl.Structures.Assignment;

namespace RegretDsl.Methods.Tests;

/// <summary>What is drawn from rows with small whole weights, against enumeration: cuts, and the adversary of depots.</summary>
public class KnapsackRowProperties
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void AHullCutIsBrokenByItsPointAndByNoPlan()
    {
        int found = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            int size = random.Next(3, 12);
            double[] weights = [.. Enumerable.Range(0, size).Select(_ => (double)random.Next(seed % 2 == 0 ? 1 : -12, 20))];
            double[] point = [.. weights.Select(_ => random.Next(4) switch { 0 => 0, 1 => 1, _ => random.NextDouble() })];
            double level = Enumeration.Cost(point, weights);
            SparseRow row = NumericModel.Row(seed % 3 == 0 ? -Infinity : level - (seed % 5), weights.Select((weight, column) => (column, weight)), seed % 3 == 1 ? Infinity : level + 0.5);
            var model = new NumericModel([.. weights.Select(_ => new Interval(0, 1))], [row]);
            List<double[]> plans = new Enumeration(model).Plans;
            foreach (SparseRow cut in new HullCuts(model.Problem().Classical.Program).BrokenAt(point, Deadline.Never))
            {
                Assert.DoesNotContain(plans, plan => ILazyRows.Slack(plan, cut) < 0);
                Assert.InRange(ILazyRows.Slack(point, cut), -Infinity, -0.04);
                found++;
            }
        }

        Assert.True(found > 150, $"{found} cuts");
    }

    [Fact]
    public void AHullCutIsTheCoverInequalityWhereThatIsTheDeepest()
    {
        // No two of the first three fit together, and the fourth fits only alone.
        var model = new NumericModel([new(0, 1), new(0, 1), new(0, 1), new(0, 1)], [NumericModel.AtMost([6, 6, 6, 9], 10)]);
        SparseRow cut = Assert.Single(new HullCuts(model.Problem().Classical.Program).BrokenAt([0.5, 0.5, 0.5, 0], Deadline.Never));

        Assert.Equal([0, 1, 2, 3], cut.Columns);
        Assert.All(cut.Coefficients.Append(cut.Upper), number => Assert.Equal(1, number, 1e-6));
    }

    [Fact]
    public void TheAdversaryOfDepotsBracketsTheCheapestPlanAndProvesIt()
    {
        int proofs = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            NumericModel model = seed % 2 == 0 ? Depots(3, 4, random) : Depots(4, 3, random);
            var truth = new Enumeration(model);
            var instance = new Instance(model.Problem().Classical);
            using AssignmentAdversary? adversary = AssignmentStructure.Recognise(instance) is { } structure ? new AssignmentAdversary(structure) : null;
            for (int round = 0; round < 6 && adversary is not null && truth.Plans.Count > 0; round++)
            {
                Plan known = Plan.From(truth.Plans[random.Next(truth.Plans.Count)]);
                var query = new Query(instance.WorstCaseOf(known), instance.Precision.Step) { Known = round % 2 == 0 ? null : known };
                Response response = adversary.Respond(query, Deadline.Never);
                Assert.InRange(truth.Least(query.Costs), response.Bound - 1e-6, response.Value + 1e-6);
                Assert.True(truth.IsFeasible(response.Best!.ToDense(instance.ColumnCount)));
                proofs += response.IsProven(query) ? 1 : 0;
            }
        }

        Assert.True(proofs > 500, $"{proofs} proofs");
    }

    [Fact]
    public void BeyondEnumerationTheAdversaryOfDepotsAgreesWithOrTools()
    {
        IMipSolver other = Backend.For(SolverBackend.OrTools, 0, () => false).Mip;
        for (int seed = 0; seed < 12; seed++)
        {
            var instance = new Instance(Depots(7, 14, new Random(seed)).Problem().Classical);
            using var adversary = new AssignmentAdversary(AssignmentStructure.Recognise(instance)!);
            var query = new Query(instance.Upper, instance.Precision.Step);
            Response response = adversary.Respond(query, Deadline.Never);

            Assert.True(response.IsProven(query), $"seed {seed}");
            Assert.Equal(Vectors.Dot(instance.Upper, other.Solve(instance.Program, MipRequest.Default, Deadline.Never).Values!), response.Value, 1e-4);
        }
    }

    [Fact]
    public void WithoutTimeTheAdversaryOfDepotsStillHasAPlan()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var instance = new Instance(Depots(7, 14, new Random(seed)).Problem().Classical);
            using var adversary = new AssignmentAdversary(AssignmentStructure.Recognise(instance)!);
            Plan plan = adversary.Respond(new Query(instance.Upper, instance.Precision.Step) { IsLastChance = true }, Deadline.Never.Within(0)).Best!;
            Assert.True(Feasibility.Holds(instance.Program, plan.ToDense(instance.ColumnCount)), $"seed {seed}");
        }
    }

    [Fact]
    public void ATieToTheGateOfAnotherSiteIsNotOverlooked()
    {
        NumericModel model = Depots(3, 4, new Random(1));
        Assert.NotNull(AssignmentStructure.Recognise(new(model.Problem().Classical)));
        Assert.Null(AssignmentStructure.Recognise(new((model with { Rows = [.. model.Rows, NumericModel.Row(-Infinity, [(0, 1), (13, -1)], 0)] }).Problem().Classical)));
    }

    /// <summary>A site may need no opening, an opening may earn money, and the rows are written either way round, with or without ties.</summary>
    private static NumericModel Depots(int sites, int customers, Random random)
    {
        int[] demands = [.. Enumerable.Range(0, customers).Select(_ => random.Next(2, 9))];
        int gated = sites - random.Next(2), firstGate = sites * customers;
        List<SparseRow> rows = [.. Enumerable.Range(0, customers).Select(customer => NumericModel.Row(1, Enumerable.Range(0, sites).Select(site => ((site * customers) + customer, 1.0)), 1))];
        for (int site = 0; site < sites; site++)
        {
            double capacity = Math.Floor(demands.Sum() * (0.25 + (0.5 * random.NextDouble())));
            List<(int Column, double Load)> loads = [.. demands.Select((demand, customer) => ((site * customers) + customer, (double)demand))];
            rows.AddRange(loads.Where(_ => site < gated && random.Next(2) == 0).Select(load => NumericModel.Row(-Infinity, [(load.Column, 1), (firstGate + site, -1)], 0)));
            loads.AddRange(site < gated ? [(firstGate + site, -capacity)] : []);
            double side = site < gated ? 0 : capacity;
            rows.Add(random.Next(2) == 0 ? NumericModel.Row(-Infinity, loads, side) : NumericModel.Row(-side, loads.Select(load => (load.Column, -load.Load)), Infinity));
        }

        IEnumerable<int> lowers = Enumerable.Range(0, firstGate + gated).Select(column => column < firstGate ? random.Next(40) : random.Next(-10, 90));
        return new([.. lowers.Select(lower => new Interval(lower, lower + random.Next(25)))], [.. rows]);
    }
}
