// Each benchmark takes its own arguments and returns an exit code.
var benchmarks = new SortedDictionary<string, Func<string[], int>>(StringComparer.Ordinal)
{
    ["analysis"] = RegretDsl.Benchmarks.Solving.AnalysisBenchmark.Run,
    ["data-fuzz"] = RegretDsl.Benchmarks.Loading.DataFuzzer.Run,
    ["data-load"] = RegretDsl.Benchmarks.Loading.LoadBenchmark.Run,
    ["fuzz-grammar"] = RegretDsl.Benchmarks.Grammar.GrammarFuzzer.Run,
    ["generation"] = RegretDsl.Benchmarks.Generation.GenerationBenchmark.Run,
    ["graphs"] = RegretDsl.Benchmarks.Graphs.GraphBenchmark.Run,
    ["loading"] = RegretDsl.Benchmarks.Loading.LoadingBenchmark.Run,
    ["lsp"] = RegretDsl.Benchmarks.Editor.EditLatency.Run,
    ["read-instances"] = RegretDsl.Benchmarks.Command.InstanceReading.Run,
    ["records"] = RegretDsl.Benchmarks.Solving.RecordCheck.Run,
    ["solve"] = RegretDsl.Benchmarks.Solving.SolveBenchmark.Run,
    ["startup"] = RegretDsl.Benchmarks.Command.StartupBenchmark.Run,
    ["text-fuzz"] = RegretDsl.Benchmarks.Command.TextFormatFuzzer.Run,
    ["uncertainty"] = RegretDsl.Benchmarks.Solving.UncertaintyBenchmark.Run,
};

if (args is [var name, .. var rest] && benchmarks.TryGetValue(name, out var run))
{
    return run(rest);
}

Console.Error.WriteLine($"Name one of the benchmarks: {string.Join(", ", benchmarks.Keys)}.");
return 1;
