using System.ComponentModel;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>For generated code: numbers the columns and rows that a derived formulation adds to the classical ones.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Extension
{
    private readonly Formulation basis;
    private readonly List<ColumnFamily> columns = [];
    private readonly List<Family> rows = [];
    private DerivedBuilder? builder;

    internal Extension(Formulation basis) => this.basis = basis;

    internal List<Family> Rises { get; } = [];

    /// <summary>Declares 0-1 variables.</summary>
    public Family Binary(string name, IndexSet index) => Add(new ColumnFamily(NextColumns(name, index), 0, 1, IsInteger: true, IsRelaxed: false));

    /// <summary>Declares continuous variables without bounds.</summary>
    public Family Free(string name, IndexSet index) => Add(ColumnFamily.Free(NextColumns(name, index)));

    /// <summary>Declares continuous variables that are not negative.</summary>
    public Family NonNegative(string name, IndexSet index) => Add(ColumnFamily.Free(NextColumns(name, index)) with { Lower = 0 });

    /// <summary>Declares how far each entry of an assumed interval lies above its lower end, as a share of its width.</summary>
    public Family Rise(string name, IndexSet index)
    {
        Rises.Add(NonNegative(name, index));
        return Rises[^1];
    }

    /// <summary>Declares rows.</summary>
    public Family Constraint(string name, IndexSet index)
    {
        rows.Add(new Family(name, index, rows.Count == 0 ? basis.RowCount : ModelLayout.End(rows[^1])));
        return rows[^1];
    }

    /// <summary>Ends the declarations, and takes the numbers.</summary>
    public DerivedBuilder Begin() => builder ??= new DerivedBuilder(basis, columns, rows);

    private Family NextColumns(string name, IndexSet index) => new(name, index, columns.Count == 0 ? basis.ColumnCount : ModelLayout.End(columns[^1].Family));

    private Family Add(ColumnFamily family)
    {
        columns.Add(family);
        return family.Family;
    }
}
