using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

// Names, fields, and the indices of parameters and variables.
internal sealed partial class ExpressionBinder
{
    /// <summary>Passes a value that may be a member of a set. Only the data tells whether a computed one really is.</summary>
    public BoundExpression RequireMember(BoundExpression value, SetSymbol set, string owner)
    {
        if (value.Type.Set is { } own && !MayShareMembers(own.Root, set.Root))
        {
            var fitting = scope.Indices.LastOrDefault(index => !index.IsImplicit && index.Type.Set?.Root == set.Root);
            var cure = fitting is null ? $"Use an index that ranges over '{set}'." : $"Did you mean '{fitting}'?";
            return Fail(Rules.WrongSet, value.Span, $"{diagnostics.Quote(value.Span)} is a member of '{own}', but '{owner}' needs a member of '{set}' here. {cure}");
        }

        return RequireListed(Require(value, set.MemberKind), set);
    }

    /// <summary>Members that the model itself spells out may belong to any set of their type.</summary>
    private static bool MayShareMembers(SetSymbol own, SetSymbol wanted) => own == wanted || (own, wanted) switch
    {
        (LiteralSetSymbol some, LiteralSetSymbol others) => some.Members.Intersect(others.Members).Any(),
        _ => own is RangeSetSymbol or LiteralSetSymbol && own.MemberKind == wanted.MemberKind,
    };

