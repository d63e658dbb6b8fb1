using System.IO.Compression;
using System.Text;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Import;

/// <summary>Opens an LP or MPS file, gzipped or not.</summary>
internal static class ModelText
{
    public static bool IsModelFile(string path) => ExtensionOf(path) is ".LP" or ".MPS";

    /// <summary>The file's name without its extensions.</summary>
    public static string StemOf(string path) => Path.GetFileNameWithoutExtension(WithoutGz(path));

    public static MatrixModel Read(string path, ObjectiveSense? sense, Action<DataMessage> warn)
    {
        if (!IsModelFile(path))
        {
            throw new RegretDataException(path, "The name does not tell the format. It must end in .lp, .mps, .lp.gz or .mps.gz.");
        }

        ArraySegment<byte> bytes = TextFile.ReadBytes(path);
        string text = Encoding.UTF8.GetString(TextFile.ToUtf8(bytes.AsSpan() is [0x1F, 0x8B, ..] ? Unpack(bytes, path) : bytes, path, null, warn));
        PlainModel plain = ExtensionOf(path) == ".LP" ? LpScreen.Read(path, text) : MpsScreen.Read(path, text);
        if (sense is not null && plain.Sense is not null && sense != plain.Sense)
        {
            throw new RegretDataException(path, $"The file says that it {(plain.Sense == ObjectiveSense.Maximize ? "maximises" : "minimises")}. --sense (the argument 'sense') is for an MPS file that does not say.");
        }

        if (sense is null && plain.Sense is null && plain.HasLostSense)
        {
            warn(new(path, "GLPK does not write the direction into an MPS file, so the objective is minimised. Say which is right with --sense maximize or --sense minimize."));
        }

        plain.Warnings.ForEach(warn);
        return HighsReader.Read(plain, plain.Sense ?? sense ?? ObjectiveSense.Minimize);
    }

    private static string WithoutGz(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;

    private static string ExtensionOf(string path) => Path.GetExtension(WithoutGz(path)).ToUpperInvariant();

    private static ArraySegment<byte> Unpack(ArraySegment<byte> packed, string path)
    {
        using var unpacked = new MemoryStream();
        using var gzip = new GZipStream(new MemoryStream(packed.Array!, packed.Offset, packed.Count), CompressionMode.Decompress);
        byte[] block = new byte[1 << 16];
        try
        {
            while (gzip.Read(block) is > 0 and int count)
            {
                unpacked.Write(block, 0, unpacked.Length + count <= DataLimits.Bytes ? count : throw TextFile.TooLarge(path));
            }
        }
        catch (InvalidDataException)
        {
            throw new RegretDataException(path, "The gzip file is damaged.");
        }

        return new(unpacked.GetBuffer(), 0, (int)unpacked.Length);
    }
}
