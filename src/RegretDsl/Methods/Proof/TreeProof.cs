using RegretDsl.Methods.Paper;
using RegretDsl.Regret;

namespace RegretDsl.Methods.Proof;

/// <summary>Closes the gap: in one tree where the back end has one, else, or if the tree gives up, by the paper's loop.</summary>
internal static class TreeProof
{
    private const int FirstRivals = 50;

    /// <param name="context">The solve, with at least one rival in its pool.</param>
    /// <param name="plans">The plans to search among.</param>
    /// <param name="judge">Assesses integral points.</param>
    /// <param name="help">Through which other threads may join the tree.</param>
    /// <param name="onHard">Called once, when the proof has turned out not to be an easy one.</param>
    /// <param name="onPoint">Called at each fractional point of the tree.</param>
    public static void Run(SolveContext context, Instance plans, Judge judge, TreeHelp? help = null, Action? onHard = null, Action<double[]>? onPoint = null)
    {
        var trial = new LeanTrial(context.Ledger, onHard);
        if (context.Backend.Tree is { } tree && !context.Deadline.IsReached)
        {
            var separator = new CutSeparator(context, judge);
            new MasterTree(context, judge, separator, plans.Program) { IsComplete = true, OnPoint = onPoint, Trial = trial, Help = help }.Search(tree);
            if (trial.HasFailed && !context.Deadline.IsReached)
            {
                new MasterTree(context, judge, separator, plans.Program) { IsComplete = true, OnPoint = onPoint, Help = help }.Search(tree);
            }
        }

        if (!context.Deadline.IsReached)
        {
            trial.End();
            BendersMethod.Iterate(context, judge, context.Pool.Rivals.TakeLast(FirstRivals));
        }
    }
}
