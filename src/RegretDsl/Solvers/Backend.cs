using RegretDsl.Solvers.Dense;
using RegretDsl.Solvers.Highs;
using RegretDsl.Solvers.Numerics;
using RegretDsl.Solvers.Scip;
using RegretDsl.Solvers.Tree;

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
            var orTools = new LazyMipSolver(Checked(new OrToolsMipSolver(seed)));
            return choice is SolverBackend.Auto or SolverBackend.OrTools
                ? new(orTools, orTools, null)
                : throw new SolverException($"The C API of {choice} cannot be loaded here. Choose the solver 'auto' or 'ortools'.");
        }

        (IMipSolver highsAlone, IMipSolver scipAlone) = (Checked(new HighsMipSolver(seed)), Checked(new ScipMipSolver(seed)));
        var highs = new LazyMipSolver(new FallbackMipSolver(highsAlone, scipAlone));
        var scip = new LazyMipSolver(new FallbackMipSolver(scipAlone, highsAlone));
        return new(choice == SolverBackend.Scip ? scip : highs, choice == SolverBackend.Highs ? highs : scip, new LazyCutTree(new ScaledCutTree(new SharedCutTree(new ScipCutTree(seed)))));
    }

    /// <summary>A warm LP on the relaxation of a program, or null if this back end has none that suits it.</summary>
    public IWarmLp? WarmLp(SparseProgram program) =>
        DenseDualLp.Suits(program) ? new DenseDualLp(program)
        : Tree is not null && program.ColumnCount > 0 && !new LooseRows(program).Any ? LibraryLp(program)
        : null;

    private static CheckedMipSolver Checked(IMipSolver solver) => new(new ScaledMipSolver(solver));

    private static IWarmLp? LibraryLp(SparseProgram program)
    {
        try
        {
            return Scaling.For(program, scalesObjective: false) is { } scaling ? new ScaledWarmLp(scaling, new HighsWarmLp(scaling.Program)) : new HighsWarmLp(program);
        }
        catch (SolverException)
        {
            return null;
        }
    }
}
