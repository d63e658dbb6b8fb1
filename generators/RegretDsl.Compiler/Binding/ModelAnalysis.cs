using System.Runtime.ExceptionServices;
using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>A place where a symbol's name is written, its declaration included.</summary>
public readonly record struct SymbolReference(TextSpan Span, Symbol Symbol);

/// <summary>The result of parsing and binding a model's text.</summary>
public sealed class ModelAnalysis
{
    // Sprache takes dozens of frames for each level of nesting; this is many times what the limit needs.
    private const int StackBytes = 16 * 1024 * 1024;

    public required SourceText Text { get; init; }

    /// <summary>Null exactly when <see cref="Diagnostics"/> holds an error.</summary>
    public BoundModel? Model { get; init; }

    /// <summary>In the order of the text.</summary>
    public required IReadOnlyList<ModelDiagnostic> Diagnostics { get; init; }

    /// <summary>For editors: the tokens, without comments.</summary>
    public IReadOnlyList<Token> Tokens { get; init; } = [];

    /// <summary>For editors: the tokens of each declaration, sound or not.</summary>
    public IReadOnlyList<IReadOnlyList<Token>> Declarations { get; init; } = [];

    /// <summary>For editors: every declared name, even in a model with errors.</summary>
    public IReadOnlyList<DeclaredSymbol> Symbols { get; init; } = [];

    /// <summary>For editors: the names that were resolved. A faulty declaration may have others.</summary>
    public IReadOnlyList<SymbolReference> References { get; init; } = [];

    /// <summary>Parses and binds a model. Whatever the text, its faults come back as diagnostics.</summary>
    public static ModelAnalysis Of(string text, CancellationToken cancellationToken = default) => OnOwnStack(() => Analyze(text, cancellationToken));

    /// <summary>Binds a sound model to which the compiler has added declarations. Those do not count towards the limits.</summary>
    internal static BoundModel OfLowered(string text) => OnOwnStack(() =>
    {
        var source = new SourceText(text);
        var diagnostics = new DiagnosticBag(source) { LeavesSizesOpen = true };
        var declarations = new ModelParser(Lexer.Tokenize(text), diagnostics).Parse(int.MaxValue, CancellationToken.None);
        return new ModelBinder(source, new Scope(declarations, diagnostics), diagnostics).Bind(declarations, CancellationToken.None)
            ?? throw new InvalidOperationException($"The lowered model does not bind: {diagnostics.InTextOrder().First(found => found.Rule.Severity == Severity.Error).Message}");
    });

    private static T OnOwnStack<T>(Func<T> work)
        where T : class
    {
        // The caller's stack may be small or nearly used up, and an overflow would end the user's build or editor.
        T? result = null;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, StackBytes) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result!;

        void Run()
        {
            try
            {
                result = work();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }

    private static ModelAnalysis Analyze(string text, CancellationToken cancellationToken)
    {
        var source = new SourceText(text.Length > ModelLimits.Characters ? text[..ModelLimits.Characters] : text);
        var diagnostics = new DiagnosticBag(source);
        if (text.Length > ModelLimits.Characters)
        {
            return Refuse(default, $"{Wording.Number(ModelLimits.Characters)} characters");
        }

        var tokens = Lexer.Tokenize(text);
        var declarations = new ModelParser(tokens, diagnostics).Parse(ModelLimits.Declarations, cancellationToken);
        if (declarations.Count > ModelLimits.Declarations)
        {
            return Refuse(declarations[^1].Keyword.Span, $"{Wording.Number(ModelLimits.Declarations)} declarations");
        }

        var scope = new Scope(declarations, diagnostics);
        var model = new ModelBinder(source, scope, diagnostics).Bind(declarations, cancellationToken);
        return new ModelAnalysis
        {
            Text = source,
            Model = model,
            Diagnostics = diagnostics.InTextOrder(),
            Tokens = tokens,
            Declarations = [.. declarations.Select(declaration => declaration.Tokens)],
            Symbols = scope.Declarations,
            References = scope.References,
        };

        ModelAnalysis Refuse(TextSpan span, string limit)
        {
            diagnostics.Report(Rules.TooLarge, span, $"The model has more than {limit}. Index its declarations by sets, and move the numbers into a data file.");
            return new ModelAnalysis { Text = source, Diagnostics = diagnostics.InTextOrder() };
        }
    }
}
