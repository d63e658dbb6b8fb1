namespace RegretDsl.Data;

/// <summary>What the numbers of one source show: the first that has only one reading with each decimal separator, and the first that has two.</summary>
internal sealed record NumberEvidence(Place? Point, Place? Comma, Place? Ambiguous)
{
    /// <summary>The decimal separator, if the numbers show just one.</summary>
    public char? Mark => Point is null == Comma is null ? null : Point is null ? ',' : '.';

    /// <summary>Takes a number or an interval into account.</summary>
    public NumberEvidence With(ReadOnlySpan<char> text, Place place)
    {
        NumberText.SplitRange(NumberText.Narrowed(text), out ReadOnlySpan<char> lower, out ReadOnlySpan<char> upper);
        return WithNumber(lower, place).WithNumber(upper, place);
    }

    private NumberEvidence WithNumber(ReadOnlySpan<char> text, Place place) => (NumberText.Fits(text, '.'), NumberText.Fits(text, ',')) switch
    {
        (true, false) when Point is null => this with { Point = place },
        (false, true) when Comma is null => this with { Comma = place },
        (true, true) when Ambiguous is null && text.ContainsAny('.', ',') => this with { Ambiguous = place },
        _ => this,
    };
}

/// <summary>Gives a number such as <c>4.000</c> one meaning in all the files and settings of a load.</summary>
internal sealed class NumberConvention(MessageLog log)
{
    private const string Cure = "--decimal point or --decimal comma (ReadOptions.DecimalSeparator)";

    private readonly List<Lazy<NumberEvidence>> sources = [];
    private readonly HashSet<Origin?> warned = [];
    private (char Mark, Place Place)? firstSettled;
    private NumberEvidence? shared;

    public void Add(Lazy<NumberEvidence> source) => sources.Add(source);

    /// <summary>The decimal separator of a text that fits both; null if nothing settles it.</summary>
    /// <param name="text">The number.</param>
    /// <param name="place">Where its source first has such a number.</param>
    /// <param name="own">The separator that its source shows, if any.</param>
    /// <param name="expectsPoint">Whether its source is of a kind in which a point is usually the decimal separator.</param>
    public char? Settle(ReadOnlySpan<char> text, Place place, char? own, bool expectsPoint)
    {
        char? usual = expectsPoint && text.Contains('.') ? '.' : null;
        char? mark = own ?? (Shared() is { Point: null, Comma: null } ? usual : Shared().Mark);
        if (mark is not char settled || !warned.Add(place.Origin))
        {
            return mark;
        }

        FormattableString reading = $"{Wording.Quote(text)} is read as {NumberText.Read(text, settled)}";
        if (own is null && Shared().Mark is null)
        {
            log.Warn(place, $"{reading}, but no other number shows that the point is not a thousands separator. Say which it is with {Cure}.");
        }
        else if (own is null && settled != usual)
        {
            log.Warn(place, $"{reading}, because {(Shared().Point ?? Shared().Comma)!.Value.Describe()} has a decimal {NameOf(settled)}. If that is wrong, write it without a thousands separator or with four decimals.");
        }
        else if (firstSettled is (char other, Place first) && other != settled)
        {
            log.Warn(place, $"{reading}, since this table has a decimal {NameOf(settled)}, but {first.Describe()} is read with a decimal {NameOf(other)}. Write all files in one way.");
        }

        firstSettled ??= (settled, place);
        return mark;
    }

    private static string NameOf(char mark) => mark == '.' ? "point" : "comma";

    private NumberEvidence Shared() => shared ??= new(
        sources.Select(source => source.Value.Point).FirstOrDefault(place => place is not null),
        sources.Select(source => source.Value.Comma).FirstOrDefault(place => place is not null),
        null);
}
