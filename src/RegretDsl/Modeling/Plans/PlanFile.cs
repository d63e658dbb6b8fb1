using System.Text.Json;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>Reads a plan from a result's JSON, or from the table that <see cref="PlanCsv"/> writes.</summary>
internal static class PlanFile
{
    /// <summary>One value per column of <paramref name="variables"/>.</summary>
    /// <exception cref="RegretDataException">The file cannot be read, or does not fit the variables.</exception>
    public static double[] Read(string path, ArraySegment<byte> bytes, IReadOnlyList<Family> variables, ReadOptions? options = null) => Collect(path, bytes, variables, options).Values;

    /// <summary>The same, with the variables that the file does not mention.</summary>
    public static PlanCollector Read(string path, IReadOnlyList<Family> variables, ReadOptions? options = null) => Collect(path, TextFile.ReadBytes(path), variables, options);

    private static PlanCollector Collect(string path, ArraySegment<byte> bytes, IReadOnlyList<Family> variables, ReadOptions? options)
    {
        // The options for the data's delimiter and decimals do not apply to a plan as the tool wrote it.
        options ??= new ReadOptions();
        options = bytes.AsSpan().TrimStart(System.Text.Encoding.UTF8.Preamble).StartsWith("variable,"u8)
            ? options with { Delimiter = null, DecimalSeparator = null, Encoding = System.Text.Unicode.Utf8.IsValid(bytes) ? null : options.Encoding }
            : options;
        var context = new ReadContext(new DataSchema(), options, new MessageLog(options.OnWarning));
        var plan = new PlanCollector(variables, context);
        if (DataFormats.IsWorkbook(path, bytes))
        {
            PlanCsv.Read(Workbook.Read(path, bytes, context).FirstOrDefault(sheet => sheet.RowCount > 0) ?? new Table(path, "", 0), plan, context, isWorkbook: true);
        }
        else if (DataFormats.Decode(path, bytes, context) is var text && DataFormats.IsJson(path, text))
        {
            ReadResult(new JsonText(path, text), plan, context.Log);
        }
        else
        {
            PlanCsv.Read(CsvTable.Read(path, text, context), plan, context);
        }

        context.Log.ThrowIfErrors();
        return plan;
    }

    private static void ReadResult(JsonText text, PlanCollector plan, MessageLog log)
    {
        if (text.ReadTopKeys().FindAll(top => top.Key == "solution") is not [(_, int offset)])
        {
            throw new RegretDataException(text.Name, "A result needs one key \"solution\", as --json writes it.");
        }

        JsonCursor json = text.At(offset);
        if (!json.IsObject)
        {
            throw new RegretDataException(json.Place.Describe(), $"This result holds no plan: its solution is {json.Found}.");
        }

        while (json.Next())
        {
            Family? variable = plan.VariableNamed(json.Text, json.Place);
            json.Next();
            if (variable is null || !json.IsArray)
            {
                if (variable is not null)
                {
                    log.Error(json.Place, $"'{variable.Name}' needs an array of entries, not {json.Found}.");
                }

                json.Skip();
                continue;
            }

            while (json.Next())
            {
                ReadEntry(ref json, variable, plan, log);
            }
        }
    }

    private static void ReadEntry(ref JsonCursor json, Family variable, PlanCollector plan, MessageLog log)
    {
        Place place = json.Place;
        List<string>? keys = null;
        double? value = null;
        bool isObject = json.IsObject, isSound = isObject;
        while (isObject && json.Next())
        {
            string field = json.Text;
            json.Next();
            if (field == "index")
            {
                isSound &= keys is null && json.IsArray;
                keys = [];
                for (bool isArray = json.IsArray; isArray && json.Next(); json.Skip())
                {
                    isSound &= json.Token is JsonTokenType.String or JsonTokenType.Number;
                    keys.Add(json.Text);
                }
            }
            else if (field == "value")
            {
                isSound &= json.TryGetNumber(out double number) && value is null;
                value = number;
            }

            json.Skip();
        }

        json.Skip();
        if (isSound && value is not null)
        {
            plan.Put(variable, keys ?? [], value.Value, place);
        }
        else
        {
            log.Error(place, $"An entry is written {{ \"index\": [...], \"value\": 1 }}.");
        }
    }
}
