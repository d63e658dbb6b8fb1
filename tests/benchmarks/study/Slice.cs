using RegretDsl.Cli.Summarize;
using static RegretDsl.Study.Markdown;

namespace RegretDsl.Study;

/// <summary>Some groups taken together.</summary>
internal sealed class Slice(string name, Group[] groups)
{
    public string Name => name;

    public Group[] Groups => groups;

    public InstanceResults[] Ours { get; } = [.. groups.SelectMany(group => group.Ours)];

    private double? PaperInstances => groups.Sum(group => group.Paper["instances"]);

    public string PaperShare(string column) => Share(groups.Sum(group => group.Paper[column]), PaperInstances);

    public double? PaperMean(string column) => groups.Sum(group => group.Paper[column] * group.Paper["instances"]) / PaperInstances;

    /// <summary>The paper's Benders times are means over the instances that it solved.</summary>
    public double? PaperBendersSeconds() => groups.Sum(group => group.Paper["benders_solved"]) is > 0 and double solved
        ? groups.Sum(group => group.Paper["benders_seconds"] * group.Paper["benders_solved"]) / solved
        : null;

    public string Solved(Method method) => Share(Ours, instance => instance.Runs[method].IsOptimal);

    public double? Gap(Method method, BoundChoice bound) => Ours.Average(instance => instance.Gap(method, bound));

    public double? Seconds(Method method) => Ours.Average(instance => (double?)instance.Runs[method].Seconds);
}
