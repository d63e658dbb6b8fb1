using RegretDsl.Methods.Paper;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Search;

/// <summary>Solves the LPH MILP with most binary columns fixed, and shortlists the plans that turn up.</summary>
internal sealed class LphSearch
{
    private const int NodeLimit = 300;

    private readonly SolveContext context;
    private readonly Shortlist shortlist;
    private readonly Neighbourhoods neighbourhoods;
    private readonly SparseProgram lph;
    private double size = 40;

    public LphSearch(SolveContext context, Instance plans, Shortlist shortlist, Neighbourhoods neighbourhoods)
    {
        (this.context, this.shortlist, this.neighbourhoods) = (context, shortlist, neighbourhoods);
        lph = new LphProgram(context).Among(plans);
    }

    /// <summary>Fixes the binary columns that are whole in the LP relaxation.</summary>
    public void SolveFractionalPart()
    {
        Instance instance = context.Instance;
        if (context.Backend.Mip.Solve(lph with { IsInteger = new bool[lph.ColumnCount] }, MipRequest.Default, context.Deadline.Share(0.3)).Values is { } relaxed)
        {
            neighbourhoods.Beacon = relaxed;
            IEnumerable<int> fractional = Enumerable.Range(0, instance.ColumnCount).Where(column => instance.IsFreeBinary(column) && relaxed[column] is > 1e-6 and < 1 - 1e-6);
            Solve(Neighbourhoods.Fixed(lph, instance, relaxed, fractional));
        }
    }

    public void SearchAround(Plan plan)
    {
        Instance instance = context.Instance;
        SparseProgram part = Neighbourhoods.Fixed(lph, instance, plan.ToDense(instance.ColumnCount), neighbourhoods.Draw(plan, (int)size));
        bool isFinished = Solve(RowList.Append(part, [IdsMethod.Beating(plan, instance), IdsMethod.Excluding(plan, instance)]));
        size = Math.Clamp(size * (isFinished ? 1.3 : 0.8), 10, Math.Max(10, instance.ColumnCount));
    }

    private bool Solve(SparseProgram part)
    {
        var found = new Stack<double[]>();
        var request = new MipRequest
        {
            NodeLimit = NodeLimit,
            AbsoluteGap = context.Precision.Tolerance,
            OnSolution = values =>
            {
                found.Push(values);
                return true;
            },
        };
        MipResult result = context.Backend.QuickMip.Solve(part, request, context.Deadline.Share(0.3));
        if (result.Values is { } last)
        {
            found.Push(last);
        }

        foreach (Plan plan in found.Select(values => context.Instance.PlanFrom(values)).OfType<Plan>().Distinct().Take(5))
        {
            shortlist.Add(plan);
        }

        return result.Status != MipStatus.Stopped;
    }
}
