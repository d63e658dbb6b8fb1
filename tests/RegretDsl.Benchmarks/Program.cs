// Each benchmark takes its own arguments and returns an exit code.
var benchmarks = new SortedDictionary<string, Func<string[], int>>(StringComparer.Ordinal)
{
    ["fuzz-grammar"] = RegretDsl.Benchmarks.Grammar.GrammarFuzzer.Run,
    ["generation"] = RegretDsl.Benchmarks.Generation.GenerationBenchmark.Run,
    ["loading"] = RegretDsl.Benchmarks.Loading.LoadingBenchmark.Run,
};

if (args is [var name, .. var rest] && benchmarks.TryGetValue(name, out var run))
{
    return run(rest);
}

Console.Error.WriteLine($"Name one of the benchmarks: {string.Join(", ", benchmarks.Keys)}.");
return 1;
