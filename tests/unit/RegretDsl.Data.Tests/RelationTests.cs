namespace RegretDsl.Data.Tests;

public class RelationTests
{
    [Fact]
    public void SelectionAgreesWithAScan()
    {
        var random = new Random(1);
        IndexSet[] domains = [new IntSet("A", 0, 4), new IntSet("B", 0, 5), new IntSet("C", 0, 6)];
        int[][] tuples = [.. Enumerable.Range(0, 70).Select(_ => (random.Next(4), random.Next(5), random.Next(6))).Distinct().Select(tuple => new[] { tuple.Item1, tuple.Item2, tuple.Item3 })];
        var relation = new Relation(["a", "b", "c"], domains, [.. Enumerable.Range(0, 3).Select(field => tuples.Select(tuple => tuple[field]).ToArray())]);
        var everything = new ProductSet("all", domains);

        foreach (int[] fields in new int[][] { [0], [2], [0, 2], [2, 1], [0, 1, 2] })
        {
            for (int entry = 0; entry < everything.Count; entry++)
            {
                int[] wanted = [.. fields.Select(field => everything.PartOf(entry, field))];
                Assert.Equal(
                    Enumerable.Range(0, tuples.Length).Where(tuple => fields.Select(field => tuples[tuple][field]).SequenceEqual(wanted)),
                    relation.By(fields).Matching(wanted).ToArray());
            }
        }

        Assert.All(Enumerable.Range(0, tuples.Length), tuple => Assert.Equal(tuple, relation.Find(relation.KeysAt(tuple))));
        Assert.Equal(-1, relation.PositionOf([tuples[0][0], -1, tuples[0][2]]));
    }
}
