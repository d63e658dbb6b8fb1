using System.Globalization;
using System.Text;
using RegretDsl.Data;
using static RegretDsl.Import.PlainModel;

namespace RegretDsl.Import;

// The half that takes the entries of each section.
internal sealed partial class MpsScreen
{
    private const int Objective = -1;
    private const int FreeRow = -2;

    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

    private readonly Dictionary<string, StringBuilder> texts = Order.ToDictionary(heading => heading, _ => new StringBuilder());
    private readonly Dictionary<string, int> rowNumbers = [];
    private readonly List<string> freeRows = [];
    private readonly HashSet<int> rowsOfColumn = [];
    private readonly Dictionary<string, string> setNames = [];
    private readonly HashSet<(string Section, int Row)> sides = [];
    private readonly Dictionary<(int Column, bool IsUpper), double> bounds = [];
    private readonly HashSet<int> integersWithoutBounds = [];
    private bool isInteger;

    private bool HasObjective => objectiveName is not null && rowNumbers.GetValueOrDefault(objectiveName) == Objective;

    private void AddRow(string type, string name)
    {
        if (type is not ("N" or "L" or "G" or "E"))
        {
            throw Fault($"The type of a row is N, L, G or E, not {Wording.Quote(type)}.");
        }

        int number = type != "N" ? model.Rows.Count : (objectiveName ??= name) == name ? Objective : FreeRow;
        if (!rowNumbers.TryAdd(name, number))
        {
            throw Fault($"Two rows are named {name}.");
        }

        if (number >= 0)
        {
            model.Rows.Add(name);
            texts["ROWS"].Append(Plain, $" {type} r{number}\n");
        }
        else if (number == FreeRow)
        {
            freeRows.Add(name);
        }
    }

    private void Mark(string marker) => isInteger = marker switch
    {
        "'INTORG'" => true,
        "'INTEND'" => false,
        "'SOSORG'" => throw model.Unsupported(line, Refused["SOS"]),
        _ => throw Fault($"A marker is 'INTORG' or 'INTEND', not {marker}."),
    };

    private void AddEntries(string[] words)
    {
        StringBuilder text = texts["COLUMNS"];
        int known = model.Columns.Count, column = model.Use(words[0]);
        if (column < known - 1)
        {
            throw Fault($"The column {words[0]} has come before. Either two variables have this name, or its entries must stand together.");
        }

        if (column == known)
        {
            Declare(column, isInteger);
        }

        for (int pair = 1; pair < words.Length; pair += 2)
        {
            (int row, double value) = (RowNamed(words[pair]), Number(words[pair + 1]));
            if (row != FreeRow && !rowsOfColumn.Add(row))
            {
                throw Fault($"{words[0]} has two coefficients in {words[pair]}. Do two variables have this name?");
            }

            if (row != FreeRow && value != 0)
            {
                value = row == Objective && double.IsFinite(value) ? value : model.Coefficient(value, line, words[pair], column);
                text.Append(Plain, $" c{column} {(row == Objective ? "cost" : $"r{row}")} {Spell(value)}\n");
            }
        }
    }

    // An entry in a row that HiGHS drops gives the column its place, whatever entries follow.
    private void Declare(int column, bool isWhole)
    {
        rowsOfColumn.Clear();
        texts["COLUMNS"].Append(Plain, $" c{column} spare 0\n");
        if (isWhole)
        {
            model.Integers.Add(column);
            integersWithoutBounds.Add(column);
        }
    }

    private void AddSides(string[] words)
    {
        for (int pair = words.Length % 2; pair < words.Length; pair += 2)
        {
            (int row, double value) = (RowNamed(words[pair]), Number(words[pair + 1]));
            if (row != FreeRow && !sides.Add((section, row)))
            {
                throw Fault($"{words[pair]} is in {section} twice.");
            }

            if (row >= 0)
            {
                texts[section].Append(Plain, $" set r{row} {Spell(value)}\n");
            }
            else if (row == Objective && section == "RHS")
            {
                model.Constant = -value;
            }
        }

        CheckSet(words.Length % 2 == 1 ? words[0] : null);
    }

