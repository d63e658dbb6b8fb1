using System.CommandLine;
using System.Text;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Generate;

/// <summary><c>regret generate</c>: instances of the paper's families, by name and seed.</summary>
internal static class GenerateCommand
{
    public static Command Create(Terminal terminal)
    {
        var names = new Argument<string[]>("NAME")
        {
            Description = "A group, as in the paper: K-1000-200-0.9-5, G-32x32-20-0.5, B.scp4-0.3, M.scp5-1000 or KZ.scp6-1000.",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<int?> seed = Flag.Integer("--seed", "The same name and seed give the same file everywhere. 1 by default.", least: 0);
        Option<int?> count = Flag.Integer("--count", "This many instances of each name, with consecutive seeds, as NAME_sSEED.json in the output folder.", least: 1);
        var from = new Option<string?>("--from") { HelpName = "FILE", Description = "Put the intervals on this OR-Library set covering file, not on a random instance." };
        var output = new Option<string?>("--output", "-o") { HelpName = "PATH", Description = "A JSON file, or a folder for several instances. Standard output by default." };
        var command = new Command("generate", "Write instances of the paper's families, as data for the models rsp and scp.") { names, seed, count, from, output };
        command.SetAction(parsed =>
        {
            ClassicalCovering? given = parsed.GetValue(from) is { } path ? OrLibraryReader.Read(path) : null;
            List<Recipe> recipes = [.. parsed.GetRequiredValue(names).Select(name => new Recipe(name, InstanceName.Parse(name, given)))];
            ulong firstSeed = (ulong)(parsed.GetValue(seed) ?? 1);
            string? target = parsed.GetValue(output);
            if (recipes.Count > 1 || parsed.GetValue(count) is not null || Directory.Exists(target) || Path.EndsInDirectorySeparator(target ?? ""))
            {
                WriteFolder(recipes, firstSeed, parsed.GetValue(count) ?? 1, target, terminal);
            }
            else
            {
                WriteOne(recipes[0].Draw(new SplitMix64(firstSeed)), target, terminal);
            }

            return ExitCode.Success;
        });
        return command.WithExamples(
            "regret generate K-1000-200-0.9-5 --seed 7 -o layered.json",
            "regret generate B.scp4-0.3 M.scp4-1000 --count 10 -o instances",
            "regret generate B.scp41-0.5 --from scp41.txt -o cover.json");
    }

    private static void WriteOne(IInstance instance, string? file, Terminal terminal)
    {
        if (file is not null)
        {
            AtomicFile.Write(file, instance.WriteJson);
            return;
        }

        using var buffer = new MemoryStream();
        instance.WriteJson(buffer);
        terminal.Out.Write(Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length));
    }

    private static void WriteFolder(List<Recipe> recipes, ulong firstSeed, int count, string? folder, Terminal terminal)
    {
        if (string.IsNullOrEmpty(folder) || File.Exists(folder))
        {
            throw new CommandException("several instances need a folder: give one with --output.");
        }

        Directory.CreateDirectory(folder);
        foreach (Recipe recipe in recipes)
        {
            for (ulong seed = firstSeed; seed < firstSeed + (ulong)count; seed++)
            {
                string file = Path.Join(folder, $"{recipe.Name}_s{seed}.json");
                AtomicFile.Write(file, recipe.Draw(new SplitMix64(seed)).WriteJson);
                terminal.Out.WriteLine(file);
            }
        }
    }

    private sealed record Recipe(string Name, Func<SplitMix64, IInstance> Draw);
}
