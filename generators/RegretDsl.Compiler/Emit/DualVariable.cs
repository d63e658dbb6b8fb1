using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit;

/// <summary>A family of dual variables, as the explanation and the generated code name it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Origin">The constraint that it prices, or the variable whose bound it prices.</param>
/// <param name="IsFree">Whether it may be negative.</param>
public sealed record DualVariable(string Name, DeclaredSymbol Origin, bool IsFree)
{
    public static IReadOnlyList<DualVariable> AllOf(BoundModel model)
    {
        var all = new Formulations(model);
        return
        [
            .. (all.Textbook?.Dual ?? all.General!.Dual).Multipliers
                .Select(multiplier => multiplier.Unknown)
                .Where(dual => dual.Origin is not null)
                .Select(dual => new DualVariable(dual.Name, dual.Origin!, dual.Lower is null)),
        ];
    }
}
