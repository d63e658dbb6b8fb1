using System.Text;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>The notation of the language itself.</summary>
internal class TextNotation : Notation
{
    public override string Times => " * ";

    public override string In => " in ";

    public override string Page(string modelName, IReadOnlyList<Section> sections)
    {
        var page = new StringBuilder($"model {modelName}\n");
        foreach (Section section in sections)
        {
            page.Append($"\n{section.Title}\n{new string('-', section.Title.Length)}\n{section.Introduction}\n\n{Formulas(section)}");
        }

        return page.ToString();
    }

    public override string Word(string word) => word;

    public override string Name(string name) => name;

    public override string Quoted(string text) => Escaping.Literal(text);

    public override string Numeral(double value) => Escaping.Numeral(value);

    public override string Relation(ComparisonOperator op) => Escaping.Operator(op);

    public override string Entry(string name, string keys, CostPart part = CostPart.Certain) =>
        (keys.Length == 0 ? name : $"{name}[{keys}]") + (part == CostPart.Certain ? "" : "." + Lowercase(part));

    public override string Label(string name, string binders, string conditions) => Entry(name, Where(binders, conditions)) + ":";

    public override string Brackets(string inner) => $"({inner})";

    public override string Quotient(string dividend, string divisor) => $"{dividend} / {divisor}";

    public override string Remainder(string dividend, string divisor) => $"{dividend} % {divisor}";

    public override string Range(string from, string to) => $"{from}..{to}";

    public override string Power(string number, string exponent) => $"{number} ^ {exponent}";

    public override string Aggregate(AggregateKind kind, string binders, string conditions, string body) => $"{Lowercase(kind)}({Where(binders, conditions)}) {body}";

    public override string Choice(string condition, string then, string otherwise) => $"(if {condition} then {then} else {otherwise})";

    public override string Size(string setName) => $"count({setName})";

    public override string Call(BuiltInFunction builtIn, string arguments) => $"{Lowercase(builtIn)}({arguments})";

    public override string Order(OrderFunction function, string arguments) => $"{Lowercase(function)}({arguments})";

    public static string Formulas(Section section) => string.Concat(section.Statements.Select(statement =>
        statement.Lines is [var only] ? $"{statement.Label} {only}\n" : $"{statement.Label}\n{string.Concat(statement.Lines.Select(line => $"    {line}\n"))}"));

    private static string Where(string binders, string conditions) => conditions.Length == 0 ? binders : $"{binders} where {conditions}".TrimStart();
}
