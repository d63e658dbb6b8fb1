using static RegretDsl.Solvers.Scip.ScipApi;

namespace RegretDsl.Solvers.Scip;

/// <summary>One SCIP tree whose cuts and cutoff come from a guide.</summary>
internal sealed class ScipCutTree(int seed) : ICutTree
{
    public bool Search(SparseProgram program, ITreeGuide guide, Deadline deadline)
    {
        using var model = new ScipModel(seed);
        var handler = new ScipCutHandler(model, guide);
        var listener = new ScipListener(model, new MipRequest { OnBound = handler.OnBound }, deadline);
        model.Load(program);
        Configure(model);
        handler.UpdateCutoff();
        int status = listener.Solve();
        handler.ThrowIfFailed();
        return status == StatusInfeasible && !handler.GaveUp;
    }

    // SCIP sees only part of the problem, so what it could conclude or find on its own is switched off.
    private static void Configure(ScipModel model)
    {
        ScipModel.Check(SCIPsetPresolving(model.Handle, SettingOff, 1));
        ScipModel.Check(SCIPsetHeuristics(model.Handle, SettingOff, 1));
        ScipModel.Check(SCIPsetSeparating(model.Handle, SettingOff, 1));
        model.Set("constraints/regret/sepafreq", 1);
        model.Set("misc/allowstrongdualreds", false);
        model.Set("misc/allowweakdualreds", true);
        model.Set("misc/scaleobj", false);
        model.Set("conflict/enable", false);

        // The guide decides when separation stops paying.
        model.Set("separating/maxstallroundsroot", -1);
        model.Set("separating/maxstallrounds", -1);
        model.Set("separating/poolfreq", 1);
        model.Set("limits/memory", 1200.0);

        // Strong branching pays, but on dense cuts its default effort takes most of the time.
        model.Set("branching/relpscost/maxreliable", 2.0);
        model.Set("branching/relpscost/initcand", 20);
        model.Set("branching/relpscost/inititer", 30);
        model.Set("branching/relpscost/maxlookahead", 6);
        model.Set("branching/relpscost/sbiterofs", 5000);
        model.Set("branching/relpscost/maxproprounds", 0);
    }
}
