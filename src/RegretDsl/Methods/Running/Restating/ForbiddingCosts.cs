using RegretDsl.Solvers;
using RegretDsl.Solvers.Numerics;
using static System.FormattableString;

namespace RegretDsl.Methods.Running.Restating;

/// <summary>Takes huge costs out of a restatement, tier by tier from the top, each time with a proof that nothing depends on their size.</summary>
internal sealed class ForbiddingCosts(Restatement model, IMipSolver solver, IMipSolver mipSolver, Deadline deadline)
{
    private const int MaxRounds = 100;
    private const int MaxProbes = 20;

    private bool hasPlan;
    private bool hasWarned;

    private Interval[] Costs => model.Costs;

    private SparseProgram Program => model.Program;

    private IEnumerable<int> Columns => Enumerable.Range(0, Costs.Length);

    /// <summary>Returns whether any were removed.</summary>
    public bool Remove()
    {
        int rounds = 0;
        while (rounds < MaxRounds && !deadline.IsReached && CostTiers.Of(Costs, model.Precision).Exists(tier => Avoid(tier) || PayLeast(tier) || FixWhatNoPlanChanges(tier)))
        {
            rounds++;
        }

        return rounds > 0;
    }

    /// <summary>Removes the costs that a plan can keep clear of.</summary>
    private bool Avoid(CostTier tier)
    {
        double[] weights = Array.ConvertAll(Costs, tier.WeightOf);
        if (tier.Below == 0 || LeastOf(weights, gap: 0.25) is not { Values: { } least } result)
        {
            return false;
        }

        hasPlan = true;
        if (tier.IsForbidding && !hasWarned && result.Bound > 1e-6 && Columns.All(column => weights[column] == 0 || (weights[column] > 0 && Program.ColumnLower[column] >= 0)))
        {
            int used = Columns.MaxBy(column => weights[column] * least[column]);
            model.Warnings.Add(Invariant($"No plan can avoid the forbidding costs: each uses {model.Source.ColumnName(used)}, at {Costs[used].Upper:G6}, or another entry like it. ")
                + "If those are meant to be impossible, the model has no feasible plan.");
            hasWarned = true;
        }

        // The plan has these columns where they cost least, so any other value only adds to a solution's cost.
        double[] plan = Improved(least, weights, Costs);
        var ranges = new ImpliedRanges(Program);
        model.Program = Program with { ColumnLower = [.. Program.ColumnLower], ColumnUpper = [.. Program.ColumnUpper] };
        double[] scenario = model.WorstCaseOf(plan);
        int[] avoided = [.. Columns.Where(column => Math.Abs(scenario[column]) >= tier.Smallest && plan[column] == (scenario[column] > 0 ? ranges.Lower : ranges.Upper)[column])];
        double[] others = [.. scenario];
        Array.ForEach(avoided, column => others[column] = 0);
        double saved = MostSaved(ranges, others, plan);
        bool hasChanged = false;
        double[] leverage = CostRanges.Leverage(Program);
        var reaches = new Dictionary<int, double>();
        foreach (int column in avoided)
        {
            double distance = saved / Math.Abs(scenario[column]);
            if (Program.IsInteger[column] ? distance < 1 : distance * leverage[column] <= CostRanges.Negligible)
            {
                ranges.Narrow(column, plan[column], plan[column]);
            }
            else if (distance < 1.0 / 16 && plan[column] == 0)
            {
                (reaches[column], hasChanged) = (distance, true);
            }
        }

        foreach (int column in Columns.Where(column => tier.Holds(Costs[column])))
        {
            hasChanged |= ranges.Lower[column] == ranges.Upper[column] ? Fix(column, ranges.Lower[column]) : Cap(column, plan[column], Math.Max(saved, tier.Below));
        }

        Confine(reaches, tier.Below, ranges);

        model.Reference = hasChanged ? plan : model.Reference;
        return hasChanged;
    }

    /// <summary>Where the tier outweighs all else, every plan that matters pays as little of it as can be. That becomes a row.</summary>
    private bool PayLeast(CostTier tier)
    {
        if (CostTiers.UnitOf(tier, Costs) is not double unit)
        {
            return false;
        }

        double[] times = Array.ConvertAll(Costs, cost => tier.Holds(cost) ? Math.Round(cost.Upper / unit) : 0);
        if (LeastOf(times, gap: 0.5) is not { Status: MipStatus.Finished, Values: { } least })
        {
            return false;
        }

        Interval[] rest = [.. Costs.Select((cost, column) => new Interval(CostTiers.Rest(cost.Lower, times[column], unit), CostTiers.Rest(cost.Upper, times[column], unit)))];
        double[] plan = Improved(least, times, rest);
        int[] paid = [.. Columns.Where(column => times[column] != 0)];
        double total = Vectors.Dot(times, plan);
        double extra = MostSaved(new ImpliedRanges(Program), [.. rest.Select((cost, column) => plan[column] > 0.5 ? cost.Upper : cost.Lower)], plan) / unit;
        double[] leverage = CostRanges.Leverage(Program);
        if (!(Array.TrueForAll(paid, column => Program.IsInteger[column]) ? extra < 1 : extra * paid.Max(column => leverage[column]) <= CostRanges.Negligible * Math.Max(1, Math.Abs(total))))
        {
            return false;
        }

        model.Program = RowList.Append(Program, [new(paid, Array.ConvertAll(paid, column => times[column]), double.NegativeInfinity, total)]);
        rest.CopyTo(Costs, 0);
        model.Reference = plan;
        return true;
    }

