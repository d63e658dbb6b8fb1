namespace RegretDsl.Cli.Generate;

/// <summary>Data for the <c>scp</c> model: a classical instance with interval costs in place of its own.</summary>
internal sealed class CoveringInstance(ClassicalCovering covering, CostRange[] costs) : IInstance
{
    public void WriteJson(Stream stream)
    {
        using var data = new DataFileWriter(stream);
        data.Numbers("Rows", Enumerable.Range(0, covering.ColumnsOfRow.Length));
        data.Numbers("Columns", Enumerable.Range(0, costs.Length));
        data.Pairs("Covers", covering.ColumnsOfRow.SelectMany((columns, row) => columns.Select(column => (row, column))));
        data.Pairs("cost", costs.Select(cost => (cost.Lower, cost.Upper)));
    }
}
