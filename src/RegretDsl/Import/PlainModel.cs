using System.Globalization;
using System.Text;
using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Import;

/// <summary>A model file, checked and spelt in the one way that HiGHS is known to read right: column 3 is <c>c3</c> and row 3 is <c>r3</c>.</summary>
/// <remarks>
/// Left to itself, HiGHS 1.12 says nothing as it drops the objective after <c>Maximise</c>, a constant left of <c>&lt;=</c> or a column called
/// <c>name</c>, minimises after <c>OBJSENSE MAXIMIZE</c>, counts a repeated cost once, and reads <c>3,5</c> as 3 and <c>inflow</c> as infinity.
/// </remarks>
internal sealed class PlainModel(string path, string extension)
{
    /// <summary>HiGHS leaves out a coefficient of this size or less, and cannot be set to keep it.</summary>
    public const double Negligible = 1e-12;

    private readonly Dictionary<string, int> columnNumbers = [];

    public string Path => path;

    public string Extension => extension;

    public StringBuilder Text { get; } = new();

    public List<string> Columns { get; } = [];

    public List<string> Rows { get; } = [];

    public HashSet<int> Integers { get; } = [];

    /// <summary>The integers that lie between 0 and 1 whatever their bounds say.</summary>
    public HashSet<int> Binaries { get; } = [];

    /// <summary>Null if the file does not say.</summary>
    public ObjectiveSense? Sense { get; set; }

    /// <summary>Whether the file's writer is known to leave out that a model maximises.</summary>
    public bool HasLostSense { get; set; }

    public double Constant { get; set; }

    public List<DataMessage> Warnings { get; } = [];

    public static ObjectiveSense? SenseNamed(string word) => word.ToUpperInvariant() switch
    {
        "MIN" or "MINIMIZE" or "MINIMISE" or "MINIMUM" => ObjectiveSense.Minimize,
        "MAX" or "MAXIMIZE" or "MAXIMISE" or "MAXIMUM" => ObjectiveSense.Maximize,
        _ => null,
    };

    public static bool IsInfinity(ReadOnlySpan<char> word) => word.Equals("inf", StringComparison.OrdinalIgnoreCase) || word.Equals("infinity", StringComparison.OrdinalIgnoreCase);

    public static string Spell(double number) => double.IsFinite(number) ? (number + 0.0).ToString("R", CultureInfo.InvariantCulture) : number > 0 ? "1e30" : "-1e30";

    /// <summary>The number of a column, or -1.</summary>
    public int Find(string name) => columnNumbers.GetValueOrDefault(name, -1);

    /// <summary>The number of a column, which is declared by its first use.</summary>
    public int Use(string name)
    {
        if (columnNumbers.TryAdd(name, Columns.Count))
        {
            Columns.Add(name);
        }

        return columnNumbers[name];
    }

    /// <summary>The same after the constraints, where a new name may be a slip that costs another variable its bound or its type.</summary>
    public int UseLate(string name, int line)
    {
        if (Find(name) < 0 && Warnings.Count < 20)
        {
            Warnings.Add(new(At(line), $"{name} is in neither the objective nor a constraint. Is it misspelt?"));
        }

        return Use(name);
    }

    public double Coefficient(double value, int line, string row, int column) => value == 0 || (Math.Abs(value) > Negligible && double.IsFinite(value)) ? value
        : throw Fault(line, Invariant($"In {row}, the coefficient of {Columns[column]} is {value}, {(double.IsFinite(value) ? "which solvers would take for 0. Write 0, or scale the constraint up" : "but must be finite")}."));

    public string At(int line) => Invariant($"{path}, line {line}");

    public RegretDataException Fault(int line, string message) => new(At(line), message);

    public RegretDataException Unsupported(int line, string part) => Fault(line, NotLinear.Message(part));
}
