using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>Whether an objective is minimised or maximised.</summary>
public enum ObjectiveSense
{
    /// <summary>Smaller is better.</summary>
    Minimize,

    /// <summary>Larger is better.</summary>
    Maximize,
}

/// <summary>A mixed-integer program whose columns and rows carry the model's names.</summary>
public class Formulation
{
    internal Formulation(string name, ObjectiveSense sense, SparseProgram program, IReadOnlyList<Family> variables, IReadOnlyList<Family> constraints)
    {
        Name = name;
        Sense = sense;
        Program = program;
        Variables = variables;
        Constraints = constraints;
    }

    /// <summary>The model's name and the kind of formulation.</summary>
    public string Name { get; }

    /// <summary>The direction of the objective.</summary>
    public ObjectiveSense Sense { get; }

    /// <summary>The families of columns, in column order.</summary>
    public IReadOnlyList<Family> Variables { get; }

    /// <summary>The families of rows, in row order.</summary>
    public IReadOnlyList<Family> Constraints { get; }

    /// <summary>The number of columns.</summary>
    public int ColumnCount => Program.ColumnCount;

    /// <summary>The number of rows.</summary>
    public int RowCount => Program.RowCount;

    /// <summary>The number of non-zero coefficients in the rows.</summary>
    public int NonZeroCount => Program.NonZeroCount;

    /// <summary>The objective coefficient of each column.</summary>
    public ReadOnlySpan<double> Objective => Program.Costs;

    /// <summary>The constant term of the objective.</summary>
    public double ObjectiveOffset => Program.Offset;

    /// <summary>The lower bound of each column; negative infinity where there is none.</summary>
    public ReadOnlySpan<double> ColumnLower => Program.ColumnLower;

    /// <summary>The upper bound of each column; infinity where there is none.</summary>
    public ReadOnlySpan<double> ColumnUpper => Program.ColumnUpper;

    /// <summary>Whether each column must be a whole number.</summary>
    public ReadOnlySpan<bool> IsInteger => Program.IsInteger;

    /// <summary>The lower side of each row; negative infinity where there is none.</summary>
    public ReadOnlySpan<double> RowLower => Program.RowLower;

    /// <summary>The upper side of each row; infinity where there is none.</summary>
    public ReadOnlySpan<double> RowUpper => Program.RowUpper;

    internal SparseProgram Program { get; }

    /// <summary>Where the program has lazy rows, builds the formulation that has flows in their place.</summary>
    internal Func<Formulation>? Compact { get; init; }

    /// <summary>What another solver must be given.</summary>
    internal Formulation WithEveryRow => Compact?.Invoke() ?? this;

    /// <summary>The columns that occur in a row, each once.</summary>
    public ReadOnlySpan<int> ColumnsOf(int row) => Program.ColumnsOf(row);

    /// <summary>The coefficients of a row, in the order of <see cref="ColumnsOf"/>.</summary>
    public ReadOnlySpan<double> CoefficientsOf(int row) => Program.CoefficientsOf(row);

    /// <summary>A column as a model would spell it, such as <c>pick[3]</c>.</summary>
    public string ColumnName(int column) => NameIn(Variables, column);

    /// <summary>A row as a model would spell it, such as <c>cover[7]</c>.</summary>
    public string RowName(int row) => NameIn(Constraints, row);

    internal static string NameIn(IReadOnlyList<Family> families, int position) =>
        families.Last(family => family.First <= position && family.Count > 0).Describe(position);
}
