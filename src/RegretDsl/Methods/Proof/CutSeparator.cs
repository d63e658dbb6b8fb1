using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>How hard to look for a cut.</summary>
internal enum CutEffort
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

    // Where a structure chooses the rival with its moves, the plain adversary only adds variety to the moves.
    private const int RivalsEvery = 3;

    private readonly Judge judge;
    private readonly Instance instance;
    private readonly CutSum sum;
    private readonly MovePool known = new();
    private readonly IMoves? moves;
    private readonly IRivalCuts? rivalCuts;
    private long fullEfforts;

    public CutSeparator(SolveContext context, Judge judge)
    {
        (this.judge, instance) = (judge, context.Instance);
        sum = new CutSum(instance);
        if (context.Uses(Parts.LiftedCuts))
        {
            (moves, rivalCuts) = (context.Structure.NewMoves(), context.Structure.NewRivalCuts());
        }
    }

    public SparseRow PlainCut(Plan rival)
    {
        sum.AddCostOf(rival);
        return sum.Take();
    }

    /// <summary>Cuts whose right side at the point is below <paramref name="toBeat"/>, deepest first.</summary>
    public List<SparseRow> Separate(double[] point, double toBeat, CutEffort effort, Deadline deadline)
    {
        double[] scenario = instance.ScenarioAt(point);
        List<(Plan Rival, double Cost)> bases = judge.Pool.Cheapest(scenario, moves is null ? MaxCuts : Bases);
        if (effort >= CutEffort.Adversary && (rivalCuts is null || effort == CutEffort.Utmost || (effort == CutEffort.Full && fullEfforts++ % RivalsEvery == 0)))
        {
            var query = new Query(scenario, 0.01) { Effort = effort < CutEffort.Utmost ? Effort.Quick : Effort.Heuristic, Known = bases.FirstOrDefault().Rival };
            if (judge.RespondBeyondPool(query, deadline) is { Best: { } found } response && !found.Equals(query.Known))
            {
                bases.Insert(0, (found, response.Value));
                LearnMoves(found, bases);
            }
        }

        if (moves is not null && effort >= CutEffort.Full && rivalCuts is null)
        {
            bool isThorough = effort == CutEffort.Utmost;
            Learn(bases.Take(isThorough ? UtmostBases : 1).SelectMany(entry => moves.Around(entry.Rival, point, isThorough)));
        }

        List<(Plan Rival, double Value, List<Move> Moves)> candidates = rivalCuts is null && moves is not null
            ? Lifted(bases, moves, point)
            : bases.ConvertAll(entry => (entry.Rival, entry.Cost, new List<Move>()));
        var cuts = new List<SparseRow>();
        double deepest = Math.Min(toBeat, candidates.Count == 0 ? toBeat : candidates.Min(candidate => candidate.Value));
        if (effort >= CutEffort.Adversary && rivalCuts?.Find(point, scenario, known, effort >= CutEffort.Full, deepest, sum, deadline) is { } chosen)
        {
            cuts.Add(sum.Take());
            judge.Pool.Add(chosen);
            LearnMoves(chosen, bases);
        }

        foreach ((Plan rival, _, List<Move> packed) in candidates.Where(candidate => candidate.Value < toBeat).OrderBy(candidate => candidate.Value).Take(MaxCuts - cuts.Count))
        {
            judge.Pool.Add(rival);
            packed.ForEach(move => moves!.SubtractGain(move, point, sum));
            cuts.Add(PlainCut(rival));
        }

        return cuts;
    }

    /// <summary>Each rival with the known moves that it can make together, and its cost less their gain.</summary>
    private List<(Plan Rival, double Value, List<Move> Moves)> Lifted(List<(Plan Rival, double Cost)> bases, IMoves finder, double[] point)
    {
        var able = new Applicability(bases.ConvertAll(entry => entry.Rival), instance.ColumnCount);
        Func<Move, double> gainOf = finder.GainsAt(point);
        List<(Move Move, double Gain)> gaining = known.Gaining(move => able.Of(move) == 0 ? 0 : gainOf(move));
        List<ulong> makers = gaining.ConvertAll(entry => able.Of(entry.Move));
        return [.. bases.Select((entry, place) =>
        {
            var packed = new List<Move>();
            List<(Move, double)> own = [.. gaining.Where((_, k) => (makers[k] & (1UL << place)) != 0)];
            return (entry.Rival, entry.Cost - (own.Count == 0 ? 0 : finder.Pack(entry.Rival, own, packed)), packed);
        })];
    }

    private void LearnMoves(Plan rival, List<(Plan Rival, double Cost)> others) =>
        Learn(others.Take(Partners).SelectMany(other => moves?.Between(rival, other.Rival) ?? []));

    private void Learn(IEnumerable<Move> found)
    {
        foreach (Move move in found)
        {
            known.Add(move);
        }
    }
}
