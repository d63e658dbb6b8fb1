using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.General;

namespace RegretDsl.Methods.Tests;

/// <summary>Proofs that are split up, interrupted and shared, against enumeration and against OR-Tools.</summary>
public class SharedProofProperties
{
    [Fact]
    public void TheBoundHoldsAfterEverySubtreeAndEndsAtTheOptimum()
    {
        int searched = 0;
        for (int seed = 0; seed < 80; seed++)
        {
            var random = new Random(seed);
            NumericModel model = Budgets(10, random.Next(2, 5), random);
            var instance = new Instance(model.Problem().Classical);
            double least = new Enumeration(model).Least(instance.Upper), best = 0;
            var core = new Restriction(instance.Program);
            using var search = new CoreSearch(core, branchesOnCount: seed % 2 == 0, new(11), 10, values => (best = Math.Min(best, Enumeration.Cost(values, instance.Upper))) - 0.5);
            SharedProof proof = search.Split(-0.5, depth: random.Next(4));
            for (; proof.Take(Deadline.Never) is { } subtree; searched++)
            {
                Assert.InRange(proof.State.Bound, double.NegativeInfinity, least + 1e-6);
                proof.Return(subtree, random.Next(3) == 0 ? null : search.Run(best - 0.5, int.MaxValue, Deadline.Never, subtree).Bound, nodes: 1);
            }

            Assert.Equal(least, best);
            Assert.Equal((least - 0.5, true), proof.State);
        }

        Assert.True(searched > 200, $"{searched} subtrees");
    }

    [Fact]
    public void ThreadsThatShareAnInterruptedProofAgreeWithOrTools()
    {
        Backend backend = Backend.For(SolverBackend.Auto, 0, () => NativeLibraries.AreAvailable);
        var instance = new Instance(Budgets(26, 7, new Random(0)).Problem().Classical);
        var query = new Query(instance.Upper, instance.Precision.Step);
        double least = Vectors.Dot(instance.Upper, Backend.For(SolverBackend.OrTools, 0, () => false).Mip.Solve(instance.Program, MipRequest.Default, Deadline.Never).Values!);
        var proofs = new SharedProofs();
        Parallel.For(0, 2, thread =>
        {
            using var adversary = new WarmAdversary(instance, backend, proofs) { HeuristicWork = 0, NodesBeforeSharing = 0 };
            Response early = adversary.Respond(thread == 0 ? query with { Enough = least } : query, Deadline.Never.Within(0.1));
            Assert.InRange(least, early.Bound - 1e-6, early.Value + 1e-6);

            Response last = adversary.Respond(query, Deadline.Never);
            Assert.True(last.IsProven(query));
            Assert.Equal(least, last.Value, 1e-6);
        });

        // The proof was long enough to be shared.
        Assert.NotNull(proofs.For(query, double.NegativeInfinity, () => new(new(instance.Program), 0, 0, [])).Best);
    }

    /// <summary>Profits that follow the weights make the proof long.</summary>
    private static NumericModel Budgets(int size, int count, Random random)
    {
        double[][] weights = [.. Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, size).Select(_ => (double)random.Next(1, 1000)).ToArray())];
        IEnumerable<double> profits = Enumerable.Range(0, size).Select(item => Math.Round(weights.Average(row => row[item])) + random.Next(100));
        return new([.. profits.Select(profit => new Interval(-profit, -profit))], [.. weights.Select(row => NumericModel.AtMost(row, Math.Floor(row.Sum() / 2)))]);
    }
}
