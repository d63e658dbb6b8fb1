using System.Runtime.CompilerServices;

namespace RegretDsl.Data;

/// <summary>Turns texts into keys and values. Each method returns null, or the fault as the rest of a sentence about the value.</summary>
/// <param name="stated">The only decimal separator allowed, if one was stated.</param>
/// <param name="settle">The decimal separator for a text such as <c>1,234</c> that fits both; null if nothing settles it.</param>
internal sealed class ValueParser(char? stated, Func<ReadOnlyMemory<char>, char?> settle)
{
    /// <summary>For numbers that a program wrote.</summary>
    public static ValueParser Invariant { get; } = new('.', _ => '.');

    /// <summary>For a text that stands alone: a point is a decimal point unless the options say otherwise.</summary>
    public static ValueParser ForLoneText(ReadOptions options) => new(null, text => options.DecimalSeparator ?? (text.Span.Contains('.') ? '.' : null));

    /// <summary>For a setting or a text in JSON, which follows the tables of its load where it has two readings.</summary>
    public static ValueParser ForLoneText(ReadContext context, Origin origin) =>
        new(null, text => context.Options.DecimalSeparator ?? context.Numbers.Settle(text.Span, new Place(origin), own: null, expectsPoint: true));

    public static FormattableString? ToWhole(double number, out int whole)
    {
        number = double.IsInteger(number) ? number : NumberText.WithoutNoise(number);
        bool fits = number is >= int.MinValue and <= int.MaxValue;
        whole = fits ? (int)number : 0;
        if (!fits)
        {
            return $"is {number}, but must lie between {int.MinValue:N0} and {int.MaxValue:N0}.";
        }

        return whole == number ? null : (FormattableString)$"is {number}, but must be a whole number.";
    }

    public FormattableString? Read<T>(ReadOnlySpan<char> text, out T value)
    {
        value = default!;
        if (typeof(T) == typeof(double))
        {
            return ReadNumber(text, out Unsafe.As<T, double>(ref value));
        }

        if (typeof(T) == typeof(Interval))
        {
            return ReadInterval(text, out Unsafe.As<T, Interval>(ref value));
        }

        if (typeof(T) == typeof(int))
        {
            return ReadNumber(text, out double number) ?? ToWhole(number, out Unsafe.As<T, int>(ref value));
        }

        if (typeof(T) == typeof(bool))
        {
            return ReadBoolean(text, out Unsafe.As<T, bool>(ref value));
        }

        value = (T)(object)KeyText.Composed(text.ToString());
        return null;
    }

    /// <summary>Reads a key, or reports why it is none.</summary>
    public bool TryReadKey(ReadOnlySpan<char> text, KeyField field, Place place, MessageLog log, out Key key)
    {
        key = default;
        if (text.IsWhiteSpace())
        {
            log.Error(place, $"A key is blank; a member of '{field.Set.Name}' is needed.");
            return false;
        }

        if (ReadKey(text, field, out key) is FormattableString fault)
        {
            log.Error(place, $"A member of '{field.Set.Name}' {fault}");
            return false;
        }

        return true;
    }

    public FormattableString? ReadKey(ReadOnlySpan<char> text, KeyField field, out Key key)
    {
        if (field.IsText)
        {
            key = new Key(KeyText.Composed(text.ToString()));
            return null;
        }

        FormattableString? fault = Read(text, out int number);
        key = new Key(number);
        return fault;
    }

    public bool TryReadNumber(ReadOnlySpan<char> text, out double value) =>
        TryReadPlain(text, out value) || (NumberText.IsNumber(text) && ReadNumber(text, out value) is null);

    public FormattableString? ReadNumber(ReadOnlySpan<char> text, out double value)
    {
        if (TryReadPlain(text, out value))
        {
            return null;
        }

        text = NumberText.Narrowed(text);
        bool fitsPoint = NumberText.Fits(text, '.'), fitsComma = NumberText.Fits(text, ',');
        if (!fitsPoint && !fitsComma)
        {
            return text is SheetText.Uncalculated
                ? (FormattableString)$"is a formula with no saved result. Open the workbook in a spreadsheet program, recalculate it and save it."
                : $"is {Wording.Quote(text)}, which is not a number.";
        }

        if (stated is char only && !(only == '.' ? fitsPoint : fitsComma))
        {
            return $"is {Wording.Quote(text)}, which is not a number with '{only}' as the decimal separator.";
        }

        char? mark = stated ?? (!fitsPoint ? ',' : fitsComma && text.ContainsAny('.', ',') ? settle(text.ToArray()) : '.');
        if (mark is null)
        {
            return $"is {Wording.Quote(text)}, which is ambiguous: --decimal . reads it as {NumberText.Read(text, '.')}, and --decimal , as {NumberText.Read(text, ',')} (ReadOptions.DecimalSeparator).";
        }

        value = NumberText.Read(text, mark.Value);
        return null;
    }

    private static FormattableString? ReadBoolean(ReadOnlySpan<char> text, out bool value)
    {
        bool? truth = TruthWords.Read(KeyText.Composed(text.ToString()));
        value = truth == true;
        return truth is not null ? null : (FormattableString)$"is {Wording.Quote(text)}, but must be true or false (or yes, no, 1, 0).";
    }

    private bool TryReadPlain(ReadOnlySpan<char> text, out double value) => NumberText.TryReadDigits(text, out value) || (stated != ',' && NumberText.TryReadDecimal(text, out value));

    private FormattableString? ReadInterval(ReadOnlySpan<char> text, out Interval value)
    {
        value = default;
        NumberText.SplitRange(text, out ReadOnlySpan<char> lowerText, out ReadOnlySpan<char> upperText);
        double upper = 0;
        if ((ReadNumber(lowerText, out double lower) ?? ReadNumber(upperText, out upper)) is FormattableString fault)
        {
            return text is SheetText.Uncalculated || (NumberText.LooksNumeric(lowerText) && NumberText.LooksNumeric(upperText))
                ? fault
                : $"is {Wording.Quote(text)}, which is not an interval. Write 3..7, 3-7, [3, 7] or one number.";
        }

        value = new Interval(lower, upper);
        return null;
    }
}
