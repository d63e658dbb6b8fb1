using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Summarize;

/// <summary>Which lower bound a gap is measured against.</summary>
internal sealed record BoundChoice(string Description, Func<InstanceResults, Method, double?> Of)
{
    public static BoundChoice Best { get; } = new("the best lower bound of any run or reference", (instance, _) => instance.BestLowerBound);

    public static BoundChoice Own { get; } = new("the run's own lower bound", (instance, method) => instance.Of(method)?.LowerBound);

    public static BoundChoice Reference { get; } = new("the reference's lower bound", (instance, _) => instance.Reference?.Lower);

    public static BoundChoice ProvenBy(Method method) => new($"the lower bound of {Flag.Word(method)}", (instance, _) => instance.Of(method)?.LowerBound);

    public static BoundChoice Parse(string word, BatchResults results) => word.ToLowerInvariant() switch
    {
        "best" => Best,
        "own" => Own,
        "reference" => results.HasReference ? Reference : throw new CommandException("--bound reference needs a table of bounds: give one with --reference."),
        _ when Flag.ParseChoice<Method>(word) is { } method && results.Methods.Contains(method) => ProvenBy(method),
        _ => throw new CommandException($"--bound must be best, own, reference or a method of this batch ({string.Join(", ", results.Methods.Select(Flag.Word))}), not '{word}'."),
    };
}
