using System.Runtime.CompilerServices;

namespace RegretDsl.Data;

// The half of the collector that pairs the ends of intervals which come one by one, as from two grids.
internal sealed partial class ValueCollector<T>
{
    private readonly Dictionary<int, (ValuePart Part, double Value, Place Place)> loneEnds = [];

    public void PutEnd(int position, ValuePart part, double value, int spot)
    {
        if (position < 0)
        {
            return;
        }

        if (!loneEnds.Remove(position, out (ValuePart Part, double Value, Place Place) other))
        {
            loneEnds.Add(position, (part, value, new Place(current, spot)));
        }
        else if (other.Part == part)
        {
            loneEnds.Add(position, other);
            log.Error(new Place(current, spot), () => $"This end of {NameOf(position)} is given twice; the first is at {other.Place.Describe()}.");
        }
        else
        {
            PutEnds(position, part == ValuePart.Lower ? value : other.Value, part == ValuePart.Lower ? other.Value : value, spot);
        }
    }

    /// <summary>Takes an interval. Ends that only the noise of a calculation has crossed are one number.</summary>
    public void PutEnds(int position, double lower, double upper, int spot)
    {
        Interval interval = lower > upper && NumberText.WithoutNoise(lower) is double same && same == NumberText.WithoutNoise(upper) ? new(same, same) : new(lower, upper);
        Put(position, Unsafe.As<Interval, T>(ref interval), spot);
    }

    private void ReportLoneEnds()
    {
        foreach ((int position, (ValuePart part, _, Place place)) in loneEnds.Where(end => originNumbers[end.Key] == 0))
        {
            log.Error(place, () => $"{NameOf(position)} has no {(part == ValuePart.Lower ? "upper" : "lower")} end.");
            Mark(position, -1);
        }
    }
}
