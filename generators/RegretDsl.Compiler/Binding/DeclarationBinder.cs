using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Makes the symbol of a set, parameter, variable or constraint; null if an error leaves its shape unknown.</summary>
internal sealed class DeclarationBinder(Token name, DeclarationSource source, Scope scope, ExpressionBinder expressions, DiagnosticBag diagnostics)
{
    public DeclaredSymbol? Bind(DeclarationForm? form) => form switch
    {
        DataSetForm set => BindDataSet(set),
        RangeSetForm set => expressions.BindRange(set.Range) is { } range ? new RangeSetSymbol(name.Value, name.Span, source, range) : null,
        RelationForm relation => BindRelation(relation),
        DataParameterForm parameter => BindDataParameter(parameter),
        ComputedParameterForm parameter => BindComputedParameter(parameter),
        VariableForm variable => BindVariable(variable),
        ConstraintForm constraint => BindConstraint(constraint),
        _ => null,
    };

    private DataSetSymbol? BindDataSet(DataSetForm form)
    {
        if (Vocabulary.SetTypes.Contains(form.Type.Value))
        {
            return new DataSetSymbol(name.Value, name.Span, source, form.Type.Value == "int" ? ValueKind.Whole : ValueKind.Text);
        }

        var cure = scope.Find(form.Type.Value) is SetSymbol superset ? $" For a subset, write 'set {name.Value}(member in {superset});'." : null;
        ReportType(form.Type, "The members of a set are 'int' or 'string'", cure ?? Suggest(form.Type, Vocabulary.SetTypes, ("integer", "int"), ("text", "string"), ("str", "string")));
        return null;
    }

    private RelationSymbol? BindRelation(RelationForm form)
    {
        var fields = expressions.BindDimensions(form.Fields, areFields: true, isListed: form.Condition is not null);
        var condition = form.Condition is null ? null : expressions.BindCondition(form.Condition);
        return fields is null
            ? null
            : new RelationSymbol(name.Value, name.Span, source, [.. fields.Select((field, i) => new RelationField(field.Index, field.Set, i))]) { Condition = condition };
    }

    private ParameterSymbol? BindDataParameter(DataParameterForm form)
    {
        var type = BindParameterType(form.Type);
        var dimensions = expressions.BindDimensions(form.Dimensions);
        var boundFault = type.IsError || (type.IsNumeric && type.Set is null) ? null : $"A parameter of type '{type}' has no bounds. Remove this one.";
        var (lower, upper) = (BindBound(form.Clauses, ">=", boundFault), BindBound(form.Clauses, "<=", boundFault));
        var fallback = Single(form.Clauses, "default", null) is { } clause ? expressions.Bind(clause.Value, Place.Bound) : null;
        if (fallback is not null && !type.IsError)
        {
            fallback = type.Set is { } set
                ? expressions.RequireMember(fallback, set, name.Value)
                : expressions.Require(fallback, type.Kind == ValueKind.Interval ? ValueKind.Number : type.Kind);
        }

        return dimensions is null || type.IsError
            ? null
            : new ParameterSymbol(name.Value, name.Span, source) { Dimensions = dimensions, Type = type, LowerBound = lower, UpperBound = upper, Default = fallback };
    }

    private ModelType BindParameterType(Token type)
    {
        var builtIn = new[] { ModelType.Number, ModelType.Whole, ModelType.Interval, ModelType.Bool }.FirstOrDefault(known => known.ToString() == type.Value);
        if (builtIn is not null)
        {
            return builtIn;
        }

        var symbol = scope.IsInFile(type.Value) ? scope.Resolve(type, _ => false, "") : null;
        if (symbol is SetSymbol { MemberKind: not ValueKind.Tuple } set)
        {
            return set.MemberType;
        }

        if (symbol is RelationSymbol relation)
        {
            diagnostics.Report(Rules.UnknownType, type.Span, $"A parameter cannot hold a tuple. Declare one for each field of '{Describe.Shape(relation)}'.");
        }
        else if (symbol is not null || !scope.IsInFile(type.Value))
        {
            var known = Vocabulary.ParameterTypes.Concat(scope.Declarations.OfType<SetSymbol>().Select(candidate => candidate.Name));
            var cure = Suggest(type, known, ("float", "number"), ("double", "number"), ("real", "number"), ("continuous", "number"), ("integer", "int"), ("binary", "bool"), ("boolean", "bool"));
            ReportType(type, "A parameter is a 'number', 'int', 'interval', 'bool' or a member of a set", type.Value == "string" ? " Declare the possible texts as a set, and name it here." : cure);
        }

        return ModelType.Error;
    }

    private ParameterSymbol? BindComputedParameter(ComputedParameterForm form)
    {
        var dimensions = expressions.BindDimensions(form.Dimensions);
        var value = expressions.Bind(form.Value, Place.Formula);
        if (value.Type.Kind == ValueKind.Tuple)
        {
            value = expressions.Require(value, ValueKind.Number);
        }

        return dimensions is null || value.Type.IsError
            ? null
            : new ParameterSymbol(name.Value, name.Span, source) { Dimensions = dimensions, Type = value.Type, Value = value };
    }

