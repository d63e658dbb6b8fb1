using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.Shell;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Export;

/// <summary>The formulations that take a plan as well as the data.</summary>
internal static class PlanFormulations
{
    private static readonly SolveOptions Briefly = new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(20) };

    /// <summary>Without a cut the master says nothing, and the paper's is unbounded.</summary>
    public static Formulation MasterWithFirstCut(RegretProblem problem, Terminal terminal)
    {
        BendersMaster master = problem.BuildBendersMaster();
        if (MidpointPlan(problem, terminal, out string cause) is not { } midpoint)
        {
            terminal.Warn([$"warning: the master has no cut to bound it, because {cause}."]);
        }
        else if (problem.Classical.IsTextbook)
        {
            master.AddCutOf(midpoint.SolutionValues);
        }
        else if (midpoint.RivalValues.Count > 0)
        {
            master.AddCutOf(midpoint);
        }

        return master.Formulation;
    }

    /// <summary>The adversary of a plan, or else of the midpoint plan, in a named scenario, or else in the plan's worst.</summary>
    public static Formulation Adversary(RegretProblem problem, PlanCollector? given, string? scenarioName, Terminal terminal)
    {
        ClassicalFormulation model = problem.Classical;
        int? named = scenarioName is null ? null : ScenarioNamed(scenarioName, model.Scenarios);
        terminal.DiscardNativeOutput();

        // An evaluation also completes a plan that leaves variables open, just as the evaluate command would.
        Evaluation plan = given is null
            ? MidpointPlan(problem, terminal, out string cause) ?? throw new CommandException($"The adversary needs a plan, but {cause}. Give one with --solution.")
            : RegretSolver.Evaluate(problem, given.Values, Briefly with { Unmentioned = given.Unmentioned }, terminal.Cancellation);
        if (plan.Violations is [var broken, ..])
        {
            throw new CommandException($"The plan has no adversary, since it breaks {broken}");
        }

        terminal.Warn([.. plan.Warnings.Select(warning => $"warning: {warning}")]);
        if (named is null && model.Scenarios.Count > 1)
        {
            terminal.Out.WriteLine($"The scenario is {Words.Printable(model.Scenarios.NameOf(plan.WorstScenario))}, the plan's worst{(plan.RegretExact ? "" : " so far")}.");
        }

        return problem.AdversaryOf(plan.SolutionValues, named ?? plan.WorstScenario);
    }

    /// <summary>The search ends with its first plan, which is the best at midpoint costs.</summary>
    private static Evaluation? MidpointPlan(RegretProblem problem, Terminal terminal, out string cause)
    {
        terminal.DiscardNativeOutput();
        SolveResult search = RegretSolver.Solve(problem, Briefly with { Method = Method.Amu, Gap = 1 }, cancellationToken: terminal.Cancellation);
        cause = search.Status == SolveStatus.NoSolution ? $"no plan was found in {Words.Seconds(search.Elapsed)}" : $"the model is {Flag.Word(search.Status)}";
        return search.Midpoint ?? search.Best;
    }

    private static int ScenarioNamed(string name, ScenarioSpace scenarios)
    {
        if (scenarios.Declarations.Count == 0)
        {
            throw new CommandException("--scenario applies only to a model that declares a scenario.");
        }

        string[] names = [.. Enumerable.Range(0, scenarios.Count).Select(scenarios.NameOf)];
        int found = Array.IndexOf(names, name) is >= 0 and int exact ? exact : Array.FindIndex(names, known => known.Replace(", ", ",", StringComparison.Ordinal) == name);
        return found >= 0 ? found : throw new CommandException($"There is no scenario {Words.Quote(name)}; the first is {Words.Quote(names[0])}.{Wording.Suggest(name, names)}");
    }
}
