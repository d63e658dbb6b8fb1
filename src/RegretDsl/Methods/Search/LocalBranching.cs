using RegretDsl.Methods.Auto;
using RegretDsl.Methods.Cuts;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Search;

/// <summary>Searches the Benders master among the plans that differ from a given one in few columns, all within a neighbourhood.</summary>
internal sealed class LocalBranching(SolveContext context, Instance plans, Judge judge, Neighbourhoods neighbourhoods)
{
    private const int PointLimit = 300;

    private readonly CutSeparator separator = new(context, judge);
    private double size = 30;

    public void SearchAround(Plan plan)
    {
        if (context.Backend.Tree is not { } tree || context.Pool.Rivals.Length == 0)
        {
            return;
        }

        double[] values = plan.ToDense(plans.ColumnCount);
        int[] free = neighbourhoods.Draw(plan, (int)size);
        SparseProgram part = RowList.Append(
            Neighbourhoods.Fixed(plans.Program, context.Instance, values, free), [Feasibility.Distance(free, values, 1, 6 + (free.Length / 4))]);
        bool isExhausted = new MasterTree(context, judge, separator, part) { PointLimit = PointLimit }.Search(tree);
        size = Math.Clamp(size * (isExhausted ? 1.3 : 0.8), 10, Math.Max(10, plans.ColumnCount));
    }
}