    private VariableSymbol? BindVariable(VariableForm form)
    {
        var dimensions = expressions.BindDimensions(form.Dimensions);
        VariableDomain? domain = form.Type.Value switch
        {
            "binary" => VariableDomain.Binary,
            "integer" => VariableDomain.Integral,
            "continuous" => VariableDomain.Continuous,
            _ => null,
        };
        if (domain is null)
        {
            var cure = Suggest(form.Type, Vocabulary.VariableTypes, ("bool", "binary"), ("boolean", "binary"), ("int", "integer"), ("number", "continuous"), ("float", "continuous"), ("real", "continuous"));
            ReportType(form.Type, "A variable is 'binary', 'integer' or 'continuous'", cure);
        }

        var boundFault = domain == VariableDomain.Binary ? "A binary variable is 0 or 1 and takes no bounds. To fix it, write a constraint." : null;
        var (lower, upper) = (BindBound(form.Clauses, ">=", boundFault), BindBound(form.Clauses, "<=", boundFault));
        Single(form.Clauses, "default", "A variable has no default: the solver chooses its value. Remove this.");
        return dimensions is null || domain is null
            ? null
            : new VariableSymbol(name.Value, name.Span, source) { Dimensions = dimensions, Domain = domain.Value, LowerBound = lower, UpperBound = upper };
    }

    private ConstraintSymbol? BindConstraint(ConstraintForm form)
    {
        var binders = expressions.BindBinders(form.Binders);
        if (form.Body.Unbracketed is not ChainSyntax { Kind: ChainKind.Comparison } chain)
        {
            diagnostics.Report(Rules.InvalidConstraint, form.Body.Span, "A constraint compares two sides with '<=', '>=' or '=='. " + form.Body.Unbracketed switch
            {
                ConditionalSyntax => "Put brackets round an 'if' that is one side; to leave rows out, add 'where' to the binders.",
                ChainSyntax { Kind: ChainKind.And } => "Write one constraint for each part of the 'and'.",
                ChainSyntax { Kind: ChainKind.Or } => "For an 'or', let a binary variable choose which part holds.",
                _ => "Add the comparison and its other side.",
            });
            return null;
        }

        if (FaultOfRow(chain) is var (sign, fault))
        {
            diagnostics.Report(Rules.InvalidConstraint, sign.Span, fault);
            return null;
        }

        var sides = chain.Operands.Select(side => expressions.BindNumber(side, Place.Constraint)).ToList();
        return new ConstraintSymbol(name.Value, name.Span, source)
        {
            Binders = binders ?? BoundBinderList.Empty,
            Left = sides[0],
            Operator = ExpressionBinder.ComparisonOf(chain.Links[0].Operator),
            Right = sides[1],
            Limit = sides.ElementAtOrDefault(2),
        };
    }

    private static (Token Sign, string Fault)? FaultOfRow(ChainSyntax chain)
    {
        if (chain.Links.FirstOrDefault(link => link.Operator.Value is not ("<=" or ">=" or "==")) is { Operator: var sign })
        {
            return (sign, $"A constraint cannot use '{sign.Value}'. " + sign.Value switch
            {
                "<" => "Write '<='; between integers, 'a < b' is 'a <= b - 1'.",
                ">" => "Write '>='; between integers, 'a > b' is 'a >= b + 1'.",
                "!=" => "For two binaries, write 'x + y == 1'.",
                _ => "Write 'lo <= e <= hi'.",
            });
        }

        return chain.Links is [_] or [{ Operator.Value: "<=" }, { Operator.Value: "<=" }] or [{ Operator.Value: ">=" }, { Operator.Value: ">=" }]
            ? null
            : (chain.Links[^1].Operator, "A two-sided constraint is 'lo <= e <= hi' or 'hi >= e >= lo'. Split this one into several.");
    }

    private BoundExpression? BindBound(IReadOnlyList<ClauseSyntax> clauses, string sign, string? fault) =>
        Single(clauses, sign, fault) is { } clause ? expressions.BindNumber(clause.Value, Place.Bound) : null;

    /// <summary>The one clause with a keyword, unless there is a reason that the declaration may have none.</summary>
    private ClauseSyntax? Single(IReadOnlyList<ClauseSyntax> clauses, string keyword, string? fault)
    {
        var found = clauses.Where(clause => clause.Keyword.Is(keyword)).ToList();
        if (found.Count > (fault is null ? 1 : 0))
        {
            diagnostics.Report(Rules.InvalidBound, found[^1].Span, fault ?? $"'{name.Value}' already has a '{keyword}'. Keep one; 'min' and 'max' combine two values.");
        }

        return fault is null ? found.FirstOrDefault() : null;
    }

    private string? Suggest(Token type, IEnumerable<string> known, params (string Foreign, string Ours)[] synonyms) =>
        Array.Find(synonyms, synonym => synonym.Foreign == type.Value).Ours is { } ours ? $" Did you mean '{ours}'?"
        : diagnostics.IsFull ? null
        : Wording.DidYouMean(type.Value, known);

    private void ReportType(Token type, string rule, string? cure) => diagnostics.Report(Rules.UnknownType, type.Span, $"{rule}, not '{type.Value}'.{cure}");
}
