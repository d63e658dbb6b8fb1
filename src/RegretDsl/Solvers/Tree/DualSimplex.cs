using System.Runtime.CompilerServices;

namespace RegretDsl.Solvers.Tree;

/// <summary>Steps of the dual simplex method on a tableau whose variables all have finite ranges.</summary>
/// <param name="tableau">Is changed in place.</param>
/// <param name="dualTolerance">How far a reduced cost may have the wrong sign.</param>
internal sealed class DualSimplex(Tableau tableau, double dualTolerance)
{
    public const double PrimalTolerance = 1e-9;
    private const double SmallestPivot = 1e-8;

    private (int Place, double Ratio)[] breakpoints = [];

    /// <summary>Puts each non-basic variable at the bound that its reduced cost prefers, or else at the nearer one.</summary>
    public void MakeDualFeasible()
    {
        Span<Variable> variables = tableau.NonBasic;
        Span<double> reduced = tableau.Reduced;
        for (int place = 0; place < variables.Length; place++)
        {
            ref Variable variable = ref variables[place];
            bool atUpper = Math.Abs(reduced[place]) > 10 * dualTolerance ? reduced[place] < 0 : variable.Upper - variable.Value < variable.Value - variable.Lower;
            if ((atUpper ? variable.Upper : variable.Lower) is var bound && bound != variable.Value)
            {
                tableau.Move(place, bound);
            }
        }
    }

    /// <summary>The row of the basic variable that is furthest out of its range, or -1 if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ChooseLeaving()
    {
        Span<Variable> variables = tableau.Basic;
        Span<double> weights = tableau.Weights;
        (int best, double bestScore) = (-1, 0);
        for (int row = 0; row < variables.Length; row++)
        {
            ref Variable variable = ref variables[row];
            double excess = variable.Value > variable.Upper ? variable.Value - variable.Upper : variable.Lower - variable.Value;
            if (excess > PrimalTolerance && excess * excess > bestScore * (weights[row] + 1e-6))
            {
                (best, bestScore) = (row, excess * excess / (weights[row] + 1e-6));
            }
        }

        return best;
    }

    /// <summary>
    /// Brings a basic variable to its range by the long-step rule, which flips the non-basic ones that it passes.
    /// Returns the rise of the objective, or null if they cannot bring it there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? Step(int row)
    {
        ref Variable leaving = ref tableau.Basic[row];
        double target = leaving.Value < leaving.Lower ? leaving.Lower : leaving.Upper, slope = Math.Abs(target - leaving.Value);
        Span<double> entries = tableau.Row(row), reduced = tableau.Reduced;
        Span<Variable> variables = tableau.NonBasic;
        Span<(int Place, double Ratio)> open = Breakpoints(entries, target > leaving.Value ? 1 : -1);
        for (int count = open.Length; count > 0; count--)
        {
            int nearest = 0;
            for (int k = 1; k < count; k++)
            {
                nearest = open[k].Ratio < open[nearest].Ratio ? k : nearest;
            }

            int place = open[nearest].Place;
            (open[nearest], open[count - 1]) = (open[count - 1], open[nearest]);
            slope -= Math.Abs(entries[place]) * (variables[place].Upper - variables[place].Lower);
            if (slope > PrimalTolerance)
            {
                continue;
            }

            double rise = 0;
            foreach ((int passed, _) in open[count..])
            {
                ref Variable variable = ref variables[passed];
                double opposite = variable.Value == variable.Lower ? variable.Upper : variable.Lower;
                rise += reduced[passed] * (opposite - variable.Value);
                tableau.Move(passed, opposite);
            }

            // A reduced cost of the wrong sign, within the tolerance, must not lead backwards.
            double change = (target - leaving.Value) / entries[place];
            reduced[place] = reduced[place] * change < 0 ? 0 : reduced[place];
            rise += reduced[place] * change;
            tableau.Move(place, variables[place].Value + change);
            leaving.Value = target;
            tableau.Pivot(row, place);
            return rise;
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<(int Place, double Ratio)> Breakpoints(ReadOnlySpan<double> entries, double direction)
    {
        Span<Variable> variables = tableau.NonBasic;
        Span<double> reduced = tableau.Reduced;
        Span<(int Place, double Ratio)> found = breakpoints.Length < variables.Length ? breakpoints = new (int, double)[2 * variables.Length] : breakpoints;
        int count = 0;
        for (int place = 0; place < variables.Length; place++)
        {
            // Without a branch, since which way it goes cannot be predicted. The tolerance makes large pivots win among near ties.
            ref Variable variable = ref variables[place];
            double freedom = (variable.Value < variable.Upper ? 1 : 0) - (variable.Value > variable.Lower ? 1 : 0);
            double help = entries[place] * direction * freedom;
            found[count] = (place, (Math.Abs(reduced[place]) + dualTolerance) / help);
            count += help > SmallestPivot ? 1 : 0;
        }

        return found[..count];
    }
}
