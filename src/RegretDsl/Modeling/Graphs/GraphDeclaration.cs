using RegretDsl.Data;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling.Graphs;

/// <summary>A graph constraint as generated code declares it, by families.</summary>
internal sealed record GraphDeclaration(string Name, GraphKind Kind, IndexSet Nodes, Relation Pairs, Family Use, Family[] Rows)
{
    public Family? Keep { get; init; }

    /// <summary>The scenario of each of its constraints: one that is common, or one for each scenario if any of its rows differs between them.</summary>
    public IEnumerable<int> ScenariosIn(ModelLayout layout, int[]? scenarioOfRow) =>
        scenarioOfRow is not null && Rows.Any(rows => rows.Count > 0 && scenarioOfRow[rows.First] != Uncertainty.Common)
            ? Enumerable.Range(0, layout.Scenarios.Count)
            : [Uncertainty.Common];

    public IEnumerable<GraphConstraint> ConstraintsOn(SparseProgram program, ModelLayout layout, int[]? scenarioOfRow)
    {
        var graph = new Graph(Nodes.Count, [.. Pairs.Column(0)], [.. Pairs.Column(1)]);
        foreach (int scenario in ScenariosIn(layout, scenarioOfRow))
        {
            int[] ColumnsOf(Family variable, int count) => layout.RecourseVariables.Contains(variable)
                ? [.. Enumerable.Range(0, count).Select(position => variable[(position * layout.Scenarios.Count) + scenario])]
                : [.. Enumerable.Range(variable.First, count)];
            int[][] rows = Array.ConvertAll(Rows, family =>
                Enumerable.Range(family.First, family.Count).Where(row => scenarioOfRow is null || scenarioOfRow[row] == scenario || scenarioOfRow[row] == Uncertainty.Common).ToArray());
            int from = Kind == GraphKind.Path ? Array.FindIndex(rows[1], row => program.RowUpper[row] == 0) : 0;
            int to = Kind == GraphKind.Path ? Array.FindIndex(rows[0], row => program.RowUpper[row] == 1) : 0;
            yield return new GraphConstraint
            {
                Name = scenario == Uncertainty.Common ? Name : $"{Name}[{layout.Scenarios.NameOf(scenario)}]",
                Kind = Kind,
                Nodes = Nodes,
                Graph = graph,
                EdgeColumns = ColumnsOf(Use, Pairs.Count),
                KeepColumns = Keep is null ? [] : ColumnsOf(Keep, Nodes.Count),
                Rows = [.. rows.SelectMany(family => family)],
                From = from,
                To = to < 0 ? from : to,
            };
        }
    }
}
