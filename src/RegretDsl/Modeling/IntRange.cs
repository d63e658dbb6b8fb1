using System.ComponentModel;

namespace RegretDsl.Modeling;

/// <summary>For generated code: consecutive integers for <c>foreach</c>, without allocation.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct IntRange
{
    private int remaining;

    internal IntRange(int first, int count) => (Current, remaining) = (unchecked(first - 1), count);

    /// <summary>The integer that the loop is at.</summary>
    public int Current { readonly get; private set; }

    /// <summary>Begins the loop.</summary>
    public readonly IntRange GetEnumerator() => this;

    /// <summary>Goes on to the next integer, if there is one.</summary>
    public bool MoveNext()
    {
        Current = unchecked(Current + 1);
        return remaining-- > 0;
    }
}
