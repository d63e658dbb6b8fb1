using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Makes the symbol of a declaration that has a name; null if an error leaves its shape unknown.</summary>
internal sealed class DeclarationBinder(Token name, DeclarationSource source, Scope scope, ExpressionBinder expressions, DiagnosticBag diagnostics)
{
    public DeclaredSymbol? Bind(DeclarationForm? form)
    {
        expressions.ScenarioBar = form switch
        {
            RangeSetForm or RelationForm => "a set is the same in every scenario. List all members, and test the scenario with 'where' in the sums and constraints over it.",
            DataParameterForm => "data is the same in every scenario. Index the parameter by the scenario's set instead.",
            _ => null,
        };
        return SymbolOf(form);
    }

    private DeclaredSymbol? SymbolOf(DeclarationForm? form) => form switch
    {
        DataSetForm set => BindDataSet(set),
        RangeSetForm set => expressions.BindRange(set.Range) is { } range ? new RangeSetSymbol(name.Value, name.Span, source, range) : null,
        LiteralSetForm set => BindLiteralSet(set),
        RelationForm relation => BindRelation(relation),
        DataParameterForm parameter => BindDataParameter(parameter),
        ComputedParameterForm parameter => BindComputedParameter(parameter),
        VariableForm variable => BindVariable(variable),
        ConstraintForm graph when GraphBinder.WordOf(graph) is { } word => new GraphBinder(scope, expressions, diagnostics).Bind(graph, word, name, source),
        ConstraintForm constraint => new ConstraintBinder(expressions, diagnostics).Bind(constraint, name, source),
        ScenarioForm scenario => BindScenario(scenario),
        AssumptionForm assumption => new ConstraintBinder(expressions, diagnostics).Bind(assumption, name, source),
        CheckForm check => BindCheck(check),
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

    private LiteralSetSymbol? BindLiteralSet(LiteralSetForm form)
    {
        var (members, seen) = (new List<object>(), new HashSet<object>());
        foreach (var syntax in form.Members)
        {
            object? member = syntax is not (LiteralSyntax or UnarySyntax { Operand: LiteralSyntax, Operator.Value: "-" }) ? null : expressions.Bind(syntax, Place.Formula) switch
            {
                BoundText text => text.Value,
                BoundNumber { Type.Kind: ValueKind.Whole } number => (int)number.Value,
                BoundNegation { Operand: BoundNumber { Type.Kind: ValueKind.Whole } number } => -(int)number.Value,
                _ => null,
            };
            var fault = member is null ? "is neither an integer nor text in double quotes"
                : member is string spelling && string.IsNullOrWhiteSpace(spelling) ? "is blank, so no table could name it"
                : members.Count > 0 && member.GetType() != members[0].GetType() ? "differs in type from the first member. A set holds integers or text, not both"
                : !seen.Add(member) ? "is listed twice. Remove one"
                : null;
            if (fault is not null)
            {
                diagnostics.Report(Rules.InvalidMember, syntax.Span, $"{diagnostics.Quote(syntax.Span)} {fault}.");
                return null;
            }

            members.Add(member!);
        }

        return new LiteralSetSymbol(name.Value, name.Span, source, members);
    }

    /// <summary>A check that mentions a scenario must hold for each of its members.</summary>
    private CheckSymbol BindCheck(CheckForm form)
    {
        var binders = expressions.BindBinders(form.Binders) ?? BoundBinderList.Empty;
        var condition = expressions.BindClaim(form.Condition);
        var scenarios = binders.Inputs().Append(condition).Scenarios().Select(scenario => new BoundSetBinder(scenario.NameSpan, scenario.Index, scenario.Set));
        return new CheckSymbol(name.Value, name.Span, source) { Binders = binders with { Binders = [.. scenarios, .. binders.Binders] }, Condition = condition };
    }

    private ScenarioSymbol? BindScenario(ScenarioForm form)
    {
        if (scope.Declarations.OfType<ScenarioSymbol>().Count() == ModelLimits.Dimensions)
        {
            diagnostics.Report(Rules.TooLarge, name.Span, $"A model has at most {ModelLimits.Dimensions} scenario declarations. List the combinations that matter in one set.");
            return null;
        }

        return expressions.BindSet(form.Set) is { } set ? new ScenarioSymbol(name.Value, name.Span, source, set) : null;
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
        var value = expressions.BindFormula(form.Value);
        if (value.Type.Kind == ValueKind.Tuple)
        {
            value = expressions.Require(value, ValueKind.Number);
        }

        return dimensions is null || value.Type.IsError
            ? null
            : new ParameterSymbol(name.Value, name.Span, source) { Dimensions = dimensions, Type = value.Type, Value = value, Scenarios = new[] { value }.Scenarios() };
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
            : new VariableSymbol(name.Value, name.Span, source) { Dimensions = dimensions, Domain = domain.Value, LowerBound = lower, UpperBound = upper, IsRecourse = form.Recourse is not null };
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
