using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

// Binders, and the sets and ranges they run over. Each method gives null after an error, but still declares its indices.
internal sealed partial class ExpressionBinder
{
    // How often the binders in force run, as far as the model alone tells.
    private double _combinations = 1;

    public void BeginDeclaration() => (_combinations, ScenarioBar) = (1, null);

    public BoundBinderList? BindBinders(BinderListSyntax syntax)
    {
        var conditions = new List<BoundExpression>();
        var binders = syntax.Binders.Select(binder => BindBinder(binder, conditions)).ToList();
        if (syntax.Condition is not null)
        {
            conditions.Add(BindCondition(syntax.Condition));
        }

        if (binders.Contains(null) || AnyError(conditions))
        {
            return null;
        }

        var condition = conditions.Count > 1 ? new BoundLogical(conditions[^1].Span, LogicalOperator.And, conditions) : conditions.FirstOrDefault();
        return new BoundBinderList([.. binders.OfType<BoundBinder>()], condition);
    }

    /// <summary>Binds the index list of a parameter or variable, or the fields of a relation. Those of a relation from data are never listed in full.</summary>
    public List<Dimension>? BindDimensions(BinderListSyntax syntax, bool areFields = false, bool isListed = true)
    {
        var dimensions = syntax.Binders.Select(binder => BindDimension(binder, areFields, isListed)).ToList();
        if (syntax.Condition is not null)
        {
            diagnostics.Report(Rules.InvalidBinder, syntax.Condition.Span, areFields
                ? "A relation's condition follows the closing bracket: 'set R(a in S, b in T) where ...;'."
                : "An index list has no condition. Declare 'set R(a in S, b in T) where ...;' and index by 'R'.");
            return null;
        }

        if (dimensions.Count > ModelLimits.Dimensions)
        {
            var what = areFields ? "fields" : "indices";
            diagnostics.Report(Rules.TooLarge, syntax.Binders[ModelLimits.Dimensions].Span, $"A declaration has at most {ModelLimits.Dimensions} {what}. Number the combinations with a set of their own.");
            return null;
        }

        return dimensions.Contains(null) ? null : [.. dimensions.OfType<Dimension>()];
    }

    /// <summary>Binds <c>a..b</c>. One that is only tested for membership is never listed, so it may be of any size.</summary>
    public BoundRange? BindRange(ExpressionSyntax syntax, bool isListed = true)
    {
        if (syntax.Unbracketed is not ChainSyntax { Kind: ChainKind.Range, Links: [var last] } chain)
        {
            diagnostics.Report(Rules.InvalidBinder, syntax.Span, "Expected a range with two ends, such as '1..n'. For a part of a set, write 'set R(a in S) where ...;'.");
            return null;
        }

        var range = new BoundRange(Bind(chain.First, Place.Range), Bind(last.Operand, Place.Range));
        if (isListed && constants.SizeOf(range) is > ModelLimits.Entries and var size)
        {
            diagnostics.Report(Rules.TooManyMembers, syntax.Span, $"This range has {Wording.Number(size)} members; the limit is {Wording.Number(ModelLimits.Entries)}. Narrow it.");
            return null;
        }

        return AnyError(Require(range.From, ValueKind.Whole), Require(range.To, ValueKind.Whole)) ? null : range;
    }

    /// <summary>Whether binders over sets of known sizes stay within a limit.</summary>
    private bool StaysWithin(TextSpan span, double? size, int limit)
    {
        _combinations *= size ?? 1;
        if (_combinations <= limit || diagnostics.LeavesSizesOpen)
        {
            return true;
        }

        diagnostics.Report(
            Rules.TooManyMembers,
            span,
            $"The indices up to here have {Wording.Number(_combinations)} combinations; the limit is {Wording.Number(limit)}. List those that matter in a relation.");
        _combinations = 0;
        return false;
    }

    private static IReadOnlyList<ExpressionSyntax> PartsOf(ExpressionSyntax pattern) => pattern.Unbracketed is BracketsSyntax tuple ? tuple.Items : [pattern.Unbracketed];

