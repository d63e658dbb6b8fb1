using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>Solves programs over a model's own columns by the adversaries of their structure, which beat a MIP solver on paths, tours and the like.</summary>
internal sealed class AdversarySolver(ClassicalFormulation source, Backend backend) : IMipSolver
{
    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        var instance = new Instance(new RestatedProblem(source, program, Array.ConvertAll(program.Costs, cost => new Interval(cost, cost))).Classical);
        Precision precision = instance.Precision;
        var query = new Query(instance.Upper, Math.Max(precision.Step, precision.ToUnits(request.AbsoluteGap))) { Effort = request.NodeLimit is null ? Effort.Proof : Effort.Heuristic };
        using IAdversary adversary = new ModelStructure(instance).NewAdversary(backend);
        Response response = adversary.Respond(query, deadline);
        return response.HasNoOptimum ? MipResult.NoOptimum : new(
            response.Answers(query) ? MipStatus.Finished : MipStatus.Stopped, response.Best?.ToDense(program.ColumnCount), precision.FromUnits(precision.RoundUp(response.Bound)));
    }
}
