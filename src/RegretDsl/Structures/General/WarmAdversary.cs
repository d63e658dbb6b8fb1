using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Dense;

namespace RegretDsl.Structures.General;

/// <summary>
/// Branch and bound on an LP that stays alive between queries. A query that a few nodes do not settle goes on in its core,
/// the columns that reduced costs cannot fix: first by the same search under widening targets, or in a tree if it has many rows, then by a full MIP solve.
/// </summary>
internal sealed class WarmAdversary : IAdversary
{
    private const int QuickNodes = 12;
    private const int NodesBeforeCore = 60;
    private const int SplitDepth = 10;
    private const int LibraryNodes = 300;
    private const double CoreWork = 1e8;
    private const double FewRowsCoreWork = 1e11;

    private readonly Backend backend;
    private readonly SharedProofs proofs;
    private readonly Restriction free;
    private readonly IWarmLp? lp;
    private readonly PseudoCosts pseudoCosts;
    private readonly int[] identity;
    private readonly bool hasFewRows;
    private readonly MeetInTheMiddle? leaves;

    // A model that needs a MIP solver's cuts soon stops paying for the tree.
    private int treeCredit = 2;

    public WarmAdversary(Instance instance, Backend backend, SharedProofs? proofs = null)
    {
        (this.backend, this.proofs) = (backend, proofs ?? new());
        free = new Restriction(instance.Program);
        lp = free.IsInfeasible ? null : backend.WarmLp(free.Program);
        pseudoCosts = new PseudoCosts(free.Kept.Length + 1);
        identity = [.. Enumerable.Range(0, free.Kept.Length)];
        hasFewRows = FewRows.Describes(free.Program);
        leaves = lp is DenseDualLp && MeetInTheMiddle.Suits(free.Program) ? new(free.Program) : null;
    }

    /// <summary>What a search for good plans may spend, in non-zeros visited.</summary>
    public double HeuristicWork { get; init; } = 1e7;

    /// <summary>A round that follows one of this size is shared with other threads.</summary>
    public int NodesBeforeSharing { get; init; } = 20_000;

