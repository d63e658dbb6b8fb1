namespace RegretDsl.Solvers;

/// <summary>Separates a program's lazy rows in a tree, so that its guide sees only points that satisfy them.</summary>
internal sealed class LazyCutTree(ICutTree inner) : ICutTree
{
    public bool Search(SparseProgram program, ITreeGuide guide, Deadline deadline) =>
        inner.Search(program with { LazyRows = [] }, program.LazyRows.Count == 0 ? guide : new Guide(program, guide), deadline);

    private sealed class Guide(SparseProgram program, ITreeGuide next) : ITreeGuide
    {
        public double Cutoff => next.Cutoff;

        public bool WantsToStop => next.WantsToStop;

        public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node) =>
            program.LazyRowsBrokenAt(point) is [_, ..] broken ? broken : next.Separate(point, node);

        public IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode node) =>
            program.LazyRowsBrokenAt(point) is [_, ..] broken ? broken : next.Enforce(point, node);

        public void OnBound(double bound) => next.OnBound(bound);

        public void Invite(Func<ITreeGuide, TreeShift> join) => next.Invite(helper => join(new Guide(program, helper)));
    }
}
