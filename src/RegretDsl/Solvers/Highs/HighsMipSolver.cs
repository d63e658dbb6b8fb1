using static RegretDsl.Solvers.Highs.HighsApi;

namespace RegretDsl.Solvers.Highs;

/// <summary>HiGHS through its C API, which, unlike <c>LinearSolver</c>, keeps the solution of a stopped solve.</summary>
internal sealed class HighsMipSolver(int seed) : IMipSolver
{
    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        bool hasIntegers = program.IsInteger.Contains(true);
        using var model = new HighsModel(hasIntegers ? WithRoomForRounding(program) : program, hasIntegers);
        using var listener = new HighsListener(model, program.ColumnCount, request) { Deadline = deadline };
        Configure(model, request, hasIntegers);
        model.Set("time_limit", deadline.SecondsLeft);
        int status = model.Run();
        listener.ThrowIfFailed();

        if (status == ModelInfeasible)
        {
            return MipResult.Infeasible(request);
        }

        if (status is ModelUnbounded or ModelUnboundedOrInfeasible)
        {
            return MipResult.NoOptimum;
        }

        double bound = double.NegativeInfinity;
        if (hasIntegers && status is ModelOptimal or ModelTimeLimit or ModelInterrupt or ModelSolutionLimit)
        {
            HighsModel.Check(Highs_getDoubleInfoValue(model.Handle, "mip_dual_bound", out bound), "report its bound");
        }
        else if (status == ModelOptimal)
        {
            bound = Highs_getObjectiveValue(model.Handle);
        }

        return new MipResult(
            status == ModelOptimal ? MipStatus.Finished : MipStatus.Stopped, ReadSolution(model, program.ColumnCount), Math.Min(bound, request.Cutoff));
    }

    /// <summary>Decimals that meet a side exactly can miss it by their rounding error, and HiGHS's presolve then cuts the solution off.</summary>
    private static SparseProgram WithRoomForRounding(SparseProgram program)
    {
        // A whole number, scaled or not, ends in zero bits; a decimal fraction hardly ever does.
        static bool IsRounded(double value) => (BitConverter.DoubleToInt64Bits(value) & 0xFFF) != 0;
        (double[] lower, double[] upper) = ([.. program.RowLower], [.. program.RowUpper]);
        for (int row = 0; row < program.RowCount; row++)
        {
            double size = 0;
            bool isIntegral = lower[row] < upper[row], isRounded = false;
            for (int entry = program.RowStarts[row]; isIntegral && entry < program.RowStarts[row + 1]; entry++)
            {
                size += Math.Abs(program.Coefficients[entry]);
                isIntegral = program.IsInteger[program.Columns[entry]];
                isRounded |= IsRounded(program.Coefficients[entry]);
            }

            double room = isIntegral && isRounded ? 1e-14 * size : 0;
            (lower[row], upper[row]) = (lower[row] - room, upper[row] + room);
        }

        return program with { RowLower = lower, RowUpper = upper };
    }

    private static double[]? ReadSolution(HighsModel model, int columnCount)
    {
        if (Highs_getIntInfoValue(model.Handle, "primal_solution_status", out int status) != 0 || status != SolutionFeasible)
        {
            return null;
        }

        var values = new double[columnCount];
        HighsModel.Check(Highs_getSolution(model.Handle, values, null, null, null), "report its solution");
        return values;
    }

    private void Configure(HighsModel model, MipRequest request, bool hasIntegers)
    {
        model.Set("random_seed", seed & int.MaxValue);
        if (!hasIntegers)
        {
            return;
        }

        model.Set("mip_rel_gap", 0.0);
        model.Set("mip_abs_gap", request.AbsoluteGap);
        model.Set("objective_bound", request.Cutoff);

        // It cannot be interrupted, and costs more than a whole small solve.
        model.Set("mip_heuristic_run_feasibility_jump", false);
        if (request.NodeLimit is int nodes)
        {
            model.Set("mip_max_nodes", nodes);
            model.Set("mip_allow_restart", false);
            model.Set("mip_detect_symmetry", false);
        }

        if (request.Start is { } start)
        {
            HighsModel.Check(Highs_setSolution(model.Handle, start, null, null, null), "take a start");
        }
    }
}
