using System.ComponentModel;
using System.Globalization;

namespace RegretDsl.Data;

/// <summary>
/// For generated code: a number with a bound on the error that binary floating point has put into it. Numbers within that
/// error of each other are equal, so decimals behave as they do on paper. Whole numbers carry no error.
/// </summary>
/// <remarks>The compiler folds constants with this same source file.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
#if NETSTANDARD
internal
#else
public
#endif
readonly partial struct Real : IEquatable<Real>
{
    /// <summary>The most that one rounding changes a number by, as a fraction of it.</summary>
    private const double Rounding = 1.0 / (1L << 53);

    // Beyond this, even a short decimal such as 1e23 may have no double of its own.
    private const double LargestWhole = 1e18;

    private readonly double value;
    private readonly double error;

    private Real(double value, double error) => (this.value, this.error) = (value, error < double.PositiveInfinity ? error : 0);

    /// <summary>A literal, or a number from the data.</summary>
    public static implicit operator Real(double number) => Rounded(number, 0);

    /// <summary>The short decimal within the number's error, if there is one; else the number as computed.</summary>
    public static implicit operator double(Real number) => number.error <= Rounding * Math.Abs(number.value) ? number.value : number.AsDecimal();

    /// <summary>The number with the other sign.</summary>
    public static Real operator -(Real number) => new(-number.value, number.error);

    /// <summary>The sum, which is exactly 0 if the two cancel.</summary>
    public static Real operator +(Real left, Real right) =>
        Math.Abs(left.value + right.value) <= left.error + right.error ? default : Rounded(left.value + right.value, left.error + right.error);

    /// <summary>The difference, which is exactly 0 if the two are equal.</summary>
    public static Real operator -(Real left, Real right) => left + -right;

    /// <summary>The product.</summary>
    public static Real operator *(Real left, Real right) =>
        Rounded(left.value * right.value, (left.error * Math.Abs(right.value)) + (right.error * Math.Abs(left.value)));

    /// <summary>The quotient.</summary>
    public static Real operator /(Real left, Real right)
    {
        double quotient = left.value / right.value;
        return Rounded(quotient, (left.error + (right.error * Math.Abs(quotient))) / Math.Abs(right.value));
    }

    /// <summary>The remainder, with the sign of the divisor.</summary>
    public static Real operator %(Real left, Real right)
    {
        double remainder = left.value % right.value;
        remainder += remainder != 0 && (remainder < 0) != (right.value < 0) ? right.value : 0;
        Real quotient = left / right;

        // Where the dividend's error reaches past the divisor, the digits as stored are all that there is to go by.
        return IsWhole(left.value) && IsWhole(right.value) && (left.error + right.error == 0 || left.error > Math.Abs(right.value)) ? remainder
            : Floor(quotient) == Ceil(quotient) ? default(Real)
            : Rounded(remainder, left.error + (right.error * (Math.Abs(quotient.value) + 1)));
    }

    /// <summary>Whether the two differ by no more than their errors.</summary>
    public static bool operator ==(Real left, Real right) => left.value == right.value || Math.Abs(left.value - right.value) <= left.error + right.error;

    /// <summary>Whether the two differ by more than their errors.</summary>
    public static bool operator !=(Real left, Real right) => !(left == right);

    /// <summary>Whether the first is smaller by more than their errors.</summary>
    public static bool operator <(Real left, Real right) => right.value - left.value > left.error + right.error;

    /// <summary>Whether the first is larger by more than their errors.</summary>
    public static bool operator >(Real left, Real right) => right < left;

    /// <summary>Whether the first is smaller, or the two are equal.</summary>
    public static bool operator <=(Real left, Real right) => left.value < right.value || left == right;

    /// <summary>Whether the first is larger, or the two are equal.</summary>
    public static bool operator >=(Real left, Real right) => right <= left;

    /// <summary>Whether the two have the very same value and error.</summary>
    public bool Equals(Real other) => value.Equals(other.value) && error.Equals(other.error);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Real other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => value.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => ((double)this).ToString(CultureInfo.InvariantCulture);

    private static bool IsWhole(double number) => number == Math.Floor(number);

    /// <summary>The result of one operation, whose operands have handed on some error.</summary>
    private static Real Rounded(double result, double inherited) =>
        new(result, inherited == 0 && IsWhole(result) && Math.Abs(result) <= LargestWhole ? 0 : inherited + (Rounding * Math.Abs(result)));

    /// <summary>A running total whose error does not grow with the number of terms.</summary>
    public struct Sum
    {
        private double total;
        private double roundedOff;
        private double error;

        /// <summary>The total so far.</summary>
        public readonly Real Value => Rounded(Math.Abs(total) < double.PositiveInfinity ? total + roundedOff : total, error);

        /// <summary>Adds a term.</summary>
        public void Add(Real term)
        {
            double next = total + term.value;
            roundedOff += Math.Abs(total) >= Math.Abs(term.value) ? total - next + term.value : term.value - next + total;
            (total, error) = (next, error + term.error);
            if (Math.Abs(total + roundedOff) <= error)
            {
                this = default;
            }
        }
    }
}
