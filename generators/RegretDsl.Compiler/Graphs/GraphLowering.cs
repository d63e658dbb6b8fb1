using System.Text;
using System.Text.RegularExpressions;
using RegretDsl.Compiler.Binding;
using RegretDsl.Compiler.Syntax;

namespace RegretDsl.Compiler.Graphs;

/// <summary>Spells graph constraints out as ordinary declarations after the model's own, so that nothing derived from a model need know of graphs.</summary>
/// <remarks>The longer text is bound anew. Every line of the model stays where it was, for the errors that name one.</remarks>
internal sealed class GraphLowering
{
    // Leaves room for the longest suffix.
    private const int LongestStem = ModelLimits.NameLength - 30;

    private static readonly Regex Placeholder = new(@"([$#@])(\w+)", RegexOptions.CultureInvariant);

    private readonly BoundModel model;
    private readonly List<Token> tokens;
    private readonly HashSet<string> declared;
    private readonly HashSet<string> words;
    private readonly Dictionary<(GraphSymbol, string), string> newNames = [];
    private readonly Dictionary<string, List<string>> listedRows = [];
    private readonly StringBuilder own = new(), listed = new(), flows = new();

    private GraphLowering(BoundModel model)
    {
        (this.model, tokens) = (model, Lexer.Tokenize(model.Text.Text));
        declared = [.. model.Declarations.Select(symbol => symbol.Name)];
        words = [.. tokens.Select(token => token.Value)];
        int copied = 0;
        foreach (GraphSymbol graph in model.Graphs)
        {
            own.Append(model.Text.Text, copied, graph.Source.Span.End - copied);
            copied = graph.Source.Span.End;
            Lower(graph);
        }

        own.Append(model.Text.Text, copied, model.Text.Text.Length - copied);
    }

    /// <summary>The model with only the degrees and counts of its graphs. The solver finds their other rows as it goes.</summary>
    public static BoundModel Listed(BoundModel model)
    {
        if (!model.Graphs.Any())
        {
            return model;
        }

        var lowering = new GraphLowering(model);
        BoundModel lowered = ModelAnalysis.OfLowered($"{lowering.own}\n{lowering.listed}");
        foreach (GraphSymbol graph in lowered.Graphs)
        {
            graph.ListedRows = lowering.listedRows[graph.Name];
        }

        return lowered;
    }

    /// <summary>The same with flows, which make it the whole problem.</summary>
    public static BoundModel Compact(BoundModel model)
    {
        if (!model.Graphs.Any())
        {
            return model;
        }

        var lowering = new GraphLowering(model);
        BoundModel lowered = ModelAnalysis.OfLowered($"{lowering.own}\n{lowering.listed}{lowering.flows}");
        foreach (VariableSymbol flow in lowered.Variables.Skip(model.Variables.Count()))
        {
            flow.IsAuxiliary = true;
        }

        return lowered;
    }

    private void Lower(GraphSymbol graph)
    {
        bool variesByScenario = graph.Use.IsRecourse || graph.Keep?.IsRecourse == true || graph.Ends.Scenarios().Count > 0;
        var parts = new Dictionary<string, string?>
        {
            ["Nodes"] = graph.Nodes.Name,
            ["Pairs"] = graph.Pairs.Name,
            ["use"] = graph.Use.Name,
            ["keep"] = graph.Keep?.Name,
            ["from"] = graph.Ends.Count > 0 ? End(graph, graph.Ends[0], "from") : null,
            ["to"] = graph.Ends.Count > 0 ? End(graph, graph.Ends[1], "to") : null,
            ["recourse"] = variesByScenario ? " recourse" : "",
        };
        string Fill(string form) => Placeholder.Replace(form, found => found.Groups[1].Value switch
        {
            "$" => NewName(graph, found.Groups[2].Value),
            "#" => IndexName(found.Groups[2].Value),
            _ => parts[found.Groups[2].Value]!,
        });

        string rows = GraphForms.Listed(graph.Shape);
        listedRows[graph.Name] = [.. Placeholder.Matches(rows).Cast<Match>().Where(found => found.Groups[1].Value == "$").Select(found => Fill(found.Value))];
        listed.Append(Fill(rows)).Append('\n');
        flows.Append(Fill(GraphForms.Flows(graph.Shape))).Append('\n');
    }

    // A node that the data lacks would leave the path without an end, and so empty. What guards against that stands on the constraint's own line.
    private string End(GraphSymbol graph, BoundExpression end, string role)
    {
        List<Token> parts = tokens.FindAll(token => token.Span.Start >= end.Span.Start && token.Span.End <= end.Span.End);
        string text = string.Concat(parts.Select((token, k) => (k > 0 && parts[k - 1].Span.End < token.Span.Start ? " " : "") + model.Text[token.Span]));
        if (parts.Count > 1)
        {
            own.Append(" param ").Append(NewName(graph, role)).Append(" = ").Append(text).Append(';');
            text = NewName(graph, role);
        }

        if (end.Type.Set != graph.Nodes)
        {
            own.Append(" check ").Append(NewName(graph, $"{role}_exists")).Append(": ").Append(text).Append(" in ").Append(graph.Nodes.Name).Append(';');
        }

        return text;
    }

    private string IndexName(string wanted) => declared.Contains(wanted) ? IndexName(wanted + "_") : wanted;

    private string NewName(GraphSymbol graph, string role)
    {
        if (!newNames.TryGetValue((graph, role), out string? name))
        {
            string stem = graph.Name.Length <= LongestStem ? graph.Name : "graph";
            name = $"{stem}_{role}";
            for (int number = 2; !words.Add(name); number++)
            {
                name = FormattableString.Invariant($"{stem}_{role}{number}");
            }

            newNames[(graph, role)] = name;
        }

        return name;
    }
}
