using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Knapsack;

/// <summary>A model of binaries under one inequality. Packing an item whose coefficient is negative means setting its column to 0.</summary>
internal sealed class KnapsackStructure : IStructure
{
    private readonly Instance instance;
    private readonly Restriction free;
    private readonly bool[] isComplemented;

    private KnapsackStructure(Instance instance, Restriction free, double sign)
    {
        (this.instance, this.free) = (instance, free);
        SparseProgram program = free.Program;
        Weights = new double[program.ColumnCount];
        isComplemented = new bool[program.ColumnCount];
        double capacity = sign > 0 ? program.RowUpper[0] : -program.RowLower[0];
        double tolerance = Feasibility.Tolerance(Math.Abs(capacity), isIntegral: true) / 2;
        for (int k = 0; k < program.NonZeroCount; k++)
        {
            double coefficient = sign * program.Coefficients[k];
            Weights[program.Columns[k]] = Math.Abs(coefficient);
            isComplemented[program.Columns[k]] = coefficient < 0;
            capacity -= Math.Min(0, coefficient);
        }

        Capacity = Math.Max(0, capacity) + Math.Max(tolerance, 1e-14 * Weights.Where(weight => weight <= capacity).Sum());
    }

    public double[] Weights { get; }

    public double Capacity { get; }

    public static KnapsackStructure? Recognise(Instance instance)
    {
        if (instance.Program.IsInteger.Contains(false) || new Restriction(instance.Program) is not { IsInfeasible: false, Program.RowCount: 1 } free)
        {
            return null;
        }

        double[] coefficients = [.. free.Program.CoefficientsOf(0)];
        bool hasCeiling = free.Program.RowUpper[0] < coefficients.Sum(coefficient => Math.Max(0, coefficient));
        bool hasFloor = free.Program.RowLower[0] > coefficients.Sum(coefficient => Math.Min(0, coefficient));
        return hasCeiling != hasFloor && free.Kept.All(instance.IsFreeBinary) ? new(instance, free, hasCeiling ? 1 : -1) : null;
    }

    public IAdversary NewAdversary(Backend backend) => new KnapsackAdversary(this);

    public IDirectMethod? NewDirectMethod() => Weights.Length <= PriceCellMethod.MostItems ? new PriceCellMethod(new KnapsackItems(this, instance), new()) : null;

    /// <summary>Whether limits on the plan pack an item or leave it out; null if they do neither.</summary>
    public bool? PackingWithin(PlanLimits limits, int item) => limits.Fixed.TryGetValue(free.Kept[item], out double value) ? (value == 1) != isComplemented[item] : null;

    public double[] Profits(double[] costs) => [.. free.Kept.Select((column, item) => isComplemented[item] ? costs[column] : -costs[column])];

    public Plan PlanOf(IEnumerable<int> packed)
    {
        double[] values = Array.ConvertAll(isComplemented, complemented => complemented ? 1.0 : 0.0);
        foreach (int item in packed)
        {
            values[item] = 1 - values[item];
        }

        return Plan.From(free.Expand(values));
    }
}
