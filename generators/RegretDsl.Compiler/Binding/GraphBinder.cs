using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Makes the symbol of a graph constraint; null if it has the wrong form.</summary>
internal sealed class GraphBinder(Scope scope, ExpressionBinder expressions, DiagnosticBag diagnostics)
{
    public static GraphWord? WordOf(ConstraintForm form) => form.Body.Unbracketed is CallSyntax call ? Functions.Find(call.Name.Value) as GraphWord : null;

    public GraphSymbol? Bind(ConstraintForm form, GraphWord word, Token name, DeclarationSource source)
    {
        var call = (CallSyntax)form.Body.Unbracketed;
        if (form.Binders.Binders is [var binder, ..])
        {
            return Refuse<GraphSymbol>(binder.Span, $"'{word.Name}' is about a whole variable, so its constraint has no indices. Write 'constraint {name.Value}: {word.Usage};', once for each graph.");
        }

        if (form.Trigger is { } trigger)
        {
            return Refuse<GraphSymbol>(trigger.Span, $"'{word.Name}' always holds, so no '->' stands before it. To let nodes stay out, use 'connected(use, keep)'.");
        }

        if (call.Arguments.Count != word.Arguments.Split(',').Length)
        {
            return Refuse<GraphSymbol>(call.Span, $"'{word.Name}' takes {Wording.Count(word.Arguments.Split(',').Length, "argument", "arguments")}. Write '{word.Usage}'.");
        }

        var use = BindBinary(call.Arguments[0], word, "the pairs");
        if (use is null)
        {
            return null;
        }

        if (use.Dimensions is not [{ Set: RelationSymbol { Fields: [var tail, var head] } }] || tail.Set != head.Set)
        {
            return Refuse<GraphSymbol>(
                call.Arguments[0].Span,
                $"'{word.Name}' needs a variable over one relation of two fields from the same set, and '{use}' is not one. Write 'set Edges(a in Nodes, b in Nodes);' and 'var {use}[Edges]: binary;'.");
        }

        var keep = word.Shape == GraphShape.Connected ? BindKeep(call.Arguments[1], word, tail.Set) : null;
        List<BoundExpression> ends = word.Shape == GraphShape.Path ? [.. call.Arguments.Skip(1).Select(end => BindEnd(end, tail.Set))] : [];
        return (word.Shape == GraphShape.Connected && keep is null) || ends.Exists(end => end.Type.IsError)
            ? null
            : new GraphSymbol(name.Value, name.Span, source) { Binders = BoundBinderList.Empty, Shape = word.Shape, Use = use, Keep = keep, Ends = ends };
    }

    // The span is that of the text, brackets and all, since the lowering copies it.
    private BoundExpression BindEnd(ExpressionSyntax syntax, SetSymbol nodes) =>
        expressions.RequireMember(expressions.Bind(syntax, Place.Index), nodes, "path") with { Span = syntax.Span };

    private VariableSymbol? BindKeep(ExpressionSyntax syntax, GraphWord word, SetSymbol nodes)
    {
        var keep = BindBinary(syntax, word, "the nodes");
        return keep is null || (keep.Dimensions is [var only] && only.Set == nodes)
            ? keep
            : Refuse<VariableSymbol>(syntax.Span, $"'{keep}' must have one entry for each node. Write 'var {keep}[{nodes}]: binary;'.");
    }

    private VariableSymbol? BindBinary(ExpressionSyntax syntax, GraphWord word, string chosen)
    {
        if (syntax.Unbracketed is not NameSyntax { Name: var name })
        {
            return Refuse<VariableSymbol>(syntax.Span, $"Here '{word.Name}' takes the bare name of the binary variable that chooses {chosen}, without indices. Write '{word.Usage}'.");
        }

        var symbol = scope.Resolve(name, candidate => candidate is VariableSymbol, "Name a binary variable that is declared above.");
        if (symbol is VariableSymbol { Domain: VariableDomain.Binary } variable)
        {
            expressions.Constrained.Add(variable);
            return variable;
        }

        return symbol is null ? null : Refuse<VariableSymbol>(
            name.Span, $"Here '{word.Name}' takes the binary variable that chooses {chosen}, and '{symbol}' is {(symbol is VariableSymbol ? "not binary" : Describe.Kind(symbol))}.");
    }

    private T? Refuse<T>(TextSpan span, string message)
        where T : class
    {
        diagnostics.Report(Rules.InvalidGraph, span, message);
        return null;
    }
}
