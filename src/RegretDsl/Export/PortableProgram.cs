using System.Globalization;
using RegretDsl.Modeling;

namespace RegretDsl.Export;

/// <summary>A column of an exported file.</summary>
internal readonly record struct PortableColumn(string Name, double Cost, double Lower, double Upper, bool IsInteger);

/// <summary>A one-sided row of an exported file, with the terms of the formulation's row <paramref name="Source"/>.</summary>
internal readonly record struct PortableRow(string Name, int Source, RowKind Kind, double Side);

internal enum RowKind
{
    AtMost,
    AtLeast,
    Equal,
}

/// <summary>A formulation restated in the features that every LP and MPS reader understands in the same way.</summary>
internal sealed class PortableProgram
{
    public PortableProgram(Formulation formulation, bool isMps = false)
    {
        Formulation = formulation;
        var names = new ExportNames([], isMps);
        string[] columnNames = names.Of(formulation.Variables);
        string[] rowNames = names.Of(formulation.Constraints);
        ObjectiveName = names.Unique("objective");

        Columns = [.. columnNames.Select(ColumnOf)];
        if (formulation.ObjectiveOffset != 0 || Columns.Count == 0)
        {
            Columns.Add(new PortableColumn(names.Unique("constant"), formulation.ObjectiveOffset, 1, 1, IsInteger: false));
        }

        for (int row = 0; row < rowNames.Length; row++)
        {
            AddRow(names, rowNames[row], row);
        }
    }

    public Formulation Formulation { get; }

    public string Name => ExportNames.Shorten(ExportNames.Legal(Formulation.Name));

    public string ObjectiveName { get; }

    public List<PortableColumn> Columns { get; }

    public List<PortableRow> Rows { get; } = [];

    /// <summary>The shortest text that reads back as the same number. Adding zero turns -0 into 0.</summary>
    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    private PortableColumn ColumnOf(string name, int column)
    {
        (double cost, double lower, double upper) = (Formulation.Objective[column], Formulation.ColumnLower[column], Formulation.ColumnUpper[column]);

        // GLPK refuses a fractional bound on an integer column.
        return Formulation.IsInteger[column]
            ? new PortableColumn(name, cost, Math.Ceiling(lower - 1e-9), Math.Floor(upper + 1e-9), IsInteger: true)
            : new PortableColumn(name, cost, lower, upper, IsInteger: false);
    }

    private void AddRow(ExportNames names, string name, int row)
    {
        (double lower, double upper) = (Formulation.RowLower[row], Formulation.RowUpper[row]);
        if (lower == upper)
        {
            Rows.Add(new PortableRow(name, row, RowKind.Equal, lower));
            return;
        }

        bool isTwoSided = double.IsFinite(lower) && double.IsFinite(upper);
        if (double.IsFinite(lower))
        {
            Rows.Add(new PortableRow(isTwoSided ? names.Unique(name + "_lower") : name, row, RowKind.AtLeast, lower));
        }

        if (double.IsFinite(upper))
        {
            Rows.Add(new PortableRow(isTwoSided ? names.Unique(name + "_upper") : name, row, RowKind.AtMost, upper));
        }
    }
}
