using System.Text.RegularExpressions;
using RegretDsl.Cli.BatchFiles;

namespace RegretDsl.Cli.Summarize;

/// <summary>The current results of a batch, finished or not, in the natural order of their names.</summary>
internal sealed partial record BatchResults(IReadOnlyList<string> Options, IReadOnlyList<Method> Methods, IReadOnlyList<InstanceResults> Instances)
{
    public bool HasReference => Instances.Any(instance => instance.Reference is not null);

    public static BatchResults Read(BatchFolder folder, Func<string, string> groupOf, IReadOnlyDictionary<string, ReferenceBounds> reference)
    {
        BatchPlan plan = folder.ReadPlan();
        IEnumerable<InstanceResults> instances = plan.Instances.Select(instance =>
            new InstanceResults(instance.Name, groupOf(instance.Name), RunsOf(instance), reference.GetValueOrDefault(instance.Name)));
        return new(
            plan.Settings.Options,
            plan.Methods,
            [.. instances.OrderBy(instance => SortKey(instance.Group), StringComparer.Ordinal).ThenBy(instance => SortKey(instance.Name), StringComparer.Ordinal)]);

        Dictionary<Method, Measurement> RunsOf(Source instance) => plan.Methods
            .Select(method => folder.Find(new Run(plan.Settings, instance, method)))
            .OfType<RunRecord>()
            .ToDictionary(record => record.Method, Measurement.Of);
    }

    private static string SortKey(string name) => WholePart().Replace(name, digits => digits.Value.PadLeft(12, '0'));

    [GeneratedRegex("(?<![0-9.])[0-9]+")]
    private static partial Regex WholePart();
}
