using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// Solves the master as a MILP, again after each round of cuts. Where the scenarios are many or large, each joins the master,
/// with its rows and its recourse, only once a plan has failed in it.
/// </summary>
internal sealed class MasterLoop(UncertainContext context, UncertainJudge judge, IMipSolver solver, BendersMaster? generated = null)
{
    private const int SmallSize = 20_000;
    private const int FewestJoining = 5;
    private const int FewestScanned = 60;
    private const int FirstCuts = 20;
    private const int SolutionsPerRound = 4;

    private readonly Futures futures = context.Futures;
    private readonly Master master = new(context, generated);
    private readonly Recourse recourse = new(context, judge);
    private readonly HashSet<Future> held = new(ReferenceEqualityComparer.Instance);
    private readonly List<SparseRow> cuts = [];
    private int lastScanned;

    /// <summary>Whether the master can hold all scenarios at once.</summary>
    public static bool IsSmall(UncertainContext context) => context.Futures.All.Length <= FewestJoining
        || (!context.Options.PartsOff.HasFlag(Parts.AllScenariosAtOnce) && context.Futures.All.Sum(future => (long)future.Costs.Length) + context.Futures.Program.NonZeroCount <= SmallSize);

    public void Run(Deadline deadline, int mostRounds = int.MaxValue)
    {
        if (held.Count == 0)
        {
            Begin();
        }

        bool hasChanged = true;
        for (int round = 0; round < mostRounds && hasChanged && !deadline.IsReached; round++)
        {
            hasChanged = SolveOnce(deadline);
        }
    }

    private void Begin()
    {
        double[]? best = context.Ledger.Findings.Best?.Plan.ToDense(futures.Program.ColumnCount);
        List<Attack> Attacks(Future future, int count) => judge.Adversary.Recall(future, best is null ? context.OwnPlans[future.Number]!.Plan.ToDense(future.Costs.Length) : future.Slice.Select(best), count);
        held.UnionWith(IsSmall(context) ? futures.All : futures.All.OrderByDescending(future => Attacks(future, 1)[0].Gain).Take(FewestJoining));
        cuts.AddRange(futures.All.Where(held.Contains).SelectMany(future => Attacks(future, 1 + (FirstCuts / held.Count))).Select(master.RowOf));
    }

    /// <summary>Returns whether the master has gained a row.</summary>
    private bool SolveOnce(Deadline deadline)
    {
        // Without intervals, judging a plan is arithmetic, which a solver's callback may do.
        bool judgesAtOnce = futures.AreCertain && held.Count == futures.All.Length;
        var found = new Stack<double[]>();
        var request = new MipRequest
        {
            Cutoff = context.Ledger.Cutoff,
            AbsoluteGap = context.Precision.Step * 0.99,
            OnBound = context.Ledger.RaiseBound,
            OnSolution = values =>
            {
                found.Push(values);
                if (judgesAtOnce)
                {
                    judge.Consider(values[..^1], deadline, Effort.Quick);
                }

                return true;
            },
        };
        SparseProgram program = RowList.Append(master.Over(scenario => held.Contains(futures.All[scenario])), cuts);
        MipResult result = solver.Solve(program, request, judgesAtOnce ? deadline : deadline.Share(0.7));
        if (result.Status == MipStatus.NoOptimum && context.Ledger.Findings.Best is null)
        {
            NoOptimumDiagnosis.Record(futures.LimitedTo(held), context.Backend, context.Ledger, deadline);
            return false;
        }

        context.Ledger.RaiseBound(result.Bound);
        int before = cuts.Count;
        foreach (double[] point in found.Prepend(result.Values).OfType<double[]>().DistinctBy(values => Plan.From(values.AsSpan(..^1))).Take(held.Count == futures.All.Length ? SolutionsPerRound : 1))
        {
            Examine(point, program, deadline);
        }

        return cuts.Count > before || (result.Status == MipStatus.Stopped && deadline.IsTimed && deadline.SecondsLeft > 0.05 && result.Values is not null);
    }

