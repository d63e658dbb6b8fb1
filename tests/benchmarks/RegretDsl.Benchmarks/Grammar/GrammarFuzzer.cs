using System.Diagnostics;
using System.Globalization;

namespace RegretDsl.Benchmarks.Grammar;

/// <summary>
/// <c>fuzz-grammar [SECONDS] [SEED]</c>, from the repository's root: mutates the case models, and takes each mutant
/// through the parser, the binder, the emitters and, for a sample, the C# compiler.
/// </summary>
internal sealed class GrammarFuzzer(int seed, string folder)
{
    private const int SmallStack = 256 * 1024;
    private const int LongestSeed = 4000;
    private const int PoolSize = 300;
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(3);

    private readonly Random random = new(seed);
    private readonly HashSet<string> findings = [];
    private readonly Stopwatch compiling = new();
    private volatile string current = "";
    private int tried;
    private int accepted;
    private int compiled;

    public static int Run(string[] args)
    {
        var duration = TimeSpan.FromSeconds(args.Length > 0 ? double.Parse(args[0], CultureInfo.InvariantCulture) : 30);
        var seed = args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : 1;
        var fuzzer = new GrammarFuzzer(seed, Directory.CreateTempSubdirectory("regret-fuzz-").FullName);
        string[] seeds = [.. Directory.GetFiles("tests/cases", "*.regret", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(File.ReadAllText)];
        return fuzzer.Supervise(seeds, duration);
    }

    private int Supervise(string[] seeds, TimeSpan duration)
    {
        Console.WriteLine($"Seed {seed}. Findings, and the last model to reach the emitter, go to {folder}.");
        var worker = new Thread(() => Fuzz(seeds, duration), SmallStack) { IsBackground = true };
        worker.Start();
        for (var before = -1; !worker.Join(Hang); before = tried)
        {
            if (tried == before)
            {
                Record("No answer in three minutes.", "");
                break;
            }
        }

        var processor = Process.GetCurrentProcess().TotalProcessorTime.TotalSeconds;
        Console.WriteLine(FormattableString.Invariant(
            $"{tried:N0} mutants in {processor:N0} s of processor time; {accepted:N0} bound and emitted; {compiled:N0} compiled as C#; {findings.Count} findings."));
        return findings.Count == 0 ? 0 : 1;
    }

    private void Fuzz(string[] seeds, TimeSpan duration)
    {
        var mutator = new Mutator(random);
        var pool = Enumerable.Range(0, PoolSize).Select(i => seeds[i % seeds.Length]).ToArray();
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration; tried++)
        {
            var slot = random.Next(PoolSize);
            try
            {
                current = pool[slot];
                for (var changes = random.Next(4) == 0 ? 3 : 1; changes > 0; changes--)
                {
                    current = mutator.Mutate(current, pool[random.Next(PoolSize)]);
                }

                // Mutants that pass breed on, so that changes pile up; now and then a line starts afresh.
                var passes = Check(current, compiles: compiling.Elapsed < clock.Elapsed / 2);
                pool[slot] = random.Next(100) == 0 ? seeds[random.Next(seeds.Length)] : passes && current.Length < LongestSeed ? current : pool[slot];
            }
            catch (Exception exception)
            {
                var kind = exception is InvalidDataException ? exception.Message.Split('\n')[0] : $"{exception.GetType().Name} in {exception.TargetSite?.Name}";
                Record(kind, exception is InvalidDataException ? exception.Message : exception.ToString());
                pool[slot] = seeds[random.Next(seeds.Length)];
            }
        }
    }

    private bool Check(string text, bool compiles)
    {
        if (CompilerChecks.Bind(text) is not { } model)
        {
            return false;
        }

        // A stack overflow cannot be caught, so the text is on disk first.
        Save("last.regret", text);
        var code = CompilerChecks.Emit(model);
        accepted++;
        if (compiles)
        {
            compiled++;
            compiling.Start();
            var compilation = Task.Run(() => CompilerChecks.Compile(code));
            ((IAsyncResult)compilation).AsyncWaitHandle.WaitOne();
            compiling.Stop();
            compilation.GetAwaiter().GetResult();
        }

        return true;
    }

    private void Record(string kind, string details)
    {
        if (findings.Add(kind))
        {
            var name = FormattableString.Invariant($"{findings.Count}.regret");
            Save(name, current);
            Console.WriteLine($"{name}: {(details.Length > 0 ? details : kind)}");
        }
    }

    private void Save(string name, string text) => File.WriteAllBytes(Path.Combine(folder, name), System.Text.Encoding.UTF8.GetBytes(text));
}
