using System.Globalization;
using Google.OrTools.LinearSolver;
using OperationsResearch;
using RegretDsl.Modeling;
using RegretDsl.Solvers;
using static System.FormattableString;

namespace RegretDsl.Import;

/// <summary>Copies a model out of OR-Tools.</summary>
internal static class OrToolsModels
{
    public static MatrixModel Of(MPModelProto proto)
    {
        if (proto.QuadraticObjective is { Coefficient.Count: > 0 })
        {
            throw new RegretDataException(null, NotLinear.Message("a quadratic objective"));
        }

        if (proto.GeneralConstraint.FirstOrDefault() is { } general)
        {
            throw new RegretDataException(null, NotLinear.Message(KindOf(general) + (general.Name.Length > 0 ? $", {general.Name}" : "")));
        }

        string[] rowNames = [.. proto.Constraint.Select((row, number) => row.Name.Length > 0 ? row.Name : Invariant($"R{number + 1}"))];
        var rows = new RowList();
        foreach ((MPConstraintProto row, string name) in proto.Constraint.Zip(rowNames))
        {
            if (row.VarIndex.Count != row.Coefficient.Count || row.VarIndex.Any(column => column < 0 || column >= proto.Variable.Count))
            {
                throw new RegretDataException(null, $"The constraint {name} needs one coefficient for each index, and a variable at each index.");
            }

            var terms = new TermSum();
            foreach ((int column, double coefficient) in row.VarIndex.Zip(row.Coefficient))
            {
                terms.Add(coefficient, column);
            }

            rows.Add(terms.Between(row.LowerBound, row.UpperBound));
        }

        T[] Each<T>(Func<MPVariableProto, T> read) => [.. proto.Variable.Select(read)];
        SparseProgram program = rows.ToProgram(
            Each(column => column.ObjectiveCoefficient), Each(column => column.LowerBound), Each(column => column.UpperBound), Each(column => column.IsInteger));
        return new(
            proto.Maximize ? ObjectiveSense.Maximize : ObjectiveSense.Minimize,
            program with { Offset = proto.ObjectiveOffset },
            [.. proto.Variable.Select((column, number) => column.Name.Length > 0 ? column.Name : Invariant($"x{number}"))],
            rowNames);
    }

    /// <summary>The C# wrapper has no method for this.</summary>
    public static MPModelProto ProtoOf(Solver solver)
    {
        (List<(int Row, int Column)> entries, HashSet<int> integers) = PatternOf(solver);
        Variable[] variables = [.. solver.variables()];
        Constraint[] constraints = [.. solver.constraints()];
        Objective objective = solver.Objective();
        var proto = new MPModelProto { Maximize = objective.Maximization(), ObjectiveOffset = objective.Offset() };
        proto.Variable.AddRange(variables.Select((variable, column) => new MPVariableProto
        {
            Name = variable.Name(),
            LowerBound = variable.Lb(),
            UpperBound = variable.Ub(),
            IsInteger = integers.Contains(column),
            ObjectiveCoefficient = objective.GetCoefficient(variable),
        }));
        proto.Constraint.AddRange(constraints.Select(row => new MPConstraintProto { Name = row.Name(), LowerBound = row.Lb(), UpperBound = row.Ub() }));
        foreach ((int row, int column) in entries)
        {
            if (constraints[row].GetCoefficient(variables[column]) is not 0 and double coefficient)
            {
                proto.Constraint[row].VarIndex.Add(column);
                proto.Constraint[row].Coefficient.Add(coefficient);
            }
        }

        GC.KeepAlive(solver);
        return proto;
    }

    // The wrapper tells neither the terms of a row nor the type of a variable. Its MPS text rounds the numbers, but shows both: row 3 is C3 and column 3 is V3.
    private static (List<(int Row, int Column)> Entries, HashSet<int> Integers) PatternOf(Solver solver)
    {
        string text = solver.NumVariables() == 0 ? throw new RegretDataException(null, "The model has no variables.") : solver.ExportModelAsMpsFormat(false, true);
        if (!text.Contains("ENDATA", StringComparison.Ordinal))
        {
            throw new RegretDataException(null, "OR-Tools will not hand this model over. Look for a number that is not finite, or a lower bound above its upper bound.");
        }

        static IEnumerable<int> Numbered(char letter, string[] words) =>
            words.Where(word => word is [_, >= '0' and <= '9', ..] && word[0] == letter).Select(word => int.Parse(word.AsSpan(1), CultureInfo.InvariantCulture));

        (List<(int Row, int Column)> entries, HashSet<int> integers, bool isMarked) = ([], [], false);
        foreach (string[] words in MpsLine.In(text, isFixed: false, _ => { }).Select(line => line!.Value.Words))
        {
            isMarked = words is [_, "'MARKER'", string marker] ? marker == "'INTORG'" : isMarked;
            foreach (int column in Numbered('V', words))
            {
                entries.AddRange(Numbered('C', words).Select(row => (row, column)));
                integers.UnionWith(isMarked || words[0] is "BV" or "LI" or "UI" ? [column] : []);
            }
        }

        return (entries, integers);
    }

    private static string KindOf(MPGeneralConstraintProto constraint) =>
        constraint.IndicatorConstraint is not null ? "an indicator constraint"
        : constraint.SosConstraint is not null ? "a special ordered set (SOS)"
        : constraint.QuadraticConstraint is not null ? "a quadratic constraint"
        : $"a general constraint ({constraint.GeneralConstraintCase})";
}
