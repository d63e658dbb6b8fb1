using System.Reflection;
using RegretDsl.Cli.Compilation;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Models;

/// <summary>A model that is ready for data, with its warnings as whole messages.</summary>
internal sealed record LoadedModel(RegretModel Model, IReadOnlyList<string> Warnings);

internal static class ModelLoader
{
    /// <summary>A built-in model, or a file that is compiled unless the cache has it.</summary>
    public static LoadedModel Load(string nameOrPath)
    {
        if (BuiltInModels.Find(nameOrPath) is { } builtIn)
        {
            return new LoadedModel(builtIn.Model(), []);
        }

        ModelFile file = ModelFile.Read(nameOrPath);
        CompiledModel compiled = new ModelCache(UserCache.Folder).GetOrCompile(file.FileName, file.Text, () => ModelCompiler.Compile(file));
        return new LoadedModel(RegretModel.In(Assembly.Load(compiled.Assembly)), [.. file.EncodingWarnings, .. compiled.Warnings.Select(warning => file.Path + warning)]);
    }
}
