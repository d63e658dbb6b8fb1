using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Emit.CSharp;
using RegretDsl.Compiler.Emit.Explain;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Graphs;

namespace RegretDsl.Compiler.Emit;

/// <summary>The C# of one model.</summary>
/// <param name="TypeName">The full name of its class.</param>
/// <param name="Source">The class. It holds no line number or file name, so it changes only with the model's meaning and comments.</param>
/// <param name="LineTable">A second file, with the lines that error messages name.</param>
public sealed record GeneratedCode(string TypeName, string Source, string LineTable);

/// <summary>Turns a model into C# 12.</summary>
public static class CSharpEmitter
{
    /// <summary>The library's types that the public class names without their namespaces.</summary>
    public static IEnumerable<string> ImportedTypes => LibraryNames.Types;

    /// <summary>The first parts of the namespaces that it imports.</summary>
    public static IEnumerable<string> ImportedRoots => LibraryNames.Roots;

    /// <param name="model">The model.</param>
    /// <param name="rootNamespace">The namespace of a model that names none.</param>
    /// <param name="fileName">The model's file. Errors at run time give its last part.</param>
    /// <param name="takenNames">The imported names that mean something else where the class will stand, and so must be written in full.</param>
    public static GeneratedCode Emit(BoundModel model, string? rootNamespace, string fileName, IReadOnlyCollection<string>? takenNames = null)
    {
        var formulations = new Formulations(GraphLowering.Compact(model));
        var names = new PublicNames(model, rootNamespace);
        var library = new LibraryNames(names, takenNames ?? []);
        var explanation = new Explanation(formulations, new TextNotation());
        var lines = new LineTable();
        CodeWriter code = CodeWriter.ForFile();
        code.Line("#pragma warning disable CS0162, CS1718 // A model may hold a condition that is always true or always false.");
        code.Gap();
        names.InNamespace(code, () => new ModelClassWriter(code, model, names, library).Write(explanation.Lph()));
        code.Gap();
        ProblemWriter WriterOf(Formulations all) => new(new CodeContext(code, all, new PublicNames(all.Model, rootNamespace), lines), library, explanation);
        code.Block("namespace RegretDsl.Generated", () =>
        {
            WriterOf(formulations).WriteUsings();
            if (model.Graphs.Any())
            {
                WriterOf(new Formulations(GraphLowering.Listed(model))).Write();
                code.Comment("The same with each graph constraint spelt out as flows, for LPH and the exports. No other method builds it.");
            }

            WriterOf(formulations).Write();
        });
        return new GeneratedCode(names.FullName, code.ToString(), lines.Write(names, fileName));
    }
}
