using RegretDsl.Modeling;
using static RegretDsl.Export.PortableProgram;

namespace RegretDsl.Export;

/// <summary>Writes the CPLEX LP format.</summary>
internal sealed class LpWriter(PortableProgram program, TextWriter writer)
{
    private const int LineWidth = 100;

    private int lineLength;

    public void Write()
    {
        Line($"\\ {program.Name}");
        WriteObjective();
        Line("Subject To");
        program.Rows.ForEach(WriteRow);
        if (program.Rows.Count == 0)
        {
            // The format wants at least one row.
            Line($" 0 {program.Columns[0].Name} >= 0");
        }

        Line("Bounds");
        program.Columns.ForEach(column => Line(" " + BoundsOf(column)));
        if (program.Columns.Exists(column => column.IsInteger))
        {
            Line("Generals");
            foreach (PortableColumn column in program.Columns.Where(column => column.IsInteger))
            {
                Word(column.Name);
            }

            Line("");
        }

        Line("End");
    }

    private static string BoundsOf(PortableColumn column) => (double.IsFinite(column.Lower), double.IsFinite(column.Upper)) switch
    {
        (false, false) => $"{column.Name} free",
        (false, true) => $"-inf <= {column.Name} <= {Number(column.Upper)}",
        (true, false) => $"{column.Name} >= {Number(column.Lower)}",
        _ when column.Lower == column.Upper => $"{column.Name} = {Number(column.Lower)}",
        _ => $"{Number(column.Lower)} <= {column.Name} <= {Number(column.Upper)}",
    };

    private void WriteObjective()
    {
        Line(program.Formulation.Sense == ObjectiveSense.Maximize ? "Maximize" : "Minimize");
        Word(program.ObjectiveName + ":");
        foreach (PortableColumn column in program.Columns.Where(column => column.Cost != 0).DefaultIfEmpty(program.Columns[0]))
        {
            Term(column.Cost, column.Name);
        }

        Line("");
    }

    private void WriteRow(PortableRow row)
    {
        Word(row.Name + ":");
        ReadOnlySpan<int> columns = program.Formulation.ColumnsOf(row.Source);
        ReadOnlySpan<double> coefficients = program.Formulation.CoefficientsOf(row.Source);
        for (int term = 0; term < columns.Length; term++)
        {
            Term(coefficients[term], program.Columns[columns[term]].Name);
        }

        if (columns.IsEmpty)
        {
            Term(0, program.Columns[0].Name);
        }

        Line($" {row.Kind switch { RowKind.AtMost => "<=", RowKind.AtLeast => ">=", _ => "=" }} {Number(row.Side)}");
    }

    private void Term(double coefficient, string name) =>
        Word($"{(coefficient < 0 ? '-' : '+')} {(Math.Abs(coefficient) == 1 ? "" : Number(Math.Abs(coefficient)) + " ")}{name}");

    private void Word(string word)
    {
        if (lineLength > 0 && lineLength + word.Length >= LineWidth)
        {
            Line("");
            writer.Write("  ");
        }

        writer.Write(' ');
        writer.Write(word);
        lineLength += word.Length + 1;
    }

    private void Line(string text)
    {
        writer.Write(text);
        writer.Write('\n');
        lineLength = 0;
    }
}
