using System.Runtime.CompilerServices;
using System.Text.Json;

namespace RegretDsl.Data;

/// <summary>Reads the nested arrays and objects of one parameter. A position of -1 stands for keys that have an error.</summary>
internal sealed class JsonValues<T>(ValueCollector<T> values, ValueParser parser)
{
    private readonly Key[][] keys = [.. values.Domains.Select(domain => new Key[domain.Declaration.Keys.Length])];

    /// <summary>Reads the value for the indices from <paramref name="level"/> on; the earlier ones lead to <paramref name="position"/>.</summary>
    public void ReadLevel(ref JsonCursor json, int level, int position)
    {
        if (level == values.Domains.Length)
        {
            ReadValue(ref json, position);
        }
        else if (json.IsArray)
        {
            ReadArray(ref json, level, position);
        }
        else if (json.IsObject)
        {
            ReadObject(ref json, level, position, 0);
        }
        else if (json.Token != JsonTokenType.Null)
        {
            Misshapen(json.Place, $"needs an array in the order of '{values.Domains[level].Declaration.Name}', or an object keyed by its members, not {json.Found}.");
        }
    }

    private void ReadArray(ref JsonCursor json, int level, int position)
    {
        BoundSet domain = values.Domains[level];
        Place place = json.Place;
        int count = 0;
        for (; json.Next(); count++)
        {
            ReadLevel(ref json, level + 1, Descend(position, domain, domain.PositionOfSlot(count)));
        }

        if (domain.IsKnown && domain.IsCollected)
        {
            Misshapen(place, $"is an array, but no one list gives the order of '{domain.Declaration.Name}'. List the set, or key the values by member.");
        }
        else if (domain.IsKnown && count != domain.WrittenCount)
        {
            Misshapen(place, $"has an array of length {count} here, but '{domain.Declaration.Name}' has {domain.WrittenCount} {(domain.WrittenCount == 1 ? "member" : "members")}.");
        }
    }

    private void ReadObject(ref JsonCursor json, int level, int position, int field)
    {
        BoundSet domain = values.Domains[level];
        KeyField[] fields = domain.Declaration.Keys;
        while (json.Next())
        {
            Place place = json.Place;
            bool isSound = json.TryReadKey(fields[field], parser, values.Log, out keys[level][field]);
            json.Next();
            if (!isSound)
            {
                json.Skip();
            }
            else if (field == fields.Length - 1)
            {
                int member = domain.Set.Find(keys[level]);
                if (member < 0)
                {
                    domain.ReportUnknown(keys[level], place, values.Log);
                }

                ReadLevel(ref json, level + 1, Descend(position, domain, member));
            }
            else if (json.IsObject)
            {
                ReadObject(ref json, level, position, field + 1);
            }
            else
            {
                Misshapen(json.Place, $"needs an object keyed by the field '{fields[field + 1].Name}' here, not {json.Found}.");
                json.Skip();
            }
        }
    }

    private static int Descend(int position, BoundSet domain, int member) => position < 0 || member < 0 ? -1 : (position * domain.Set.Count) + member;

    private void ReadValue(ref JsonCursor json, int position)
    {
        int spot = json.Spot;
        if (json.Token == JsonTokenType.Null)
        {
            values.Blank(position, spot);
        }
        else if (typeof(T) == typeof(double) && json.TryGetNumber(out double number))
        {
            values.Put(position, Unsafe.As<double, T>(ref number), spot);
        }
        else if (!json.IsArray && !json.IsObject)
        {
            values.PutText(position, typeof(T) == typeof(string) ? json.Text : json.Text.AsSpan().Trim(), json.Token == JsonTokenType.Number ? ValueParser.Invariant : parser, spot);
        }
        else if (typeof(T) != typeof(Interval))
        {
            values.Refuse(position, spot, $"must be one value, not {json.Found}.");
            json.Skip();
        }
        else if (ReadEnds(ref json, out Interval interval) is FormattableString fault)
        {
            values.Refuse(position, spot, fault);
        }
        else
        {
            values.Put(position, Unsafe.As<Interval, T>(ref interval), spot);
        }
    }

    private FormattableString? ReadEnds(ref JsonCursor json, out Interval interval)
    {
        Span<double> ends = stackalloc double[2];
        FormattableString? fault = null;
        bool fits = json.IsArray;
        int count = 0;
        for (; json.Next(); count++)
        {
            fits &= count < 2 && json.Token is JsonTokenType.Number or JsonTokenType.String;
            if (fits && !json.TryGetNumber(out ends[count]))
            {
                fault ??= parser.ReadNumber(json.Text.AsSpan().Trim(), out ends[count]);
            }

            json.Skip();
        }

        interval = new Interval(ends[0], ends[1]);
        return fits && count == 2 ? fault : $"must be [lower, upper] or one number.";
    }

    private void Misshapen(Place place, FormattableString fault)
    {
        values.IsUnreadable = true;
        values.Log.Error(place, $"'{values.Declaration.Name}' {fault}");
    }
}
