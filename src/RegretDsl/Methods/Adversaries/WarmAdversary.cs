using RegretDsl.Modeling;
using RegretDsl.Solvers;
using RegretDsl.Solvers.Dense;

namespace RegretDsl.Methods.Adversaries;

/// <summary>
/// Branch and bound on an LP that stays alive between queries. A query that a few nodes do not settle goes on in its core,
/// the columns that reduced costs cannot fix: first by the same search, then by a full MIP solve.
/// </summary>
internal sealed class WarmAdversary : IAdversary
{
    private const int QuickNodes = 12;
    private const int NodesBeforeCore = 60;
    private const int LibraryNodes = 300;
    private const double FirstCoreWork = 1e6;
    private const double CoreWork = 1e8;

    // On a few dense rows a MIP solver's cuts gain little, and its nodes cost a hundred times ours.
    private const int FewRows = 30;
    private const double FewRowsCoreWork = 1e12;

    private readonly Backend backend;
    private readonly Restriction free;
    private readonly IWarmLp? lp;
    private readonly PseudoCosts pseudoCosts;
    private readonly int[] identity;

    public WarmAdversary(Instance instance, Backend backend)
    {
        this.backend = backend;
        free = new Restriction(instance.Program);
        lp = free.IsInfeasible ? null : backend.WarmLp(free.Program);
        pseudoCosts = new PseudoCosts(free.Kept.Length);
        identity = [.. Enumerable.Range(0, free.Kept.Length)];
    }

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
            return response.Value <= query.Enough ? double.NegativeInfinity : response.Value - query.Step;
        }

        var search = new DepthFirstSearch(program, lp, pseudoCosts, identity, Accept);
        double bound = search.Run(response.Value - query.Step, query.IsQuick ? QuickNodes : lp is DenseDualLp ? NodesBeforeCore : LibraryNodes, deadline);
        response = response.WithBound(bound);

        // Each better plan shrinks the core, so the search starts over with growing budgets.
        for (double work = FirstCoreWork; !query.IsQuick && !response.Answers(query) && !deadline.IsReached; work *= 8)
        {
            double cutoff = response.Value - query.Step;
            if (search.Core(cutoff) is not { } tightened)
            {
                break;
            }

            var core = new Restriction(tightened);
            if (core.IsInfeasible)
            {
                return response.WithBound(cutoff);
            }

            if (work > (core.Program.RowCount <= FewRows ? FewRowsCoreWork : CoreWork) || !DenseDualLp.Suits(core.Program))
            {
                return response.Best is null ? response : SolveCore(tightened, cutoff);
            }

            using var coreLp = new DenseDualLp(core.Program);
            int nodes = (int)Math.Min(int.MaxValue, work / (100 + core.Program.NonZeroCount + (core.Program.RowCount * core.Program.RowCount / 8)));
            bound = new DepthFirstSearch(core.Program, coreLp, pseudoCosts, core.Kept, values => Accept(core.Expand(values))).Run(cutoff, nodes, deadline);
            response = response.WithBound(Math.Min(bound, cutoff));
        }

        return response;

        Response SolveCore(SparseProgram tightened, double cutoff)
        {
            bool isPure = !program.IsInteger.Contains(false);
            var request = new MipRequest
            {
                Cutoff = cutoff,
                AbsoluteGap = query.Step * 0.99,
                OnSolution = values => !isPure || Accept(values) > double.NegativeInfinity,
            };
            MipResult result = backend.Mip.Solve(tightened, request, deadline);
            if (result.Values is { } found)
            {
                Accept(found);
            }

            return response.WithBound(Math.Min(result.Bound, cutoff));
        }
    }

    public void Dispose() => lp?.Dispose();
}
