using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>Binds the declarations in order, then checks what concerns the model as a whole.</summary>
internal sealed class ModelBinder
{
    private readonly SourceText _text;
    private readonly Scope _scope;
    private readonly DiagnosticBag _diagnostics;
    private readonly Constants _constants = new();
    private readonly ExpressionBinder _expressions;
    private readonly Expansion _expansion;
    private BoundObjective? _objective;

    public ModelBinder(SourceText text, Scope scope, DiagnosticBag diagnostics)
    {
        (_text, _scope, _diagnostics) = (text, scope, diagnostics);
        _expressions = new ExpressionBinder(scope, _constants, diagnostics);
        _expansion = new Expansion(diagnostics);
    }

    public BoundModel? Bind(List<DeclarationSyntax> declarations, CancellationToken cancellationToken)
    {
        foreach (var declaration in declarations)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Bind(declaration);
        }

        CheckOutline(declarations);
        List<ScenarioSymbol> scenarios = [.. _scope.Declarations.OfType<ScenarioSymbol>()];
        foreach (var variable in _scope.Declarations.OfType<VariableSymbol>().Where(variable => variable.IsRecourse))
        {
            variable.Scenarios = scenarios;
        }

        if (!_diagnostics.HasErrors && _objective is not null)
        {
            _objective = _objective with { Form = FormOf(_objective.Expression) };
        }

        if (_diagnostics.HasErrors || _objective is null || declarations[0].Form is not ModelForm { Names: var names })
        {
            return null;
        }

