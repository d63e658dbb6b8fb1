using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Graphs;

/// <summary>Each graph constraint in the language itself.</summary>
/// <remarks>
/// <c>$name</c> is a new declaration, <c>#i</c> an index, and <c>@Nodes</c> something of the model's. A flow variable has
/// <c>@recourse</c> where the graph differs between scenarios.
/// </remarks>
internal static class GraphForms
{
    private const string NoLoops = "constraint $loops: sum((#i, #j) in @Pairs where #i == #j) @use[#i, #j] == 0;";
    private const string Entering = "sum((#i, #v) in @Pairs) @use[#i, #v]";
    private const string Leaving = "sum((#v, #j) in @Pairs) @use[#v, #j]";
    private const string Others = "(count(@Nodes) - 1)";

    // One unit goes from the first node to each other.
    private const string Delivered = "1 - (if #v == first(@Nodes) then count(@Nodes) else 0)";

    private const string ArcFlows = $"""
        var $flow[@Pairs]: continuous >= 0@recourse;
        constraint $carry[#e in @Pairs]: $flow[#e] <= {Others} * @use[#e];
        """;

    private const string ArcInflow = "sum((#i, #v) in @Pairs) $flow[#i, #v] - sum((#v, #j) in @Pairs) $flow[#v, #j]";

    private const string EdgeFlows = $"""
        var $along[@Pairs]: continuous >= 0@recourse;
        var $against[@Pairs]: continuous >= 0@recourse;
        constraint $carry[#e in @Pairs]: $along[#e] + $against[#e] <= {Others} * @use[#e];
        """;

    private const string EdgeInflow = "sum((#i, #v) in @Pairs) ($along[#i, #v] - $against[#i, #v]) - sum((#v, #j) in @Pairs) ($along[#v, #j] - $against[#v, #j])";

    /// <summary>The rows that are always listed. The run time reads a path's ends off its first two families.</summary>
    public static string Listed(GraphShape shape) => shape switch
    {
        GraphShape.Tree => "constraint $size: sum(#e in @Pairs) @use[#e] == max(count(@Nodes) - 1, 0);",
        GraphShape.Tour => $"constraint $degree[#v in @Nodes]: {Entering} + {Leaving} == 2;",
        GraphShape.Circuit => $"""
            constraint $enter[#v in @Nodes]: {Entering} == 1;
            constraint $leave[#v in @Nodes]: {Leaving} == 1;
            """,
        GraphShape.Path => $"""
            constraint $balance[#v in @Nodes]: {Entering} - {Leaving} == (if #v == @to then 1 else 0) - (if #v == @from then 1 else 0);
            constraint $enter[#v in @Nodes]: {Entering} <= (if #v == @from then 0 else 1);
            """,
        _ => """
            constraint $tail[(#i, #j) in @Pairs]: @use[#i, #j] <= @keep[#i];
            constraint $head[(#i, #j) in @Pairs]: @use[#i, #j] <= @keep[#j];
            constraint $size: sum(#e in @Pairs) @use[#e] >= sum(#v in @Nodes) @keep[#v] - 1;
            """,
    } + "\n" + NoLoops;

    /// <summary>What rules out separate pieces. The tree's form, with its edges directed and a commodity for each node, is integral; the others are small.</summary>
    public static string Flows(GraphShape shape) => shape switch
    {
        GraphShape.Tree => """
            var $along[@Pairs]: continuous >= 0@recourse;
            var $against[@Pairs]: continuous >= 0@recourse;
            var $flow_along[@Nodes, @Pairs]: continuous >= 0@recourse;
            var $flow_against[@Nodes, @Pairs]: continuous >= 0@recourse;
            constraint $direct[#e in @Pairs]: $along[#e] + $against[#e] == @use[#e];
            constraint $carry_along[#k in @Nodes, #e in @Pairs]: $flow_along[#k, #e] <= $along[#e];
            constraint $carry_against[#k in @Nodes, #e in @Pairs]: $flow_against[#k, #e] <= $against[#e];
            constraint $deliver[#k in @Nodes, #v in @Nodes]:
                sum((#i, #v) in @Pairs) ($flow_along[#k, #i, #v] - $flow_against[#k, #i, #v])
                    - sum((#v, #j) in @Pairs) ($flow_along[#k, #v, #j] - $flow_against[#k, #v, #j])
                    == (if #v == #k then 1 else 0) - (if #v == first(@Nodes) then 1 else 0);
            """,
        GraphShape.Tour => $"""
            {EdgeFlows}
            constraint $deliver[#v in @Nodes]: {EdgeInflow} == {Delivered};
            """,
        GraphShape.Circuit => $"""
            {ArcFlows}
            constraint $deliver[#v in @Nodes]: {ArcInflow} == {Delivered};
            """,
        GraphShape.Path => $"""
            {ArcFlows}
            constraint $deliver[#v in @Nodes]: {ArcInflow} >= {Entering} - (if #v == @from then {Others} else 0);
            """,
        _ => $"""
            {EdgeFlows}
            var $root[@Nodes]: binary@recourse;
            constraint $one_root: sum(#v in @Nodes) $root[#v] <= 1;
            constraint $deliver[#v in @Nodes]: {EdgeInflow} >= @keep[#v] - count(@Nodes) * $root[#v];
            """,
    };
}
