using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Knapsack;

/// <summary>A model of binaries under one inequality. Packing an item whose coefficient is negative means setting its column to 0.</summary>
internal sealed class KnapsackStructure : IStructure
{
    private readonly Restriction free;
    private readonly bool[] isComplemented;

    private KnapsackStructure(Restriction free)
    {
        this.free = free;
        SparseProgram program = free.Program;
        double sign = double.IsFinite(program.RowUpper[0]) ? 1 : -1;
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

        Capacity = Math.Max(0, capacity) + Math.Max(tolerance, 1e-14 * Weights.Sum());
    }

    public double[] Weights { get; }

    public double Capacity { get; }

    public static KnapsackStructure? Recognise(Instance instance)
    {
        if (instance.Program.IsInteger.Contains(false) || new Restriction(instance.Program) is not { IsInfeasible: false, Program.RowCount: 1 } free)
        {
            return null;
        }

        bool isOneSided = double.IsFinite(free.Program.RowLower[0]) != double.IsFinite(free.Program.RowUpper[0]);
        return isOneSided && free.Kept.All(instance.IsFreeBinary) ? new(free) : null;
    }

    public IAdversary NewAdversary(Backend backend) => new KnapsackAdversary(this);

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
