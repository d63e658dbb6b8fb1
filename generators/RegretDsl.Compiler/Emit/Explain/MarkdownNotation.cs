using System.Text;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>The notation of the language in code blocks, which every Markdown viewer shows alike.</summary>
internal sealed class MarkdownNotation : TextNotation
{
    // No line of a formula begins with a backtick, so a string in the model cannot close a block.
    public override string Page(string modelName, IReadOnlyList<Section> sections)
    {
        var page = new StringBuilder($"# Model `{modelName}`\n");
        foreach (Section section in sections)
        {
            page.Append($"\n## {section.Title}\n\n{section.Introduction}\n\n```text\n{Formulas(section)}```\n");
        }

        return page.ToString();
    }
}
