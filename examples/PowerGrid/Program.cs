using System.Globalization;
using PowerGrid;
using RegretDsl;

// Arguments such as budget=2500 replace what the workbook says.
Grid.Data data;
try
{
    data = Grid.Data.Load(new ReadOptions { Overrides = args }, Path.Combine(AppContext.BaseDirectory, "grid.xlsx"));
}
catch (RegretDataException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

var result = Grid.Solve(data);
if (result.Best?.Scenarios is not { } table)
{
    Console.Error.WriteLine($"No plan serves every future on a budget of {data.Budget}.");
    return 2;
}

Console.WriteLine($"Build: {string.Join(", ", result.Solution.Build)}");
Console.WriteLine($"Whichever future comes, that costs at most {Amount(result.Regret)} million a year more than the best plan in hindsight ({result.Status}).");
Console.WriteLine($"Its worst future is {result.WorstCase.Future}, in which one would wish to have built: {string.Join(", ", result.Rival.Build)}");
Console.WriteLine();
PrintRow("TWh a year", data.Futures);
foreach (string project in result.Solution.Build)
{
    PrintRow(project, data.Futures.Select(future => Amount(result.Solution.Generate[(project, future)])));
}

PrintRow("Imports", data.Futures.Select(future => Amount(result.Solution.Imports[future])));
Console.WriteLine();
PrintRow("Regret", [.. table.Names, "Worst"]);
foreach (ScenarioRow row in table.Rows)
{
    PrintRow(row.BestIn is int future ? $"Best for {table.Names[future]}" : "This plan", row.Regrets.Append(row.Regrets.Max()).Select(Amount));
}

return 0;

static string Amount(double value) => double.IsInfinity(value) ? "falls short" : value.ToString("#,0.#", CultureInfo.InvariantCulture);

static void PrintRow(string name, IEnumerable<string> cells) => Console.WriteLine($"{name,-24}{string.Concat(cells.Select(cell => $"{cell,14}"))}");
