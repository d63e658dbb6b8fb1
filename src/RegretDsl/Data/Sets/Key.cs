using System.Globalization;

namespace RegretDsl.Data;

/// <summary>One member of a set, for code that serves any model: an integer or a text.</summary>
public readonly record struct Key
{
    /// <summary>An integer member.</summary>
    public Key(int number) => Number = number;

    /// <summary>A text member.</summary>
    public Key(string text) => Text = text;

    /// <summary>The member of a set of integers; 0 for a text.</summary>
    public int Number { get; }

    /// <summary>The member of a set of strings; null for an integer.</summary>
    public string? Text { get; }

    /// <summary>The bare text, or the integer in the invariant culture.</summary>
    public override string ToString() => Text ?? Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>The member as a model would spell it: a text in quotes.</summary>
    public string ToLiteral() => Text is null ? ToString() : $"\"{Text}\"";
}
