using RegretDsl.Modeling;
using static RegretDsl.Export.PortableProgram;

namespace RegretDsl.Export;

/// <summary>Writes the free MPS format.</summary>
internal sealed class MpsWriter(PortableProgram program, TextWriter writer)
{
    // OBJSENSE is an extension that GLPK refuses and some readers skip, whereas a negated objective means the same to all.
    private readonly double costSign = program.Formulation.Sense == ObjectiveSense.Maximize ? -1 : 1;

    public void Write()
    {
        if (costSign < 0)
        {
            Line("* The model maximises. MPS minimises, so the objective is negated.");
        }

        // Without the word FREE, CBC takes two short names for one of the fixed format.
        Line($"NAME {program.Name} FREE");
        Line("ROWS");
        Line($" N {program.ObjectiveName}");
        program.Rows.ForEach(row => Line($" {row.Kind switch { RowKind.AtMost => 'L', RowKind.AtLeast => 'G', _ => 'E' }} {row.Name}"));
        Line("COLUMNS");
        WriteColumns();
        Line("RHS");
        foreach (PortableRow row in program.Rows.Where(row => row.Side != 0))
        {
            Line($"    RHS {row.Name} {Number(row.Side)}");
        }

        Line("BOUNDS");
        program.Columns.ForEach(WriteBounds);
        Line("ENDATA");
    }

    private void WriteColumns()
    {
        var entries = new List<(int Row, double Coefficient)>?[program.Columns.Count];
        for (int row = 0; row < program.Rows.Count; row++)
        {
            ReadOnlySpan<int> columns = program.Formulation.ColumnsOf(program.Rows[row].Source);
            ReadOnlySpan<double> coefficients = program.Formulation.CoefficientsOf(program.Rows[row].Source);
            for (int term = 0; term < columns.Length; term++)
            {
                (entries[columns[term]] ??= []).Add((row, coefficients[term]));
            }
        }

        bool inIntegers = false;
        foreach ((PortableColumn column, List<(int Row, double Coefficient)>? terms) in program.Columns.Zip(entries))
        {
            Mark(column.IsInteger);
            if (column.Cost != 0 || terms is null)
            {
                Line($"    {column.Name} {program.ObjectiveName} {Number(costSign * column.Cost)}");
            }

            terms?.ForEach(term => Line($"    {column.Name} {program.Rows[term.Row].Name} {Number(term.Coefficient)}"));
        }

        Mark(isInteger: false);

        void Mark(bool isInteger)
        {
            if (isInteger != inIntegers)
            {
                Line($"    MARKER 'MARKER' '{(isInteger ? "INTORG" : "INTEND")}'");
                inIntegers = isInteger;
            }
        }
    }

    // Both bounds are always written: readers have different defaults for integer columns.
    private void WriteBounds(PortableColumn column)
    {
        if (column.Lower == column.Upper)
        {
            Line($" FX BOUND {column.Name} {Number(column.Lower)}");
        }
        else if (double.IsInfinity(column.Lower) && double.IsInfinity(column.Upper))
        {
            Line($" FR BOUND {column.Name}");
        }
        else
        {
            Line(double.IsFinite(column.Lower) ? $" LO BOUND {column.Name} {Number(column.Lower)}" : $" MI BOUND {column.Name}");
            Line(double.IsFinite(column.Upper) ? $" UP BOUND {column.Name} {Number(column.Upper)}" : $" PL BOUND {column.Name}");
        }
    }

    private void Line(string text)
    {
        writer.Write(text);
        writer.Write('\n');
    }
}
