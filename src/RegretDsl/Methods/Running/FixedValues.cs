using System.Text.RegularExpressions;
using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using static System.FormattableString;

namespace RegretDsl.Methods.Running;

/// <summary>Finds the columns that <see cref="SolveOptions.Fixed"/> names.</summary>
internal static partial class FixedValues
{
    /// <exception cref="RegretDataException">A name is unknown, a value does not suit its variable, or the method cannot keep to fixed values.</exception>
    public static PlanLimits Of(ClassicalFormulation classical, SolveOptions options)
    {
        if (options.Fixed.Count == 0)
        {
            return PlanLimits.None;
        }

        if (options.Method is not (Method.Auto or Method.Benders))
        {
            throw Refusal.Because($"Only the methods auto and benders can fix a variable in the plan and leave it free for the rival. Use one of them.");
        }

        string[] names = [.. classical.Variables.SelectMany(variable => Enumerable.Range(variable.First, variable.Count).Select(variable.Describe))];
        var values = new Dictionary<int, double>();
        foreach ((string name, double value) in options.Fixed)
        {
            int column = Find(name, names);
            string? fault = values.GetValueOrDefault(column, value) != value && double.IsFinite(value) ? Invariant($"it is also fixed at {values[column]}") : FaultOf(classical, column, value);
            values[column] = fault is null ? value + 0.0 : throw Refusal.Because($"{names[column]} cannot be fixed at {value}: {fault}.");
        }

        return new(values) { SeeksConflict = true };
    }

    /// <summary>The limits in the model's own spelling.</summary>
    public static Dictionary<string, double> Named(ClassicalFormulation classical, PlanLimits limits) =>
        limits.Fixed.ToDictionary(entry => classical.ColumnName(entry.Key), entry => entry.Value);

    private static string? FaultOf(ClassicalFormulation classical, int column, double value) =>
        !double.IsFinite(value) ? "that is not a finite number"
        : classical.IsInteger[column] && value != Math.Round(value) ? "it must be a whole number"
        : value < classical.ColumnLower[column] ? Invariant($"it must be at least {classical.ColumnLower[column]}")
        : value > classical.ColumnUpper[column] ? Invariant($"it must be at most {classical.ColumnUpper[column]}")
        : !classical.IsTextbook && classical.Uncertainty!.Value.ScenarioOfColumn[column] != Uncertainty.Common ? "it is recourse, which is decided only once the scenario is known"
        : null;

    // A shell swallows quotes, so names are tried as written, then without quotes and spaces around their keys, and then in any case.
    private static int Find(string name, string[] names)
    {
        foreach (Func<string, string> form in new Func<string, string>[] { text => text, Bare, text => Bare(text).ToUpperInvariant() })
        {
            string wanted = form(name);
            switch (Enumerable.Range(0, names.Length).Where(column => form(names[column]) == wanted).Take(2).ToArray())
            {
                case [int only]:
                    return only;
                case [int first, int second]:
                    throw Refusal.Because($"{Wording.Quote(name)} could be {names[first]} or {names[second]}. Write the one to fix just so, with its quotes.");
            }
        }

        string hint = names.FirstOrDefault(other => other.StartsWith(name.Trim() + "[", StringComparison.Ordinal)) is { } entry
            ? $" Name one entry, such as {entry}."
            : Wording.Suggest(Bare(name), names.Select(Bare));
        throw Refusal.Because($"There is no variable {Wording.Quote(name)} to fix.{hint}");
    }

    private static string Bare(string name) => AroundKeys().Replace(KeyText.Composed(name.Trim()), "$1");

    [GeneratedRegex("""["']*\s*([\[\],])\s*["']*""")]
    private static partial Regex AroundKeys();
}
