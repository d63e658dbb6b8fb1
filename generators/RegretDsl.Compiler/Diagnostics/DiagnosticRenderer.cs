using System.Globalization;
using System.Text;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Diagnostics;

/// <summary>Shows a diagnostic as compilers do, with its source line and the span marked.</summary>
public static class DiagnosticRenderer
{
    private const int Window = 160;
    private const string Indent = "    ";

    /// <summary>Three lines, joined by "\n" and without a final line break.</summary>
    public static string Render(string path, ModelDiagnostic diagnostic, SourceText text)
    {
        var severity = diagnostic.IsError ? "error" : "warning";
        var heading = FormattableString.Invariant(
            $"{path}({diagnostic.Start.Line},{diagnostic.Start.Column}): {severity} {diagnostic.Code}: {diagnostic.Message}");

        var line = text.LineSpan(diagnostic.Start.Line);
        var start = line.Length <= Window ? line.Start : Math.Max(line.Start, Math.Min(diagnostic.Span.Start, line.End) - (Window / 2));
        var end = Math.Min(line.End, start + Window);
        var source = new StringBuilder(Indent).Append(start > line.Start ? "..." : "");
        var marks = new StringBuilder().Append(' ', source.Length);
        for (var i = start; i < end; i++)
        {
            var shown = text.Text[i] == '\t' ? Indent : Wording.Printable(text.Text[i]).ToString();
            source.Append(shown);
            if (i < diagnostic.Span.End)
            {
                marks.Append(i < diagnostic.Span.Start ? ' ' : '^', shown.Sum(Width));
            }
        }

        source.Append(end < line.End ? "..." : "");
        marks.Append(marks[^1] == '^' ? "" : "^");
        return $"{heading}\n{source}\n{marks}";
    }

    /// <summary>The cells that a terminal gives a character: none for an accent, two for most East Asian letters.</summary>
    private static int Width(char c) => c switch
    {
        (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3') or (>= '\uFF00' and <= '\uFF60') => 2,
        _ => char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark || char.IsLowSurrogate(c) ? 0 : 1,
    };
}
