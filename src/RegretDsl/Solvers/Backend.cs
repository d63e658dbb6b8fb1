using RegretDsl.Solvers.Dense;
using RegretDsl.Solvers.Highs;
using RegretDsl.Solvers.Scip;

namespace RegretDsl.Solvers;

/// <summary>The solvers that one solve may use.</summary>
/// <param name="Mip">For proofs.</param>
/// <param name="QuickMip">For the many small, node-limited programs of a neighbourhood search.</param>
/// <param name="Tree">Null without SCIP's C API.</param>
internal sealed record Backend(IMipSolver Mip, IMipSolver QuickMip, ICutTree? Tree)
{
    public static Backend For(SolverBackend choice, int seed, Func<bool> hasNativeApis)
    {
        if (choice == SolverBackend.OrTools || !hasNativeApis())
        {
            var orTools = Guarded(new OrToolsMipSolver(seed));
            return choice is SolverBackend.Auto or SolverBackend.OrTools
                ? new(orTools, orTools, null)
                : throw new SolverException($"The C API of {choice} cannot be loaded here. Choose the solver 'auto' or 'ortools'.");
        }

        var highs = Guarded(new HighsMipSolver(seed));
        var scip = Guarded(new ScipMipSolver(seed));
        return new(choice == SolverBackend.Scip ? scip : highs, choice == SolverBackend.Highs ? highs : scip, new LazyCutTree(new ScipCutTree(seed)));
    }

    /// <summary>A warm LP on the relaxation of a program, or null if this back end has none that suits it.</summary>
    public IWarmLp? WarmLp(SparseProgram program) =>
        DenseDualLp.Suits(program) ? new DenseDualLp(program)
        : Tree is not null && program.ColumnCount > 0 ? new HighsWarmLp(program)
        : null;

    private static LazyMipSolver Guarded(IMipSolver solver) => new(new CheckedMipSolver(solver));
}
