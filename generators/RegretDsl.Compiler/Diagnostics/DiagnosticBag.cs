using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Diagnostics;

/// <summary>Collects the diagnostics of one file, up to a limit.</summary>
internal sealed class DiagnosticBag(SourceText text)
{
    private readonly List<ModelDiagnostic> _diagnostics = [];
    private bool _hasDroppedErrors;

    public bool HasErrors { get; private set; }

    /// <summary>Whether sizes are left to be checked against the data, since part of the model may never be built.</summary>
    public bool LeavesSizesOpen { get; init; }

    public bool IsFull => _diagnostics.Count >= ModelLimits.Diagnostics;

    public void Report(DiagnosticRule rule, TextSpan span, string message)
    {
        HasErrors |= rule.Severity == Severity.Error;
        if (IsFull)
        {
            _hasDroppedErrors |= rule.Severity == Severity.Error;
        }
        else if (!_diagnostics.Exists(known => known.Span == span && known.Rule == rule))
        {
            _diagnostics.Add(Create(rule, span, message));
        }
    }

    /// <summary>The text of a span, in quotes and fit for a one-line message.</summary>
    public string Quote(TextSpan span) => Wording.Quote(text[span with { Length = Math.Min(span.Length, 400) }]);

    public int LineOf(TextSpan span) => text.PositionOf(span.Start).Line;

    public IReadOnlyList<ModelDiagnostic> InTextOrder()
    {
        var sorted = _diagnostics.OrderBy(diagnostic => diagnostic.Span.Start).ToList();
        if (_hasDroppedErrors)
        {
            var message = $"There are more than {ModelLimits.Diagnostics} errors; the rest are not shown. Mend these and check again.";
            sorted.Add(Create(Rules.TooManyErrors, sorted[^1].Span, message));
        }

        return sorted;
    }

    private ModelDiagnostic Create(DiagnosticRule rule, TextSpan span, string message) =>
        new(rule, message, span, text.PositionOf(span.Start), text.PositionOf(span.End));
}