    /// <summary>Passes any value but a literal that is missing from a set whose members the model lists.</summary>
    private BoundExpression RequireListed(BoundExpression value, SetSymbol? set)
    {
        object? literal = value switch { BoundText text => text.Value, BoundNumber { Type.Kind: ValueKind.Whole } number => (int)number.Value, _ => null };
        if (literal is null || set?.Root is not LiteralSetSymbol listed || listed.Members.Contains(literal))
        {
            return value;
        }

        var suggestion = literal is string spelling && !diagnostics.IsFull ? Wording.Nearest(spelling, listed.Members.OfType<string>()) : null;
        var cure = suggestion is null ? $"Its members are on line {listed.Source.Line}." : $"Did you mean {Wording.Quote($"\"{suggestion}\"")}?";
        return Fail(Rules.WrongSet, value.Span, $"{diagnostics.Quote(value.Span)} is not a member of '{listed}'. {cure}");
    }

    private static int WidthOf(SetSymbol? set) => set is RelationSymbol relation ? relation.Fields.Count : 1;

    private static int WidthOf(List<BoundExpression> values) => values.Sum(value => WidthOf(value.Type.Set));

    private static List<BoundExpression> FieldsOf(BoundExpression value) => value switch
    {
        BoundIndex { Type.Set: RelationSymbol { IsSubset: false } relation } tuple => [.. relation.Fields.Select(field => new BoundField(value.Span, tuple, field))],
        BoundTuple tuple => [.. tuple.Fields],
        _ => [value],
    };

    private BoundExpression BindName(TextSpan span, Token name, IReadOnlyList<ExpressionSyntax> indices, Place place)
    {
        var cure = indices.Count == 0 && name.Value.Length <= 2
            ? $"Introduce it with a binder, as in 'sum({name.Value} in S)', or declare it with 'param'."
            : "Declare it above with 'param' or 'var'.";
        var symbol = scope.Resolve(name, candidate => candidate is IndexedSymbol or IndexSymbol or ScenarioSymbol or BrokenSymbol, cure);
        var values = indices.Select(index => Bind(index, Place.Index)).ToList();
        return symbol switch
        {
            null => new BoundError(span),
            IndexedSymbol indexed => BindEntry(span, indexed, values, place),
            IndexSymbol index when indices.Count == 0 => scope.Aliases.TryGetValue(index, out var field) ? field with { Span = span } : new BoundIndex(span, index),
            IndexSymbol => Fail(Rules.IndexCount, span, $"'{symbol}' is an index and takes no indices itself. A tuple's field is written '{symbol}.name'."),
            ScenarioSymbol scenario when indices.Count == 0 => BindScenario(span, scenario),
            ScenarioSymbol => Fail(Rules.IndexCount, span, $"'{symbol}' is a scenario and takes no indices. It is an index itself, as in 'demand[{symbol}]'."),
            SetSymbol => Fail(Rules.WrongKindOfName, name.Span, $"'{symbol}' is {Describe.Kind(symbol)}, not a value. Range over it with 'i in {symbol}', or take 'count({symbol})'."),
            _ => Fail(Rules.WrongKindOfName, name.Span, $"'{symbol}' is {Describe.Kind(symbol)}, not a value. Use a parameter or a variable."),
        };
    }

    private BoundExpression BindEntry(TextSpan span, IndexedSymbol symbol, List<BoundExpression> values, Place place)
    {
        if (symbol is VariableSymbol && !place.AllowsVariables)
        {
            return Fail(Rules.MisplacedVariable, span, $"The variable '{symbol}' cannot stand in {place.Description}. {place.VariableCure}"
                + (place == Place.Argument || place == Place.Formula ? RecourseHint : ""));
        }

        if (symbol is ParameterSymbol parameter && RefuseUncertain(span, parameter, place) is { } refusal)
        {
            return refusal;
        }

        if (AnyError(values))
        {
            return new BoundError(span);
        }

        var sets = symbol.Dimensions.Select(dimension => dimension.Set).ToList();
        if (WidthOf(values) != sets.Sum(WidthOf))
        {
            return FailIndexCount(span, symbol, values);
        }

        if (Arrange(values, sets, symbol.Name) is not { } indices)
        {
            return new BoundError(span);
        }

        if (symbol is not VariableSymbol variable)
        {
            return new BoundParameter(span, (ParameterSymbol)symbol, indices);
        }

        if (place == Place.Constraint)
        {
            Constrained.Add(variable);
        }

        return new BoundVariable(span, variable, indices);
    }

    private BoundError FailIndexCount(TextSpan span, IndexedSymbol symbol, List<BoundExpression> values)
    {
        if (symbol is VariableSymbol { IsRecourse: true } or { Scenarios.Count: > 0 } && values.Exists(value => value is BoundIndex { Index.Scenario: not null })
            && WidthOf(values) > symbol.Dimensions.Sum(dimension => WidthOf(dimension.Set)))
        {
            return Fail(Rules.IndexCount, span, $"'{symbol}' follows the scenario by itself. Leave the scenario out of its indices.");
        }

        if (symbol.Dimensions.Count == 0)
        {
            return Fail(Rules.IndexCount, span, $"'{symbol}' is a single value and takes no index. Remove the brackets, or declare it as '{symbol}[S]'.");
        }

        var needed = Wording.Count(symbol.Dimensions.Sum(dimension => WidthOf(dimension.Set)), "index", "indices");
        var given = values.Count == 0 ? "none" : Wording.Number(WidthOf(values));
        var hasTuples = symbol.Dimensions.Any(dimension => WidthOf(dimension.Set) > 1) || WidthOf(values) > values.Count;
        var note = hasTuples ? " A tuple counts once for each of its fields." : "";
        return Fail(Rules.IndexCount, span, $"'{Describe.Shape(symbol)}' takes {needed}, but has {given} here.{note}");
    }

    /// <summary>Regroups values of the right total width into one index for each set, splitting and forming tuples as needed.</summary>
    private List<BoundExpression>? Arrange(List<BoundExpression> values, List<SetSymbol> sets, string owner)
    {
        var parts = values.SelectMany(value => FieldsOf(value).Select((part, position) => (Part: part, Whole: position == 0 ? value : null))).ToList();
        var indices = new List<BoundExpression>();
        var next = 0;
        foreach (var set in sets)
        {
            if (set is not RelationSymbol { IsSubset: false } relation)
            {
                indices.Add(RequireMember(parts[next].Part, set, owner));
            }
            else if (parts[next].Whole is { } whole && whole.Type.Set == relation)
            {
                indices.Add(whole);
            }
            else
            {
                var fields = relation.Fields.Select(field => parts[next + field.Position].Part).ToList();
                var span = fields[0].Span.Through(fields[^1].Span);
                var fits = relation.Fields.All(field => !RequireMember(fields[field.Position], field.Set, owner).Type.IsError);
                indices.Add(fits ? new BoundTuple(span, relation, fields) : new BoundError(span));
            }

            // Swapped indices are one mistake.
            if (indices[^1].Type.IsError)
            {
                return null;
            }

            next += WidthOf(set);
        }

        return indices;
    }

    private BoundExpression BindField(FieldSyntax syntax)
    {
        var name = syntax.Name.Value;
        var symbol = scope.Resolve(syntax.Name, candidate => candidate is IndexSymbol or ScenarioSymbol, $"Introduce it with a binder, as in 'sum({name} in R)'.");
        symbol = symbol is ScenarioSymbol scenario ? (BindScenario(syntax.Name.Span, scenario) as BoundIndex)?.Index : symbol;
        if (symbol is null)
        {
            return new BoundError(syntax.Span);
        }

        if (symbol is not IndexSymbol { Type.Set: RelationSymbol relation } index)
        {
            return Fail(Rules.UnknownField, syntax.Span, $"'{name}' has no fields. Only an index over a relation has, as the 'a' of 'a in Arcs'.");
        }

        if (relation.Fields.FirstOrDefault(field => field.Name == syntax.Field.Value) is not { } found)
        {
            var suggestion = Wording.DidYouMean(syntax.Field.Value, relation.Fields.Select(field => field.Name));
            return Fail(Rules.UnknownField, syntax.Field.Span, $"'{Describe.Shape(relation)}' has no field '{syntax.Field.Value}'.{suggestion}");
        }

        scope.Use(syntax.Field, found.Index);
        if (!relation.IsSubset)
        {
            return new BoundField(syntax.Span, new BoundIndex(syntax.Name.Span, index), found);
        }

        return scope.Aliases.TryGetValue(index, out var alias) ? alias with { Span = syntax.Span } : new BoundIndex(syntax.Span, index);
    }
}
