using Sprache;
using static RegretDsl.Compiler.Syntax.ExpressionGrammar;
using static RegretDsl.Compiler.Syntax.TokenParsers;

namespace RegretDsl.Compiler.Syntax;

/// <summary>Declarations, up to but without their semicolon.</summary>
internal static class DeclarationGrammar
{
    public const string NewName = "a name";

    public const string Member = "a member, such as '3' or '\"early\"'";

    private static readonly Parser<Token> Declared = Match(input => input.Token is { Kind: TokenKind.Name, Value: not "_" }, NewName);

    private static readonly Parser<BinderListSyntax> Dimensions =
        from binders in Binders.Contained(Word("["), Word("]")).OrNothing()
        select binders ?? BinderListSyntax.Empty;

    private static readonly Parser<ClauseSyntax> Bound =
        from sign in AnyOf(">=", "<=")
        from value in Side
        select new ClauseSyntax(sign, value);

    private static readonly Parser<ClauseSyntax> Default =
        from keyword in Word("default")
        from value in Expression
        select new ClauseSyntax(keyword, value);

    private static readonly Parser<IReadOnlyList<ClauseSyntax>> Clauses = Bound.XOr(Default).Repeated();

    private static readonly Parser<DeclarationForm> Model = Declared.SeparatedBy(".").Select(names => new ModelForm(names));

    private static readonly Parser<DeclarationForm> DataSet = Name("'int' or 'string'").After(":").Select(type => new DataSetForm(type));

    private static readonly Parser<DeclarationForm> RangeSet = Expression.Select(range => new RangeSetForm(range));

    private static readonly Parser<DeclarationForm> LiteralSet =
        Expression.Named(Member).SeparatedBy(",").Contained(Word("{"), Word("}")).Select(members => new LiteralSetForm(members));

    private static readonly Parser<DeclarationForm> Relation =
        from fields in Binders.Contained(Word("("), Word(")"))
        from condition in Where
        select new RelationForm(fields, condition);

    private static readonly Parser<DeclarationForm> Set =
        Declared.Then(_ => DataSet.XOr(LiteralSet.XOr(RangeSet).Named("a range such as '1..n', or members such as '{1, 2}'").After("=")).XOr(Relation)
            .Named("': int', ': string', a range such as '= 1..n', or fields such as '(a in S, b in T)'"));

    private static readonly Parser<DeclarationForm> Parameter =
        from name in Declared
        from dimensions in Dimensions
        from form in DataParameter(dimensions).XOr(ComputedParameter(dimensions)).Named("a type such as ': number', or '=' and a formula")
        select form;

    private static readonly Parser<DeclarationForm> Variable =
        from name in Declared
        from dimensions in Dimensions
        from type in Name("'binary', 'integer' or 'continuous'").After(":").Named("': binary', ': integer' or ': continuous'")
        from clauses in Clauses
        from recourse in Match(input => input.Token is { Kind: TokenKind.Name, Value: "recourse" }, "'recourse'").OrNothing()
        from later in Clauses
        select new VariableForm(dimensions, type, [.. clauses, .. later], recourse);

    private static readonly Parser<DeclarationForm> Scenario =
        from name in Declared
        from set in Expression.Named("a set").After("in")
        select new ScenarioForm(set);

    private static readonly Parser<DeclarationForm> Assumption =
        from name in Declared
        from binders in Dimensions
        from body in Expression.After(":")
        select new AssumptionForm(binders, body);

    private static readonly Parser<DeclarationForm> Constraint =
        from name in Declared
        from binders in Dimensions
        from first in Expression.After(":")
        from second in Expression.After("->").OrNothing()
        select second is null ? new ConstraintForm(binders, Trigger: null, first) : new ConstraintForm(binders, first, second);

    private static readonly Parser<DeclarationForm> Check =
        from name in Declared
        from binders in Dimensions
        from condition in Expression.After(":")
        select new CheckForm(binders, condition);

    private static readonly Parser<DeclarationForm> Relax =
        from variable in Name("a variable's name")
        from bound in Side.After(">=")
        select new RelaxForm(variable, bound);

    public static readonly Parser<DeclarationForm> Declaration = Constraint.After("constraint")
        .XOr(Parameter.After("param"))
        .XOr(Set.After("set"))
        .XOr(Variable.After("var"))
        .XOr(Objective(ObjectiveSense.Minimize).After("minimize"))
        .XOr(Objective(ObjectiveSense.Maximize).After("maximize"))
        .XOr(Relax.After("relax"))
        .XOr(Check.After("check"))
        .XOr(Scenario.After("scenario"))
        .XOr(Assumption.After("assume"))
        .XOr(Model.After("model"))
        .Named("a declaration");

    private static Parser<DeclarationForm> DataParameter(BinderListSyntax dimensions) =>
        from type in Name("a type: 'number', 'int', 'interval', 'bool' or a set's name").After(":")
        from clauses in Clauses
        select new DataParameterForm(dimensions, type, clauses);

    private static Parser<DeclarationForm> ComputedParameter(BinderListSyntax dimensions) =>
        Expression.After("=").Select(value => new ComputedParameterForm(dimensions, value));

    private static Parser<DeclarationForm> Objective(ObjectiveSense sense) => Expression.Select(expression => new ObjectiveForm(sense, expression));
}
