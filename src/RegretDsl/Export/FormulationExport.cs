using Google.OrTools.LinearSolver;
using RegretDsl.Modeling;

namespace RegretDsl.Export;

/// <summary>Hands a formulation to other software.</summary>
/// <remarks>
/// Names are unique ASCII of at most 100 characters, such as <c>ship(York,3)</c>. In both file formats a two-sided row
/// becomes two rows, and a constant in the objective becomes a column fixed at 1, since readers disagree on the alternatives.
/// </remarks>
public static class FormulationExport
{
    /// <summary>Writes the formulation in the CPLEX LP format.</summary>
    public static void WriteLp(this Formulation formulation, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(formulation);
        ArgumentNullException.ThrowIfNull(writer);
        new LpWriter(new PortableProgram(formulation.WithEveryRow), writer).Write();
    }

    /// <summary>Writes the formulation in the free MPS format, which always minimises: a maximised objective is negated.</summary>
    public static void WriteMps(this Formulation formulation, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(formulation);
        ArgumentNullException.ThrowIfNull(writer);
        new MpsWriter(new PortableProgram(formulation.WithEveryRow, isMps: true), writer).Write();
    }

    /// <summary>Writes the formulation to a file in the format that its extension names.</summary>
    /// <exception cref="ArgumentException">The extension is neither <c>.lp</c> nor <c>.mps</c>.</exception>
    public static void Save(this Formulation formulation, string path)
    {
        ArgumentNullException.ThrowIfNull(formulation);
        ArgumentNullException.ThrowIfNull(path);
        Action<Formulation, TextWriter> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".LP" => WriteLp,
            ".MPS" => WriteMps,
            _ => throw new ArgumentException($"Cannot tell the format of '{path}': the name must end in .lp or .mps.", nameof(path)),
        };
        using var writer = new StreamWriter(path);
        write(formulation, writer);
    }

    /// <summary>Adds the columns and rows to an OR-Tools solver and replaces its objective.</summary>
    /// <returns>The solver's variable for each column.</returns>
    public static IReadOnlyList<Variable> LoadInto(this Formulation formulation, Solver solver)
    {
        ArgumentNullException.ThrowIfNull(formulation);
        ArgumentNullException.ThrowIfNull(solver);
        formulation = formulation.WithEveryRow;

        // OR-Tools aborts the process on a repeated name, so those already in the solver are set aside.
        var names = new ExportNames(solver.variables().Select(variable => variable.Name()).Concat(solver.constraints().Select(row => row.Name())));
        Variable[] variables = [.. names.Of(formulation.Variables).Select((name, column) =>
            solver.MakeVar(formulation.ColumnLower[column], formulation.ColumnUpper[column], formulation.IsInteger[column], name))];

        string[] rowNames = names.Of(formulation.Constraints);
        for (int row = 0; row < rowNames.Length; row++)
        {
            Constraint constraint = solver.MakeConstraint(formulation.RowLower[row], formulation.RowUpper[row], rowNames[row]);
            ReadOnlySpan<int> columns = formulation.ColumnsOf(row);
            ReadOnlySpan<double> coefficients = formulation.CoefficientsOf(row);
            for (int term = 0; term < columns.Length; term++)
            {
                constraint.SetCoefficient(variables[columns[term]], coefficients[term]);
            }
        }

        Objective objective = solver.Objective();
        objective.Clear();
        for (int column = 0; column < variables.Length; column++)
        {
            objective.SetCoefficient(variables[column], formulation.Objective[column]);
        }

        objective.SetOffset(formulation.ObjectiveOffset);
        objective.SetOptimizationDirection(formulation.Sense == ObjectiveSense.Maximize);
        return variables;
    }
}