    public SetSymbol? BindSet(ExpressionSyntax syntax)
    {
        if (syntax.Unbracketed is not NameSyntax { Name: var name })
        {
            diagnostics.Report(Rules.InvalidBinder, syntax.Span, syntax.Unbracketed is ChainSyntax { Kind: ChainKind.Range }
                ? "Expected the name of a set. Give this range one above, as in 'set S = 1..n;'."
                : $"Expected the name of a set, but found {diagnostics.Quote(syntax.Span)}. Declare the members as a set or a relation.");
            return null;
        }

        var symbol = scope.Resolve(name, candidate => candidate is SetSymbol, $"Declare it above, as in 'set {name.Value}: int;'.");
        if (symbol is not (null or SetSymbol))
        {
            diagnostics.Report(Rules.WrongKindOfName, name.Span, $"'{symbol}' is {Describe.Kind(symbol)}, not a set. "
                + (symbol is ScenarioSymbol scenario ? $"Its set is '{scenario.Set}'." : $"For the integers up to it, use the range '1..{symbol}'."));
        }

        return symbol as SetSymbol;
    }

    private BoundBinder? BindBinder(BinderSyntax syntax, List<BoundExpression> conditions)
    {
        if (syntax.Pattern is null)
        {
            diagnostics.Report(Rules.InvalidBinder, syntax.Span, $"Expected a binder such as 'i in S', but found {diagnostics.Quote(syntax.Span)}. Each index has its own 'in'.");
            DeclareUnknown(syntax.Source);
            return null;
        }

        if (syntax.Source.Unbracketed is ChainSyntax { Kind: ChainKind.Range })
        {
            var range = BindRange(syntax.Source);
            var counter = DeclareSingle(syntax.Pattern, "i", ModelType.Whole);
            return range is not null && counter is not null && StaysWithin(syntax.Span, constants.SizeOf(range), ModelLimits.Combinations)
                ? new BoundRangeBinder(syntax.Span, counter, range)
                : null;
        }

        if (BindSet(syntax.Source) is not { } set)
        {
            DeclareUnknown(syntax.Pattern);
            return null;
        }

        if (PartsOf(syntax.Pattern).Count > 1)
        {
            return HasFieldsFor(syntax.Pattern, set) ? BindTupleBinder(syntax.Span, PartsOf(syntax.Pattern), (RelationSymbol)set, conditions) : null;
        }

        return DeclareSingle(syntax.Pattern, set.Name, set.MemberType) is { } index && StaysWithin(syntax.Span, constants.SizeOf(set), ModelLimits.Combinations)
            ? new BoundSetBinder(syntax.Span, index, set)
            : null;
    }

    private BoundTupleBinder? BindTupleBinder(TextSpan span, IReadOnlyList<ExpressionSyntax> parts, RelationSymbol relation, List<BoundExpression> conditions)
    {
        // Selectors come first, so that none of them sees an index of this same binder.
        var selectors = relation.Fields
            .Select(field => IsNewName(parts[field.Position]) ? null : RequireMember(Bind(parts[field.Position], Place.Index), field.Set, relation.Name))
            .ToList();
        var patterns = new List<FieldPattern>();
        foreach (var field in relation.Fields)
        {
            var (part, type) = (parts[field.Position], field.Set.MemberType);
            if (selectors[field.Position] is { } selector)
            {
                patterns.Add(new FieldPattern(field, null, selector));
            }
            else if (IsNewName(part))
            {
                patterns.Add(new FieldPattern(field, DeclareSingle(part, field.Name, type), null));
            }
            else
            {
                // The second i of "(i, i) in Arcs".
                var twin = scope.DeclareImplicitIndex(part.Span, field.Name, type);
                var first = RequireMember(Bind(part, Place.Index), field.Set, relation.Name);
                conditions.Add(first.Type.IsError ? first : new BoundComparison(part.Span, new BoundIndex(part.Span, twin), ComparisonOperator.Equal, first));
                patterns.Add(new FieldPattern(field, twin, null));
            }
        }

        return AnyError(selectors.OfType<BoundExpression>()) ? null : new BoundTupleBinder(span, relation, patterns);
    }

    /// <summary>Whether a part of a tuple pattern introduces an index, rather than selecting by a value that it already has.</summary>
    private bool IsNewName(ExpressionSyntax part) =>
        part is NameSyntax name && scope.Find(name.Name.Value) is not (IndexSymbol or ScenarioSymbol or ParameterSymbol { Dimensions.Count: 0 } or BrokenSymbol);

