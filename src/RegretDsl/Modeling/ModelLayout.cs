using System.ComponentModel;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>For generated code: numbers the columns and rows of a model's formulations, family by family.</summary>
/// <remarks>Every variable is declared before the first dual variable, and every constraint before the first dual row.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ModelLayout
{
    internal ModelLayout()
    {
    }

    internal List<ColumnFamily> Variables { get; } = [];

    internal List<ColumnFamily> DualVariables { get; } = [];

    internal List<Family> Constraints { get; } = [];

    internal List<Family> DualConstraints { get; } = [];

    internal List<Family> RecourseVariables { get; } = [];

    internal List<Family> Assumptions { get; } = [];

    internal IntervalTable IntervalTable { get; } = new();

    internal ScenarioSpace Scenarios { get; } = new();

    /// <summary>Declares 0-1 variables; <paramref name="relaxed"/> says that <c>relax</c> names them.</summary>
    public Family Binary(string name, IndexSet index, bool relaxed = false) =>
        Add(Variables, new ColumnFamily(NextColumns(name, index), 0, 1, IsInteger: true, relaxed));

    /// <summary>Declares integer variables, free until they are given bounds.</summary>
    public Family WholeNumber(string name, IndexSet index) =>
        Add(Variables, ColumnFamily.Free(NextColumns(name, index)) with { IsInteger = true });

    /// <summary>Declares continuous variables, free until they are given bounds.</summary>
    public Family Continuous(string name, IndexSet index) => Add(Variables, ColumnFamily.Free(NextColumns(name, index)));

    /// <summary>Declares the dual variables of equations.</summary>
    public Family FreeDual(string name, IndexSet index) => Add(DualVariables, ColumnFamily.Free(NextColumns(name, index)));

    /// <summary>Declares the dual variables of inequalities or bounds.</summary>
    public Family NonNegativeDual(string name, IndexSet index) =>
        Add(DualVariables, ColumnFamily.Free(NextColumns(name, index)) with { Lower = 0 });

    /// <summary>Declares the rows of a constraint.</summary>
    public Family Constraint(string name, IndexSet index) => Add(Constraints, NextRows(name, index));

    /// <summary>Declares the dual rows of a variable.</summary>
    public Family DualConstraint(string name, IndexSet index) => Add(DualConstraints, NextRows(name, index));

    /// <summary>Declares an interval parameter.</summary>
    public Family Intervals(string name, Parameter<Interval> values) => IntervalTable.Add(name, values);

    /// <summary>Declares that nature picks one member of a set.</summary>
    public void Scenario(string name, IndexSet members) => Scenarios.Add(new ScenarioDeclaration(name, members));

    /// <summary>Says that the last indices of a variable are the scenarios.</summary>
    public void Recourse(Family variable) => RecourseVariables.Add(variable);

    /// <summary>Declares the rows of an <c>assume</c>.</summary>
    public Family Assumption(string name, IndexSet index) => Add(Assumptions, new Family(name, index, End(Assumptions.LastOrDefault())));

    // Saturates, since the limits are checked only for the formulations that are built.
    internal static int End(Family? last) => last is null ? 0 : (int)Math.Min((long)last.First + last.Count, int.MaxValue);

    private static Family Add(List<ColumnFamily> families, ColumnFamily columns)
    {
        families.Add(columns);
        return columns.Family;
    }

    private static Family Add(List<Family> families, Family rows)
    {
        families.Add(rows);
        return rows;
    }

    private Family NextColumns(string name, IndexSet index) => new(name, index, End((DualVariables.LastOrDefault() ?? Variables.LastOrDefault())?.Family));

    private Family NextRows(string name, IndexSet index) => new(name, index, End(DualConstraints.LastOrDefault() ?? Constraints.LastOrDefault()));
}

/// <summary>The columns of one variable, with the bounds that they start from.</summary>
internal sealed record ColumnFamily(Family Family, double Lower, double Upper, bool IsInteger, bool IsRelaxed)
{
    public static ColumnFamily Free(Family family) => new(family, double.NegativeInfinity, double.PositiveInfinity, IsInteger: false, IsRelaxed: false);
}
