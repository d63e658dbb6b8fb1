using System.Text;
using RegretDsl.Modeling;
using RegretDsl.Solvers;
using static RegretDsl.Import.PlainModel;

namespace RegretDsl.Import;

// The half that takes terms, constraints and bounds.
internal sealed partial class LpScreen
{
    private readonly StringBuilder constraints = new();
    private readonly StringBuilder bounds = new();

    private static void AppendTerm(StringBuilder text, double coefficient, int column) =>
        text.Append(Plain, $" {(coefficient < 0 ? '-' : '+')} {Spell(Math.Abs(coefficient))} c{column}");

    private static string Mirrored(string comparison) => comparison switch { "<=" => ">=", ">=" => "<=", _ => comparison };

    private string? ReadLabel()
    {
        // A writer may name a constraint by its number.
        if (words.Next.Kind is not (LpWordKind.Name or LpWordKind.Number) || words[1].Kind != LpWordKind.Colon)
        {
            return null;
        }

        string label = words.Take().Text;
        words.Take();
        return label;
    }

    private TermSum ReadTerms(string owner)
    {
        var terms = new TermSum();
        for (bool isFirst = true; words.Next.Kind == LpWordKind.Sign || (isFirst && words.Next.Kind != LpWordKind.Comparison && Heading().Section == Section.None); isFirst = false)
        {
            double sign = ReadSigns();
            double? number = words.Next.Kind == LpWordKind.Number ? words.Take().Value : null;
            bool hasVariable = words.Next.Kind == LpWordKind.Name && (!words.Next.StartsLine || Heading().Section == Section.None);
            if (words.Next.Is("[") || (hasVariable && (words[1].Is("^") || (words[1].Is("*") && words[2].Kind == LpWordKind.Name))))
            {
                throw model.Unsupported(words.Next.Line, $"a quadratic term in {owner}");
            }

            if (hasVariable)
            {
                terms.Add(sign * (number ?? 1), model.Use(words.Take().Text));
            }
            else
            {
                terms.Constant += sign * (number ?? throw Expected("a term"));
            }
        }

        return terms.IsFinite ? terms : throw model.Fault(words.Next.Line, $"A number in {owner} is too large.");
    }

    private void ReadConstraint()
    {
        int line = words.Next.Line;
        string name = ReadLabel() ?? string.Create(Plain, $"R{model.Rows.Count + 1}");
        (string Comparison, double Side)? first = ReadLeadingLimit();
        TermSum terms = ReadTerms(name);
        if (first is var (comparison, side))
        {
            AddRow(name, line, terms, comparison, side);
        }

        if (first is null || words.Next.Kind == LpWordKind.Comparison)
        {
            string second = ReadComparison();
            bool isRange = first is null || (second != "=" && first.Value.Comparison == Mirrored(second));
            AddRow(name, line, terms, isRange ? second : throw model.Fault(line, $"The two comparisons of {name} must point the same way."), ReadLimit());
        }

        if (words.Next.Is("->") || (words.Next.Is("<=") && words[1].Is("->")))
        {
            throw model.Unsupported(line, $"an indicator constraint, {name}");
        }

        // "x <= 5 y" would otherwise end at the 5, and hand y to the next constraint.
        if (words.Next is { StartsLine: false, Kind: not LpWordKind.EndOfFile } && words[1].Kind != LpWordKind.Colon && Heading().Section == Section.None)
        {
            throw model.Fault(words.Next.Line, $"The right side of {name} must be one number. Move the rest to the left, and begin each constraint on a new line.");
        }
    }

    private void AddRow(string name, int line, TermSum terms, string comparison, double side)
    {
        SparseRow row = terms.Between(side, side);
        constraints.Append(Plain, $" r{model.Rows.Count}:");
        for (int term = 0; term < row.Columns.Length; term++)
        {
            AppendTerm(constraints, model.Coefficient(row.Coefficients[term], line, name, row.Columns[term]), row.Columns[term]);
        }

        constraints.Append(Plain, $" {comparison} {Spell(row.Lower)}\n");
        model.Rows.Add(name);
    }

    private void ReadBound()
    {
        (string Comparison, double Side)? first = ReadLeadingLimit();
        int column = ReadVariable();
        if (first is var (comparison, side))
        {
            bounds.Append(Plain, $" c{column} {comparison} {Spell(side)}\n");
        }

        if (first is null && words.Next.Is("free"))
        {
            bounds.Append(Plain, $" c{column} {words.Take().Text}\n");
        }
        else if (first is null || words.Next.Kind == LpWordKind.Comparison)
        {
            bounds.Append(Plain, $" c{column} {ReadComparison()} {Spell(ReadLimit())}\n");
        }
    }

    /// <summary>A number and a comparison before the terms, turned round; null if the statement does not begin so.</summary>
    private (string Comparison, double Side)? ReadLeadingLimit()
    {
        int start = words.Next.Kind == LpWordKind.Sign ? 1 : 0;
        bool isLimit = words[start].Kind == LpWordKind.Number || (IsInfinity(words[start].Text) && model.Find(words[start].Text) < 0);
        if (!isLimit || words[start + 1].Kind != LpWordKind.Comparison)
        {
            return null;
        }

        double side = ReadLimit();
        return (Mirrored(ReadComparison()), side);
    }

    private string ReadComparison() => words.Next.Kind == LpWordKind.Comparison ? words.Take().Text : throw Expected("+, -, <=, >= or =");

    private double ReadLimit()
    {
        double sign = ReadSigns();
        if (words.Next.Kind != LpWordKind.Number && !IsInfinity(words.Next.Text))
        {
            throw Expected("a number");
        }

        LpWord limit = words.Take();
        return sign * (limit.Kind == LpWordKind.Number ? limit.Value : double.PositiveInfinity);
    }

    private double ReadSigns()
    {
        double sign = 1;
        while (words.Next.Kind == LpWordKind.Sign)
        {
            sign *= words.Take().Is("-") ? -1 : 1;
        }

        return sign;
    }

    private int ReadVariable() => words.Next is { Kind: LpWordKind.Name, Line: int line } ? model.UseLate(words.Take().Text, line) : throw Expected("a variable");
}
