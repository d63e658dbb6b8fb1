using System.Text.RegularExpressions;
using RegretDsl.Cli.Shell;

namespace RegretDsl.Cli.Summarize;

/// <summary>Tells from an instance's name which row of a table it belongs to.</summary>
internal static partial class Grouping
{
    /// <summary>The paper's group for its instances; otherwise the name without its final number.</summary>
    public static string Default(string name)
    {
        if (PublicCovering().Match(name) is { Success: true } covering)
        {
            string set = $"scp{covering.Groups["set"].Value}";
            return name[0] switch
            {
                'B' => $"B.{set}-0.{covering.Groups["delta"].Value}",
                'M' => $"M.{set}-1000",
                _ => $"KZ.{set}-1000",
            };
        }

        return WholeGroupName().IsMatch(name) ? name : FinalNumber().Replace(name, "");
    }

    /// <summary>The text of the pattern's first group, or of its whole match; a name that does not match stands alone.</summary>
    public static Func<string, string> By(string pattern)
    {
        try
        {
            var regex = new Regex(pattern, RegexOptions.NonBacktracking);
            return name => regex.Match(name) is { Success: true } match ? match.Groups[match.Groups.Count > 1 ? 1 : 0].Value : name;
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new CommandException($"--group must be a regular expression. {exception.Message}");
        }
    }

    // The files of Pereira and Averbakh: B40150 is scp41 with delta 0.5, and M401-1 the first draw on scp41.
    [GeneratedRegex("^(B(?<set>[456])[0-9]{2}(?<delta>[135])0|[MK](?<set>[456])[0-9]{2}-[0-9])$")]
    private static partial Regex PublicCovering();

    [GeneratedRegex(@"^(K-\d+-\d+-[\d.]+-\d+|G-\d+x\d+-\d+-[\d.]+|(B|M|KZ?)\.[\w.]+-[\d.]+)$")]
    private static partial Regex WholeGroupName();

    [GeneratedRegex("(?<=.)(_s|[-_ ])[0-9]+$")]
    private static partial Regex FinalNumber();
}
