using RegretDsl.Cli.Compilation;

namespace RegretDsl.Cli.Tests;

public sealed class CacheTests : Workspace
{
    private int compilations;

    [Fact]
    public void AModelIsCompiledOncePerContent()
    {
        Get(Folder, "first");
        Get(Folder, "second");
        Get(Folder, "first");
        Assert.Equal(2, compilations);
    }

    [Fact]
    public void EveryDamagedEntryIsReplaced()
    {
        Get(Folder, "first");
        string entry = Directory.GetFiles(Folder).Single();
        Get(At("other"), "second");
        byte[] sound = File.ReadAllBytes(entry);
        byte[][] damaged = [[], sound[..10], sound[..^1], [.. sound[..^1], (byte)~sound[^1]], File.ReadAllBytes(Directory.GetFiles(At("other")).Single())];
        foreach (byte[] content in damaged)
        {
            File.WriteAllBytes(entry, content);
            Get(Folder, "first");
            Assert.Equal(sound, File.ReadAllBytes(entry));
        }
    }

    [Fact]
    public void ACacheThatCannotBeWrittenOnlyCostsTime()
    {
        string folder = Path.Join(Write("file", ""), "cache");
        Get(folder, "first");
        Get(folder, "first");
        Get(null, "first");
        Assert.Equal(3, compilations);
    }

    [Fact]
    public void WarningsSurviveTheCacheAndNameTheFileAsGiven()
    {
        string text = File.ReadAllText(Case("knapsack", "model.regret")) + "param spare = 1;\n";
        foreach (string model in new[] { Write("a/model.regret", text), Write("b/model.regret", text) })
        {
            Assert.StartsWith($"{model}(15,7): warning RGT", Run("solve", model, Case("knapsack", "data.json")).Succeeded().Error);
        }
    }

    private void Get(string folder, string text)
    {
        byte[] assembly = System.Text.Encoding.UTF8.GetBytes(text);
        CompiledModel model = new ModelCache(folder).GetOrCompile("model.regret", text, () =>
        {
            compilations++;
            return new CompiledModel(assembly, [$"about {text}"]);
        });
        Assert.Equal(assembly, model.Assembly);
        Assert.Equal([$"about {text}"], model.Warnings);
    }
}
