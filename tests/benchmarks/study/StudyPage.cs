using RegretDsl.Cli.Files;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.Summarize;

namespace RegretDsl.Study;

/// <summary>Replaces what stands between a page's <c>&lt;!-- NAME --&gt;</c> and <c>&lt;!-- /NAME --&gt;</c>, for the blocks that it has; the prose stays.</summary>
internal static class StudyPage
{
    public static void Fill(string page, Dictionary<string, string> blocks, StudyResults study)
    {
        string text = File.ReadAllText(page);
        foreach ((string name, string block) in blocks)
        {
            string opening = $"<!-- {name} -->";
            if (!text.Contains(opening, StringComparison.Ordinal))
            {
                continue;
            }

            int start = text.IndexOf(opening, StringComparison.Ordinal);
            int end = text.IndexOf($"<!-- /{name} -->", StringComparison.Ordinal);
            text = end > start
                ? $"{text[..start]}{opening}\n\n{block}\n\n{text[end..]}"
                : throw new CommandException(page, $"the page has {opening}, but no <!-- /{name} --> after it.");
        }

        AtomicFile.WriteAllText(page, text);
        foreach ((string name, BatchResults batch) in study.Batches)
        {
            if (PerformanceProfile.Of(batch, ProfileMeasure.Time) is { Instances: > 0 } profile)
            {
                AtomicFile.Write(Path.Join(Path.GetDirectoryName(page), $"study-{name}.svg"), stream => ProfileChart.WriteSvg(profile, stream));
            }
        }
    }
}
