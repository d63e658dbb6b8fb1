using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>The lines of the references that data can break. They live in a file of their own, since any edit above them shifts them.</summary>
internal sealed class LineTable
{
    private readonly Dictionary<string, int> lines = [];
    private readonly List<string> references = [];

    /// <summary>The words by which errors name a reference. Trailing spaces tell equal references on different lines apart.</summary>
    public string Register(Site site)
    {
        string reference = $"In {site.Owner}, {site.Source}";
        while (lines.TryGetValue(reference, out int line))
        {
            if (line == site.Line)
            {
                return reference;
            }

            reference += " ";
        }

        lines[reference] = site.Line;
        references.Add(reference);
        return reference;
    }

    public string Write(PublicNames names, string path)
    {
        string file = path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);
        CodeWriter code = CodeWriter.ForFile();
        code.Gap();
        names.InNamespace(code, () => code.Block($"static partial class {names.Class}", () =>
            code.Block($"static partial void {names["FindPlace"]}(string reference, ref string? place) => place = reference switch", () =>
            {
                code.Lines(references.Select(reference =>
                    $"{Escaping.Literal(reference)} => {Escaping.Literal(FormattableString.Invariant($"{file}, line {lines[reference]}"))},"));
                code.Line("_ => null,");
            }, "};")));
        return code.ToString();
    }
}
