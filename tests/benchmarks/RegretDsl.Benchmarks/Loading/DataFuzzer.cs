using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using RegretDsl.Data;
using RegretDsl.Data.Tests;
using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Loading;

/// <summary>
/// Feeds damaged files to the readers: <c>data-fuzz SECONDS [SEED]</c>. A finding is any exception but a refusal, a
/// small input that takes much memory, a message of several lines, or loaded data that then fails the typed check.
/// </summary>
internal sealed partial class DataFuzzer(int seed)
{
    private const long MostBytes = 200 << 20;

    private static readonly IReadOnlyList<Family> Variables = Supply.Model.Bind(SourceOf(Encode(FuzzSeeds.Texts[0]), new ReadOptions())).Classical.Variables;

    private readonly Random random = new(seed);
    private Dictionary<string, byte[]> files = [];
    private ReadOptions options = new();

    public static int Run(string[] args)
    {
        var duration = TimeSpan.FromSeconds(args.Length > 0 ? double.Parse(args[0], CultureInfo.InvariantCulture) : 30);
        var fuzzer = new DataFuzzer(args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : 1);
        HashSet<string> findings = [];
        long tried = 0, accepted = 0;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration; tried++)
        {
            try
            {
                accepted += fuzzer.TryOne() ? 1 : 0;
            }
            catch (Exception error) when (findings.Add(string.Concat(error.StackTrace.Split('\n').Take(3))))
            {
                Console.WriteLine(Invariant($"Input {tried}, kept in {fuzzer.Save()}: {error}"));
            }
            catch (Exception)
            {
                // Already reported.
            }
        }

        Console.WriteLine(Invariant($"{tried:N0} inputs in {duration.TotalSeconds} s: {accepted:N0} accepted, {findings.Count} distinct findings."));
        return findings.Count == 0 ? 0 : 1;
    }

    private static Dictionary<string, byte[]> Encode(IEnumerable<(string Name, string Text)> texts) => texts.ToDictionary(file => file.Name, file => Encoding.UTF8.GetBytes(file.Text));

    private static DataSource SourceOf(Dictionary<string, byte[]> files, ReadOptions options) => new(files.Keys, options) { Contents = name => files[name] };

    [GeneratedRegex(@"\w+|\W", RegexOptions.Singleline)]
    private static partial Regex Token();

    private bool TryOne()
    {
        bool isPlan = random.Next(10) == 0;
        files = isPlan ? Encode([Pick(FuzzSeeds.Plans)]) : random.Next(8) == 0 ? DamagedWorkbook() : Encode(Pick(FuzzSeeds.Texts));
        options = new ReadOptions
        {
            DecimalSeparator = random.Next(20) == 0 ? Pick(['.', ',']) : null,
            Delimiter = random.Next(40) == 0 ? Pick([';', ',', ' ', '\t']) : null,
            Overrides = random.Next(8) == 0 ? [Damage(Pick(FuzzSeeds.Settings))] : [],
        };
        DamageOneFile();

        long before = GC.GetAllocatedBytesForCurrentThread();
        bool isAccepted = TryRead(isPlan);
        return GC.GetAllocatedBytesForCurrentThread() - before < MostBytes ? isAccepted : throw new InvalidOperationException("A small input took much memory.");
    }

    private bool TryRead(bool isPlan)
    {
        try
        {
            if (isPlan)
            {
                return PlanFile.Read(files.Keys.Single(), files.Values.Single(), Variables, options).All(double.IsFinite) ? true : throw new InvalidOperationException("A plan is not finite.");
            }

            _ = Supply.Model.Bind(SourceOf(files, options)).Classical;
        }
        catch (RegretDataException refusal) when (!refusal.Errors.Any(error => error.ToString().AsSpan().ContainsAny('\r', '\n')))
        {
            return false;
        }

        // What was accepted from memory must also load from disk, and pass the check of typed data.
        string folder = WriteFiles();
        Supply.Bind(Supply.Data.Load(options, [.. files.Keys.Select(name => Path.Combine(folder, name))]));
        Directory.Delete(folder, recursive: true);
        return true;
    }

    private Dictionary<string, byte[]> DamagedWorkbook()
    {
        int damaged = random.Next(FuzzSeeds.WorkbookParts.Length);
        return new() { ["all.xlsx"] = Xlsx.Zip(FuzzSeeds.WorkbookParts.Select((part, at) => at == damaged ? (part.Path, Damage(part.Xml)) : part)) };
    }

    private void DamageOneFile()
    {
        string name = Pick([.. files.Keys]);
        files.Remove(name, out byte[] bytes);
        if (!name.EndsWith(".xlsx", StringComparison.Ordinal))
        {
            Encoding encoding = random.Next(10) > 0 ? Encoding.UTF8 : Pick([Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1, Encoding.UTF32]);
            bytes = [.. random.Next(5) == 0 ? encoding.GetPreamble() : [], .. encoding.GetBytes(Damage(Encoding.UTF8.GetString(bytes)))];
            name = random.Next(8) == 0 ? string.Concat(Pick(FuzzSeeds.Pieces).Where(char.IsLetter)) + Path.GetExtension(name) : name;
        }

        if (bytes.Length > 0 && random.Next(10) == 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        files[name] = random.Next(20) == 0 ? bytes[..random.Next(bytes.Length + 1)] : bytes;
    }

    private string Damage(string text)
    {
        List<string> tokens = [.. Token().Matches(text).Select(match => match.Value)];
        for (int edits = random.Next(3) == 0 ? random.Next(12) : 1; edits > 0 && tokens.Count > 0; edits--)
        {
            int at = random.Next(tokens.Count), length = Math.Min(random.Next(1, 12), tokens.Count - at);
            switch (random.Next(5))
            {
                case 0:
                    tokens.Insert(at, Pick(FuzzSeeds.Pieces));
                    break;
                case 1:
                    tokens.RemoveRange(at, length);
                    break;
                case 2:
                    tokens.InsertRange(random.Next(tokens.Count), tokens.GetRange(at, length));
                    break;
                default:
                    tokens[at] = random.Next(2) == 0 ? Pick(FuzzSeeds.Pieces) : tokens[random.Next(tokens.Count)];
                    break;
            }
        }

        return string.Concat(tokens);
    }

    private string Save() => $"{WriteFiles()} (decimal '{options.DecimalSeparator}', delimiter '{options.Delimiter}', setting '{string.Concat(options.Overrides)}')";

    private string WriteFiles()
    {
        string folder = Directory.CreateTempSubdirectory("regret-fuzz").FullName;
        foreach ((string name, byte[] bytes) in files)
        {
            File.WriteAllBytes(Path.Combine(folder, name), bytes);
        }

        return folder;
    }

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
