using System.CommandLine;
using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Compiler.Emit;

namespace RegretDsl.Cli.Review;

/// <summary><c>regret emit</c>: what the source generator adds to a project.</summary>
internal static class EmitCommand
{
    public static Command Create(Terminal terminal)
    {
        var model = new ModelArgument();
        var rootNamespace = new Option<string>("--namespace") { Description = "The project's root namespace, for a model that names none.", HelpName = "NAME" };
        rootNamespace.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: string name }] && !name.Split('.').All(IsIdentifier))
            {
                result.AddError($"--namespace must be names joined by dots, such as Acme.Plans, not {Words.Quote(name)}.");
            }
        });
        var destination = new ReviewedText();
        var command = new Command("emit", "Print the C# that the generator writes for a model.") { model, rootNamespace };
        destination.AddTo(command);
        command.SetAction(parsed =>
        {
            ModelFile file = ModelFile.Read(parsed.GetRequiredValue(model));
            CheckedModel checkedModel = file.Check();
            terminal.Warn(checkedModel.Warnings);
            return destination.Deliver(CSharpEmitter.Emit(checkedModel.Bound, parsed.GetValue(rootNamespace), file.FileName).Source, file, parsed, terminal);
        });
        return command.WithExamples("regret emit kp", "regret emit depots.regret -o depots.g.txt", "regret emit depots.regret --check depots.g.txt");
    }

    private static bool IsIdentifier(string name) =>
        name.Length > 0 && !char.IsDigit(name[0]) && name.All(character => char.IsLetterOrDigit(character) || character == '_');
}
