using System.Diagnostics;
using System.Globalization;
using RegretDsl.Cli.Models;
using RegretDsl.Cli.Shell;
using RegretDsl.Cli.TextFormats;
using RegretDsl.Modeling;

namespace RegretDsl.Benchmarks.Command;

/// <summary>
/// Feeds mutated instances to the readers of the text formats, for SECONDS (60) from SEED (1). Each must be refused with
/// a place in the file, or build a model with the sizes of its header; and a short text must not take much memory.
/// </summary>
internal static class TextFormatFuzzer
{
    private const long MostBytes = 16 << 20;

    private static readonly (string Model, string Text)[] Samples =
    [
        ("scp", "3 4\n1 2\n0 5\n3 3\n2 9\n2 0 1\n1 3\n3 1 2 3\n"),
        ("kp", "3\n5\n2\t3\t4\n1\t2\t3\n4\t5\t6\n"),
        ("mkp", "2 3\r\n1 2 3\r\n4 5 6\r\n1 1 1\r\n2 0 3\r\n2 4\r\n"),
        ("gap", "2\n2\n1 2\n3 4\n5 6\n7 8\n1 1\n2 2\n2 3\n"),
        ("bip", "min\n2\n2\n-1 2\n3 4\n1 -1\n0 2\n1 2\n"),
        ("bip", "max 1 1 1 2 1 1"),
    ];

    private static readonly string[] Tokens =
    [
        "0", "1", "2", "3", "-1", "-0", "+1", "1.0", "2.5", "1,5", "1e9", "1e308", "-1e308", "1e999", "1e-320", "NaN", "Infinity", "46341", "65536",
        "2147483647", "2147483648", "99999999999999999999", "min", "max", "{", "\0", "\r", "\n", "\u001a", "\u00a0", "\ud800", "\ufeff", "",
    ];

    public static int Run(string[] args)
    {
        var duration = TimeSpan.FromSeconds(args.Length > 0 ? double.Parse(args[0], CultureInfo.InvariantCulture) : 60);
        var random = new Random(args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : 1);
        long tried = 0;
        long accepted = 0;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration; tried++)
        {
            (string model, string text) = Samples[random.Next(Samples.Length)];
            for (int changes = 1 + random.Next(4); changes > 0; changes--)
            {
                text = Mutate(text, random);
            }

            try
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                accepted += IsAccepted(model, text) ? 1 : 0;
                if (GC.GetAllocatedBytesForCurrentThread() - before > MostBytes)
                {
                    throw new InvalidOperationException("It took too much memory.");
                }
            }
            catch (Exception exception)
            {
                Console.WriteLine($"Finding with {model} on \"{Words.Printable(text)}\": {exception}");
                return 1;
            }
        }

        Console.WriteLine(FormattableString.Invariant($"{tried:N0} inputs in {duration.TotalSeconds} s: {accepted:N0} read, the rest refused with a place; no finding."));
        return 0;
    }

    private static bool IsAccepted(string model, string text)
    {
        ClassicalFormulation classical;
        try
        {
            TextInstance instance = BuiltInModels.Find(model).ReadText("file", text);
            classical = instance.Model.Bind(new DataSource([]) { Parsed = [instance.Data] }).Classical;
        }
        catch (CommandException refusal) when (refusal.Message.StartsWith("file(", StringComparison.Ordinal))
        {
            return false;
        }
        catch (RegretDataException)
        {
            // Numbers that are sound as text can still be too large for a model.
            return false;
        }

        double[] header = [.. text.Replace('\u001a', ' ').Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
            .Skip(model == "bip" ? 1 : 0).Take(2).Select(token => double.Parse(token, CultureInfo.InvariantCulture))];
        (double rows, double columns) = model switch
        {
            "kp" => (1, header[0]),
            "gap" => (header[0] + header[1], header[0] * header[1]),
            _ => (header[0], header[1]),
        };
        return classical.RowCount == rows && classical.ColumnCount == columns ? true : throw new InvalidOperationException("The model does not have the sizes of the header.");
    }

    private static string Mutate(string text, Random random)
    {
        int from = random.Next(text.Length + 1);
        int to = Math.Min(text.Length, from + random.Next(4));
        string token = Tokens[random.Next(Tokens.Length)];
        return random.Next(7) switch
        {
            0 => text[..from],
            1 => text[..from] + text[to..],
            2 => text[..to] + text[from..],
            3 => $"{text[..from]} {token} {text[to..]}",
            4 => text[..from] + (char)random.Next(random.Next(2) == 0 ? 128 : 65536) + text[to..],
            _ => text[..from] + token + text[Math.Min(text.Length, from + 1)..],
        };
    }
}
