namespace RegretDsl.Compiler;

/// <summary>The compiler runs inside builds and editors, so no text may exhaust its stack, memory or time.</summary>
public static class ModelLimits
{
    public const int Characters = 2_000_000;

    public const int Declarations = 10_000;

    public const int NameLength = 128;

    /// <summary>Brackets, conditionals, sums, signs and negations inside one another.</summary>
    public const int Nesting = 64;

    /// <summary>Terms in one chain of <c>+</c> and <c>-</c>.</summary>
    public const int Terms = 5_000;

    /// <summary>Operands in one chain of <c>and</c> or of <c>or</c>.</summary>
    public const int Conditions = 500;

    /// <summary>Factors in a product, counting those of the products around it.</summary>
    public const int Factors = 64;

    /// <summary>Indices of a parameter or variable, or fields of a relation.</summary>
    public const int Dimensions = 16;

    /// <summary>Indices in scope at one place.</summary>
    public const int Indices = 32;

    /// <summary>Members of a range, or entries of a parameter or variable, where the model alone fixes their number.</summary>
    public const int Entries = 30_000_000;

    /// <summary>Combinations of nested binders, where the model alone fixes their number.</summary>
    public const int Combinations = 1_000_000_000;

    /// <summary>Diagnostics reported for one file.</summary>
    public const int Diagnostics = 100;
}
