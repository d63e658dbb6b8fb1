using RegretDsl.Cli.BuiltIn;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.TextFormats;

/// <summary>A text file's data, with the built-in model that it is for.</summary>
internal sealed record TextInstance(RegretModel Model, ParsedData Data);

/// <summary>The text formats of the public min-max regret benchmarks and of mmrbipy. Members are numbered from 0.</summary>
internal static class InstanceFormats
{
    public static TextInstance ReadSetCover(string path, string text)
    {
        var reader = new NumberReader(path, text, "An scp file holds m and n, then n pairs of lower and upper cost, then for each of m rows a count and that many columns, numbered from 0.");
        int rows = reader.Size("the number of rows");
        int columns = reader.Size("the number of columns");
        reader.Require(rows + (2.0 * columns), $"{Words.Count(rows, "row")} and {Words.Count(columns, "column")}");

        var costs = new Interval[columns];
        for (int column = 0; column < columns; column++)
        {
            costs[column] = reader.UpperEnd(reader.NonNegative("a lower cost"), "an upper cost");
        }

        List<int> covers = [];
        int[] lastRowOf = new int[columns];
        Array.Fill(lastRowOf, -1);
        for (int row = 0; row < rows; row++)
        {
            for (int left = reader.Whole("the count of a row's columns", columns); left > 0; left--)
            {
                int column = reader.Whole("a column", columns - 1);
                if (lastRowOf[column] == row)
                {
                    throw reader.Error($"row {row} lists column {column} twice.");
                }

                lastRowOf[column] = row;
                covers.Add(row);
                covers.Add(column);
            }
        }

        reader.ExpectEnd();
        return new(SetCover.Model, new ParsedData(path).Numbered("Rows", rows).Numbered("Columns", columns).Members("Covers", covers).Values("cost", costs));
    }

    public static TextInstance ReadKnapsack(string path, string text)
    {
        var reader = new NumberReader(path, text, "A kp file holds n, the capacity, n weights, n lower profits and n upper profits.");
        int items = reader.Size("the number of items");
        reader.Require(1 + (3.0 * items), Words.Count(items, "item"));
        ParsedData data = new ParsedData(path).Numbered("Items", items)
            .Values("capacity", reader.Numbers(1, "the capacity"))
            .Values("weight", reader.Numbers(items, "a weight", allowNegative: false))
            .Values("profit", reader.Intervals(items, "profit"));
        reader.ExpectEnd();
        return new(Knapsack.Model, data);
    }

    public static TextInstance ReadMultidimensionalKnapsack(string path, string text)
    {
        var reader = new NumberReader(path, text, "An mkp file holds m and n, then n lower profits, n upper profits, m rows of n weights and m capacities.");
        int resources = reader.Size("the number of resources");
        int items = reader.Size("the number of items");
        reader.Require(((2.0 + resources) * items) + resources, $"{Words.Count(resources, "resource")} and {Words.Count(items, "item")}");
        ParsedData data = new ParsedData(path).Numbered("Resources", resources).Numbered("Items", items)
            .Values("profit", reader.Intervals(items, "profit"))
            .Values("weight", reader.Numbers(resources * items, "a weight", allowNegative: false))
            .Values("capacity", reader.Numbers(resources, "a capacity"));
        reader.ExpectEnd();
        return new(MultidimensionalKnapsack.Model, data);
    }

    public static TextInstance ReadAssignment(string path, string text)
    {
        var reader = new NumberReader(path, text, "A gap file holds m agents and n jobs, then m rows each of n lower costs, of n upper costs and of n loads, then m capacities.");
        int agents = reader.Size("the number of agents");
        if (agents == 0)
        {
            // Nothing else in the file would then bound the number of jobs.
            throw reader.Error("there must be at least one agent.");
        }

        int jobs = reader.Size("the number of jobs");
        reader.Require((3.0 * agents * jobs) + agents, $"{Words.Count(agents, "agent")} and {Words.Count(jobs, "job")}");
        ParsedData data = new ParsedData(path).Numbered("Agents", agents).Numbered("Jobs", jobs)
            .Values("cost", reader.Intervals(agents * jobs, "cost"))
            .Values("load", reader.Numbers(agents * jobs, "a load", allowNegative: false))
            .Values("capacity", reader.Numbers(agents, "a capacity"));
        reader.ExpectEnd();
        return new(GeneralizedAssignment.Model, data);
    }

    public static TextInstance ReadBinaryProgram(string path, string text)
    {
        var reader = new NumberReader(path, text, "A bip file holds min or max, m and n, then n lower ends, n upper ends, m rows of n coefficients and m right-hand sides.");
        string sense = reader.Word("the word min or max");
        (RegretModel model, string objective) = sense.ToLowerInvariant() switch
        {
            "min" => (BinaryProgram.Model, "cost"),
            "max" => (MaxBinaryProgram.Model, "profit"),
            _ => throw reader.Error($"a bip file begins with 'min' or 'max', not {Words.Quote(sense)}."),
        };
        int rows = reader.Size("the number of rows");
        int columns = reader.Size("the number of columns");
        reader.Require(((2.0 + rows) * columns) + rows, $"{Words.Count(rows, "row")} and {Words.Count(columns, "column")}");
        ParsedData data = new ParsedData(path).Numbered("Rows", rows).Numbered("Columns", columns)
            .Values(objective, reader.Intervals(columns, objective))
            .Values("coefficient", reader.Numbers(rows * columns, "a coefficient"))
            .Values("limit", reader.Numbers(rows, "a right-hand side"));
        reader.ExpectEnd();
        return new(model, data);
    }

    private static ParsedData Numbered(this ParsedData data, string set, int count) => data.Members(set, Enumerable.Range(0, count).ToArray());
}
