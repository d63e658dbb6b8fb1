using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>The pieces of code that every formulation is written with.</summary>
internal static class Statements
{
    /// <summary>A call with a term's coefficient, then its interval and its column as far as it has them.</summary>
    public static string Call(this CodeContext context, string method, Term term) => $"{method}({context.Values.Of(term.Coefficient)}"
        + (term.Interval is null ? "" : $", {context.Positions.IntervalOf(term.Interval)}")
        + (term.Variable is null ? "" : $", {context.Positions.ColumnOf(term.Variable)}") + ");";

    /// <summary>Sets the sides of the local <c>row</c>.</summary>
    public static void WriteSides(this CodeContext context, RowFamily rows)
    {
        // In "p - M * (1 - y)" the M would swallow the p, so the row gets the terms of its side apart.
        bool mayHoldBigM = (rows.Lower is null || rows.Upper is null) && rows.Terms.Any(term => term is { Factor: not null, Variable.Unknown.Kind: VariableDomain.Binary });
        string Side(Scalar side) => mayHoldBigM && side is Addition sum ? $"[{string.Join(", ", sum.Operands.Select(operand => context.Values.Of(operand)))}]" : context.Values.Of(side);
        if (rows.Lower is not null)
        {
            context.Code.Line($"row.{(rows.IsEquation ? "EqualTo" : "AtLeast")}({Side(rows.Lower)});");
        }

        if (rows.Upper is not null && !rows.IsEquation)
        {
            context.Code.Line($"row.AtMost({Side(rows.Upper)});");
        }
    }

    public static void WriteBounds(this CodeContext context, string builder, Use column, Scalar? lower, Scalar? upper)
    {
        foreach ((string side, Scalar? bound) in new[] { ("Lower", lower), ("Upper", upper) }.Where(entry => entry.Item2 is not null))
        {
            context.Code.Line($"{builder}.Set{side}({context.Positions.ColumnOf(column)}, {context.Values.Of(bound!)});");
        }
    }

    /// <summary>The index of a family that is a whole product of sets; null for any other.</summary>
    public static string? ProductOf(this CodeContext context, string name, Domain domain) => domain.Sets switch
    {
        null => null,
        [] => "IndexSet.Scalar",
        [var only] => context.Read(only),
        var sets => $"new ProductSet({Escaping.Literal(name)}, {string.Join(", ", sets.Select(context.Read))})",
    };

    /// <summary>Lists the index of a family in a new local.</summary>
    public static void ListKeys(this CodeContext context, string local, string name, Domain domain)
    {
        context.Code.Line($"RowIndex {local} = new({string.Join(", ", domain.Indices.Select(index => index.Name).Prepend(name).Select(Escaping.Literal))});");
        context.Loops.Within(domain.Steps, () => context.Code.Line($"{local}.Add({context.Positions.List(domain.Indices)});"));
    }
}
