namespace RegretDsl.Solvers.Numerics;

/// <summary>Shows a tree the tightened and scaled program, and its guide the original. A tree that fails ends without a proof.</summary>
internal sealed class ScaledCutTree(ICutTree inner) : ICutTree
{
    public bool Search(SparseProgram program, ITreeGuide guide, Deadline deadline)
    {
        program = BigM.Tighten(program);
        if (new LooseRows(program).Any)
        {
            return false;
        }

        try
        {
            return Scaling.For(program) is { } scaling ? inner.Search(scaling.Program, new Guide(scaling, guide), deadline) : inner.Search(program, guide, deadline);
        }
        catch (SolverException)
        {
            return false;
        }
    }

    private sealed class Guide(Scaling scaling, ITreeGuide next) : ITreeGuide
    {
        public double Cutoff => next.Cutoff * scaling.ObjectiveFactor;

        public bool WantsToStop => next.WantsToStop;

        public IReadOnlyList<SparseRow> Separate(double[] point, TreeNode node) => [.. next.Separate(scaling.Unscale(point), Unscale(node)).Select(scaling.Scale)];

        public IReadOnlyList<SparseRow>? Enforce(double[] point, TreeNode node) => next.Enforce(scaling.Unscale(point), Unscale(node))?.Select(scaling.Scale).ToList();

        public void OnBound(double bound) => next.OnBound(bound / scaling.ObjectiveFactor);

        public void Invite(Func<ITreeGuide, TreeShift> join) => next.Invite(helper => join(new Guide(scaling, helper)));

        private TreeNode Unscale(TreeNode node) => node with { Objective = node.Objective / scaling.ObjectiveFactor };
    }
}
