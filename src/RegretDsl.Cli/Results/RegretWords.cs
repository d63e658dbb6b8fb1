using System.Globalization;
using RegretDsl.Cli.Shell;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Results;

/// <summary>The wording that depends on the criterion, and on what a model leaves uncertain.</summary>
internal static class RegretWords
{
    public static string Noun(this Criterion criterion) => criterion == Criterion.Relative ? "relative regret" : "regret";

    /// <summary>A regret or a bound on one; a relative one is a percentage.</summary>
    public static string Spell(this Criterion criterion, double regret) => criterion == Criterion.Relative ? Percentage(regret) : Words.Number(regret);

    /// <summary>The same with thousands separators, and fewer digits.</summary>
    public static string Readable(this Criterion criterion, double regret) => criterion == Criterion.Relative ? Percentage(regret) : Words.Readable(regret);

    /// <summary>What was fixed, and what that does to every claim; null if nothing was.</summary>
    public static string? FixedClause(this SolveResult result) => result.Fixed.Count == 0 ? null
        : $"Fixed: {string.Join(", ", result.Fixed.Select(entry => $"{entry.Key} = {Words.Number(entry.Value)}"))}. That binds every plan spoken of here, but not the rival.";

    public static bool HasScenarios(this ClassicalFormulation model) => model.Scenarios.Declarations.Count > 0;

    public static bool HasAssumptions(this ClassicalFormulation model) => !model.IsTextbook && model.Uncertainty!.Value.Assumptions.Count > 0;

    /// <summary>The start of a claim that holds in every case.</summary>
    /// <param name="model">The model.</param>
    /// <param name="values">How to say that the intervals may take any values.</param>
    public static string InEveryCase(this ClassicalFormulation model, string values)
    {
        string clause = model.HasAssumptions() ? $"{values} under the assumptions" : values;
        return !model.HasScenarios() ? $"However {clause}" : model.IntervalTable.Count == 0 ? "Whichever scenario comes" : $"Whichever scenario comes, and however {clause}";
    }

    /// <summary>The costs for which the midpoint plan is the best one.</summary>
    public static string MidpointCase(this ClassicalFormulation model)
    {
        string values = model.HasAssumptions() ? "central values that the assumptions allow" : "the middle of each interval";
        return !model.HasScenarios() ? values : model.IntervalTable.Count == 0 ? "the average of the scenarios" : $"the average of the scenarios and {values}";
    }

    private static string Percentage(double fraction)
    {
        double percent = 100 * fraction;
        return (percent == 0 ? "0" : percent.ToString(percent >= 0.1 ? "0.##" : "G2", CultureInfo.InvariantCulture).Replace('E', 'e')) + "%";
    }
}
