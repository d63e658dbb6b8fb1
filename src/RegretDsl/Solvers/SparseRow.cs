namespace RegretDsl.Solvers;

/// <summary>One row on its own, such as a cut: <c>Lower ≤ Σ Coefficients · Columns ≤ Upper</c>, each column at most once.</summary>
internal sealed record SparseRow(int[] Columns, double[] Coefficients, double Lower, double Upper);
