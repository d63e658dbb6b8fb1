using RegretDsl.Methods.Paper;
using RegretDsl.Methods.Proof;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Search;

/// <summary>
/// Searches the Benders master among the plans that differ from the best one in few columns, again and again. Once that stops
/// finding better plans, it searches the rest.
/// </summary>
internal sealed class LocalBranching(SolveContext context, Judge judge, ICutTree tree)
{
    private const int PointLimit = 300;
    private const int Patience = 10;

    private readonly Instance plans = context.Instance;
    private readonly Neighbourhoods neighbourhoods = new(context, context.Instance, new Random(context.Options.Seed));
    private readonly CutSeparator separator = new(context, judge);
    private double size = 30;

    public static void Run(SolveContext context, Judge judge)
    {
        AmuMethod.Run(context, judge);
        if (context.Ledger.Findings is { Best: null } or { Verdict: not null })
        {
            return;
        }

        if (context.Backend.Tree is { } tree)
        {
            new LocalBranching(context, judge, tree).Descend();
        }

        TreeProof.Run(context, context.Instance, judge);
    }

    private void Descend()
    {
        for (int failures = 0; failures < Patience && !context.Deadline.IsReached && context.Ledger.Findings.Best is { } best;)
        {
            SearchAround(best.Plan);
            failures = context.Ledger.Findings.Regret < best.AtMost ? 0 : failures + 1;
        }
    }

    private void SearchAround(Plan plan)
    {
        double[] values = plan.ToDense(plans.ColumnCount);
        int[] free = neighbourhoods.Draw(plan, (int)size);
        SparseProgram part = RowList.Append(
            Neighbourhoods.Fixed(plans.Program, context.Instance, values, free), [Feasibility.Distance(free, values, 1, 6 + (free.Length / 4))]);
        bool isExhausted = new MasterTree(context, judge, separator, part) { PointLimit = PointLimit }.Search(tree);
        size = Math.Clamp(size * (isExhausted ? 1.3 : 0.8), 10, Math.Max(10, plans.ColumnCount));
    }
}