    private Dimension? BindDimension(BinderSyntax syntax, bool isField, bool isListed)
    {
        if (isField && syntax.Pattern is not NameSyntax { Name.Value: not "_" })
        {
            diagnostics.Report(Rules.InvalidBinder, syntax.Span, "Each field of a relation has a name and a set, as in 'set Arcs(tail in Nodes, head in Nodes);'.");
            DeclareUnknown(syntax.Pattern ?? syntax.Source);
            return null;
        }

        var set = BindSet(syntax.Source);
        if (isField && set is RelationSymbol { IsSubset: false } nested)
        {
            diagnostics.Report(Rules.InvalidBinder, syntax.Source.Span, $"A field holds one member, not a tuple. Repeat the fields of '{Describe.Shape(nested)}' here.");
            set = null;
        }

        if (set is null)
        {
            DeclareUnknown(syntax.Pattern, isField);
            return null;
        }

        var index = syntax.Pattern is null ? scope.DeclareImplicitIndex(syntax.Span, set.Name, set.MemberType)
            : PartsOf(syntax.Pattern).Count > 1 ? DeclareByFields(syntax.Pattern, set)
            : DeclareSingle(syntax.Pattern, set.Name, set.MemberType, isField);
        var limit = isField ? ModelLimits.Combinations : ModelLimits.Entries;
        return index is not null && (!isListed || StaysWithin(syntax.Span, constants.SizeOf(set), limit)) ? new Dimension(index, set) : null;
    }

    /// <summary>Declares one index for the whole tuple of <c>x[(i, j) in Arcs]</c>, and the names as its fields.</summary>
    private IndexSymbol? DeclareByFields(ExpressionSyntax pattern, SetSymbol set)
    {
        if (!HasFieldsFor(pattern, set))
        {
            return null;
        }

        var tuple = new BoundIndex(pattern.Span, scope.DeclareImplicitIndex(pattern.Span, set.Name, set.MemberType));
        foreach (var field in ((RelationSymbol)set).Fields)
        {
            if (DeclareSingle(PartsOf(pattern)[field.Position], field.Name, field.Set.MemberType) is { } alias)
            {
                scope.Aliases.Add(alias, new BoundField(alias.NameSpan, tuple, field));
            }
        }

        return tuple.Index;
    }

    private bool HasFieldsFor(ExpressionSyntax pattern, SetSymbol set)
    {
        var count = PartsOf(pattern).Count;
        if (count == WidthOf(set))
        {
            return true;
        }

        diagnostics.Report(Rules.IndexCount, pattern.Span, set is RelationSymbol { IsSubset: false } relation
            ? $"'{Describe.Shape(relation)}' has {relation.Fields.Count} fields, but this names {count}. Write '_' for a field that you do not need."
            : $"The members of '{set}' are not tuples. For pairs of them, write 'i in {set}, j in {set}'.");
        DeclareUnknown(pattern);
        return false;
    }

    private IndexSymbol? DeclareSingle(ExpressionSyntax pattern, string setName, ModelType type, bool isField = false)
    {
        if (pattern.Unbracketed is NameSyntax { Name: var name })
        {
            return name.Value == "_" ? scope.DeclareImplicitIndex(name.Span, setName, type) : scope.DeclareIndex(name, type, isField);
        }

        diagnostics.Report(Rules.InvalidBinder, pattern.Span, $"Expected a name for the index, but found {diagnostics.Quote(pattern.Span)}. A condition follows 'where'.");
        DeclareUnknown(pattern);
        return null;
    }

    /// <summary>Declares the new names of a faulty binder, so that their uses draw no further errors.</summary>
    private void DeclareUnknown(ExpressionSyntax? pattern, bool isField = false)
    {
        foreach (var part in (pattern is null ? [] : PartsOf(pattern)).OfType<NameSyntax>())
        {
            if (part.Name.Value != "_" && scope.Find(part.Name.Value) is var known && (known is null or StatementSymbol || (isField && known is not IndexSymbol)))
            {
                scope.DeclareIndex(part.Name, ModelType.Error, isField);
            }
        }
    }
}
