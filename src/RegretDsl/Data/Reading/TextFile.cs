using System.Buffers;
using System.Text;
using System.Text.Unicode;
using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>The one place where files are read and their encoding is settled.</summary>
internal static class TextFile
{
    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

    private const string Cure = "Save it as UTF-8, or name its encoding with --encoding (ReadOptions.Encoding).";

    /// <summary>The text of a file, without a byte-order mark.</summary>
    /// <exception cref="RegretDataException">It cannot be read, is too large, or its encoding is unclear.</exception>
    public static string Read(string path, Encoding? encoding = null, Action<DataMessage>? warn = null) =>
        Encoding.UTF8.GetString(ToUtf8(ReadBytes(path), path, encoding, warn));

    /// <summary>The encoding with a name or a code page number, such as <c>windows-1250</c> or <c>932</c>; null if there is none.</summary>
    public static Encoding? EncodingNamed(string name)
    {
        name = name.Trim().ToLowerInvariant().Replace('_', '-');
        name = name switch { "utf8" or "utf-8-sig" => "utf-8", "utf16" => "utf-16", "latin-1" => "latin1", "mac-roman" or "macroman" => "macintosh", _ => name };
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name, out int page)
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static bool IsStandardInput(string path) => path == StandardInput && !File.Exists(path);

    /// <summary>What messages call a path.</summary>
    public static string NameOf(string path) => IsStandardInput(path) ? "standard input" : path;

    public static ArraySegment<byte> ReadBytes(string path, long limit = DataLimits.Bytes)
    {
        try
        {
            // A spreadsheet program may have the file open.
            using Stream file = IsStandardInput(path)
                ? Console.OpenStandardInput()
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            long length = file.CanSeek ? file.Length : 0;
            byte[] bytes = length <= limit ? GC.AllocateUninitializedArray<byte>((int)length + 1) : throw TooLarge(path);
            int filled = 0;
            while ((filled += file.ReadAtLeast(bytes.AsSpan(filled), bytes.Length - filled, throwOnEndOfStream: false)) == bytes.Length)
            {
                Array.Resize(ref bytes, filled <= limit ? (int)Math.Min(limit + 1, 4096 + (2L * filled)) : throw TooLarge(path));
            }

            return new ArraySegment<byte>(bytes, 0, filled);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new RegretDataException(path, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "There is no such file.",
                _ when Directory.Exists(path) => "This is a folder, but a file is needed.",
                _ => $"The file cannot be read: {error.Message}",
            });
        }
    }

    public static RegretDataException TooLarge(string place) =>
        new(place, Invariant($"The input is past the limit of {DataLimits.Bytes >> 20} MB in all; a workbook counts as unpacked."));

    /// <summary>The text as valid UTF-8. A byte-order mark outranks <paramref name="stated"/>.</summary>
    public static ArraySegment<byte> ToUtf8(ArraySegment<byte> bytes, string path, Encoding? stated, Action<DataMessage>? warn)
    {
        Encoding encoding = MarkedEncoding(bytes) ?? stated ?? UnmarkedUtf16(bytes) ?? UnmarkedEncoding(bytes, path, warn);
        ArraySegment<byte> text = encoding.CodePage == Encoding.UTF8.CodePage && Utf8.IsValid(bytes) ? bytes : Convert(bytes, encoding, path);
        while (text.AsSpan().StartsWith(Encoding.UTF8.Preamble))
        {
            text = text[Encoding.UTF8.Preamble.Length..];
        }

        // Some Windows programs still end a file with Ctrl+Z.
        text = text[..text.AsSpan().TrimEnd((byte)0x1A).Length];
        return text.AsSpan().IndexOf((byte)0) is >= 0 and int zero
            ? throw new RegretDataException(LineOf(path, text, zero), $"The file holds a zero byte, so it is damaged or is not text. {Cure}")
            : text;
    }

    /// <summary>The number of the line that holds a byte, whichever way lines end.</summary>
    public static int LineAt(ReadOnlySpan<byte> text, int offset) => 1 + text[..offset].Count(text.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r');

    private static string LineOf(string path, ReadOnlySpan<byte> text, int offset) => Invariant($"{path}, line {LineAt(text, offset)}");

    private static Encoding? MarkedEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // Digits and punctuation put a zero in every other byte.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int sampled = Math.Min(bytes.Length, 4096), even = 0, odd = 0;
        for (int at = 0; at + 1 < sampled; at += 2)
        {
            even += bytes[at] == 0 ? 1 : 0;
            odd += bytes[at + 1] == 0 ? 1 : 0;
        }

        return odd > (sampled / 8) + (4 * even) ? Encoding.Unicode : even > (sampled / 8) + (4 * odd) ? Encoding.BigEndianUnicode : null;
    }

    private static Encoding UnmarkedEncoding(ReadOnlySpan<byte> bytes, string path, Action<DataMessage>? warn)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        // Western text has its accents one or two at a time, and they do not happen to form UTF-8.
        for (int at = 0, run = 0; at < bytes.Length; at++)
        {
            run = bytes[at] < 0x80 ? 0 : run + 1;
            if (run > 3 || bytes[at] is 0 or 0x81 or 0x8D or 0x8F or 0x90 or 0x9D
                || (run == 1 && bytes[at] is 0xC2 or 0xC3 or 0xC4 or 0xC5 or (>= 0xE2 and <= 0xE9) && Rune.DecodeFromUtf8(bytes[at..], out _, out _) == OperationStatus.Done))
            {
                throw new RegretDataException(LineOf(path, bytes, at), $"The file is neither UTF-8 nor Windows-1252 throughout. {Cure}");
            }
        }

        string place = LineOf(path, bytes, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF));
        warn?.Invoke(new DataMessage(place, "The file is not UTF-8 and is read as Windows-1252. If that is wrong, name its encoding with --encoding (ReadOptions.Encoding)."));
        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    private static byte[] Convert(ArraySegment<byte> bytes, Encoding encoding, string path)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            string text = strict.GetString(bytes);
            return Encoding.UTF8.GetByteCount(text) <= DataLimits.Bytes ? Encoding.UTF8.GetBytes(text) : throw TooLarge(path);
        }
        catch (DecoderFallbackException error)
        {
            throw new RegretDataException(
                LineOf(path, bytes, Math.Clamp(error.Index, 0, bytes.Count)), $"The file is not valid {encoding.WebName} here; it may be cut short. {Cure}");
        }
    }
}
