using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Lph;

/// <summary>
/// Finds the optimum of the LPH MILP for binaries under one row. At a fixed price of that row, LPH is the classical model at other costs,
/// and the best price is 0 or one at which a column breaks even. Runs of those prices are halved until their bound rules them out.
/// </summary>
internal sealed class OneRowLph
{
    // Every price is valued over every column.
    private const int MostColumns = 5000;

    private readonly Instance instance;
    private readonly Restriction free;
    private readonly double[] weights;
    private readonly double[] prices;
    private readonly double[] constants;

    private OneRowLph(Instance instance, Restriction free)
    {
        (this.instance, this.free, weights) = (instance, free, new double[instance.ColumnCount]);
        for (int entry = 0; entry < free.Program.NonZeroCount; entry++)
        {
            weights[free.Kept[free.Program.Columns[entry]]] += free.Program.Coefficients[entry];
        }

        IEnumerable<double> breakEven = free.Kept.Where(column => weights[column] != 0)
            .SelectMany(column => new[] { instance.Lower[column] / weights[column], instance.Upper[column] / weights[column] });
        prices = [.. breakEven.Append(0).Where(price => double.IsFinite(Side(price))).Distinct().Order()];
        constants = Array.ConvertAll(prices, ConstantAt);
    }

    public static OneRowLph? For(SolveContext context) =>
        context.Structure.HasPlainRelaxation(context.Problem.Classical)
        && new Restriction(context.Instance.Program) is { IsInfeasible: false, Program: { RowCount: 1, ColumnCount: <= MostColumns } } free
            ? new(context.Instance, free)
            : null;

    /// <summary>Returns whether no plan has a lower objective than the record's.</summary>
    public bool Search(Judge judge, LphRecord record, Deadline deadline)
    {
        var runs = new PriorityQueue<(int First, int Last), double>([((0, prices.Length - 1), double.NegativeInfinity)]);
        while (runs.TryDequeue(out (int First, int Last) run, out double known) && known < record.Cutoff)
        {
            // A column's cost moves one way with the price, so it is least at an end of the run.
            var query = new Query([.. CostsAt(run.First).Zip(CostsAt(run.Last), Math.Min)], record.Gap / 2);
            Response response = judge.Respond(query, deadline);
            if (response.Best is not { } plan || !response.IsProven(query) || deadline.IsReached)
            {
                return false;
            }

            int middle = (run.First + run.Last) / 2;
            record.Offer(plan, constants[middle] + plan.Cost(CostsAt(middle)));
            if (run.First < run.Last)
            {
                runs.Enqueue((run.First, middle), response.Bound + constants[run.First..(middle + 1)].Min());
                runs.Enqueue((middle + 1, run.Last), response.Bound + constants[(middle + 1)..(run.Last + 1)].Min());
            }
        }

        record.RaiseBound(record.Cutoff);
        return true;
    }

    private double Side(double price) => price == 0 ? 0 : price > 0 ? free.Program.RowLower[0] : free.Program.RowUpper[0];

    /// <summary>The objective of the plan without any free column, less what <see cref="CostsAt"/> charges for the fixed ones.</summary>
    private double ConstantAt(double price)
    {
        double constant = -(price * Side(price)) - free.CostOfFixed(instance.Upper);
        foreach (int column in free.Kept)
        {
            constant -= Math.Min(0, instance.Lower[column] - (price * weights[column]));
        }

        return constant;
    }

    private double[] CostsAt(int price)
    {
        double[] costs = [.. instance.Upper];
        foreach (int column in free.Kept)
        {
            costs[column] += instance.Lower[column] - Math.Clamp(prices[price] * weights[column], instance.Lower[column], instance.Upper[column]);
        }

        return costs;
    }
}
