using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>What the readers of one load share: the options, the messages, and what is left of the limits.</summary>
internal sealed class ReadContext
{
    private readonly Dictionary<Declaration, Spellings> spellings = [];
    private long bytes;
    private long cells;
    private int sources;

    public ReadContext(DataSchema schema, ReadOptions options, MessageLog log)
    {
        if (options.DecimalSeparator is not (null or '.' or ','))
        {
            throw new RegretDataException(null, "The decimal separator must be a point or a comma.");
        }

        if (options.Delimiter is char delimiter && (delimiter is '"' or '\r' or '\n' or '\0' || char.IsLetterOrDigit(delimiter)))
        {
            throw new RegretDataException(null, "The delimiter cannot be a quote, a line break, a letter or a digit.");
        }

        (Names, Options, Log) = (new NameMatcher(schema), options, log);
        (Headers, Numbers) = (new Headers(Names), new NumberConvention(log));
    }

    public NameMatcher Names { get; }

    public Headers Headers { get; }

    public ReadOptions Options { get; }

    public MessageLog Log { get; }

    public NumberConvention Numbers { get; }

    /// <summary>The grids that were given to a parameter only because nothing else gives it.</summary>
    public Dictionary<Declaration, (Table Table, GridLayout Grid)> UnnamedGrids { get; } = [];

    public long BytesLeft => DataLimits.Bytes - bytes;

    public Spellings SpellingsOf(Declaration set) => spellings.TryGetValue(set, out Spellings? known) ? known : spellings[set] = new Spellings();

    /// <summary>A context for reading again what has been counted once.</summary>
    public ReadContext WithFreshLimits() => new(new DataSchema(), Options, Log);

    public void CountBytes(string place, long count)
    {
        if (count < 0 || count > BytesLeft)
        {
            throw TextFile.TooLarge(place);
        }

        bytes += count;
    }

    public void CountCells(string place, long count)
    {
        if ((cells += count) > DataLimits.Cells)
        {
            throw new RegretDataException(place, Invariant($"The tables are past the limit of {DataLimits.Cells:N0} cells in all."));
        }
    }

    public void CountSource(string place)
    {
        if (++sources > DataLimits.Sources)
        {
            throw new RegretDataException(place, Invariant($"There are more files, sheets and settings than the limit of {DataLimits.Sources:N0}."));
        }
    }

    public void Warn(DataMessage warning) => Log.Warn(new Place(new NamedOrigin(warning.Place!)), $"{warning.Message}");
}
