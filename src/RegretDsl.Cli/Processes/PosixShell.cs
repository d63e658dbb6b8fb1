namespace RegretDsl.Cli.Processes;

/// <summary>Writes words so that a POSIX shell reads them back unchanged.</summary>
internal static class PosixShell
{
    public static string Join(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-+.,:/=%@".Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
