using System.Security.Cryptography;

namespace RegretDsl.Compatibility.Tests;

public class FrozenFileTests
{
    private const string Checksums = "SHA256SUMS";

    public static TheoryData<string> Releases => [.. Release.Names];

    [Theory]
    [MemberData(nameof(Releases))]
    public void NoFileOfAReleaseIsChangedAddedOrRemoved(string release)
    {
        string folder = Release.FolderOf(release);

        IEnumerable<string> lines = Release.FilesIn(folder).Where(file => file != Checksums).Order(StringComparer.Ordinal)
            .Select(file => $"{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Path.Join(folder, file))))}  {file}");

        Assert.Equal(File.ReadAllLines(Path.Join(folder, Checksums)), lines);
    }
}
