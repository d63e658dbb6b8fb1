using RegretDsl.Cli.BuiltIn;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.TextFormats;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Models;

/// <summary>A model in <c>BuiltIn/</c>, which the generator compiles into the tool.</summary>
/// <param name="Name">Its name on the command line and, with <c>.regret</c>, of its source.</param>
/// <param name="Model">Deferred, so that one model's use does not pay for the others.</param>
/// <param name="ReadText">Reads the field's text format from a path and its content, if there is one.</param>
internal sealed record BuiltInModel(string Name, Func<RegretModel> Model, Func<string, string, TextInstance>? ReadText);

internal static class BuiltInModels
{
    private static readonly BuiltInModel[] All =
    [
        new("rsp", () => RestrictedShortestPath.Model, null),
        new("scp", () => SetCover.Model, InstanceFormats.ReadSetCover),
        new("kp", () => Knapsack.Model, InstanceFormats.ReadKnapsack),
        new("mkp", () => MultidimensionalKnapsack.Model, InstanceFormats.ReadMultidimensionalKnapsack),
        new("gap", () => GeneralizedAssignment.Model, InstanceFormats.ReadAssignment),
        new("bip", () => BinaryProgram.Model, InstanceFormats.ReadBinaryProgram),
    ];

    public static IReadOnlyList<string> Names { get; } = Array.ConvertAll(All, model => model.Name);

    public static BuiltInModel? Find(string name) => Array.Find(All, model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>One instance of a built-in model, from its text format or any data file.</summary>
    public static RegretProblem Load(string name, string path) =>
        InstanceLoader.Load(Find(name) ?? throw new CommandException($"there is no built-in model {Words.Quote(name)}."), [path], new ReadOptions());
}
