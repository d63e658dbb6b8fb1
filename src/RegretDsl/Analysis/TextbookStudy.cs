using System.Collections.Concurrent;
using RegretDsl.Methods;
using RegretDsl.Methods.Auto;
using RegretDsl.Methods.Proof;
using RegretDsl.Methods.Running;
using RegretDsl.Methods.Search;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Analysis;

/// <summary>Plain regret with one interval on each binary. The searches share the presolve of the rivals, the rivals, their moves and the cuts.</summary>
internal sealed class TextbookStudy : IStudy
{
    private const int InheritedRivals = 100;

    private readonly SolveContext whole;
    private readonly SharedKnowledge shared;
    private readonly ConcurrentBag<LimitedMethod> idle = [];

    public TextbookStudy(RegretProblem problem, SolveOptions options, Backend backend, Deadline limit)
    {
        var instance = new Instance(problem.Classical) { SolveLp = program => backend.Mip.Solve(program, MipRequest.Default, limit).Values };
        whole = new(problem, new ModelStructure(instance), backend, options, new Ledger(instance.Precision, 0, _ => { }), limit);
        shared = new(whole, limit.Share(0.1));
    }

    public Precision Precision => whole.Precision;

    public bool SearchesTogether => whole.Backend.Tree is not null && whole.Structure.NewDirectMethod()?.Within(PlanLimits.None) is null;

    public Assessment Assess(Plan plan, Deadline deadline, double hopeless = double.PositiveInfinity) => Use(method => method.Judge.Assess(plan, deadline, hopeless));

    public void Search(Ledger ledger, Plan near, Deadline deadline) => Use(method =>
    {
        method.Search(ledger, near, deadline);
        return ledger;
    });

    public (int[] Columns, double Doubt) SearchTogether(PlanLimits limits, Targets targets, IReadOnlyList<Plan> near, Deadline deadline) =>
        Use(method => method.SearchTogether(limits, targets, near, deadline));

    public IReadOnlyList<Plan> Propose(PlanLimits limits, IReadOnlyList<Plan> near, Deadline deadline)
    {
        // Halfway to the midpoints, more of the plan gives way.
        using PlanSource source = SourceWithin(limits);
        IEnumerable<double[]> points = near.Select(plan => plan.ToDense(whole.Instance.ColumnCount)).SelectMany(point => new[] { point, Array.ConvertAll(point, value => 0.25 + (value / 2)) });
        return [.. points.Select(point => source.Near(point, Effort.Quick, deadline).Best).OfType<Plan>().Distinct()];
    }

    public Evaluation Describe(Assessment assessment) => new TextbookEngine(whole.Problem, whole.Options).Describe(assessment);

    public IStudy Of(RegretProblem varied)
    {
        var study = new TextbookStudy(varied, whole.Options, whole.Backend, whole.Deadline);
        whole.Pool.Cheapest(whole.Instance.DoubledMidpoints(), InheritedRivals).ForEach(entry => study.whole.Pool.Add(entry.Rival));
        return study;
    }

    public (double Midpoint, double Worst) ValuesOf(Plan plan)
    {
        ClassicalFormulation model = whole.Problem.Classical;
        double At(Func<Interval, double> cost) => model.ObjectiveOffset + plan.Columns.Sum(column => plan[column] * cost(model.Costs[column]));
        return (At(cost => cost.Midpoint), At(cost => model.Sense == ObjectiveSense.Maximize ? cost.Lower : cost.Upper));
    }

    public (Plan? Plan, bool IsProven) BestAtMidpoints(PlanLimits limits, Deadline deadline) => Cheapest(whole.Instance.DoubledMidpoints(), limits, deadline);

    public (Plan? Plan, bool IsProven) BestInWorstCase(PlanLimits limits, Deadline deadline) => Cheapest(whole.Instance.Upper, limits, deadline);

    public void Dispose()
    {
        while (idle.TryTake(out LimitedMethod? method))
        {
            method.Dispose();
        }
    }

    private T Use<T>(Func<LimitedMethod, T> work)
    {
        LimitedMethod method = idle.TryTake(out LimitedMethod? spare) ? spare : new(shared);
        T result = work(method);
        idle.Add(method);
        return result;
    }

    private PlanSource SourceWithin(PlanLimits limits) => new(limits.Any ? new(whole.Instance.With(limits.Apply(whole.Instance.Program))) : shared.Rivals, whole.Backend);

    private (Plan? Plan, bool IsProven) Cheapest(double[] costs, PlanLimits limits, Deadline deadline)
    {
        using PlanSource source = SourceWithin(limits);
        var query = new Query(costs, Precision.Step);
        Response response = source.Respond(query, deadline);
        return (response.Best, response.IsProven(query) && !Precision.IsTooCoarseFor(0));
    }
}
