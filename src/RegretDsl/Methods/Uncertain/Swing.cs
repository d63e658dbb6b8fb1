namespace RegretDsl.Methods.Uncertain;

/// <summary>What one interval adds to the minimised objective as it rises from its lower end to its upper one: <c>Constant + Factors · columns</c>, in units.</summary>
/// <param name="Interval">Its position in the model's uncertainty.</param>
/// <param name="Columns">Of the scenario's slice.</param>
/// <param name="Factors">By entry of the columns.</param>
/// <param name="Constant">What every plan pays.</param>
internal sealed record Swing(int Interval, int[] Columns, double[] Factors, double Constant)
{
    /// <summary>The least exposure of any rival.</summary>
    public double Least { get; init; }

    /// <summary>The greatest exposure of any rival.</summary>
    public double Most { get; init; }

    /// <summary>Whether the columns are binary, and at most one of them can be 1.</summary>
    public bool IsChooseOne { get; init; }

    /// <summary>Whether an assumption ties the interval to others.</summary>
    public bool IsAssumed { get; init; }

    /// <summary>The variable part, <c>Factors · columns</c>.</summary>
    public double ExposureOf(double[] values)
    {
        double sum = 0;
        for (int k = 0; k < Columns.Length; k++)
        {
            sum += Factors[k] * values[Columns[k]];
        }

        return sum;
    }

    public void AddTo(double[] costs, double rise)
    {
        for (int k = 0; k < Columns.Length; k++)
        {
            costs[Columns[k]] += rise * Factors[k];
        }
    }
}