    /// <summary>Finds the binary columns of the tier on which all plans agree, though no single row says so.</summary>
    private bool FixWhatNoPlanChanges(CostTier tier)
    {
        int[] suspects = [.. Columns.Where(column => tier.Holds(Costs[column]) && Feasibility.IsBinary(Program, column))];
        bool hasFixed = false;
        foreach (int column in hasPlan && tier.IsForbidding && suspects.Length <= MaxProbes ? suspects : [])
        {
            // The value in doubt is the one that a plan would like to have.
            double wanted = tier.WeightOf(Costs[column]) > 0 ? 0 : 1;
            SparseProgram probe = Program with { Costs = new double[Costs.Length], ColumnLower = [.. Program.ColumnLower], ColumnUpper = [.. Program.ColumnUpper] };
            (probe.ColumnLower[column], probe.ColumnUpper[column]) = (wanted, wanted);
            if (mipSolver.Solve(probe, new() { NodeLimit = 100 }, deadline.Share(0.02)).Status == MipStatus.NoOptimum)
            {
                hasFixed = Fix(column, 1 - wanted);
            }
        }

        return hasFixed;
    }

    private MipResult LeastOf(double[] weights, double gap)
    {
        bool isWhole = Columns.All(column => weights[column] == 0 || Program.IsInteger[column]);
        return solver.Solve(Program with { Costs = weights }, new() { AbsoluteGap = isWhole ? gap : 0 }, deadline.Share(0.4));
    }

    /// <summary>A decent plan with the same values on the weighted columns.</summary>
    private double[] Improved(double[] plan, double[] weights, Interval[] costs)
    {
        SparseProgram rest = Program with
        {
            Costs = [.. costs.Select((cost, column) => weights[column] == 0 ? cost.Midpoint : 0)],
            ColumnLower = [.. Program.ColumnLower.Select((bound, column) => weights[column] == 0 ? bound : plan[column])],
            ColumnUpper = [.. Program.ColumnUpper.Select((bound, column) => weights[column] == 0 ? bound : plan[column])],
        };
        return solver.Solve(rest, new() { NodeLimit = 1 }, deadline.Share(0.1)).Values ?? plan;
    }

    /// <summary>The most that any solution can save against the plan, by the ranges and by the LP relaxation.</summary>
    private double MostSaved(ImpliedRanges ranges, double[] costs, double[] plan)
    {
        SparseProgram relaxed = Program with { Costs = costs, IsInteger = new bool[costs.Length], LazyRows = [] };
        double size = costs.Select((cost, column) => Math.Abs(cost) * Math.Max(1, Math.Abs(plan[column]))).Sum();
        double byLp = Vectors.Dot(costs, plan) - mipSolver.Solve(relaxed, MipRequest.Default, deadline.Share(0.1)).Bound + (1e-5 * size);
        return 1.001 * Math.Min(CostRanges.MostSaved(ranges, costs, plan), Math.Max(0, byLp));
    }

    /// <summary>Bounds continuous columns by as much as can ever pay, and counts them in units so small that one has an ordinary cost.</summary>
    private void Confine(Dictionary<int, double> reaches, double ordinaryCost, ImpliedRanges ranges)
    {
        double[] units = [.. Costs.Select((cost, column) => reaches.ContainsKey(column) ? Math.ScaleB(1, Math.ILogB(ordinaryCost) - Math.ILogB(cost.Upper) - 1) : 1)];
        model.Program = Program with { Coefficients = [.. Program.Coefficients.Zip(Program.Columns, (coefficient, column) => coefficient * units[column])] };
        foreach ((int column, double reach) in reaches)
        {
            double unit = units[column];
            (Program.ColumnLower[column], Program.ColumnUpper[column]) = (Math.Max(-reach, ranges.Lower[column]) / unit, Math.Min(reach, ranges.Upper[column]) / unit);
            Costs[column] = new(Costs[column].Lower * unit, Costs[column].Upper * unit);
            model.Units[column] *= unit;
        }
    }

    /// <summary>What plan and rival pay alike is no part of a regret.</summary>
    private bool Fix(int column, double value)
    {
        (Program.ColumnLower[column], Program.ColumnUpper[column], Costs[column]) = (value, value, default);
        return true;
    }

    /// <summary>
    /// Cuts short the end of an interval that the known plan never meets, though a rival may use the other end. That plan regrets
    /// at most <paramref name="saved"/>, and any plan that meets the new end still regrets more, and costs more at midpoints.
    /// </summary>
    private bool Cap(int column, double value, double saved)
    {
        Interval cost = Costs[column];
        (double near, double far) = value > 0.5 ? (-cost.Upper, -cost.Lower) : (cost.Lower, cost.Upper);
        double enough = 4 * (saved + Math.Abs(near)), step = Math.Pow(10, Math.Floor(Math.Log10(enough)));
        double end = Math.Ceiling(enough / step) * step;
        if (!(far > 4 * end))
        {
            return false;
        }

        Costs[column] = value > 0.5 ? new(-end, cost.Upper) : new(cost.Lower, end);
        model.Capped[column] = value;
        return true;
    }
}
