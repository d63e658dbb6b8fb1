using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Benchmarks.Grammar;

/// <summary>Changes a model blindly, to try the parser, or by its types, so that the result still reaches the emitter.</summary>
internal sealed class Mutator(Random random)
{
    private static readonly string[] Names =
    [
        "class", "Class", "this", "int", "string", "double", "count", "sum", "min", "value", "data", "Data", "Solution", "Model", "Solve", "System", "RegretDsl",
        "Math", "Equals", "ToString", "GetType", "Item1", "Rest", "Clone", "Deconstruct", "await", "file", "record", "nameof", "global", "args", "field", "rival",
        "Interval", "Key", "Load", "i", "I", "j", "i2", "row", "rows", "column", "dual_c", "__", "_1", "__arglist", "größe", "重さ", "𝑥", "e\u0301", "é", "İ", "ı", "ǅ",
    ];

    private static readonly string[] Fragments =
    [
        "(", ")", "[", "]", ",", ";", ":", "..", ".", "+", "-", "*", "/", "%", "==", "!=", "<=", ">=", "<", "=", "_", "0", "1", "2.5", "1e308", "1e-320", "2147483647",
        "2147483648", "\"", "\"a\"", "\\", "/*", "*/", "//", "\n", "\r", "\0", "\u2028", "\u0085", "\ud800", "\u202e", "{", "}", "#", "^", "->",
        "/// </summary> \"\"\" */ & \\u000a\u2028#error\n", "/* \"\"\"\" \u0085 #error */",
        .. Vocabulary.Declarations, .. Vocabulary.ExpressionKeywords, .. Vocabulary.ParameterTypes, .. Vocabulary.VariableTypes, .. Functions.Names,
    ];

    // @ is the old expression, $ a certain number, ? a condition, # a set, and ~ a new index.
    private static readonly string[] LinearForms =
    [
        "(-@)", "(- -@)", "($ * @)", "(@ / $)", "(@ + @)", "($ - @)", "(@ - @)", "(0 * @)", "(if ? then @ else 0)", "(if ? then $ else @)", "(sum(~ in #) @)",
        "(sum(~ in 1..$ where ?) @ * ~)", "(sum(_ in # where ?) @)", "(sum((~, _) in #) @)", "(sum(($, ~) in #) @)", "(sum((~, ~) in #) @)", "(sum(($, $) in #) @)",
    ];

    private static readonly string[] NumberForms =
    [
        "$", "(@ + 1)", "(@ - $)", "(@ % $)", "min(@, $)", "max($, @)", "abs(@)", "floor(@ / $)", "ceil(@)", "count(#)", "(@ * 2147483647)", "(if ? then @ else $)",
        "(@ ^ $)", "(-2 ^ @)", "round(@ * 0.5)", "sqrt(@)", "log(@)", "exp(-@)", "(max(~ in #) @)", "(min(~ in 1..$ where ?) @ / 3)", "first(#)", "next(@)", "prev(last(#))",
        "position(@, #)",
    ];

    private static readonly string[] TextForms = ["\"a\"", "\"\\\"{0}\\\\\u2028\"", "\"\"", "(if ? then @ else \"b\")"];

    private static readonly string[] Conditions =
    [
        "true", "false", "$ == $", "$ < $", "$ != $", "$ in #", "($, $) in #", "$ in 1..$", "not ?", "(? and ?)", "(? or ?)", "(?) == (?)", "\"a\" < \"b\"", "\"a\" in #",
        "(if ? then ? else ?)", "(exists(~ in #) ?)", "(forall((~, _) in # where ?) ?)", "first(#) == last(#)",
    ];

    private static readonly string[] Declarations =
    [
        "set ~ = $..$;", "set ~(a in #);", "set ~(a in #, b in #);", "set ~(a in #) where ?;", "set ~(a in #, b in #) where a != b;", "param ~: #;", "param ~[#]: # default $;",
        "param ~[#, #]: int >= $ <= $ default $;", "param ~[#]: bool default ?;", "param ~ = ?;", "param ~[#] = $;", "param ~ = \"t\";", "param ~[e in #] = e;",
        "param ~: interval default $;", "var ~: binary;", "var ~[#]: integer >= $;", "var ~[(p, q) in #]: continuous <= $;", "var ~[#, #]: binary;", "constraint ~: $ <= $;",
        "set ~ = {1, -2};", "set ~ = {\"a\", \"b\"};", "check ~: ?;", "check ~[e in #]: $ <= $ <= $;",
        "scenario ~ in #;", "var ~[#]: integer >= $ <= $ recourse;", "param ~[#] = interval($, $);", "param ~ = if ? then interval($, $) else $;",
    ];

