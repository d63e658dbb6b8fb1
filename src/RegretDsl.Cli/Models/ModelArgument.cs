using System.CommandLine;

namespace RegretDsl.Cli.Models;

internal sealed class ModelArgument : Argument<string>
{
    public ModelArgument()
        : base("MODEL") => Description = $"A .regret file, or a built-in model: {string.Join(", ", BuiltInModels.Names)}.";
}
