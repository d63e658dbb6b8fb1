using System.Text.Json;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.BatchFiles;

/// <summary>The folder that holds a batch: its plan, and a result and a log per run.</summary>
internal sealed class BatchFolder(string path)
{
    private static readonly string[] OwnFolders = ["results", "superseded", "logs", "slurm"];

    public string Name { get; } = path;

    public string FullPath { get; } = path.Length > 0
        ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
        : throw new CommandException("the name of the batch folder is empty.");

    public string Slurm => Path.Join(FullPath, "slurm");

    private string PlanFile => Path.Join(Name, "batch.json");

    private string Results => Path.Join(Name, "results");

    private string Superseded => Path.Join(Name, "superseded");

    private string Logs => Path.Join(Name, "logs");

    public string LogOf(Run run) => Path.Join(Logs, $"{run.FileStem}.log");

    public BatchPlan ReadPlan() =>
        FindPlan() ?? throw new CommandException(Name, "this is not a batch: it has no batch.json. Give the folder that 'regret batch --output' wrote.");

    /// <summary>The plan, or null where no batch has run.</summary>
    public BatchPlan? FindPlan()
    {
        if (!File.Exists(PlanFile))
        {
            return null;
        }

        try
        {
            using var document = JsonDocument.Parse(File.ReadAllText(PlanFile));
            int format = document.Deserialize<Versioned>(BatchJson.Options)?.Format ?? throw new JsonException("It is null.");
            return format == BatchPlan.CurrentFormat
                ? document.Deserialize<BatchPlan>(BatchJson.Options)
                : throw new CommandException(PlanFile, $"the batch has format {format}, and this version of regret reads format {BatchPlan.CurrentFormat}. Use the version that wrote it.");
        }
        catch (JsonException exception)
        {
            throw new CommandException(
                $"{PlanFile}({(exception.LineNumber ?? 0) + 1})", "the file is damaged, or is not a batch's. Delete it and repeat the batch command; finished runs are kept.");
        }
    }

    /// <summary>Keeps other batch commands out until it is disposed, or the process dies.</summary>
    public IDisposable Lock()
    {
        string lockFile = Path.Join(Name, "batch.lock");
        if (File.Exists(Name))
        {
            throw new CommandException(Name, "this is a file; a batch needs a folder.");
        }

        if (!File.Exists(lockFile) && !File.Exists(PlanFile) && OwnFolders.FirstOrDefault(folder => Path.Exists(Path.Join(Name, folder))) is { } clash)
        {
            throw new CommandException(Name, $"this folder is not a batch, and already holds '{clash}'. Choose another --output.");
        }

        Directory.CreateDirectory(Name);
        try
        {
            return new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(lockFile))
        {
            throw new CommandException(Name, "another batch command is using this folder.");
        }
    }

    /// <summary>Makes the folder match the plan. A result that no longer applies is set aside, and returns when it applies again.</summary>
    public void Adopt(BatchPlan plan)
    {
        BatchJson.Write(PlanFile, plan);
        Directory.CreateDirectory(Results);
        Directory.CreateDirectory(Logs);
        var expected = plan.Runs.ToDictionary(run => run.FileStem, run => run.Fingerprint, StringComparer.OrdinalIgnoreCase);
        foreach (string file in Directory.GetFiles(Results, "*.json"))
        {
            string stem = Path.GetFileNameWithoutExtension(file);
            string fingerprint = Read(file)?.Fingerprint ?? "damaged";
            if (fingerprint != expected.GetValueOrDefault(stem))
            {
                Directory.CreateDirectory(Superseded);
                File.Move(file, SetAside(stem, fingerprint), overwrite: true);
            }
        }

        foreach (Run run in plan.Runs.Where(run => !File.Exists(ResultOf(run)) && File.Exists(SetAside(run.FileStem, run.Fingerprint))))
        {
            File.Move(SetAside(run.FileStem, run.Fingerprint), ResultOf(run));
        }
    }

    /// <summary>The record of this very run, or null if there is none, or only a damaged or outdated one.</summary>
    public RunRecord? Find(Run run)
    {
        string fingerprint = run.Fingerprint;
        return Read(ResultOf(run)) is { } record && record.Fingerprint == fingerprint ? record : Read(SetAside(run.FileStem, fingerprint));
    }

    public void Save(Run run, RunRecord record) => BatchJson.Write(ResultOf(run), record);

    private static RunRecord? Read(string file)
    {
        try
        {
            RunRecord? record = File.Exists(file) ? JsonSerializer.Deserialize<RunRecord>(File.ReadAllText(file), BatchJson.Options) : null;
            bool isWhole = record is not null
                && record.Fingerprint.All(char.IsAsciiHexDigit)
                && (record.Outcome == Outcome.Finished) == (record.Result is { } result && RunFigures.Of(result) is not null);
            return isWhole ? record : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string ResultOf(Run run) => Path.Join(Results, $"{run.FileStem}.json");

    private string SetAside(string stem, string fingerprint) => Path.Join(Superseded, $"{stem}.{fingerprint}.json");

    private sealed record Versioned(int Format);
}
