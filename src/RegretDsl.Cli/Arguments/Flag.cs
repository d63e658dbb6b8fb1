using System.CommandLine;
using System.Globalization;

namespace RegretDsl.Cli.Arguments;

/// <summary>Options that say in plain words what they expect. Each is null when it is absent.</summary>
internal static class Flag
{
    /// <summary>One member of an enumeration, spelt in lower case.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] words = Array.ConvertAll(Enum.GetValues<T>(), Word);
        return Parsed(name, string.Join('|', words), description, $"one of {string.Join(", ", words)}", ParseChoice<T>);
    }

    public static Option<double?> Number(string name, string placeholder, string description, string expected, Func<double, bool> isValid) =>
        Parsed<double>(name, placeholder, description, expected, text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && isValid(value) ? value : null);

    public static Option<int?> Integer(string name, string description, int least) =>
        Parsed<int>(name, "N", description, $"a whole number from {least} to {int.MaxValue}", text =>
            int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= least ? value : null);

    /// <summary>A member as the command line spells it.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => value is Method.LocalBranching ? "local-branching" : value.ToString().ToLowerInvariant();

    public static T? ParseChoice<T>(string text)
        where T : struct, Enum
    {
        foreach (T value in Enum.GetValues<T>())
        {
            if (string.Equals(Word(value), text, StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        return null;
    }

    public static Option<T?> Parsed<T>(string name, string placeholder, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = placeholder,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                T? value = parse(text);
                if (value is null)
                {
                    result.AddError($"{name} must be {expected}, not '{text}'.");
                }

                return value;
            },
        };
}
