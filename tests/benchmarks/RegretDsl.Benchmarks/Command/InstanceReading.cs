using System.Diagnostics;
using RegretDsl.Cli.Models;

namespace RegretDsl.Benchmarks.Command;

/// <summary>Reads and builds every instance in FOLDER, whose sub-folders are named after the built-in models.</summary>
internal static class InstanceReading
{
    public static int Run(string[] args)
    {
        string[] families = args is [string folder] ? [.. BuiltInModels.Names.Where(name => Directory.Exists(Path.Join(folder, name)))] : [];
        if (families.Length == 0)
        {
            Console.Error.WriteLine($"Name a folder with sub-folders among {string.Join(", ", BuiltInModels.Names)}.");
            return 1;
        }

        foreach (string family in families)
        {
            string[] files = Directory.GetFiles(Path.Join(args[0], family));
            var clock = Stopwatch.StartNew();
            long nonZeros = files.Sum(file => (long)BuiltInModels.Load(family, file).Classical.NonZeroCount);
            Console.WriteLine(FormattableString.Invariant($"{family,-4}{files.Length,5} instances{nonZeros,12:N0} non-zeros{clock.Elapsed.TotalSeconds,7:0.00} s"));
        }

        return 0;
    }
}
