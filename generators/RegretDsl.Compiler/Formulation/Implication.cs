namespace RegretDsl.Compiler.Formulation;

/// <summary>One-sided rows that hold only if a binary is 1, or only if it is 0.</summary>
/// <param name="Rows">The rows, as if they always held.</param>
/// <param name="Binary">The binary of each row.</param>
/// <param name="IsNegated">Whether a row holds if its binary is 0.</param>
/// <param name="M">The most by which a row can be broken.</param>
internal sealed record Implication(RowFamily Rows, Use Binary, bool IsNegated, BigM M)
{
    /// <summary>Linear rows that say the same, one family for each side, since each side has its own M.</summary>
    public static IEnumerable<RowFamily> Linearize(RowFamily rows, Use binary, bool isNegated, NamePool names)
    {
        RowFamily[] sides = rows.Lower is null || rows.Upper is null ? [rows] :
        [
            rows with { Name = names.Take(rows.Name + "_lower"), Upper = null, IsEquation = false },
            rows with { Name = names.Take(rows.Name + "_upper"), Lower = null, IsEquation = false },
        ];
        return [.. sides.Select(side => new Implication(side, binary, isNegated, new BigM(names.Take($"M_{side.Name}"), side.Name, side.Domain, side.Domain.Indices)).AsRows())];
    }

    /// <summary><c>z -&gt; e &lt;= b</c> is <c>e + M z &lt;= b + M</c>, and <c>not z -&gt; e &lt;= b</c> is <c>e - M z &lt;= b</c>. For a lower side, M changes sign.</summary>
    private RowFamily AsRows()
    {
        bool isLower = Rows.Upper is null;
        Scalar side = Algebra.Add([Rows.Upper ?? Rows.Lower!, IsNegated ? Number.Zero : isLower ? new Negation(M) : M]);
        return Rows with
        {
            Terms = [.. Rows.Terms, new Term([], IsNegative: isLower != IsNegated, M, Binary)],
            Lower = isLower ? side : null,
            Upper = isLower ? null : side,
            Implication = this,
        };
    }
}
