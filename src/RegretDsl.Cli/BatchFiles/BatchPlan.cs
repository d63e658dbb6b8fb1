using System.Text.Json.Serialization;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.BatchFiles;

/// <summary>The content of <c>batch.json</c>: every method is to run on every instance, under the same settings.</summary>
internal sealed record BatchPlan(int Format, BatchSettings Settings, IReadOnlyList<Method> Methods, IReadOnlyList<Source> Instances)
{
    public const int CurrentFormat = 1;

    [JsonIgnore]
    public IEnumerable<Run> Runs => Instances.SelectMany(instance => Methods.Select(method => new Run(Settings, instance, method)));

    /// <summary>This plan, with the instances and methods that an earlier one ran under the same settings.</summary>
    public BatchPlan Extending(BatchPlan? earlier) => earlier?.Settings.Fingerprint() != Settings.Fingerprint() ? this : this with
    {
        Methods = [.. earlier.Methods.Union(Methods)],
        Instances = [.. earlier.Instances.ExceptBy(Instances.Select(instance => instance.Name), instance => instance.Name, StringComparer.OrdinalIgnoreCase), .. Instances],
    };
}

/// <summary>What all runs of a batch share.</summary>
/// <param name="Version">The version of the tool.</param>
/// <param name="Model">The model.</param>
/// <param name="SharedData">The data that each run reads beside its instance.</param>
/// <param name="Options">The arguments for <c>regret solve</c>, but for the method.</param>
internal sealed record BatchSettings(string Version, Source Model, IReadOnlyList<Source> SharedData, IReadOnlyList<string> Options)
{
    // Paths stay out of it, so that a batch can move to another machine.
    public string Fingerprint() => ContentHash.OfWords([Version, Model.Hash, .. SharedData.Select(source => source.Hash), "", .. Options]);

    public IEnumerable<string> ChangesSince(BatchSettings earlier)
    {
        if (Version != earlier.Version)
        {
            yield return $"The version of regret changed from {earlier.Version} to {Version}";
        }

        if (Model.Hash != earlier.Model.Hash)
        {
            yield return "The model changed";
        }

        if (!SharedData.Select(source => source.Hash).SequenceEqual(earlier.SharedData.Select(source => source.Hash)))
        {
            yield return "The shared data changed";
        }

        if (!Options.SequenceEqual(earlier.Options))
        {
            yield return $"The options changed from '{string.Join(' ', earlier.Options)}' to '{string.Join(' ', Options)}'";
        }
    }
}

/// <summary>One method on one instance.</summary>
internal sealed record Run(BatchSettings Settings, Source Instance, Method Method)
{
    private const int FingerprintLength = 16;

    public string FileStem => $"{Instance.Name}.{Flag.Word(Method)}";

    public string Label => $"{Words.Printable(Instance.Name)} {Flag.Word(Method)}";

    /// <summary>Changes with anything that could change the result.</summary>
    public string Fingerprint => ContentHash.OfWords([Settings.Fingerprint(), Instance.Hash, Flag.Word(Method)])[..FingerprintLength];

    public IEnumerable<Source> Sources => [Settings.Model, Instance, .. Settings.SharedData];

    public IReadOnlyList<string> SolveArguments =>
        ["solve", .. Sources.Select(source => source.Path ?? source.Name), "--method", Flag.Word(Method), .. Settings.Options, "--json"];
}