    public string Mutate(string text, string donor)
    {
        var analysis = ModelAnalysis.Of(text);
        var token = Pick(analysis.Tokens).Span;
        return random.Next(analysis.Model is null ? 6 : 20) switch
        {
            0 => Replace(text, token, $" {Pick(Fragments)} "),
            1 => text.Insert(random.Next(text.Length + 1), Pick(Fragments)),
            2 => Replace(text, token, random.Next(2) == 0 ? "" : analysis.Text[Pick(analysis.Tokens).Span]),
            3 => Replace(text, token, Slice(donor)),
            4 => text.Insert(token.Start, string.Concat(Enumerable.Repeat(Slice(text), 1 << random.Next(12)))),
            5 => random.Next(4) == 0 ? text[..token.Start] : text.Insert(token.Start, Pick(donor.Split(';')) + ";"),
            6 or 7 or 8 => Rename(analysis),
            9 => Replace(text, analysis.Model.Source.Span, $"model {(random.Next(2) == 0 ? Pick(Names) + "." : "")}{Pick(Names)};"),
            10 or 11 => text.Insert(analysis.Model.Objective.Source.Span.Start, Fill(Pick(Declarations), "", analysis, analysis.Model.Objective.Source.Span) + "\n"),
            _ => Rewrite(analysis),
        };
    }

    private static string Replace(string text, TextSpan span, string replacement) => text[..span.Start] + replacement + text[span.End..];

    private static IEnumerable<BoundExpression> Expressions(BoundModel model) => model.Declarations
        .SelectMany(IEnumerable<BoundExpression> (symbol) => symbol switch
        {
            RowSymbol row => [row.Left, row.Right, row.Limit, row.Binders.Condition],
            IndexedSymbol indexed => [indexed.LowerBound, indexed.UpperBound, (indexed as ParameterSymbol)?.Value, (indexed as ParameterSymbol)?.Default],
            _ => [(symbol as RelationSymbol)?.Condition],
        })
        .Append(model.Objective.Expression)
        .OfType<BoundExpression>()
        .SelectMany(expression => expression.Descendants());

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private string Slice(string text)
    {
        var start = random.Next(text.Length + 1);
        return text.Substring(start, random.Next(Math.Min(30, text.Length - start) + 1));
    }

    private string Rename(ModelAnalysis analysis)
    {
        var symbol = analysis.References.Count == 0 ? null : Pick(analysis.References).Symbol;
        var other = Pick([analysis.Model.Name, .. analysis.Symbols.Select(known => known.Name)]);
        var name = random.Next(2) == 0 ? Pick(Names) : Pick([other.ToUpperInvariant(), other.ToLowerInvariant(), other + "s", other + "_", "dual_" + other, other.TrimEnd('s'), other + "Data"]);
        return analysis.References
            .Where(reference => reference.Symbol == symbol)
            .Select(reference => reference.Span)
            .Distinct()
            .OrderByDescending(span => span.Start)
            .Aggregate(analysis.Text.Text, (text, span) => Replace(text, span, name));
    }

    private string Rewrite(ModelAnalysis analysis)
    {
        var old = Pick([.. Expressions(analysis.Model)]);
        var form = old.Type.Kind switch
        {
            ValueKind.Bool => Pick(["(@ and ?)", "(? or @)", "(not @)"]),
            ValueKind.Text => Pick(TextForms),
            _ => Pick(old.HasVariables || old.HasIntervals || random.Next(3) == 0 ? LinearForms : NumberForms),
        };
        var text = $"({analysis.Text[old.Span]})";
        for (var layers = random.Next(30) == 0 && form.Count(c => c == '@') == 1 ? random.Next(30) : 1; layers > 0; layers--)
        {
            text = Fill(form, text, analysis, old.Span);
        }

        return Replace(analysis.Text.Text, old.Span, text);
    }

    private string Fill(string form, string old, ModelAnalysis analysis, TextSpan place)
    {
        var index = FormattableString.Invariant($"k{random.Next(1000)}");
        var earlier = analysis.References.Where(reference => reference.Span.End < place.Start).Select(reference => reference.Symbol).ToList();
        var declaration = analysis.Text.Text.LastIndexOf(';', place.Start);
        string[] sets = [.. earlier.OfType<SetSymbol>().Select(set => set.Name).DefaultIfEmpty("S")];
        string[] numbers =
        [
            "1", "2", "7", Pick(["0", "0.5", "1e308", "2147483647", "(-3)"]),
            .. earlier.Where(symbol => symbol is ParameterSymbol { Dimensions.Count: 0, Type.Kind: ValueKind.Whole or ValueKind.Number } or ScenarioSymbol { Set.MemberKind: ValueKind.Whole }
                || (symbol is IndexSymbol { Type.Kind: ValueKind.Whole } && symbol.NameSpan.Start > declaration)).Select(symbol => symbol.Name).Distinct(),
        ];
        return Expand(form, depth: 0);

        string Expand(string pattern, int depth) => string.Concat(pattern.Select(hole => hole switch
        {
            '@' => old,
            '~' => index,
            '#' => Pick(sets),
            '$' => Pick(numbers),
            '?' => Expand(Pick(depth < 2 ? Conditions : Conditions[..5]), depth + 1),
            _ => hole.ToString(),
        }));
    }
}
