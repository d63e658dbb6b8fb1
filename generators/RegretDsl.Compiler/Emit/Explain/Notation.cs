using System.Globalization;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Formulation;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Emit.Explain;

/// <summary>An objective, a family of rows or a declaration: a label, then one or more lines.</summary>
internal sealed record Statement(string Label, IReadOnlyList<string> Lines);

internal sealed record Section(string Title, string Introduction, IReadOnlyList<Statement> Statements);

/// <summary>How formulas and pages are spelt in one format. Arguments are already spelt, but for names and texts.</summary>
internal abstract class Notation
{
    public abstract string Times { get; }

    public abstract string In { get; }

    /// <summary>Whether a quotient is drawn as a fraction, whose parts need no brackets.</summary>
    public virtual bool StacksFractions => false;

    public abstract string Page(string modelName, IReadOnlyList<Section> sections);

    /// <summary>A word of the language, such as <c>and</c> or <c>minimize</c>.</summary>
    public abstract string Word(string word);

    public abstract string Name(string name);

    public abstract string Quoted(string text);

    public abstract string Numeral(double value);

    public abstract string Relation(ComparisonOperator op);

    /// <summary>An entry of a family, or one end of it if it is an interval.</summary>
    public abstract string Entry(string name, string keys, CostPart part = CostPart.Certain);

    public abstract string Label(string name, string binders, string conditions);

    public abstract string Brackets(string inner);

    public abstract string Quotient(string dividend, string divisor);

    public abstract string Remainder(string dividend, string divisor);

    public abstract string Range(string from, string to);

    public abstract string Power(string number, string exponent);

    public abstract string Aggregate(AggregateKind kind, string binders, string conditions, string body);

    public abstract string Choice(string condition, string then, string otherwise);

    public abstract string Size(string setName);

    public abstract string Call(BuiltInFunction builtIn, string arguments);

    public abstract string Order(OrderFunction function, string arguments);

    protected static string Lowercase(Enum word) => word.ToString().ToLower(CultureInfo.InvariantCulture);
}