    private void Examine(double[] point, SparseProgram program, Deadline deadline)
    {
        double[] plan = point[..^1];
        int room = Math.Max(FewestJoining, held.Count / 2);
        double credited = Math.Max(master.ObjectiveAt(point), 0) + (context.Precision.Tolerance / 2);
        if (!Complete(plan, credited, room, deadline))
        {
            return;
        }

        Assessment assessment = judge.Consider(plan, deadline);
        IEnumerable<Attack> others = futures.All.Where(future => future.Number != assessment.WorstCase!.Scenario)
            .Select(future => judge.Adversary.Recall(future, future.Slice.Select(plan), 1)[0]).OrderByDescending(attack => attack.Gain);
        foreach (Attack attack in others.Prepend(judge.AttackOf(assessment)).Where(attack => attack.Gain > credited).Take(room).ToArray())
        {
            Join(attack);
        }

        ExcludeIfSettled(point, program, assessment);
    }

    /// <summary>
    /// Gives a plan its recourse in the scenarios outside the master, and returns whether it is worth judging. If it is infeasible in
    /// some, or worse than the best plan, those join instead, and the rest are not looked at.
    /// </summary>
    private bool Complete(double[] plan, double credited, int room, Deadline deadline)
    {
        var failures = new List<Attack>();
        bool isHopeless = false;
        for (int scanned = 0; scanned < futures.All.Length && !(isHopeless && scanned >= FewestScanned) && !deadline.IsReached; scanned++)
        {
            Future future = futures.All[lastScanned = (lastScanned + 1) % futures.All.Length];
            if (held.Contains(future) || (!futures.HasRecourse && futures.All[0].Slice == futures.All[^1].Slice))
            {
                continue;
            }

            Attack attack = recourse.ChooseWithin(plan, future, deadline) is SolveStatus.Infeasible or SolveStatus.NoSolution
                ? new Attack(context.OwnPlans[future.Number]!, future.Nature.Centre, double.PositiveInfinity)
                : judge.Adversary.Recall(future, future.Slice.Select(plan), 1)[0];
            isHopeless |= attack.Gain >= context.Ledger.Findings.Regret && attack.Gain > credited;
            failures.Add(attack);
        }

        foreach (Attack attack in isHopeless ? failures.Where(attack => attack.Gain > credited).OrderByDescending(attack => attack.Gain).Take(room) : [])
        {
            Join(attack);
        }

        return !isHopeless && (held.Count == futures.All.Length || !deadline.IsReached);
    }

    private void Join(Attack attack)
    {
        SparseRow row = master.RowOf(attack);
        bool IsSame(SparseRow other) => other.Lower == row.Lower && other.Columns.AsSpan().SequenceEqual(row.Columns) && other.Coefficients.AsSpan().SequenceEqual(row.Coefficients);
        if (held.Add(attack.Rival.Future) || !cuts.Exists(IsSame))
        {
            cuts.Add(row);
        }
    }

    // The master may meet a cut only within its tolerance. A plan of binaries that has been judged can be excluded outright.
    private void ExcludeIfSettled(double[] point, SparseProgram program, Assessment assessment)
    {
        int[] columns = [.. Enumerable.Range(0, point.Length - 1)];
        bool isMetWithinTolerance = assessment.AtLeast - master.ObjectiveAt(point) < (1e-4 * Math.Abs(point[^1])) + context.Precision.Slack;
        if (isMetWithinTolerance && !context.Ledger.Findings.IsClosed && assessment.AtLeast >= context.Ledger.Cutoff && !futures.HasRecourse
            && Array.TrueForAll(columns, column => Feasibility.IsBinary(program, column)))
        {
            cuts.Add(Feasibility.Distance(columns, point, 1, double.PositiveInfinity));
        }
    }
}
