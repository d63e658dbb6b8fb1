using RegretDsl.Solvers;
using RegretDsl.Solvers.Dense;

namespace RegretDsl.Structures.General;

/// <summary>Depth-first searches of one core on one dense LP. It serves one thread.</summary>
internal sealed class CoreSearch : IDisposable
{
    private readonly Restriction core;
    private readonly SparseProgram program;
    private readonly DenseDualLp lp;
    private readonly PseudoCosts pseudoCosts;
    private readonly int[] names;
    private readonly Func<double[], double> accept;

    /// <param name="core">What reduced costs have left of a program.</param>
    /// <param name="branchesOnCount">Whether to branch first on the number of columns used. Under a few dense rows, that raises the bound more than any item does.</param>
    /// <param name="pseudoCosts">Know the columns of that program, and the count after them.</param>
    /// <param name="columnCount">Of that program.</param>
    /// <param name="accept">Takes a solution of that program and returns the new cutoff.</param>
    public CoreSearch(Restriction core, bool branchesOnCount, PseudoCosts pseudoCosts, int columnCount, Func<double[], double> accept)
    {
        (this.core, this.pseudoCosts, this.accept, names) = (core, pseudoCosts, accept, [.. core.Kept, columnCount]);
        program = branchesOnCount ? WithCount(core.Program) : core.Program;
        lp = new DenseDualLp(program);
    }

    public MeetInTheMiddle? Leaves { get; init; }

    /// <summary>Searches a subtree, or all of the core, for solutions below a cutoff.</summary>
    public (double Bound, int Nodes) Run(double cutoff, int nodeLimit, Deadline deadline, Subtree? subtree = null)
    {
        DepthFirstSearch search = Within(subtree, deferred: null);
        return (search.Run(cutoff, nodeLimit, deadline), search.Nodes);
    }

    /// <summary>Searches only the top of the tree.</summary>
    public SharedProof Split(double cutoff, int depth)
    {
        List<Subtree> subtrees = [];
        return new(core, cutoff, Within(null, (depth, subtrees)).Run(cutoff, int.MaxValue, Deadline.Never), subtrees);
    }

    public void Dispose() => lp.Dispose();

    private static SparseProgram WithCount(SparseProgram program)
    {
        int[] counted = [.. Enumerable.Range(0, program.ColumnCount).Where(column => program.IsInteger[column])];
        var builder = new ProgramBuilder(program);
        int count = builder.AddColumn(counted.Sum(column => program.ColumnLower[column]), counted.Sum(column => program.ColumnUpper[column]), isWhole: true);
        builder.Between(0, 0, [.. counted.Select(column => (column, 1.0)), (count, -1)]);
        return builder.Build();
    }

    private DepthFirstSearch Within(Subtree? subtree, (int Depth, List<Subtree> Subtrees)? deferred)
    {
        SparseProgram part = subtree is null ? program : program with { ColumnLower = subtree.Lower, ColumnUpper = subtree.Upper };
        for (int column = 0; column < part.ColumnCount; column++)
        {
            lp.SetBounds(column, part.ColumnLower[column], part.ColumnUpper[column]);
        }

        return new(part, lp, pseudoCosts, names, values => accept(core.Expand(values.AsSpan(..core.Kept.Length))))
        {
            FirstBranch = program.ColumnCount > core.Kept.Length ? core.Kept.Length : null,
            Leaves = Leaves,
            Deferred = deferred,
        };
    }
}
