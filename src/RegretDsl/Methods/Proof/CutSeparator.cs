using System.Numerics;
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
}

/// <summary>Finds Benders cuts, lifted by moves where that makes them deeper, at fractional points of the master. It serves one thread.</summary>
internal sealed class CutSeparator
{
    private const int Bases = 20;
    private const int MaxCuts = 3;
    private const int Partners = 5;

    // Where a structure chooses the rival with its moves, the plain adversary only adds variety to the moves.
    private const int RivalsEvery = 3;

    private readonly Judge judge;
    private readonly Instance instance;
    private readonly CutSum sum;
    private readonly MovePool known = new();
    private readonly Applicability able;
    private readonly List<(Move Move, double Gain)>[] movesByBase = [.. Enumerable.Range(0, Bases + 1).Select(_ => new List<(Move, double)>())];
    private readonly IMoves? moves;
    private readonly IRivalCuts? rivalCuts;
    private long fullEfforts;

    public CutSeparator(SolveContext context, Judge judge, Move[]? firstMoves = null)
    {
        Learn(firstMoves ?? []);
        (this.judge, instance) = (judge, context.Instance);
        (sum, able) = (new CutSum(instance), new Applicability(instance));
        if (context.Uses(Parts.LiftedCuts))
        {
            (moves, rivalCuts) = (context.Structure.NewMoves(), context.Structure.NewRivalCuts());
        }
    }

    public IEnumerable<Move> KnownMoves => known.All;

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
        if (effort >= CutEffort.Adversary && (rivalCuts is null || (effort == CutEffort.Full && fullEfforts++ % RivalsEvery == 0)))
        {
            var query = new Query(scenario, 0.01) { Effort = Effort.Quick, Known = bases.FirstOrDefault().Rival };
            if (judge.RespondBeyondPool(query, deadline) is { Best: { } found } response && !found.Equals(query.Known))
            {
                bases.Insert(0, (found, response.Value));
                LearnMoves(found, bases);
            }
        }

        if (moves is not null && effort >= CutEffort.Full && rivalCuts is null)
        {
            Learn(bases.Take(1).SelectMany(entry => moves.Around(entry.Rival, point)));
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
        able.Consider(bases.ConvertAll(entry => entry.Rival));
        Func<Move, double> gainOf = finder.GainsAt(point);
        Array.ForEach(movesByBase, own => own.Clear());
        foreach ((Move Move, double Gain) entry in known.Gaining(move => able.Of(move) == 0 ? 0 : gainOf(move)))
        {
            for (ulong makers = able.Of(entry.Move); makers != 0; makers &= makers - 1)
            {
                movesByBase[BitOperations.TrailingZeroCount(makers)].Add(entry);
            }
        }

        return [.. bases.Select((entry, place) =>
        {
            var packed = new List<Move>();
            return (entry.Rival, entry.Cost - (movesByBase[place].Count == 0 ? 0 : finder.Pack(entry.Rival, movesByBase[place], packed)), packed);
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
