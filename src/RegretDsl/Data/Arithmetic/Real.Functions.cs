using System.Globalization;

namespace RegretDsl.Data;

// The language's functions, and the way back to a double. Outside its domain, a function gives a number that is not finite.
readonly partial struct Real
{
    private const int DecimalDigits = 15;

    private static readonly double[] ExactPowersOfTen =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    internal bool IsFinite => Math.Abs(value) < double.PositiveInfinity;

    /// <summary>The smaller of two numbers.</summary>
    public static Real Min(Real left, Real right) => left.value <= right.value || double.IsNaN(left.value) ? left : right;

    /// <summary>The larger of two numbers.</summary>
    public static Real Max(Real left, Real right) => -Min(-left, -right);

    /// <summary>The number without its sign.</summary>
    public static Real Abs(Real number) => new(Math.Abs(number.value), number.error);

    /// <summary>The largest integer that is at most the number.</summary>
    public static double Floor(Real number) =>
        Math.Round(number.value) is var nearest && Math.Abs(nearest - number.value) <= number.error ? nearest : Math.Floor(number.value);

    /// <summary>The smallest integer that is at least the number.</summary>
    public static double Ceil(Real number) => 0 - Floor(-number);

    /// <summary>The nearest integer; a half goes away from zero.</summary>
    public static double Round(Real number) =>
        number.value < 0 ? 0 - Round(-number)
        : IsWhole(number.value) ? number.value
        : Math.Floor(number.value) + (number.value - Math.Floor(number.value) >= 0.5 - Math.Min(number.error, 0.25) ? 1 : 0);

    internal static Real Sqrt(Real number) => Math.Sqrt(number.value) is var root && root > 0 ? Rounded(root, number.error / (2 * root)) : root;

    internal static Real Exp(Real number) => Approximated(Math.Exp(number.value), number.error);

    internal static Real Log(Real number) =>
        number == 1 ? default : Approximated(Math.Log(number.value), number.error / Math.Abs(number.value * Math.Log(number.value)));

    internal static Real Power(Real number, Real exponent)
    {
        double power = Math.Pow(number.value, exponent), size = Math.Abs(number.value);
        return size == 0 || (number.error + exponent.error == 0 && exponent.value >= 0 && Math.Abs(power) <= LargestWhole)
            ? Math.Round(power)
            : Approximated(power, (Math.Abs(exponent.value) * number.error / size) + (2 * Math.Abs(Math.Log(size)) * exponent.error));
    }

    /// <summary>The result of a library function, which may be a rounding further off than an arithmetic operation.</summary>
    private static Real Approximated(double result, double inheritedFraction) => Rounded(result, Math.Abs(result) * (inheritedFraction + Rounding));

    private static int BinaryExponent(double number) => (int)(BitConverter.DoubleToInt64Bits(number) >> 52) - 1023;

    // Decimals with this many places lie further apart than the error reaches, so at most one of them fits.
    private double AsDecimal()
    {
        const double DigitsPerBit = 0.30102999566398120;
        int places = (int)Math.Floor(-DigitsPerBit * (BinaryExponent(error) + 2));
        double nearest = Math.Abs(places) >= ExactPowersOfTen.Length ? RoundedAsText(places)
            : places >= 0 ? Math.Round(value * ExactPowersOfTen[places]) / ExactPowersOfTen[places]
            : Math.Round(value / ExactPowersOfTen[-places]) * ExactPowersOfTen[-places];
        return Math.Abs(nearest - value) <= error + (Rounding * Math.Abs(value)) ? nearest : value;
    }

    private double RoundedAsText(int places)
    {
        int digits = (int)Math.Min(DecimalDigits, Math.Max(1, places + Math.Floor(Math.Log10(Math.Abs(value))) + 1));
        string text = value.ToString("E" + (digits - 1).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double rounded) ? rounded : value;
    }
}
