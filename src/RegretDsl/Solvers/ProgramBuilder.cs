namespace RegretDsl.Solvers;

/// <summary>Extends a program by further columns and rows.</summary>
internal sealed class ProgramBuilder(SparseProgram basis)
{
    private readonly List<double> costs = [.. basis.Costs];
    private readonly List<double> lower = [.. basis.ColumnLower];
    private readonly List<double> upper = [.. basis.ColumnUpper];
    private readonly List<bool> isInteger = [.. basis.IsInteger];
    private readonly List<SparseRow> rows = [];

    public int AddColumn(double least, double most, double cost = 0, bool isWhole = false)
    {
        costs.Add(cost);
        lower.Add(least);
        upper.Add(most);
        isInteger.Add(isWhole);
        return costs.Count - 1;
    }

    public void AddCost(int column, double cost) => costs[column] += cost;

    /// <summary>Adds a row whose terms name each column at most once.</summary>
    public void Between(double least, double most, params IEnumerable<(int Column, double Coefficient)> terms)
    {
        (int Column, double Coefficient)[] kept = [.. terms.Where(term => term.Coefficient != 0)];
        rows.Add(new(Array.ConvertAll(kept, term => term.Column), Array.ConvertAll(kept, term => term.Coefficient), least, most));
    }

    public void AtMost(double most, params IEnumerable<(int Column, double Coefficient)> terms) => Between(double.NegativeInfinity, most, terms);

    public SparseProgram Build() =>
        RowList.Append(basis with { Costs = [.. costs], ColumnLower = [.. lower], ColumnUpper = [.. upper], IsInteger = [.. isInteger] }, rows);
}
