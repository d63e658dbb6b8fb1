using System.Globalization;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>A plan as a table: <c>variable</c>, as many <c>index</c> columns as the widest variable needs, and <c>value</c>. Zeros are left out.</summary>
internal static class PlanCsv
{
    public static void Write(TextWriter writer, IReadOnlyList<Family> variables, IReadOnlyList<double> values)
    {
        variables = [.. Family.AsWritten(variables)];
        int width = variables.Select(variable => variable.Index.FieldNames.Count).DefaultIfEmpty().Max();
        string[] header = ["variable", .. Enumerable.Range(1, width).Select(number => FormattableString.Invariant($"index{number}")), "value"];
        IEnumerable<string[]> rows =
            from variable in variables
            from position in Enumerable.Range(0, variable.Count)
            let value = values[variable.First + position]
            where value != 0
            select RowOf(variable.Name, variable.Index.KeysAt(position), width, value);
        CsvOutput.Write(writer, rows.Prepend(header));
    }

    public static void Read(Table table, PlanCollector plan, ReadContext context, bool isWorkbook = false)
    {
        table.HeaderRow = table.RowCount == 0 ? -1 : context.Headers.FindRow(table);
        string[] headers = table.RowCount == 0 ? [] : [.. table.TextsOf(table.HeaderRow).Select(header => NameMatcher.Fold(header))];
        (int nameColumn, int valueColumn) = (Array.IndexOf(headers, "VARIABLE"), Array.IndexOf(headers, "VALUE"));
        if (nameColumn < 0 || valueColumn < 0)
        {
            throw new RegretDataException(table.Name, "A plan needs the columns variable, index1, index2 and so on, and value, as --output writes them.");
        }

        int[] keyColumns = [.. Enumerable.Range(1, headers.Length).Select(number => Array.IndexOf(headers, FormattableString.Invariant($"INDEX{number}"))).TakeWhile(column => column >= 0)];
        keyColumns = keyColumns.Length > 0 ? keyColumns : [.. Enumerable.Range(nameColumn + 1, Math.Max(0, valueColumn - nameColumn - 1))];
        TableChecks.CheckRows(table, context.Log);
        var cells = new CellReader(table, context.Options, [valueColumn]);
        for (int row = table.HeaderRow + 1; row < table.RowCount; row++)
        {
            if (plan.VariableNamed(CsvOutput.Unguard(table[row, nameColumn]).ToString(), table.At(row, nameColumn)) is not Family variable)
            {
                continue;
            }

            int used = Array.FindLastIndex(keyColumns, column => !table[row, column].IsEmpty) + 1;
            string[] keys = [.. keyColumns.Take(used).Select(column => CsvOutput.Unguard(table.Raw(row, column)).ToString())];

            // A workbook of ours holds keys as they are, but one that was saved from our CSV still has their guards.
            string[] raw = [.. keyColumns.Take(used).Select(column => table.Raw(row, column).ToString())];
            keys = isWorkbook && plan.Has(variable, raw) ? raw : keys;
            if (cells.ParserAt(row, valueColumn).ReadNumber(table[row, valueColumn], out double value) is FormattableString fault)
            {
                context.Log.Error(table.At(row, valueColumn), $"The value {fault}");
            }
            else
            {
                plan.Put(variable, keys, value, table.AtRow(row));
            }
        }
    }

    private static string[] RowOf(string name, Key[] keys, int width, double value) =>
    [
        CsvOutput.Guard(name),
        .. keys.Select(key => key.Text is null ? key.ToString() : CsvOutput.Guard(key.Text)),
        .. Enumerable.Repeat("", width - keys.Length),
        value.ToString(CultureInfo.InvariantCulture),
    ];
}
