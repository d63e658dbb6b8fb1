using System.Globalization;
using ExcelNumberFormat;

namespace RegretDsl.Data;

/// <summary>How a sheet shows a stored number. A table holds the number, date or duration in a plain form, which this spells as a key.</summary>
internal sealed class CellFormat
{
    private const string Day = "yyyy-MM-dd", Moment = "yyyy-MM-dd HH:mm:ss";
    private const int DaysFrom1900To1904 = 1462, LastDay = 2958465;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly DateTime DayZero = new(1899, 12, 31);

    private readonly NumberFormat? format;
    private readonly bool countsFrom1904;
    private readonly bool isRegional;

    private CellFormat(NumberFormat? format, bool countsFrom1904, bool isRegional) => (this.format, this.countsFrom1904, this.isRegional) = (format, countsFrom1904, isRegional);

    public static CellFormat General { get; } = new(null, false, false);

    public bool IsDateOrTime => format is { IsDateTimeFormat: true } or { IsTimeSpanFormat: true };

    public static CellFormat Of(int id, string? code, bool countsFrom1904) =>
        (code ?? BuiltIn(id)) is { Length: < 256 } text && !text.Equals("General", StringComparison.OrdinalIgnoreCase) && new NumberFormat(text) is { IsValid: true } format
            ? new CellFormat(format, countsFrom1904, isRegional: code is null && id is > 22 and not (45 or 46 or 47))
            : General;

    public static string Plain(DateTime date) => date.ToString(date.TimeOfDay == TimeSpan.Zero ? Day : Moment, Invariant);

    /// <summary>The plain form of a date or time; null if the number is none.</summary>
    public string? PlainDateOrTime(double number) =>
        Math.Abs(number) > LastDay - DaysFrom1900To1904 ? null
        : format!.IsTimeSpanFormat ? TimeSpan.FromDays(number).ToString()
        : number < 0 ? null

        // Spreadsheets count a 29 February 1900, which never was.
        : Plain(DateTime.FromOADate(countsFrom1904 ? number + DaysFrom1900To1904 : number < 60 ? number + 1 : number));

    /// <summary>
    /// The spellings of a cell as a key: first its name, then others by which files may refer to it. A date is named year first,
    /// since its look depends on the reader's country; a number that the format rounds keeps its digits, so that keys stay apart.
    /// </summary>
    public string[] SpellingsOf(string plain)
    {
        if (format is null)
        {
            return [plain];
        }

        if (format.IsTimeSpanFormat)
        {
            return TimeSpellings(TimeSpan.Parse(plain, Invariant), plain);
        }

        if (!format.IsDateTimeFormat)
        {
            string shown = Show(double.Parse(plain, Invariant));
            return SignificantDigits(shown) == SignificantDigits(plain) && shown.Length > 0 && (plain[0] != '-' || shown.Contains('-')) ? [shown, plain] : [plain];
        }

        DateTime date = DateTime.ParseExact(plain, [Day, Moment], Invariant);
        return date.Date == (countsFrom1904 ? DateTime.FromOADate(DaysFrom1900To1904) : DayZero) ? TimeSpellings(date.TimeOfDay, plain)
            : isRegional ? [plain, date.ToOADate().ToString(Invariant)]
            : [plain, Show(date)];
    }

    private static string SignificantDigits(string text) => string.Concat(text.Where(char.IsAsciiDigit)).Trim('0');

    private static string? BuiltIn(int id) => id switch
    {
        1 => "0",
        2 => "0.00",
        3 or 37 or 38 => "#,##0",
        4 or 39 or 40 => "#,##0.00",
        9 => "0%",
        10 => "0.00%",
        14 => "m/d/yyyy",
        15 => "d-mmm-yy",
        16 => "d-mmm",
        17 => "mmm-yy",
        18 => "h:mm AM/PM",
        19 => "h:mm:ss AM/PM",
        20 or 32 or 75 => "h:mm",
        21 or 33 or 76 => "h:mm:ss",
        22 => "m/d/yyyy h:mm",
        45 or 78 => "mm:ss",
        46 or 79 => "[h]:mm:ss",
        47 or 80 => "mm:ss.0",

        // The dates of the Chinese, Japanese, Korean and Thai editions.
        (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 74) or 77 or 81 => "yyyy-mm-dd",
        _ => null,
    };

    private string[] TimeSpellings(TimeSpan exact, string plain)
    {
        var time = TimeSpan.FromSeconds(Math.Round(exact.TotalSeconds));
        string clock = string.Create(Invariant, $"{(int)time.TotalHours}:{time:mm}{(time.Seconds == 0 ? "" : time.ToString(@"\:ss", Invariant))}");
        bool hidesSeconds = time.Seconds != 0 && !format!.FormatString.Contains("ss", StringComparison.OrdinalIgnoreCase);
        return time < TimeSpan.Zero ? [plain]
            : [hidesSeconds ? clock : format!.IsTimeSpanFormat ? Show(time) : Show(DayZero.AddYears(100) + time), plain, clock, clock.PadLeft(5, '0'), time.ToString()];
    }

    private string Show(object value) => format!.Format(value, Invariant).Trim();
}
