using System.Globalization;
using RegretDsl.Compiler.Diagnostics;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Binding;

/// <summary>The names in force at the place being bound, and a record of where each was used.</summary>
internal sealed class Scope
{
    private readonly DiagnosticBag _diagnostics;
    private readonly Dictionary<string, Token> _namesInFile = [];
    private readonly Dictionary<string, DeclaredSymbol> _declared = [];
    private readonly List<IndexSymbol> _indices = [];
    private readonly HashSet<string> _unknownNames = [];
    private readonly HashSet<Symbol> _used = [];
    private readonly Dictionary<IndexSymbol, AggregateKind> _closedBy = [];
    private DeclarationSyntax? _current;
    private HashSet<string>? _namesInDeclaration;

    public Scope(IEnumerable<DeclarationSyntax> declarations, DiagnosticBag diagnostics)
    {
        _diagnostics = diagnostics;
        foreach (var name in declarations.Select(declaration => declaration.Name).OfType<Token>().Reverse())
        {
            _namesInFile[name.Value] = name;
        }
    }

    public List<DeclaredSymbol> Declarations { get; } = [];

    public List<SymbolReference> References { get; } = [];

    /// <summary>The indices in force, the outermost first.</summary>
    public IReadOnlyList<IndexSymbol> Indices => _indices;

    /// <summary>What the <c>i</c> and <c>j</c> of <c>x[(i, j) in Arcs]</c> stand for: fields of the dimension's one index.</summary>
    public Dictionary<IndexSymbol, BoundField> Aliases { get; } = [];

    public bool IsInFile(string name) => _namesInFile.ContainsKey(name);

    public bool IsUsed(Symbol symbol) => _used.Contains(symbol);

    public void Begin(DeclarationSyntax declaration)
    {
        (_current, _namesInDeclaration) = (declaration, null);
        _indices.Clear();
    }

    /// <summary>Ends an aggregate, before which <paramref name="count"/> indices were in force.</summary>
    public void DropIndicesFrom(int count, AggregateKind kind)
    {
        foreach (var index in _indices.Skip(count))
        {
            _closedBy[index] = kind;
        }

        _indices.RemoveRange(count, _indices.Count - count);
    }

    public Symbol? Find(string name) =>
        _indices.FindLast(index => index.Name == name && !index.IsImplicit) ?? (Symbol?)(_declared.TryGetValue(name, out var symbol) ? symbol : null);

    /// <summary>Finds a name and records the use, or reports why it cannot. A symbol with an error of its own gives null.</summary>
    public Symbol? Resolve(Token name, Func<Symbol, bool> isPlausible, string cure)
    {
        if (Find(name.Value) is not { } symbol)
        {
            ReportUnknown(name, isPlausible, cure);
            return null;
        }

        Use(name, symbol);
        return symbol is BrokenSymbol or IndexSymbol { Type.IsError: true } ? null : symbol;
    }

    public void Use(Token name, Symbol symbol)
    {
        References.Add(new SymbolReference(name.Span, symbol));
        _used.Add(symbol);
    }

    public void Declare(DeclaredSymbol symbol)
    {
        if (!_declared.TryGetValue(symbol.Name, out var earlier))
        {
            _declared.Add(symbol.Name, symbol);
            Declarations.Add(symbol);
            References.Add(new SymbolReference(symbol.NameSpan, symbol));
        }
        else if (_current?.Form is not null && earlier is not BrokenSymbol { Keyword: not ("set" or "param" or "var" or "constraint" or "check" or "scenario" or "assume") })
        {
            ReportTaken(symbol.NameSpan, earlier, "Rename one of them.");

            // Later uses could mean either, so none of them is checked. A constraint's name is never used.
            if (symbol is not StatementSymbol)
            {
                _declared[symbol.Name] = new BrokenSymbol(earlier.Name, earlier.NameSpan, earlier.Source, _current.Keyword.Value);
            }
        }
    }

    /// <summary>Brings an index into force. Only a relation's field may hide a set, parameter or variable.</summary>
    public IndexSymbol DeclareIndex(Token name, ModelType type, bool isField = false)
    {
        if (Find(name.Value) is { } earlier && (earlier is IndexSymbol || !(isField || earlier is StatementSymbol or BrokenSymbol)))
        {
            ReportTaken(name.Span, earlier, "Give this index another name.");
            type = ModelType.Error;
        }

        var index = new IndexSymbol(name.Value, name.Span, type);
        References.Add(new SymbolReference(name.Span, index));
        return Push(index);
    }

