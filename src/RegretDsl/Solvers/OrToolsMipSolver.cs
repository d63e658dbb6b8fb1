using Google.OrTools.LinearSolver;

namespace RegretDsl.Solvers;

/// <summary>OR-Tools' own <c>LinearSolver</c> with SCIP, the one engine there that both keeps a stopped solve's solution and can be interrupted.</summary>
internal sealed class OrToolsMipSolver(int seed) : IMipSolver
{
    public MipResult Solve(SparseProgram program, MipRequest request, Deadline deadline)
    {
        using Solver solver = Create();
        Variable[] variables = Load(solver, program);
        if (request.Start is { } start)
        {
            using var hinted = new MPVariableVector(variables);
            solver.SetHint(hinted, start);
        }

        if (deadline.IsTimed)
        {
            solver.SetTimeLimit(1 + (long)(deadline.SecondsLeft * 1000));
        }

        solver.SetSolverSpecificParametersAsString(FormattableString.Invariant(
            $"misc/catchctrlc = FALSE\nlimits/absgap = {request.AbsoluteGap:R}\nlimits/totalnodes = {request.NodeLimit ?? -1}\nrandomization/randomseedshift = {seed & 0x3FFFFFFF}\n"));
        return Run(solver, deadline) switch
        {
            Solver.ResultStatus.OPTIMAL => Read(MipStatus.Finished),
            Solver.ResultStatus.FEASIBLE => Read(MipStatus.Stopped),
            Solver.ResultStatus.INFEASIBLE or Solver.ResultStatus.UNBOUNDED => MipResult.NoOptimum,
            _ => MipResult.Nothing,
        };

        MipResult Read(MipStatus status) => new(
            status,
            Array.ConvertAll(variables, variable => variable.SolutionValue()),
            solver.Objective().BestBound() is var bound && bound > -1e20 ? bound : double.NegativeInfinity);
    }

    private static Solver Create()
    {
        // Loading the libraries silences SCIP, which OR-Tools shares with us.
        _ = NativeLibraries.AreAvailable;
        try
        {
            return Solver.CreateSolver("SCIP") ?? throw new SolverException("This build of OR-Tools has no SCIP.");
        }
        catch (Exception exception) when (exception is TypeInitializationException or DllNotFoundException)
        {
            throw new SolverException("The native libraries of Google.OrTools could not be loaded on this platform.", exception);
        }
    }

    private static Variable[] Load(Solver solver, SparseProgram program)
    {
        Objective objective = solver.Objective();
        objective.SetOffset(program.Offset);
        var variables = new Variable[program.ColumnCount];
        for (int column = 0; column < variables.Length; column++)
        {
            variables[column] = solver.MakeVar(program.ColumnLower[column], program.ColumnUpper[column], program.IsInteger[column], "");
            objective.SetCoefficient(variables[column], program.Costs[column]);
        }

        for (int row = 0; row < program.RowCount; row++)
        {
            Constraint constraint = solver.MakeConstraint(program.RowLower[row], program.RowUpper[row]);
            for (int entry = program.RowStarts[row]; entry < program.RowStarts[row + 1]; entry++)
            {
                constraint.SetCoefficient(variables[program.Columns[entry]], program.Coefficients[entry]);
            }
        }

        return variables;
    }

    // SCIP forgets an interrupt that arrives before it has started, so it is repeated until the solve returns.
    private static Solver.ResultStatus Run(Solver solver, Deadline deadline)
    {
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        using var timer = new Timer(_ => solver.InterruptSolve());
        try
        {
            using (deadline.Token.Register(() => timer.Change(0, 20)))
            {
                return solver.Solve(parameters);
            }
        }
        finally
        {
            timer.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
    }
}
