using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Compiler.Emit;

namespace RegretDsl.Cli.Review;

/// <summary><c>regret explain</c>: the formulations that the compiler derives.</summary>
internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var model = new ModelArgument();
        Option<ExplainFormat?> format = Flag.Choice<ExplainFormat>("--format", "By default text, or what a file's extension (.md, .tex) suggests.");
        var destination = new ReviewedText();
        var command = new Command("explain", "Print the classical formulation and those derived from it, indexed and not expanded.") { model, format };
        destination.AddTo(command);
        command.SetAction(parsed =>
        {
            ModelFile file = ModelFile.Read(parsed.GetRequiredValue(model));
            CheckedModel checkedModel = file.Check();
            terminal.Warn(checkedModel.Warnings);
            string text = Explainer.Explain(checkedModel.Bound, parsed.GetValue(format) ?? FormatOf(destination.FileIn(parsed)));
            return destination.Deliver(text, file, parsed, terminal);
        });
        return command.WithExamples(
            "regret explain scp",
            "regret explain depots.regret --format latex -o depots.tex",
            "regret explain depots.regret --check depots.md");
    }

    private static ExplainFormat FormatOf(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".md" or ".markdown" => ExplainFormat.Markdown,
        ".tex" => ExplainFormat.Latex,
        _ => ExplainFormat.Text,
    };
}