    /// <summary>Brings an unnamed index into force, called after its set and unlike any name that the declaration can see.</summary>
    public IndexSymbol DeclareImplicitIndex(TextSpan span, string setName, ModelType type)
    {
        _namesInDeclaration ??= [.. _current!.Tokens.Select(token => token.Value)];
        var letter = char.IsLetter(setName[0]) ? char.ToLowerInvariant(setName[0]).ToString() : "i";
        var name = letter;
        for (var number = 2; !_diagnostics.HasErrors && (_namesInDeclaration.Contains(name) || _namesInFile.ContainsKey(name) || _indices.Exists(index => index.Name == name)); number++)
        {
            name = letter + number.ToString(CultureInfo.InvariantCulture);
        }

        return Push(new IndexSymbol(name, span, type) { IsImplicit = true });
    }

    private IndexSymbol Push(IndexSymbol index)
    {
        if (_indices.Count == ModelLimits.Indices)
        {
            _diagnostics.Report(Rules.TooDeep, index.NameSpan, $"More than {ModelLimits.Indices} indices are in force here. Gather some of them in a relation.");
        }

        // Far past the limit, further indices are forgotten: looking names up among them would take quadratic time.
        if (_indices.Count < 8 * ModelLimits.Indices)
        {
            _indices.Add(index);
        }

        return index;
    }

    private void ReportTaken(TextSpan span, Symbol earlier, string cure) => _diagnostics.Report(
        Rules.DuplicateName, span, $"'{earlier.Name}' is already the name of {Describe.Kind(earlier)}, on line {_diagnostics.LineOf(earlier.NameSpan)}. {cure}");

    private void ReportUnknown(Token name, Func<Symbol, bool> isPlausible, string cure)
    {
        var isInFile = _namesInFile.TryGetValue(name.Value, out var declaration);
        var closed = isInFile || _diagnostics.IsFull ? null : ClosedIndex(name.Value);

        // One missing declaration is one error, however often the name is used. An index is missing from each declaration anew.
        var isIndex = closed is not null || (!isInFile && name.Value.Length == 1);
        if (!_unknownNames.Add(isIndex ? $"{name.Value} {_current!.Span.Start}" : name.Value))
        {
            return;
        }

        if (isInFile)
        {
            _diagnostics.Report(Rules.UsedBeforeDeclaration, name.Span, declaration == _current!.Name
                ? $"'{name.Value}' cannot be used in its own declaration. Write its value with a sum over earlier data."
                : $"'{name.Value}' is declared later, on line {_diagnostics.LineOf(declaration.Span)}. Move that declaration above this one.");
        }
        else if (closed is not null)
        {
            _diagnostics.Report(Rules.UnknownName, name.Span, $"'{name.Value}' has no value here: " + (_closedBy.TryGetValue(closed, out var kind) ? kind : AggregateKind.Sum) switch
            {
                AggregateKind.Sum => "its sum ends at the first '+' or '-'. Put brackets round the terms to add up.",
                AggregateKind.Min or AggregateKind.Max => "the term of its 'min' or 'max' ends at the first '+' or '-'. Put brackets round the whole term.",
                _ => "the condition of its 'exists' or 'forall' ends at the first 'and' or 'or'. Put brackets round the whole condition.",
            });
        }
        else if (name.Value == "_")
        {
            _diagnostics.Report(Rules.UnknownName, name.Span, "'_' ignores a field in a binder and has no value. Give the field a name.");
        }
        else
        {
            var candidates = _indices.Where(index => !index.IsImplicit).Concat<Symbol>(Declarations).Where(isPlausible).Select(symbol => symbol.Name);
            var suggestion = _diagnostics.IsFull ? null : Wording.DidYouMean(name.Value, candidates);
            _diagnostics.Report(Rules.UnknownName, name.Span, $"'{name.Value}' is not declared.{suggestion ?? " " + cure}");
        }
    }

    /// <summary>An index of this name that a sum shortly before, in the same declaration, declared.</summary>
    private IndexSymbol? ClosedIndex(string name)
    {
        for (var i = References.Count - 1; i >= Math.Max(0, References.Count - 200) && References[i].Span.Start >= _current!.Span.Start; i--)
        {
            if (References[i].Symbol is IndexSymbol index && index.Name == name)
            {
                return index;
            }
        }

        return null;
    }
}
