using System.Text;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>Mathematical notation, as a LaTeX document.</summary>
internal sealed class LatexNotation : Notation
{
    private const string Preamble = """
        \documentclass{article}
        \usepackage{amsmath,amssymb}
        \addtolength{\textwidth}{4cm}
        \addtolength{\oddsidemargin}{-2cm}
        \setlength{\parindent}{0pt}
        \setlength{\parskip}{1ex}
        \newcommand{\statement}[1]{\par\noindent\hangindent=4em$\displaystyle #1$}
        \newcommand{\continued}[1]{\par\noindent\hangindent=4em\hspace*{2em}$\displaystyle {}#1$}
        \begin{document}
        \raggedright

        """;

    public override string Times => @" \cdot ";

    public override string In => @" \in ";

    public override bool StacksFractions => true;

    // Each line is a paragraph, so that TeX can break long formulas and never holds more than one in memory.
    public override string Page(string modelName, IReadOnlyList<Section> sections)
    {
        var page = new StringBuilder($"{Preamble}\\section*{{Model {LatexText.Escape(modelName)}}}\n");
        foreach (Section section in sections)
        {
            page.Append($"\n\\subsection*{{{section.Title}}}\n{section.Introduction}\n\n");
            foreach (Statement statement in section.Statements)
            {
                page.Append(statement.Lines is [var only]
                    ? $"\\statement{{{statement.Label} \\quad {only}}}\n"
                    : $"\\statement{{{statement.Label}}}\n{string.Concat(statement.Lines.Select(line => $"\\continued{{{line}}}\n"))}");
            }
        }

        return page.Append("\n\\end{document}\n").ToString();
    }

    public override string Word(string word) => $@"\;\text{{{word}}}\;";

    public override string Name(string name) => name is [>= 'a' and <= 'z' or >= 'A' and <= 'Z'] ? name : $@"\textit{{{LatexText.Escape(name)}}}";

    public override string Quoted(string text) => $@"\texttt{{""{LatexText.Escape(text)}""}}";

    public override string Numeral(double value) => Escaping.Numeral(value).Split('E') is [var digits, var exponent]
        ? $@"{{{digits} \times 10^{{{(exponent[0] == '-' ? "-" : "")}{exponent.Substring(1).TrimStart('0')}}}}}"
        : Escaping.Numeral(value);

    public override string Relation(ComparisonOperator op) => op switch
    {
        ComparisonOperator.Equal => "=",
        ComparisonOperator.NotEqual => @"\ne",
        ComparisonOperator.LessOrEqual => @"\le",
        ComparisonOperator.GreaterOrEqual => @"\ge",
        _ => Escaping.Operator(op),
    };

    public override string Entry(string name, string keys, CostPart part = CostPart.Certain)
    {
        string subscript = keys.Length == 0 ? "" : $"_{{{keys}}}";
        return part switch
        {
            CostPart.Lower => $@"\underline{{{name}}}{subscript}",
            CostPart.Upper => $@"\overline{{{name}}}{subscript}",
            CostPart.Width => Brackets($"{Entry(name, keys, CostPart.Upper)} - {Entry(name, keys, CostPart.Lower)}"),
            _ => name + subscript,
        };
    }

    public override string Label(string name, string binders, string conditions) =>
        name + (binders.Length == 0 ? "" : $@" \quad \forall\, {binders}") + (conditions.Length == 0 ? "" : Word("where") + conditions) + @"\colon";

    public override string Brackets(string inner) => inner.Contains(@"\sum") || inner.Contains(@"\frac") ? $@"\Bigl({inner}\Bigr)" : $"({inner})";

    public override string Quotient(string dividend, string divisor) => $@"\frac{{{dividend}}}{{{divisor}}}";

    public override string Remainder(string dividend, string divisor) => $@"{dividend} \bmod {divisor}";

    public override string Range(string from, string to) => $@"\{{{from}, \ldots, {to}\}}";

    public override string Power(string number, string exponent) => $"{{{number}}}^{{{exponent}}}";

    public override string Aggregate(AggregateKind kind, string binders, string conditions, string body) =>
        kind.IsQuantifier() ? $@"\{Lowercase(kind)}\, {binders}{(conditions.Length == 0 ? "" : Word("where") + conditions)}\colon {body}"
        : conditions.Length == 0 ? $@"\{Lowercase(kind)}_{{{binders}}} {body}"
        : $@"\{Lowercase(kind)}_{{\substack{{{binders} \\ {{{conditions}}}}}}} {body}";

    public override string Choice(string condition, string then, string otherwise) => Brackets($"{then}{Word("if")}{condition},{Word("else")}{otherwise}");

    public override string Size(string setName) => $@"\lvert {setName} \rvert";

    public override string Call(BuiltInFunction builtIn, string arguments) => builtIn switch
    {
        BuiltInFunction.Min => @"\min" + Brackets(arguments),
        BuiltInFunction.Max => @"\max" + Brackets(arguments),
        BuiltInFunction.Floor => $@"\lfloor {arguments} \rfloor",
        BuiltInFunction.Ceil => $@"\lceil {arguments} \rceil",
        BuiltInFunction.Abs => Size(arguments),
        BuiltInFunction.Sqrt => $@"\sqrt{{{arguments}}}",
        _ => Operator(builtIn, arguments),
    };

    public override string Order(OrderFunction function, string arguments) => Operator(function, arguments);

    private string Operator(Enum name, string arguments) => $@"\operatorname{{{Lowercase(name)}}}{Brackets(arguments)}";
}
