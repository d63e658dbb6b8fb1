using System.Runtime.CompilerServices;

namespace RegretDsl.Solvers.Tree;

/// <summary>Proofs by weak duality. They take only multipliers from a tableau, and everything else from the data.</summary>
internal static class Certificates
{
    /// <summary>A lower bound on a linear function of all columns, from multiples of the tight rows. What those leave of the function is left in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Least(Tableau tableau, double[] function, ReadOnlySpan<double> multipliers, double sign, double[] lower, double[] upper)
    {
        Span<Variable> variables = tableau.NonBasic;
        double sum = 0;
        for (int place = 0; place < variables.Length; place++)
        {
            if (variables[place].Row is { } row && sign * multipliers[place] is var multiplier && multiplier != 0)
            {
                sum += multiplier * (multiplier > 0 ? row.Lower : row.Upper);
                (int[] columns, double[] coefficients) = (row.Columns, row.Coefficients);
                for (int k = 0; k < columns.Length; k++)
                {
                    function[columns[k]] -= multiplier * coefficients[k];
                }
            }
        }

        return sum + Vectors.DotBySign(function, lower, upper);
    }

    /// <summary>Whether no values within the bounds bring a basic variable to its range. The ray takes how each column moves it away from there.</summary>
    public static bool ProvesInfeasible(Tableau tableau, int row, double[] ray, double[] lower, double[] upper)
    {
        Variable variable = tableau.Basic[row];
        double sign = variable.Value > variable.Upper ? 1 : -1;
        Array.Clear(ray);
        (int[] columns, double[] coefficients) = variable.Row is { } own ? (own.Columns, own.Coefficients) : ([variable.Column], [1.0]);
        for (int k = 0; k < columns.Length; k++)
        {
            ray[columns[k]] = sign * coefficients[k];
        }

        // A plan may miss each row by rounding error, which large multipliers magnify.
        double allowance = (DualSimplex.PrimalTolerance / 2) + (1e-11 * Math.Sqrt(tableau.Weights[row]));
        return Least(tableau, ray, tableau.Row(row), sign, lower, upper) > (sign > 0 ? variable.Upper : -variable.Lower) + allowance;
    }
}