    private void AddBound(string type, string[] words)
    {
        bool needsValue = type is "UP" or "LO" or "FX" or "UI" or "LI" or "SC" or "SI";
        bool hasSet = words.Length == 3 || (words.Length == 2 && !needsValue && (model.Find(words[1]) >= 0 || model.Find(words[0]) < 0));
        string name = words[hasSet ? 1 : 0];
        if (type is "SC" or "SI")
        {
            throw model.Unsupported(line, $"a semi-{(type == "SC" ? "continuous" : "integer")} variable, {(words.Length > 1 && model.Find(name) < 0 ? words[1] : name)}");
        }

        double value = needsValue ? Number(words[^1]) : 0;
        (string Type, double Value)[] ends = type switch
        {
            "UP" or "LO" or "UI" or "LI" when words.Length > 1 => [(type, value)],
            "FX" when words.Length > 1 => [("LO", value), ("UP", value)],
            "FR" => [("LO", double.NegativeInfinity), ("UP", double.PositiveInfinity)],
            "MI" => [("LO", double.NegativeInfinity)],
            "PL" => [("UP", double.PositiveInfinity)],
            "BV" => [("LI", 0), ("UI", 1)],
            _ => throw Fault("A bound is UP, LO, FX, UI or LI with a column and a number, or FR, MI, PL or BV with a column."),
        };
        CheckSet(hasSet ? words[0] : null);
        int known = model.Columns.Count, column = model.UseLate(name, line);
        if (column == known)
        {
            Declare(column, isWhole: false);
        }

        integersWithoutBounds.Remove(column);
        Array.ForEach(ends, end => Bound(column, end.Type, end.Value));
    }

    private void Bound(int column, string type, double value)
    {
        bool isUpper = type[0] == 'U';
        if (bounds.TryAdd((column, isUpper), value))
        {
            texts["BOUNDS"].Append(Plain, $" {(isUpper ? "UP" : "LO")} set c{column} {Spell(value)}\n");
        }
        else if (bounds[(column, isUpper)] != value)
        {
            throw Fault($"{model.Columns[column]} has two {(isUpper ? "upper" : "lower")} bounds, and solvers differ on which one counts.");
        }

        if (type[1] == 'I')
        {
            model.Integers.Add(column);
        }
    }

    private void CheckSet(string? name)
    {
        if (name is not null && !setNames.TryAdd(section, name) && setNames[section] != name)
        {
            throw Fault($"{section} holds two sets, {setNames[section]} and {name}, and solvers differ on whether the second counts. Keep one, or give both one name.");
        }
    }

    private int RowNamed(string name) => rowNumbers.TryGetValue(name, out int row) ? row : throw Fault($"ROWS has no {Wording.Quote(name)}.{Wording.Suggest(name, rowNumbers.Keys)}");

    private void Finish()
    {
        if (objectiveName is not null && !HasObjective)
        {
            throw new RegretDataException(path, $"OBJNAME is {objectiveName}, but no N row has that name.");
        }

        if (freeRows.Count > 0)
        {
            Warn($"The objective is {objectiveName}. The further N rows, {freeRows.Count} from {freeRows[0]} on, neither count in it nor constrain anything.");
        }

        if (integersWithoutBounds.Count > 0)
        {
            Warn($"Integer variables without any bound are read as binary, as is the custom in MPS. There are {integersWithoutBounds.Count}, from {model.Columns[integersWithoutBounds.Min()]} on.");
        }

        model.Binaries.UnionWith(integersWithoutBounds);
        model.Text.Append("NAME plain\n");
        foreach (string heading in Order)
        {
            model.Text.Append(heading).Append('\n').Append(heading == "ROWS" ? " N cost\n N spare\n" : "").Append(texts[heading]);
        }

        model.Text.Append("ENDATA\n");
    }
}
