using static RegretDsl.Solvers.Scip.ScipApi;

namespace RegretDsl.Solvers.Scip;

/// <summary>SCIP through its C API.</summary>
internal sealed class ScipMipSolver(int seed) : IMipSolver
{
    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        using var model = new ScipModel(seed);
        var listener = new ScipListener(model, request, deadline);
        model.Load(program);
        Configure(model, request);
        return listener.Solve() switch
        {
            0 => MipResult.Nothing,
            StatusInfeasible => MipResult.Infeasible(request),
            StatusUnbounded or StatusInfeasibleOrUnbounded => MipResult.NoOptimum,
            StatusOptimal or StatusGapLimit => new(MipStatus.Finished, model.BestSolution(), Math.Min(model.Bound, request.Cutoff)),
            _ => new(MipStatus.Stopped, model.BestSolution(), Math.Min(model.Bound, request.Cutoff)),
        };
    }

    private static void Configure(ScipModel model, MipRequest request)
    {
        model.Set("limits/absgap", request.AbsoluteGap);
        ScipModel.Check(SCIPsetObjlimit(model.Handle, ScipModel.Finite(request.Cutoff)));
        ScipModel.Check(SCIPsetSeparating(model.Handle, SettingFast, 1));
        ScipModel.Check(SCIPsetPresolving(model.Handle, SettingFast, 1));
        ScipModel.Check(SCIPsetHeuristics(model.Handle, SettingFast, 1));
        if (request.NodeLimit is int nodes)
        {
            model.Set("limits/totalnodes", (long)nodes);
            ScipModel.Check(SCIPsetSeparating(model.Handle, SettingOff, 1));
            model.Set("conflict/enable", false);
            model.Set("branching/pscost/priority", 100000);
        }

        if (request.Start is { } start)
        {
            ScipModel.Check(SCIPcreateOrigSol(model.Handle, out nint solution, 0));
            ScipModel.Check(SCIPsetSolVals(model.Handle, solution, start.Length, model.Variables, start));
            ScipModel.Check(SCIPaddSolFree(model.Handle, ref solution, out _));
        }
    }
}
