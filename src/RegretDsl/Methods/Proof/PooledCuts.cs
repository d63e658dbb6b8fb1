using RegretDsl.Solvers;

namespace RegretDsl.Methods.Proof;

/// <summary>The cuts of one master among many: it tries those of the earlier ones before it looks for new ones.</summary>
/// <param name="context">The solve.</param>
/// <param name="separator">Finds cuts that hold for the master's plans.</param>
/// <param name="pool">Has earlier cuts of that kind, and takes the new ones.</param>
internal sealed class PooledCuts(SolveContext context, CutSeparator separator, CutPool pool)
{
    private const int FirstCuts = 10;
    private const int RootCuts = 20;
    private const int NodeCuts = 5;
    private const double LeastViolation = 0.05;

    private readonly SeparationSchedule schedule = new(context, separator);
    private long recalledAt = -1;

    public CutSeparator Separator => separator;

    /// <summary>The master over some plans, with the cuts of the best rivals of the ledger's plan. Further columns may follow its last one.</summary>
    public SparseProgram MasterOver(SparseProgram plans)
    {
        var builder = new ProgramBuilder(plans);
        builder.AddColumn(double.NegativeInfinity, double.PositiveInfinity, cost: -1);
        context.Pool.Add(context.Ledger.Findings.Best!.Rival);
        double[] scenario = context.Instance.WorstCaseOf(context.Ledger.Findings.Best!.Plan);
        return RowList.Append(builder.Build(), context.Pool.Cheapest(scenario, FirstCuts).Select(entry => separator.PlainCut(entry.Rival)));
    }

    public List<SparseRow> For(double[] point, TreeNode node, bool isLean)
    {
        // Below the root, a second scan of the pool finds too little.
        double margin = Math.Max(1e-3, LeastViolation * (context.Ledger.Cutoff - node.Objective));
        List<SparseRow> cuts = node.Depth == 0 || recalledAt != node.Number ? pool.Broken(point, margin, node.Depth == 0 ? RootCuts : NodeCuts) : [];
        recalledAt = node.Number;
        if (cuts.Count == 0 && (cuts = schedule.CutsFor(point, node, isLean)).Count > 0)
        {
            pool.Add(cuts);
        }

        return cuts;
    }
}
