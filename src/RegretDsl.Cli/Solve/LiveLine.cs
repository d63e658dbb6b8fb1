using RegretDsl.Cli.Shell;
using Spectre.Console;

namespace RegretDsl.Cli.Solve;

/// <summary>One line of labelled values, redrawn in place. It leaves the cursor visible, so a killed process leaves nothing to undo.</summary>
internal sealed class LiveLine(Terminal terminal)
{
    private static readonly Style LabelStyle = new(decoration: Decoration.Dim);
    private static readonly Style ValueStyle = new(Color.Teal, decoration: Decoration.Bold);

    private readonly IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new AnsiConsoleOutput(Console.Error),
        Ansi = terminal.UsesColor ? AnsiSupport.Detect : AnsiSupport.No,
        ColorSystem = terminal.UsesColor ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
    });

    private int widest;

    public void Show(IEnumerable<(string Label, string Value)> fields, string hint)
    {
        // A line that wraps cannot be redrawn, so what does not fit is left out.
        int room = console.Profile.Width - 1;
        int width = 0;
        var line = new Paragraph();
        foreach ((string label, string value) in fields.Append((hint, "")))
        {
            int needed = label.Length + value.Length + 3;
            if (width + needed <= room)
            {
                line.Append($"{label} ", LabelStyle).Append($"{value}  ", ValueStyle);
                width += needed;
            }
        }

        terminal.Error.Write('\r');
        console.Write(line);
        terminal.Error.Write(new string(' ', Math.Max(0, Math.Min(widest, room) - width)));
        widest = Math.Max(widest, width);
    }

    /// <summary>Also wipes the "^C" that the terminal may have echoed.</summary>
    public void Erase() => terminal.Error.Write($"\r{new string(' ', Math.Min(widest + 2, console.Profile.Width - 1))}\r");
}
