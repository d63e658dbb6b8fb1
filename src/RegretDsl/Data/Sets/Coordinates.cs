namespace RegretDsl.Data;

/// <summary>The parameters that put the members of a set on a map: <c>x</c> and <c>y</c>, or longitude and latitude.</summary>
internal sealed class Coordinates
{
    private static readonly (string East, string North)[] Pairs = [("x", "y"), ("lon", "lat"), ("longitude", "latitude")];

    private readonly Dictionary<string, Func<int, double>> axes = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Both coordinates by position in the set, and whether they are degrees; null without a whole pair.</summary>
    public (Func<int, double> East, Func<int, double> North, bool AreDegrees)? Axes =>
        Array.FindIndex(Pairs, pair => axes.ContainsKey(pair.East) && axes.ContainsKey(pair.North)) is >= 0 and int found
            ? (axes[Pairs[found].East], axes[Pairs[found].North], found > 0)
            : null;

    /// <summary>Leaves a parameter with its set if it is a coordinate, and returns it.</summary>
    public static Parameter<T> Noting<T>(string name, Parameter<T> parameter)
    {
        Func<int, double>? axis = parameter switch
        {
            Parameter<Real> reals => position => reals[position],
            Parameter<double> numbers => position => numbers[position],
            Parameter<int> integers => position => integers[position],
            _ => null,
        };
        bool IsNamed(string known) => known.Equals(name, StringComparison.OrdinalIgnoreCase);
        if (axis is not null && parameter.Index.FieldNames.Count == 1 && Array.Exists(Pairs, pair => IsNamed(pair.East) || IsNamed(pair.North)))
        {
            (parameter.Index.Coordinates ??= new()).axes[name] = axis;
        }

        return parameter;
    }
}