    public Response Respond(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        if (lp is null)
        {
            return response;
        }

        SparseProgram program = free.Program with { Costs = free.Select(query.Costs), Offset = free.CostOfFixed(query.Costs) };
        double Accept(double[] values)
        {
            response = response.With(Plan.From(free.Expand(values)), query);
            return Cutoff();
        }

        double Cutoff() => response.Value <= query.Enough ? double.NegativeInfinity : response.Value - query.Step;

        var search = new DepthFirstSearch(program, lp, pseudoCosts, identity, Accept) { Leaves = leaves };
        double bound = search.Run(response.Value - query.Step, query.Effort == Effort.Quick ? (leaves is null ? QuickNodes : 1) : lp is DenseDualLp ? NodesBeforeCore : LibraryNodes, deadline);
        response = response.WithBound(bound);

        if (query.Effort == Effort.Quick || search.Root is null)
        {
            return response;
        }

        if (hasFewRows || query.Effort == Effort.Heuristic)
        {
            Widen(query.Effort == Effort.Heuristic ? HeuristicWork : HeuristicWork / 4, seeksAnyBetterPlan: true);
        }

        if (query.Effort == Effort.Proof)
        {
            Widen(hasFewRows ? FewRowsCoreWork : CoreWork, seeksAnyBetterPlan: false);
        }

        if (query.Effort == Effort.Proof && lp is not DenseDualLp && treeCredit > 0 && response.Best is not null && !response.Answers(query))
        {
            SearchTree(response.Value - query.Step);
        }

        return query.Effort == Effort.Heuristic || response.Best is null || response.Answers(query) || deadline.IsReached ? response : SolveCore(response.Value - query.Step);

        void Widen(double workLeft, bool seeksAnyBetterPlan)
        {
            for (var targets = new WideningTargets(search, query.Step); workLeft > 0 && !targets.AreSpent && !response.Answers(query) && !deadline.IsReached;)
            {
                double cutoff = response.Value - query.Step;
                double target = targets.Next(cutoff, seeksAnyBetterPlan);
                var core = new Restriction(search.Core(target));
                if (!DenseDualLp.Suits(core.Program))
                {
                    return;
                }

                double nodeWork = 100 + core.Program.NonZeroCount + (core.Program.RowCount * core.Program.RowCount / 8);
                int nodeLimit = (int)Math.Min(int.MaxValue, (workLeft / nodeWork) + 1);
                (double coreBound, int nodes) = core.IsInfeasible ? (target, 0)
                    : leaves is not null && !seeksAnyBetterPlan && targets.LastNodes >= NodesBeforeSharing ? SearchTogether(core, target, nodeLimit)
                    : SearchAlone(core, seeksAnyBetterPlan ? cutoff : target, nodeLimit);
                response = response.WithBound(Math.Min(coreBound, target));
                targets.Observe(nodes);
                workLeft = coreBound < Math.Min(target, response.Value - query.Step) ? 0 : workLeft - (nodes * nodeWork);
            }
        }

        CoreSearch SearchOf(Restriction core) =>
            new(core, hasFewRows, pseudoCosts, identity.Length, Accept) { Leaves = leaves is null ? null : new(core.Program) { Wanted = Cutoff } };

        (double Bound, int Nodes) SearchAlone(Restriction core, double target, int nodeLimit)
        {
            using CoreSearch inCore = SearchOf(core);
            return inCore.Run(target, nodeLimit, deadline);
        }

        (double Bound, int Nodes) SearchTogether(Restriction core, double target, int nodeLimit)
        {
            while (true)
            {
                SharedProof proof = proofs.For(query, target, () => Begin(core, target));
                Join(proof, nodeLimit);
                (double proven, bool isFinished) = proof.State;
                Exchange(proof);
                if (!isFinished || proof.Target >= target)
                {
                    return (proven, (int)Math.Min(int.MaxValue, proof.Nodes));
                }
            }
        }

        SharedProof Begin(Restriction core, double target)
        {
            using CoreSearch inCore = SearchOf(core);
            SharedProof proof = inCore.Split(target, SplitDepth);
            proof.Offer(response);
            return proof;
        }

        void Join(SharedProof proof, int nodesLeft)
        {
            using CoreSearch inCore = SearchOf(proof.Core);
            bool MayGoOn() => nodesLeft > 0 && response.Value > query.Enough && !deadline.IsReached;
            for (Exchange(proof); MayGoOn() && proof.Take(deadline) is { } subtree;)
            {
                (double? proven, int nodes) = (null, 0);
                try
                {
                    (proven, nodes) = inCore.Run(Math.Min(proof.Target, Cutoff()), nodesLeft, deadline, subtree);
                    nodesLeft -= nodes;
                    Exchange(proof);
                }
                finally
                {
                    proof.Return(subtree, MayGoOn() ? proven : null, nodes);
                }
            }
        }

        void Exchange(SharedProof proof)
        {
            proof.Offer(response);
            response = proof.Best is { } best ? response.With(best, query) : response;
        }

        void SearchTree(double cutoff)
        {
            var core = new Restriction(search.Core(cutoff));
            double treeBound = core.IsInfeasible ? cutoff : new TreeSearch(core.Program, values => Accept(core.Expand(values))).Run(cutoff, deadline.Share(0.4));
            response = response.WithBound(treeBound);
            treeCredit += response.Answers(query) ? 1 : -1;
        }

        Response SolveCore(double cutoff)
        {
            bool isPure = !program.IsInteger.Contains(false);
            var request = new MipRequest
            {
                Cutoff = cutoff,
                AbsoluteGap = query.Step * 0.99,
                OnSolution = values => !isPure || Accept(values) > double.NegativeInfinity,
            };
            MipResult result = backend.Mip.Solve(search.Core(cutoff), request, deadline);
            if (result.Values is { } found)
            {
                Accept(found);
            }

            return response.WithBound(Math.Min(result.Bound, cutoff));
        }
    }

    public void Dispose() => lp?.Dispose();
}
