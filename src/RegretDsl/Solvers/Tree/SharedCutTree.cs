namespace RegretDsl.Solvers.Tree;

/// <summary>Our own branch and cut, which several threads can search together. It leaves what is too large for a dense tableau to another tree.</summary>
internal sealed class SharedCutTree(ICutTree? other) : ICutTree
{
    // Every equation is tight, and so in the tableau. Beyond this many, sparse factors are quicker.
    private const int MostEquations = 1100;

    public int MostNodes { get; init; } = 2_000_000;

    public bool Search(SparseProgram program, ITreeGuide guide, Deadline deadline)
    {
        if (Enumerable.Range(0, program.RowCount).Count(row => program.RowLower[row] == program.RowUpper[row]) >= MostEquations || BoxedProgram.Of(program, guide.Cutoff) is not { } boxed)
        {
            return other?.Search(program, guide, deadline) == true;
        }

        var nodes = new OpenNodes(MostNodes);
        var pseudoCosts = new PseudoCosts(boxed.ColumnCount);
        var worker = new TreeWorker(boxed, nodes, pseudoCosts, guide)
        {
            OnRootBranched = () => guide.Invite(helper => new TreeWorker(boxed, nodes, pseudoCosts, helper).Work),
        };
        try
        {
            worker.Work(deadline, deadline);
        }
        finally
        {
            nodes.Close();
        }

        return nodes.IsExhausted || (nodes.HasFailed && other?.Search(program, guide, deadline) == true);
    }
}
