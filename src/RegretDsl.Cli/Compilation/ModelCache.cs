using System.Security.Cryptography;
using System.Text;
using RegretDsl.Cli.Files;
using RegretDsl.Cli.Shell;
using RegretDsl.Compiler.Binding;

namespace RegretDsl.Cli.Compilation;

/// <summary>A model's assembly, and its warnings with the file's path left off the front.</summary>
internal sealed record CompiledModel(byte[] Assembly, IReadOnlyList<string> Warnings);

/// <summary>Keeps compiled models by their content and the exact build of the tool. Any failure only costs a compilation.</summary>
internal sealed class ModelCache(string? folder)
{
    private const string Extension = ".model";
    private const int MostEntries = 500;

    public CompiledModel GetOrCompile(string fileName, string text, Func<CompiledModel> compile)
    {
        if (folder is null)
        {
            return compile();
        }

        string key = KeyOf(fileName, text);
        string path = Path.Join(folder, key + Extension);
        if (TryRead(path, key) is { } cached)
        {
            return cached;
        }

        CompiledModel compiled = compile();
        TryWrite(folder, path, key, compiled);
        return compiled;
    }

    // The file's name is compiled into messages about data.
    private static string KeyOf(string fileName, string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(
        '\0',
        typeof(ModelCache).Module.ModuleVersionId,
        typeof(ModelAnalysis).Module.ModuleVersionId,
        typeof(Interval).Module.ModuleVersionId,
        Environment.Version.Major,
        fileName,
        text))));

    /// <summary>An entry is the checksum of the rest, its key, the warnings and the assembly.</summary>
    private static CompiledModel? TryRead(string path, string key)
    {
        try
        {
            byte[] entry = File.Exists(path) ? File.ReadAllBytes(path) : [];
            const int checksumLength = SHA256.HashSizeInBytes;
            if (entry.Length < checksumLength || !entry.AsSpan(0, checksumLength).SequenceEqual(SHA256.HashData(entry.AsSpan(checksumLength))))
            {
                return null;
            }

            using var reader = new BinaryReader(new MemoryStream(entry, checksumLength, entry.Length - checksumLength));
            if (reader.ReadString() != key)
            {
                return null;
            }

            string[] warnings = new string[reader.ReadInt32()];
            for (int position = 0; position < warnings.Length; position++)
            {
                warnings[position] = reader.ReadString();
            }

            return new CompiledModel(reader.ReadBytes(entry.Length), warnings);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static void TryWrite(string folder, string path, string key, CompiledModel compiled)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        writer.Write(key);
        writer.Write(compiled.Warnings.Count);
        foreach (string warning in compiled.Warnings)
        {
            writer.Write(warning);
        }

        writer.Write(compiled.Assembly);
        try
        {
            UserCache.Create(folder);
            AtomicFile.Write(path, stream =>
            {
                stream.Write(SHA256.HashData(content.ToArray()));
                content.WriteTo(stream);
            });
            RemoveOldest(folder);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or CommandException)
        {
            // The next run compiles again.
        }
    }

    private static void RemoveOldest(string folder)
    {
        // The user may have chosen a folder that holds other files too.
        IEnumerable<FileInfo> entries = new DirectoryInfo(folder).EnumerateFiles($"*{Extension}")
            .Where(file => Path.GetFileNameWithoutExtension(file.Name) is { Length: 2 * SHA256.HashSizeInBytes } name && name.All(char.IsAsciiHexDigitLower));
        foreach (FileInfo old in entries.OrderByDescending(file => file.LastWriteTimeUtc).Skip(MostEntries))
        {
            old.Delete();
        }
    }
}
