using System.Diagnostics;
using System.Globalization;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Loading;

/// <summary>Times <c>Data.Load</c> on large tables, each in a fresh process: <c>data-load [ROWS]</c>.</summary>
internal static class LoadBenchmark
{
    public static int Run(string[] args)
    {
        if (args is ["--one", string file])
        {
            return LoadOne(file);
        }

        int rows = args is [string count] ? int.Parse(count, CultureInfo.InvariantCulture) : 1_000_000;
        DirectoryInfo folder = Directory.CreateTempSubdirectory("regret-load");
        try
        {
            Console.WriteLine("table            rows  seconds  CPU seconds  peak MB");
            Compare(Path.Combine(folder.FullName, "items.csv"), rows, WriteItems);
            Compare(Path.Combine(folder.FullName, "arcs.csv"), rows, WriteArcs);
            Measure(Path.Combine(folder.FullName, "items.json"), rows, WriteJson);
            Measure(Path.Combine(folder.FullName, "items.xlsx"), rows, WriteWorkbook);
            Measure(Path.Combine(folder.FullName, "excel.xlsx"), rows, WriteWorkbookAsExcelDoes);
            Console.WriteLine("Targets: 1,000,000 rows in under 3 s; ten times the rows in at most 12 times the time and memory.");
            return 0;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Compare(string path, int rows, Action<string, int> write)
    {
        (double[] small, double[] large) = (Measure(path, rows, write), Measure(path, 10 * rows, write));
        Console.WriteLine(Invariant($"{"  ratio",-21}{large[0] / small[0],9:F1}{large[1] / small[1],13:F1}{large[2] / small[2],9:F1}"));
    }

    private static double[] Measure(string path, int rows, Action<string, int> write)
    {
        write(path, rows);
        string host = Environment.ProcessPath;
        string[] program = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [typeof(LoadBenchmark).Assembly.Location] : [];
        using var child = Process.Start(new ProcessStartInfo(host, [.. program, "data-load", "--one", path]) { RedirectStandardOutput = true });
        double[] figures = [.. child.StandardOutput.ReadToEnd().Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))];
        if (figures is not [double seconds, double cpu, double megabytes, double loaded] || loaded != rows)
        {
            throw new InvalidOperationException($"{path} did not load in full.");
        }

        Console.WriteLine(Invariant($"{Path.GetFileName(path),-11}{rows,10:N0}{seconds,9:F2}{cpu,13:F2}{megabytes,9:F0}"));
        return figures;
    }

    private static int LoadOne(string path)
    {
        var clock = Stopwatch.StartNew();
        int loaded = Path.GetFileName(path) == "arcs.csv" ? Network.Data.Load(path).Cost.Count : Packing.Data.Load(path).Weight.Count;
        double seconds = clock.Elapsed.TotalSeconds;
        using var self = Process.GetCurrentProcess();
        Console.Write(Invariant($"{seconds} {self.TotalProcessorTime.TotalSeconds} {self.PeakWorkingSet64 / 1048576.0} {loaded}"));
        return 0;
    }

    private static void WriteItems(string path, int rows) => File.WriteAllLines(
        path, Enumerable.Range(0, rows).Select(row => Invariant($"i{row},{row % 50},{50 + (row % 47)},{row % 9}.5")).Prepend("Items,profit_lower,profit_upper,weight"));

    // Five arcs leave each node, for scattered heads; the nodes are collected from the table.
    private static void WriteArcs(string path, int rows) => File.WriteAllLines(
        path, Enumerable.Range(0, rows).Select(row => Invariant($"{row / 5},{row * 7919L % (rows / 5)},{row % 50},{50 + (row % 47)}")).Prepend("tail,head,cost_lower,cost_upper"));

    private static void WriteJson(string path, int rows)
    {
        string Each(Func<int, FormattableString> item) => string.Join(',', Enumerable.Range(0, rows).Select(item).Select(Invariant));
        File.WriteAllText(path, $$"""{"Items":[{{Each(row => $"\"i{row}\"")}}],"profit":[{{Each(row => $"[{row % 50},{50 + (row % 47)}]")}}],"weight":[{{Each(row => $"{row % 9}.5")}}]}""");
    }

    private static void WriteWorkbook(string path, int rows) => File.WriteAllBytes(path, Data.Tests.Xlsx.Of(("Items", Data.Tests.Xlsx.Rows(
        Enumerable.Range(0, rows).Select(row => Invariant($"i{row}|{row % 50}|{50 + (row % 47)}|{row % 9}.5")).Prepend("Items|profit_lower|profit_upper|weight")))));

    // Each cell has its reference, and the texts stand in a part of their own.
    private static void WriteWorkbookAsExcelDoes(string path, int rows)
    {
        static string Row(int row, params string[] cells) =>
            Invariant($"<row r=\"{row}\" spans=\"1:4\">{string.Concat(cells.Select((cell, column) => Invariant($"<c r=\"{(char)('A' + column)}{row}\"{cell}</v></c>")))}</row>");
        static string Text(int number) => Invariant($" t=\"s\"><v>{number}");
        IEnumerable<string> texts = ["Items", "profit_lower", "profit_upper", "weight", .. Enumerable.Range(0, rows).Select(row => Invariant($"item {row}"))];
        IEnumerable<string> lines = Enumerable.Range(0, rows)
            .Select(row => Row(row + 2, Text(row + 4), Invariant($"><v>{row % 50}"), Invariant($"><v>{50 + (row % 47)}"), Invariant($"><v>{row % 9}.5")))
            .Prepend(Row(1, Text(0), Text(1), Text(2), Text(3)));
        File.WriteAllBytes(path, Data.Tests.Xlsx.Zip([
            .. Data.Tests.Xlsx.PartsOf(("Items", $"<sheetData>{string.Concat(lines)}</sheetData>")),
            ("xl/sharedStrings.xml", $"<sst>{string.Concat(texts.Select(text => $"<si><t>{text}</t></si>"))}</sst>")]));
    }
}
