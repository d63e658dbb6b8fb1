using System.CommandLine;

namespace RegretDsl.Cli.Models;

internal sealed class ModelArgument : Argument<string>
{
    public ModelArgument()
        : base("MODEL") => Description = $"A .regret file, an .lp or .mps file (gzipped too), or a built-in model: {string.Join(", ", BuiltInModels.Names)}.";
}
