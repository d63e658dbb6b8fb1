namespace RegretDsl.Data;

/// <summary>Opens files and folders in the formats that are understood.</summary>
internal static class DataFormats
{
    /// <summary>Whether a path is a folder, or is named as JSON, a table or a workbook.</summary>
    public static bool IsKnown(string path) =>
        Directory.Exists(path) || ExtensionOf(path) is ".JSON" or ".CSV" or ".TSV" or ".XLSX" or ".XLSM" or ".XLS" or ".XLSB" or ".ODS";

    /// <summary>The data files of a folder, in order, or else the path itself.</summary>
    public static string[] FilesAt(string path, NameMatcher names)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        try
        {
            string[] files = [.. Directory.EnumerateFiles(path).Where(file => IsData(file, names)).Order(StringComparer.Ordinal)];
            return files.Length > 0 ? files : throw new RegretDataException(path, "The folder holds no .csv, .tsv, .json or .xlsx file.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RegretDataException(path, $"The folder cannot be read: {error.Message}");
        }
    }

    /// <summary>Goes by the content where the name does not settle the format.</summary>
    public static List<IDataFile> Open(string path, ArraySegment<byte> bytes, ReadContext context)
    {
        if (IsWorkbook(path, bytes))
        {
            return [.. Workbook.Read(path, bytes, context).SelectMany(sheet => TableFile.Match(sheet, context))];
        }

        ArraySegment<byte> text = Decode(path, bytes, context);
        if (IsJson(path, text))
        {
            return [new JsonFile(new JsonText(path, text), context)];
        }

        return TableFile.Match(CsvTable.Read(path, text, context), context);
    }

    public static bool IsWorkbook(string path, ReadOnlySpan<byte> bytes) =>
        bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] || ExtensionOf(path) is ".XLSX" or ".XLSM";

    public static bool IsJson(string path, ReadOnlySpan<byte> text) =>
        ExtensionOf(path) == ".JSON" || (ExtensionOf(path) is not (".CSV" or ".TSV") && text.TrimStart(" \t\r\n"u8) is [(byte)'{', ..]);

    public static ArraySegment<byte> Decode(string path, ArraySegment<byte> bytes, ReadContext context)
    {
        ArraySegment<byte> text = TextFile.ToUtf8(bytes, path, context.Options.Encoding, context.Warn);
        context.CountSource(path);
        context.CountBytes(path, Math.Max(bytes.Count, text.Count));
        return WithoutFences(text);
    }

    // Text that is copied from a chat or a README may stand between two lines of ```. They become spaces, so that places keep their numbers.
    private static ArraySegment<byte> WithoutFences(ArraySegment<byte> text)
    {
        ReadOnlySpan<byte> content = text.AsSpan().TrimEnd(" \r\n"u8);
        if (!content.StartsWith("```"u8) || !content.EndsWith("\n```"u8))
        {
            return text;
        }

        byte[] inner = content[..^3].ToArray();
        inner.AsSpan(0, inner.AsSpan().IndexOfAny("\r\n"u8)).Fill((byte)' ');
        return inner;
    }

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToUpperInvariant();

    // Hidden files and the lock files of spreadsheet programs are passed over, as are notes in .txt files.
    private static bool IsData(string file, NameMatcher names)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        return name is not ("" or ['.', ..] or ['~', '$', ..])
            && (IsKnown(file) || (ExtensionOf(file) == ".TXT" && (names.Candidates(name).Length > 0 || NameMatcher.Fold(name) == ScalarTable.FoldedName)));
    }
}
