using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>
/// One search for the best attack in one scenario. Rival and nature first take turns; then a tree fixes one open interval after
/// another, each node a classical solve; what that leaves open goes to a MILP.
/// </summary>
internal sealed class AttackSearch
{
    private const int MostTurns = 8;
    private const int FewOpenSwings = 4;
    private const int SmallColumnCount = 100;
    private const int SmallModelNodes = 200_000;
    private const int HeuristicNodes = 300;

    private readonly UncertainContext context;
    private readonly RivalSolver solver;
    private readonly Stance stance;
    private readonly Future future;
    private readonly LinearGain gain;
    private readonly Aim aim;
    private readonly Deadline deadline;
    private Verdict verdict;
    private int nodesLeft;

    private AttackSearch(UncertainContext context, RivalSolver solver, Stance stance, Attack start, Aim aim, Deadline deadline)
    {
        (this.context, this.solver, this.stance, this.aim, this.deadline) = (context, solver, stance, aim, deadline);
        (future, gain) = (stance.Future, new LinearGain(stance));
        verdict = new Verdict(start, double.PositiveInfinity);
    }

    private bool IsOver => aim.IsMetBy(verdict) || deadline.IsReached;

    public static Verdict Run(UncertainContext context, RivalSolver solver, Stance stance, Attack start, Aim aim, Deadline deadline) =>
        start.Gain >= aim.Enough ? new(start, double.PositiveInfinity) : new AttackSearch(context, solver, stance, start, aim, deadline).Run();

    private Verdict Run()
    {
        if (gain.Open.Length > 0)
        {
            TakeTurns(verdict.Best);
        }

        if (!IsOver)
        {
            SearchTree();
        }

        if (!IsOver && aim.Effort == Effort.Proof && gain.Open.Length > 0)
        {
            SolveProgram();
        }

        context.RivalsOf(future).Add(verdict.Best.Rival);
        return verdict;
    }

    private void TakeTurns(Attack attack)
    {
        for (int turn = 0; turn < MostTurns && !IsOver; turn++)
        {
            double[] rises = attack.Rises;
            var query = new Query(gain.With(k => rises[k]).Costs, aim.Step) { Known = attack.Rival.Plan, Effort = Effort.Quick };
            if (solver.Respond(future, query, deadline).Best is not { } reply || reply.Equals(attack.Rival.Plan))
            {
                return;
            }

            attack = Note(reply);
        }
    }

    private void SearchTree()
    {
        bool isSmall = future.Costs.Length <= SmallColumnCount && future.Nature.Rows.Length == 0;
        nodesLeft = aim.Effort == Effort.Quick ? 1
            : gain.Open.Length <= FewOpenSwings ? 2 << FewOpenSwings
            : !isSmall ? 1
            : aim.Effort == Effort.Proof ? SmallModelNodes : HeuristicNodes;
        double bound = Explore(new double?[future.Swings.Length], double.PositiveInfinity, isRoot: true);
        verdict = verdict.WithBound(bound);
    }

    /// <summary>Returns a bound on the gain with some rises fixed.</summary>
    private double Explore(double?[] rises, double parentBound, bool isRoot = false)
    {
        if (parentBound <= aim.ToBeat(verdict) || nodesLeft-- <= 0 || IsOver)
        {
            return parentBound;
        }

        LinearGain most = gain.With(k => rises[k]);
        bool isExact = gain.Open.Length == 0;

        // Chords make even whole costs fractional.
        var query = new Query(most.Costs, isExact ? aim.Step : context.Futures.Precision.Tolerance / 4)
        {
            Known = verdict.Best.Rival.Plan,
            Effort = isExact || nodesLeft > 0 ? aim.Effort : Effort.Quick,
            Enough = isExact ? most.Constant - aim.Enough : double.NegativeInfinity,
        };
        Response response = solver.Respond(future, query, deadline);
        Attack attack = Note(response.Best!);

        // A proof to within a step is one of the value itself, which keeps the steps from adding up.
        double bound = Math.Min(parentBound, most.Constant - (response.IsProven(query) ? response.Value : response.Bound));
        if (isRoot && !isExact)
        {
            TakeTurns(attack);
        }

        (int Swing, double Excess) worst = gain.Open.Where(k => rises[k] is null && !future.Swings[k].IsAssumed)
            .Select(k => (Swing: k, Excess: gain.Overstatement(k, attack.Rival))).DefaultIfEmpty().MaxBy(entry => entry.Excess);
        if (worst.Excess <= 0)
        {
            return bound;
        }

        double first = Branch(rises, worst.Swing, attack.Rises[worst.Swing], bound);
        return Math.Max(first, Branch(rises, worst.Swing, 1 - attack.Rises[worst.Swing], bound));
    }

    private double Branch(double?[] rises, int swing, double rise, double parentBound)
    {
        rises[swing] = rise;
        double bound = Explore(rises, parentBound);
        rises[swing] = null;
        return bound;
    }

    private void SolveProgram()
    {
        SparseProgram rivals = future.Slice.Program;
        SparseProgram program = AdversaryProgram.For(stance, gain);
        var request = new MipRequest
        {
            Cutoff = -aim.ToBeat(verdict),
            AbsoluteGap = aim.Step * 0.99,
            OnSolution = values => -(Vectors.Dot(program.Costs, values) + program.Offset) < aim.Enough + aim.Step,
        };
        MipResult result = context.Backend.Mip.Solve(program, request, deadline);
        if (result.Values is { } found && Feasibility.Rounded(rivals, found) is var rival && Feasibility.RowsHold(rivals, rival))
        {
            Note(Plan.From(rival));
        }

        verdict = verdict.WithBound(-result.Bound);
    }

    private Attack Note(Plan plan)
    {
        Attack attack = stance.Against(plan.Equals(verdict.Best.Rival.Plan) ? verdict.Best.Rival : new Rival(future, plan));
        verdict = verdict.With(attack);
        return attack;
    }
}
