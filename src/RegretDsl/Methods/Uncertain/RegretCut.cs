using RegretDsl.Solvers;

namespace RegretDsl.Methods.Uncertain;

/// <summary>A linear function of a plan that never exceeds its regret, over the columns of one scenario's slice.</summary>
internal sealed record RegretCut(Future Future, double Constant, double[] Slopes)
{
    /// <summary>For plain regret the rival is kept, and each free interval follows the plan as far as a linear function can.</summary>
    public static RegretCut From(Attack attack, UncertainContext context)
    {
        (Rival rival, Future future) = (attack.Rival, attack.Rival.Future);
        if (context.IsRelative)
        {
            double best = rival.ObjectiveAt(attack.Rises), scale = context.Precision.ToUnits(1 / Math.Abs(best));
            return new(future, scale * (future.ConstantAt(attack.Rises) - best), Array.ConvertAll(future.CostsAt(attack.Rises), cost => scale * cost));
        }

        double constant = -rival.Cost;
        double[] slopes = [.. future.Costs];
        for (int k = 0; k < future.Swings.Length; k++)
        {
            (Swing swing, double exposure) = (future.Swings[k], rival.Exposures[k]);
            if (swing is { IsChooseOne: true, IsAssumed: false })
            {
                double withNone = Math.Max(0, -exposure);
                constant += withNone;
                for (int entry = 0; entry < swing.Columns.Length; entry++)
                {
                    slopes[swing.Columns[entry]] += Math.Max(0, swing.Factors[entry] - exposure) - withNone;
                }
            }
            else
            {
                // Where the rival is as little exposed as can be, the rise pays against every plan, not only against this one.
                double rise = !swing.IsAssumed && exposure <= swing.Least ? 1 : attack.Rises[k];
                constant -= rise * exposure;
                swing.AddTo(slopes, rise);
            }
        }

        return new(future, constant, slopes);
    }

    /// <param name="point">One value per classical column, and perhaps more.</param>
    public double ValueAt(double[] point) => Constant + Vectors.Dot(Slopes, Future.Slice.Select(point));
}
