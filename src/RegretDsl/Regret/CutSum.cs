using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>Adds up the right side of a cut <c>ρ ≤ constant + Σ slope · y</c>, in which <c>ρ</c> follows the classical columns.</summary>
internal sealed class CutSum(Instance instance)
{
    private const double SmallestSlope = 1e-7;

    private readonly double[] slopes = new double[instance.ColumnCount];
    private readonly List<int> touched = [];

    public double Constant { get; set; }

    public void Add(int column, double slope)
    {
        touched.Add(column);
        slopes[column] += slope;
    }

    /// <summary>Adds what so much of a column costs in the scenario of <c>y</c>.</summary>
    public void AddCostOf(int column, double amount)
    {
        Constant += instance.Lower[column] * amount;
        Add(column, instance.Width[column] * amount);
    }

    public void AddCostOf(Plan rival)
    {
        for (int k = 0; k < rival.Columns.Length; k++)
        {
            AddCostOf(rival.Columns[k], rival.Values[k]);
        }
    }

    /// <summary>Returns the cut, and starts a new sum.</summary>
    public SparseRow Take()
    {
        List<int> columns = [instance.ColumnCount];
        List<double> coefficients = [1];
        double limit = Constant;
        foreach (int column in touched)
        {
            if (Math.Abs(slopes[column]) > SmallestSlope)
            {
                columns.Add(column);
                coefficients.Add(-slopes[column]);
            }
            else
            {
                limit += Math.Max(0, slopes[column]);
            }

            slopes[column] = 0;
        }

        touched.Clear();
        Constant = 0;
        return new([.. columns], [.. coefficients], double.NegativeInfinity, limit);
    }
}
