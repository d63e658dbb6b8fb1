using System.Globalization;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Summarize;

namespace RegretDsl.Study;

/// <summary>One of the paper's groups: its published figures, and our instances on which all four methods have run.</summary>
internal sealed record Group(string Name, IReadOnlyDictionary<string, double?> Paper, IReadOnlyList<InstanceResults> Ours)
{
    /// <summary>The name's fields, such as K, 1000, 200, 0.9 and 5.</summary>
    public string[] Fields => Name.Split('-');

    public string Family => Name.Split('-', '.')[0] switch
    {
        "K" => "Karaşan",
        "G" => "Coco",
        "B" => "Beasley",
        "M" => "Montemanni",
        _ => "Kasperski-Zieliński",
    };

    public bool IsPath => Name[1] == '-';
}

/// <summary>The two batches of a study, beside the paper's figures.</summary>
internal sealed record StudyResults(IReadOnlyList<Group> Groups, IReadOnlyDictionary<string, BatchResults> Batches, string Machine)
{
    public static readonly Method[] Methods = [Method.Amu, Method.Lph, Method.Benders, Method.Auto];

    public IEnumerable<InstanceResults> Instances => Groups.SelectMany(group => group.Ours);

    public static StudyResults Read(string folder, string[] references)
    {
        var bounds = ReferenceTable.Read(references);
        var batches = ((string[])["paths", "covering"])
            .Where(name => File.Exists(Path.Join(folder, name, "batch.json")))
            .ToDictionary(name => name, name => BatchResults.Read(new BatchFolder(Path.Join(folder, name)), Grouping.Default, bounds));
        var ours = batches.Values.SelectMany(batch => batch.Instances).Where(instance => Methods.All(instance.Runs.ContainsKey)).ToLookup(instance => instance.Group);

        using var paper = new StreamReader(typeof(StudyResults).Assembly.GetManifestResourceStream("paper.csv"));
        string[][] rows = [.. paper.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#').Select(line => line.Split(','))];
        string machine = Path.Join(folder, "machine.txt");
        return new(
            [.. rows.Skip(1).Select(row => new Group(row[0], rows[0].Zip(row).Skip(1).ToDictionary(cell => cell.First, cell => Number(cell.Second)), [.. ours[row[0]]]))],
            batches,
            File.Exists(machine) ? File.ReadAllText(machine).Trim() : "unknown");
    }

    private static double? Number(string text) => text.Length == 0 ? null : double.Parse(text, CultureInfo.InvariantCulture);
}
