using RegretDsl.Methods.Adversaries;
using RegretDsl.Methods.Auto;
using RegretDsl.Methods.Structure;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Cuts;

/// <summary>How hard to look for a cut.</summary>
internal enum Effort
{
    /// <summary>Known rivals and known moves.</summary>
    Pools,

    /// <summary>Also a quick call to the adversary.</summary>
    Adversary,

    /// <summary>Also a search for new moves around the best rival.</summary>
    Full,

    /// <summary>The same with a longer call to the adversary, and moves around several rivals.</summary>
    Utmost,
}

/// <summary>Finds Benders cuts, lifted by moves where that makes them deeper, at fractional points of the master. It serves one thread.</summary>
internal sealed class CutSeparator
{
    private const int Bases = 20;
    private const int UtmostBases = 4;
    private const int MaxCuts = 3;
    private const int Partners = 5;

    // On paths the search for detours finds the best rival too; the plain adversary only adds variety to the moves.
    private const int RivalsEvery = 3;

    private readonly Judge judge;
    private readonly Instance instance;
    private readonly CutSum sum;
    private readonly bool lifts;
    private readonly MovePool moves = new();
    private readonly MovePacking packing;
    private readonly DifferenceMoves differences;
    private readonly Lazy<RepairMoves> repairs;
    private readonly DetourCuts? detours;
    private long fullEfforts;

    public CutSeparator(SolveContext context, Judge judge)
    {
        (this.judge, instance, lifts) = (judge, context.Instance, context.Uses(Parts.LiftedCuts));
        sum = new CutSum(instance);
        packing = new MovePacking(instance);
        differences = new DifferenceMoves(instance);
        repairs = new(() => new RepairMoves(instance, _ => true));
        detours = lifts && PathStructure.Recognise(instance) is { } path ? new DetourCuts(instance, path) : null;
    }

    public SparseRow PlainCut(Plan rival)
    {
        sum.AddCostOf(rival);
        return sum.Take();
    }

    /// <summary>Cuts whose right side at the point is below <paramref name="toBeat"/>, deepest first.</summary>
    public List<SparseRow> Separate(double[] point, double toBeat, Effort effort, Deadline deadline)
    {
        double[] scenario = instance.ScenarioAt(point);
        List<(Plan Rival, double Cost)> bases = judge.Pool.Cheapest(scenario, lifts ? Bases : MaxCuts);
        if (effort >= Effort.Adversary && (detours is null || effort == Effort.Utmost || (effort == Effort.Full && fullEfforts++ % RivalsEvery == 0)))
        {
            var query = new Query(scenario, 0.01) { IsQuick = effort < Effort.Utmost, IsHeuristic = true, Known = bases.FirstOrDefault().Rival };
            if (judge.RespondBeyondPool(query, deadline) is { Best: { } found } response && !found.Equals(query.Known))
            {
                bases.Insert(0, (found, response.Value));
                LearnMoves(found, bases);
            }
        }

        if (lifts && effort >= Effort.Full && detours is null)
        {
            bases.Take(effort == Effort.Utmost ? UtmostBases : 1).ToList().ForEach(entry => LearnRepairs(entry.Rival, point, effort));
        }

        List<(Move Move, double Gain)> gaining = detours is null ? moves.Gaining(move => move.GainAt(point)) : [];
        List<(Plan Rival, double Value, List<Move> Moves)> candidates = bases.ConvertAll(entry =>
        {
            var packed = new List<Move>();
            return (entry.Rival, entry.Cost - (gaining.Count == 0 ? 0 : packing.Pack(entry.Rival, gaining, packed)), packed);
        });
        var cuts = new List<SparseRow>();
        double deepest = Math.Min(toBeat, candidates.Count == 0 ? toBeat : candidates.Min(candidate => candidate.Value));
        if (effort >= Effort.Adversary && detours?.Find(point, scenario, moves, effort >= Effort.Full, deepest, sum, deadline) is { } path)
        {
            cuts.Add(sum.Take());
            judge.Pool.Add(path);
            LearnMoves(path, bases);
        }

        foreach ((Plan rival, _, List<Move> packed) in candidates.Where(candidate => candidate.Value < toBeat).OrderBy(candidate => candidate.Value).Take(MaxCuts - cuts.Count))
        {
            judge.Pool.Add(rival);
            packed.ForEach(move => move.SubtractGain(point, sum));
            cuts.Add(PlainCut(rival));
        }

        return cuts;
    }

    private void LearnMoves(Plan rival, List<(Plan Rival, double Cost)> others)
    {
        foreach (Move move in others.Take(lifts ? Partners : 0).SelectMany(other => differences.Between(rival, other.Rival)))
        {
            moves.Add(move);
        }
    }

    private void LearnRepairs(Plan rival, double[] point, Effort effort)
    {
        // A flip is priced at the best that it can cost near this point, so no chain that could gain is cut short.
        double[] flipCosts = [.. instance.Lower.Select((lower, column) => point[column] < 1 - 1e-6 ? lower : instance.Upper[column])];
        foreach (int column in rival.Columns)
        {
            flipCosts[column] = point[column] > 1e-6 ? -instance.Upper[column] : -instance.Lower[column];
        }

        repairs.Value.Visit(rival, flipCosts, 0, maxRepairs: 3, steps: effort == Effort.Utmost ? 4000 : 600, flips =>
        {
            double cost = 0;
            foreach (int flip in flips)
            {
                cost += flipCosts[Move.ColumnOf(flip)];
            }

            if (cost < 0 && new Move(flips, instance) is var move && move.GainAt(point) > 1e-6)
            {
                moves.Add(move);
            }

            return true;
        });
    }
}
