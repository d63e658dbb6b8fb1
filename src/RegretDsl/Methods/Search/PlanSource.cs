using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Search;

/// <summary>Solves the classical model within limits on the plans, which the rivals' adversary does not know. It serves one thread.</summary>
internal sealed class PlanSource(ModelStructure structure, Backend backend) : IAdversary
{
    private const double WantedFactor = 10;

    private readonly IAdversary adversary = structure.NewAdversary(backend);

    public ModelStructure Structure => structure;

    public Response Respond(Query query, Deadline deadline) => adversary.Respond(query, deadline);

    /// <summary>A plan that is cheap at costs which favour what a point uses, and perhaps one column above all.</summary>
    public Response Near(double[] point, Effort effort, Deadline deadline, int? wanted = null)
    {
        Instance instance = structure.Instance;
        double[] costs = [.. instance.Upper.Select((upper, column) => upper - (instance.Width[column] * Math.Clamp(point[column], 0, 1)))];
        if (wanted is { } favoured)
        {
            costs[favoured] = -WantedFactor * (1 + costs.Max(Math.Abs));
        }

        return Respond(new Query(costs, instance.Precision.Step / 10) { Effort = effort }, deadline);
    }

    public void Dispose() => adversary.Dispose();
}
