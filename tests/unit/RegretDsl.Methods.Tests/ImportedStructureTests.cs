using RegretDsl.Import;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Structures.Assignment;
using RegretDsl.Structures.Covering;
using RegretDsl.Structures.Knapsack;
using RegretDsl.Structures.Paths;

namespace RegretDsl.Methods.Tests;

/// <summary>A model from another tool reaches the methods for its structure, also past the columns that its writer added.</summary>
public sealed class ImportedStructureTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("regret-test-");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("knapsack", "max", "3 a + 4 b + 5 c + 2 d <= 8")]
    [InlineData("cover", "min", "a + b >= 1\n b + c >= 1\n c + d + a >= 1")]
    [InlineData("assignment", "min", "a + b = 1\n c + d = 1\n 3 a + 4 c <= 5\n 2 b + 5 d <= 6")]
    [InlineData("path", "min", "a + b = 1\n c - a = 0\n d - b = 0\n - c - d = -1\n 2 a + 3 b + 4 c + d <= 5")]
    public void TheStructureIsRecognised(string kind, string sense, string rows)
    {
        string path = Path.Join(folder.FullName, "m.lp");
        File.WriteAllText(path, $"{sense}\n 9 ONE_VAR_CONSTANT + 5 a + 6 b + 7 c + 4 d\nst\n {rows}\n ONE_VAR_CONSTANT = 1\nbinary\n a b c d\nend\n");

        ClassicalFormulation model = ImportedModel.Read(path).WithSpread(0.2).Classical;

        var instance = new Instance(model);
        Assert.True(model.IsTextbook);
        Assert.NotNull(kind switch
        {
            "knapsack" => KnapsackStructure.Recognise(instance),
            "cover" => CoverStructure.Recognise(instance),
            "assignment" => AssignmentStructure.Recognise(instance),
            _ => (object?)PathStructure.Recognise(instance),
        });
    }
}
