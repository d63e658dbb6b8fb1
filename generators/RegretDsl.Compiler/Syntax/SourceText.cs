namespace RegretDsl.Compiler.Syntax;

/// <summary>A model's text, with the positions of its lines.</summary>
public sealed class SourceText
{
    private readonly List<int> _lineStarts = [0];

    public SourceText(string text)
    {
        Text = text;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                _lineStarts.Add(i + 1);
            }
        }
    }

    public string Text { get; }

    public string this[TextSpan span] => Text.Substring(span.Start, span.Length);

    public LinePosition PositionOf(int offset)
    {
        var found = _lineStarts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return new LinePosition(line + 1, offset - _lineStarts[line] + 1);
    }

    /// <summary>The offset of a position; one beyond its line or the text gives the nearest offset.</summary>
    public int OffsetOf(LinePosition position)
    {
        if (position.Line > _lineStarts.Count)
        {
            return Text.Length;
        }

        var line = LineSpan(Math.Max(position.Line, 1));
        return line.Start + Math.Min(Math.Max(position.Column, 1) - 1, line.Length);
    }

    /// <summary>The span of a line, counted from 1, without its line break.</summary>
    public TextSpan LineSpan(int line)
    {
        var start = _lineStarts[line - 1];
        var end = line < _lineStarts.Count ? _lineStarts[line] : Text.Length;
        while (end > start && Text[end - 1] is '\n' or '\r')
        {
            end--;
        }

        return TextSpan.FromBounds(start, end);
    }
}