        // Only now: a faulty declaration may hold the very use that a warning would miss.
        Warn(_objective, hasScenarios: scenarios.Count > 0);
        return new BoundModel
        {
            Name = names[^1].Value,
            Namespace = [.. names.Take(names.Count - 1).Select(name => name.Value)],
            Source = SourceOf(declarations[0]),
            Text = _text,
            Declarations = _scope.Declarations,
            Objective = _objective,
        };
    }

    private void Bind(DeclarationSyntax declaration)
    {
        _scope.Begin(declaration);
        _expressions.BeginDeclaration();
        switch (declaration.Form)
        {
            case ModelForm { Names: var names } when names.Sum(name => name.Value.Length + 1) > ModelLimits.NameLength + 1:
                _diagnostics.Report(Rules.TooLarge, names[0].Span.Through(names[^1].Span), $"This name has more than {ModelLimits.NameLength} characters. Shorten it.");
                break;
            case ObjectiveForm objective:
                var expression = _expressions.BindNumber(objective.Expression, Place.Objective);
                _objective = new BoundObjective(objective.Sense, expression, SourceOf(declaration));
                break;
            case RelaxForm relax:
                BindRelax(relax, SourceOf(declaration));
                break;
        }

        if (declaration.Name is { } declared)
        {
            var source = SourceOf(declaration);
            var symbol = new DeclarationBinder(declared, source, _scope, _expressions, _diagnostics).Bind(declaration.Form)
                ?? new BrokenSymbol(declared.Value, declared.Span, source, declaration.Keyword.Value);
            _scope.Declare(symbol);
            _constants.Learn(symbol);
            _expansion.Check(symbol);
        }
    }

    private UncertaintyForm FormOf(BoundExpression objective)
    {
        var form = _scope.Declarations.Exists(symbol => symbol is ScenarioSymbol or AssumptionSymbol) ? UncertaintyForm.General : TextbookTest.FormOf(objective, _constants);
        if (form == UncertaintyForm.General)
        {
            _expansion.Check(objective);
        }

        return form;
    }

    private void BindRelax(RelaxForm form, DeclarationSource source)
    {
        var name = form.Variable;
        var symbol = _scope.Resolve(name, candidate => candidate is VariableSymbol, "Name a binary variable that is declared above.");
        if (form.Bound is not LiteralSyntax || _constants.ValueOf(_expressions.Bind(form.Bound, Place.Bound)) != 0)
        {
            _diagnostics.Report(Rules.InvalidRelax, form.Bound.Span, $"The relaxation keeps the lower bound 0. Write 'relax {name.Value} >= 0;'.");
        }
        else if (symbol is VariableSymbol { Relaxation: { } earlier })
        {
            _diagnostics.Report(Rules.InvalidRelax, name.Span, $"'{symbol}' is already relaxed, on line {earlier.Line}. Remove this declaration.");
        }
        else if (symbol is VariableSymbol { Domain: VariableDomain.Binary } variable)
        {
            variable.Relaxation = source;
        }
        else if (symbol is not null)
        {
            _diagnostics.Report(Rules.InvalidRelax, name.Span, $"'relax' drops the upper bound of a binary variable, and '{symbol}' is not one. Remove this declaration.");
        }
    }

    private void CheckOutline(List<DeclarationSyntax> declarations)
    {
        // A declaration whose first word is unreadable may be the very one that seems to be missing.
        var known = declarations.Where(declaration => declaration.Keyword.StartsDeclaration).ToList();
        var models = known.Where(declaration => declaration.Keyword.Is("model")).ToList();
        if (models.Count == 0 && (declarations.Count == 0 || declarations[0].Keyword.StartsDeclaration))
        {
            _diagnostics.Report(Rules.ModelDeclaration, known.FirstOrDefault()?.Keyword.Span ?? default, "A model starts with its name. Write 'model Name;' first.");
        }

        foreach (var model in models.Where(model => !ReferenceEquals(model, known[0])))
        {
            _diagnostics.Report(Rules.ModelDeclaration, model.Keyword.Span, ReferenceEquals(model, models[0])
                ? "'model' comes first. Move this declaration to the top."
                : "A file holds one model. Move the second to a file of its own.");
        }

        var objectives = known.Where(declaration => declaration.IsObjective).ToList();
        var mayHideObjective = declarations.Exists(declaration => declaration.Form is null
            && (!declaration.Keyword.StartsDeclaration || declaration.Tokens.Any(token => token.Kind == TokenKind.Invalid || token.Is("minimize") || token.Is("maximize"))));
        if (objectives.Count == 0 && declarations.Count > 0 && !mayHideObjective)
        {
            _diagnostics.Report(Rules.ObjectiveCount, known[0].Span, "The model has no objective. Add 'minimize ...;' or 'maximize ...;'.");
        }

        foreach (var extra in objectives.Skip(1))
        {
            var line = _diagnostics.LineOf(objectives[0].Span);
            _diagnostics.Report(Rules.ObjectiveCount, extra.Keyword.Span, $"The model already has an objective, on line {line}. Add the two up with weights, or make one a constraint.");
        }
    }

    /// <summary>The report draws a map from these, whether the model uses them or not.</summary>
    private bool IsCoordinate(DeclaredSymbol symbol) =>
        symbol is ParameterSymbol { Dimensions.Count: 1 } parameter
        && parameter.Name.ToUpperInvariant() is "X" or "Y" or "LON" or "LAT" or "LONGITUDE" or "LATITUDE"
        && _scope.Declarations.OfType<GraphSymbol>().Any(graph => graph.Nodes == parameter.Dimensions[0].Set);

    private void Warn(BoundObjective objective, bool hasScenarios)
    {
        if (!objective.Expression.HasIntervals && !hasScenarios)
        {
            _diagnostics.Report(
                Rules.CertainObjective,
                objective.Source.Span with { Length = "minimize".Length },
                "The objective has no interval and the model no scenario, so the best plan has no regret. Declare the uncertain costs as 'interval', or add a 'scenario'.");
        }

        foreach (var variable in _scope.Declarations.OfType<VariableSymbol>().Where(variable => variable.IsRecourse && !hasScenarios))
        {
            _diagnostics.Report(
                Rules.IdleRecourse,
                variable.NameSpan,
                $"The model has no scenario for '{variable}' to wait for, and recourse never sees the intervals, so it is chosen like any other variable. Remove 'recourse', or add a 'scenario'.");
        }

        foreach (var symbol in _scope.Declarations.Where(symbol => symbol is not StatementSymbol))
        {
            if (!_scope.IsUsed(symbol) && !IsCoordinate(symbol))
            {
                _diagnostics.Report(Rules.Unused, symbol.NameSpan, $"'{symbol}' is never used. Use it or remove it.");
            }
            else if (symbol is VariableSymbol variable && !_expressions.Constrained.Contains(variable))
            {
                _diagnostics.Report(Rules.UnconstrainedVariable, symbol.NameSpan, $"The variable '{symbol}' is in no constraint, so only its own cost decides it. Is a constraint missing?");
            }
        }
    }

    private DeclarationSource SourceOf(DeclarationSyntax declaration) => new(
        declaration.Span,
        _diagnostics.LineOf(declaration.Span),
        _text[declaration.Span].Replace("\r\n", "\n").Replace('\r', '\n'),
        declaration.Keyword.Documentation);
}
