using System.Globalization;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;

namespace RegretDsl.Cli.Summarize;

internal enum TableFormat
{
    Text,
    Markdown,
    Csv,
    Latex,
}

/// <summary>Writes a table in each format, so that a name stays plain text in all of them.</summary>
internal sealed class TableWriter(Table table, TextWriter output)
{
    private const string Gutter = "  ";

    private readonly bool[] isText = [.. table.Columns.Select((_, column) => table.Rows.Any(row => row[column] is string))];

    public void Write(TableFormat format)
    {
        Action write = format switch
        {
            TableFormat.Markdown => WriteMarkdown,
            TableFormat.Csv => WriteCsv,
            TableFormat.Latex => WriteLatex,
            _ => WriteText,
        };
        write();
    }

    private static string Markdown(string text) => string.Concat(text.Select(letter => @"\`*_[]<>|&~$".Contains(letter) ? $@"\{letter}" : $"{letter}"));

    private static string Latex(string text) => string.Concat(text.Select((letter, position) => letter switch
    {
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",

        // At the start of a row these would belong to the \\ above it, and two hyphens would become a dash.
        '[' or '*' => $"{{{letter}}}",
        '-' when position > 0 && text[position - 1] == '-' => "{}-",
        _ => $"{letter}",
    }));

    private static string Csv(object? cell) => cell switch
    {
        double number => Math.Round(number, 9).ToString(CultureInfo.InvariantCulture),
        string text => CsvOutput.Guard(text),
        _ => $"{cell}",
    };

    private void WriteText()
    {
        List<string[]> lines = [[.. table.Columns.Select(column => column.Label)], .. ShownRows()];
        int[] widths = [.. table.Columns.Select((_, column) => lines.Max(line => line[column].Length))];
        output.WriteLine(table.Title);
        output.WriteLine();
        if (table.Columns.Any(column => column.Heading.Length > 0))
        {
            WriteLine(Headings().Select(span =>
            {
                int width = widths.Skip(span.Start).Take(span.Length).Sum() + (Gutter.Length * (span.Length - 1));
                return span.Text.Length == 0 ? new string(' ', width) : $"{span.Text} ".PadRight(width, '-');
            }));
        }

        lines.ForEach(line => WriteLine(line.Select((cell, column) => isText[column] ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]))));
        WriteNotes(note => note);

        void WriteLine(IEnumerable<string> cells) => output.WriteLine(string.Join(Gutter, cells).TrimEnd());
    }

    private void WriteMarkdown()
    {
        output.WriteLine($"### {table.Title}");
        output.WriteLine();
        WriteRow(table.Columns.Select(column => $"{column.Heading} {column.Label}".TrimStart()));
        WriteRow(isText.Select(text => text ? "---" : "---:"));
        ShownRows().ForEach(row => WriteRow(row.Select(Markdown)));
        WriteNotes(note => $"- {Markdown(note)}");

        void WriteRow(IEnumerable<string> cells) => output.WriteLine($"| {string.Join(" | ", cells)} |");
    }

    private void WriteCsv() => CsvOutput.Write(output, [table.Columns.Select(column => column.Key), .. table.Rows.Select(row => row.Select(Csv))]);

    private void WriteLatex()
    {
        output.WriteLine(@"% Needs \usepackage{booktabs,adjustbox}");
        output.WriteLine(@"\begin{table}");
        output.WriteLine(@"\centering");
        output.WriteLine($@"\caption{{{Latex(string.Join(' ', [$"{table.Title}.", .. table.Notes]))}}}");
        output.WriteLine(@"\begin{adjustbox}{max width=\linewidth}");
        output.WriteLine($@"\begin{{tabular}}{{{string.Concat(isText.Select(text => text ? 'l' : 'r'))}}}");
        output.WriteLine(@"\toprule");
        if (table.Columns.Any(column => column.Heading.Length > 0))
        {
            WriteRow(Headings().Select(span => $@"\multicolumn{{{span.Length}}}{{c}}{{{Latex(span.Text)}}}"));
            output.WriteLine(string.Join(' ', Headings().Where(span => span.Text.Length > 0).Select(span => $@"\cmidrule(lr){{{span.Start + 1}-{span.Start + span.Length}}}")));
        }

        WriteRow(table.Columns.Select(column => Latex(column.Label)));
        output.WriteLine(@"\midrule");
        ShownRows().ForEach(row => WriteRow(row.Select(Latex)));
        output.WriteLine(@"\bottomrule");
        output.WriteLine(@"\end{tabular}");
        output.WriteLine(@"\end{adjustbox}");
        output.WriteLine(@"\end{table}");

        void WriteRow(IEnumerable<string> cells) => output.WriteLine($@"{string.Join(" & ", cells)} \\");
    }

    private void WriteNotes(Func<string, string> show)
    {
        if (table.Notes.Count > 0)
        {
            output.WriteLine();
        }

        foreach (string note in table.Notes)
        {
            output.WriteLine(show(note));
        }
    }

    private List<string[]> ShownRows() => [.. table.Rows.Select(row => row.Select((cell, column) => cell switch
    {
        null => "-",
        double number => number.ToString(table.Columns[column].Format, CultureInfo.InvariantCulture),
        _ => Words.Printable($"{cell}"),
    }).ToArray())];

    /// <summary>The runs of neighbouring columns under one heading.</summary>
    private IEnumerable<(string Text, int Start, int Length)> Headings()
    {
        for (int start = 0; start < table.Columns.Count;)
        {
            string heading = table.Columns[start].Heading;
            int length = table.Columns.Skip(start).TakeWhile(column => column.Heading == heading).Count();
            yield return (heading, start, length);
            start += length;
        }
    }
}
