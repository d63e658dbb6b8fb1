using RegretDsl.Methods.Running.Restating;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Running;

/// <summary>Gives the variables that a plan leaves open their best values.</summary>
/// <param name="classical">The model.</param>
/// <param name="given">The plan, with its integers rounded. What it leaves open has a value too, usually 0.</param>
/// <param name="run">Gives the solvers and the limit.</param>
/// <param name="options">The caller's settings.</param>
internal sealed class PlanCompletion(ClassicalFormulation classical, double[] given, SolveRun run, SolveOptions options)
{
    private const int MostNames = 10;

    /// <summary>The completed plan; null if the given one cannot be bettered, or if there is no completion.</summary>
    public double[]? Values { get; private set; }

    /// <summary>The completed columns if the cost of any is uncertain, so that midpoint costs have given them only a start.</summary>
    public int[] StillOpen { get; private set; } = [];

    public IReadOnlyList<Violation> Violations { get; private set; } = [];

    public IReadOnlyList<string> Warnings { get; private set; } = [];

    /// <summary>Null if the plan is to be taken as written.</summary>
    public static Func<PlanCompletion, PlanCompletion>? For(ClassicalFormulation classical, SolveOptions options, bool isFeasibleAsWritten)
    {
        SparseProgram program = classical.Program;
        bool IsBinary(Family variable) => ColumnsOf(variable).All(column => Feasibility.IsBinary(program, column));
        bool IsCertain(Family variable) => ColumnsOf(variable).All(column => classical.Costs[column].Width == 0);
        Family[] amounts = [.. Family.AsWritten(classical.Variables).Where(variable => !IsBinary(variable))];
        Family[] open = options.CompletesPlan ? amounts : [.. amounts.Intersect(options.Unmentioned)];
        Family[] helpers = [.. options.Unmentioned.Where(variable => variable.Count > 0 && IsBinary(variable) && IsCertain(variable))];

        // A written plan leaves out its zeros. So one that names any amount, and is feasible, is taken to be whole.
        bool isPartial = isFeasibleAsWritten ? open.Length > 0 && open.Length == amounts.Length : open.Length + helpers.Length > 0;
        return isPartial ? completion => completion.Complete(open, helpers, isFeasibleAsWritten) : null;
    }

    private static IEnumerable<int> ColumnsOf(Family variable) => Enumerable.Range(variable.First, variable.Count);

    private static string Names(Family[] variables) =>
        string.Join(", ", variables.Take(MostNames).Select(variable => $"'{variable.Name}'")) + (variables.Length > MostNames ? $" and {variables.Length - MostNames} more" : "");

    private PlanCompletion Complete(Family[] amounts, Family[] helpers, bool isFeasibleAsWritten)
    {
        // A binary variable that is not named is all zeros, unless that leaves no plan.
        Family[] open = amounts;
        CertainSolve? best = open.Length > 0 ? new(classical, ProgramWith(open), run, options) : null;
        if (best?.Values is null && helpers.Length > 0 && !isFeasibleAsWritten)
        {
            open = [.. amounts, .. helpers];
            best = new(classical, ProgramWith(open), run, options);
        }

        if (best is { Values: { } values, HasNoOptimum: false })
        {
            StillOpen = classical.IsTextbook || HaveCertainCosts(open) ? [] : [.. open.SelectMany(ColumnsOf)];
            if (!isFeasibleAsWritten || StillOpen.Length > 0 || best.ExcessOf(given) > best.Precision.Tolerance)
            {
                Values = values;
                string how = best.Doubt > 0 ? "as well as the time allowed" : "at its best";
                Warnings = options.CompletesPlan && best.Doubt == 0 ? [] : [$"The plan leaves {Names(open)} open, so it was completed {how}."];
            }
        }
        else if (!isFeasibleAsWritten)
        {
            Explain(open);
        }

        return this;
    }

    /// <summary>Whether the cheapest values at the midpoints are the cheapest whatever happens.</summary>
    private bool HaveCertainCosts(Family[] open)
    {
        Uncertainty uncertainty = classical.Uncertainty!.Value;
        HashSet<int> free = [.. open.SelectMany(ColumnsOf)];
        bool AreApart() => uncertainty.Scenarios.Count == 1 || free.All(column => uncertainty.ScenarioOfColumn[column] != Uncertainty.Common);
        return AreApart() && !uncertainty.Scenarios.SelectMany(scenario => scenario.Exposures).Any(term => free.Contains(term.Column) && uncertainty.Intervals[term.Interval].Width > 0);
    }

    private SparseProgram ProgramWith(Family[] open)
    {
        HashSet<int> free = [.. open.SelectMany(ColumnsOf)];
        double sign = classical.Sense == ObjectiveSense.Maximize ? -1 : 1;
        SparseProgram program = classical.Program;
        return program with
        {
            Costs = [.. program.Costs.Select((cost, column) => free.Contains(column) ? sign * cost : 0)],
            ColumnLower = [.. program.ColumnLower.Select((bound, column) => free.Contains(column) ? bound : Math.Max(bound, given[column]))],
            ColumnUpper = [.. program.ColumnUpper.Select((bound, column) => free.Contains(column) ? bound : Math.Min(bound, given[column]))],
        };
    }

    /// <summary>Names what the given values break on their own, or else the rows that no open values can satisfy together.</summary>
    private void Explain(Family[] open)
    {
        HashSet<int> free = [.. open.SelectMany(ColumnsOf)];
        Violations = PlanChecker.Check(classical, given, nameof(given), out _, isOpen: free.Contains);
        if (Violations.Count > 0)
        {
            return;
        }

        SparseProgram program = ProgramWith(open) with { Costs = new double[given.Length] };
        NoOptimumDiagnosis.Record(new RestatedProblem(classical, program, new Interval[given.Length]).Classical, run.Backend, run.Ledger, run.Limit);
        Findings findings = run.Ledger.Findings;
        if (findings.Verdict == SolveStatus.Infeasible)
        {
            string others = findings.Conflict.Count > 1 ? " together with the others listed" : "";
            Violations = [.. findings.Conflict.DefaultIfEmpty("the constraints").Select(name => new Violation(name, $"cannot hold{others}, whatever the values of {Names(open)}"))];
        }
        else if (run.Backend.Mip.Solve(Instance.WithWholeBounds(program), MipRequest.Default, run.Limit).Values is { } any)
        {
            // The completions improve without end, and so do the rivals: any one will show that.
            Values = any;
        }
    }
}
