using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>A plan that is feasible in one scenario, with the few numbers that decide what it gains there.</summary>
internal sealed class Rival
{
    public Rival(Future future, Plan plan)
    {
        (Future, Plan, Cost) = (future, plan, plan.Cost(future.Costs));
        double[] values = future.IsCertain ? [] : plan.ToDense(future.Costs.Length);
        Exposures = Array.ConvertAll(future.Swings, swing => swing.ExposureOf(values));
    }

    public Future Future { get; }

    /// <summary>Over the scenario's slice.</summary>
    public Plan Plan { get; }

    /// <summary>With every interval at its lower end, and without the constant term.</summary>
    public double Cost { get; }

    /// <summary>By swing.</summary>
    public double[] Exposures { get; }

    public double ObjectiveAt(double[] rises) => Future.ConstantAt(rises) + Cost + Vectors.Dot(Exposures, rises);
}
