using RegretDsl.Cli.Shell;
using RegretDsl.Import;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Import;

/// <summary>Binds a model in an LP or MPS file to its cost tables.</summary>
internal static class ImportLoader
{
    public static bool Reads(string model) => ModelText.IsModelFile(model);

    public static ImportedModel Read(string model, ImportSettings settings) => ImportedModel.Read(model, settings.Sense);

    public static IReadOnlyList<string> WarningsOf(ImportedModel model) => [.. model.Warnings.Select(warning => Failure.Spell(warning, "warning"))];

    public static RegretProblem Load(string model, string[] paths, ReadOptions options, ImportSettings settings)
    {
        if (Array.Find(paths, Reads) is string second)
        {
            throw new CommandException(second, "this is a second model. What follows the model are its cost tables.");
        }

        ImportedModel imported = Read(model, settings);
        if (paths.Length == 0 && options.Overrides.Count == 0 && settings.Spread is null)
        {
            throw new CommandException(
                $"no cost is uncertain yet. Add --spread 20%, or a table with the columns variable, lower and upper; 'regret template {model}' writes one to edit.");
        }

        foreach (DataMessage warning in imported.Warnings)
        {
            options.OnWarning?.Invoke(warning);
        }

        return imported.Bind(new DataSource(paths, options), settings.Spread ?? 0);
    }
}
