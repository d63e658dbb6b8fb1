using System.Security.Cryptography;
using System.Text;

namespace RegretDsl.Cli.BatchFiles;

/// <summary>SHA-256 hashes of what a run depends on. Dates play no part: copying a batch must not restart it.</summary>
internal static class ContentHash
{
    public static string OfWords(IEnumerable<string> words) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', words))));

    /// <summary>File names count too, because a table is matched to a declaration by its name.</summary>
    public static string OfPath(string path)
    {
        IEnumerable<string> files = Directory.Exists(path)
            ? Directory.GetFiles(path).Where(file => !Path.GetFileName(file).StartsWith('.')).Order(StringComparer.Ordinal)
            : [path];
        return OfWords(files.SelectMany(file => (string[])[Path.GetFileName(file), OfFile(file)]));
    }

    private static string OfFile(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return stream.CanSeek
            ? Convert.ToHexStringLower(SHA256.HashData(stream))
            : throw new IOException($"'{path}' is a pipe, but a batch reads its data more than once. Save it to a file.");
    }
}
