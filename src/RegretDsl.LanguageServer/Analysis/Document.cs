using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Emit;
using RegretDsl.Compiler.Syntax;
using RegretDsl.LanguageServer.Protocol;

namespace RegretDsl.LanguageServer.Analysis;

/// <summary>One version of an open model. Nothing is worked out until it is asked for.</summary>
internal sealed class Document(string uri, int? version, string text)
{
    private ModelAnalysis? analysis;
    private Lazy<IReadOnlyList<DualVariable>>? lastSoundDuals;

    public string Uri { get; } = uri;

    public int? Version { get; } = version;

    public SourceText Text { get; } = new(text);

    public ModelAnalysis Analysis => analysis ?? Analyze();

    public NameIndex Names => field ??= new NameIndex(Analysis);

    /// <summary>Null while the model has errors, and for one in the paper's form.</summary>
    public Derivation? Derivation => field ??= Analysis.Model is { } model ? Derivation.Of(model) : null;

    public Document Changed(int? newVersion, ContentChange change)
    {
        string changed = change.Range is { } range && SpanOf(range) is var span
            ? string.Concat(Text.Text.AsSpan(0, span.Start), change.Text, Text.Text.AsSpan(span.End))
            : change.Text;
        return new Document(Uri, newVersion, changed) { lastSoundDuals = lastSoundDuals };
    }

    /// <summary>While the model has errors, a constraint that reads as in the last sound version keeps its dual variables.</summary>
    public IEnumerable<DualVariable> DualsOf(DeclaredSymbol symbol) =>
        Analysis.Model is not null || symbol is ConstraintSymbol
            ? lastSoundDuals?.Value.Where(dual => dual.Origin.Name == symbol.Name && dual.Origin.Source.Text == symbol.Source.Text) ?? []
            : [];

    public int OffsetOf(Position position) => Text.OffsetOf(new LinePosition(FromOne(position.Line), FromOne(position.Character)));

    public TextSpan SpanOf(TextRange range)
    {
        int start = OffsetOf(range.Start);
        return TextSpan.FromBounds(start, Math.Max(start, OffsetOf(range.End)));
    }

    public TextRange RangeOf(TextSpan span) => new(PositionOf(span.Start), PositionOf(span.End));

    public Location LocationOf(TextSpan span) => new(Uri, RangeOf(span));

    public WorkspaceEdit Replacing(IEnumerable<TextSpan> spans, string newText) =>
        new(new() { [Uri] = [.. spans.Select(span => new TextEdit(RangeOf(span), newText))] });

    // Clients write int.MaxValue for the end of a line or of the text.
    private static int FromOne(int number) => Math.Min(number, int.MaxValue - 1) + 1;

    private Position PositionOf(int offset)
    {
        LinePosition position = Text.PositionOf(offset);
        return new Position(position.Line - 1, position.Column - 1);
    }

    private ModelAnalysis Analyze()
    {
        analysis = ModelAnalysis.Of(Text.Text);
        if (analysis.Model is { } model)
        {
            lastSoundDuals = new(() => DualVariable.AllOf(model));
        }

        return analysis;
    }
}
