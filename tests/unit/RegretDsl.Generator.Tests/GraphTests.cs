using RegretDsl.Compiler.Emit;
using RegretDsl.Export;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Solvers;

namespace RegretDsl.Generator.Tests;

/// <summary>The graph constraints, from a model's text to its result.</summary>
public class GraphTests
{
    private static readonly Dictionary<string, RegretModel> Cases = new() { ["corridor"] = Corridor.Model, ["round-trip"] = RoundTrip.Model, ["spanning-tree"] = SpanningTree.Model };

    // The names are those that the lowering would like for itself.
    private static readonly Dictionary<string, Lazy<RegretModel>> Shapes = new[] { "tree(use)", "tour(use)", "circuit(use)", "path(use, \"A\", last(v))", "connected(use, keep)" }
        .ToDictionary(form => form[..form.IndexOf('(')], form => new Lazy<RegretModel>(() => Harness.Compile($"""
            model M;
            set v: string; set e(i in v, j in v);
            param shape_size[e]: interval default 1;
            var use[e]: binary; {(form.Contains("keep") ? "var keep[v]: binary;" : "")}
            constraint shape: {form};
            minimize sum(k in e) shape_size[k] * use[k]; // No line break follows.
            """)));

    public static TheoryData<string> Kinds => [.. Shapes.Keys];

    public static IEnumerable<object[]> CasesAndMethods => Cases.Keys.SelectMany(name => Enum.GetValues<Method>().Select(method => new object[] { name, method }));

    [Theory]
    [MemberData(nameof(CasesAndMethods))]
    public void EveryMethodBracketsTheExpectedRegret(string name, Method method)
    {
        double optimum = CaseTests.Expected($"graphs/{name}", "regret");
        RegretProblem problem = Case(name);

        SolveResult result = RegretSolver.Solve(problem, new() { Method = method });

        Assert.InRange(optimum, result.LowerBound, result.Regret);
        Assert.Equal(problem.Classical.ColumnCount, result.Best.SolutionValues.Count);
        Assert.True(result.Status == SolveStatus.Optimal || method == Method.Amu || (method == Method.Lph && name != "spanning-tree"));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheLazyRowsAndTheFlowsAllowJustThePlansWithoutFaults(string kind)
    {
        IMipSolver solver = Backend.For(SolverBackend.Highs, 0, new SolveOptions().HasNativeApis).Mip;
        var random = new Random(1);
        (int plans, int strays) = (0, 0);
        string[] fixedGraphs = ["", "AA", "AB BA", "AB BC CA DE ED CD EA CE DA", "AB BA CD DC BC CB DA AD"];
        IEnumerable<string> drawn = Enumerable.Range(0, 3).Select(_ => string.Join(' ', Enumerable.Range(0, 7).Select(_ => $"{"ABCD"[random.Next(4)]}{"ABCD"[random.Next(4)]}").Distinct()));
        foreach (string pairs in fixedGraphs.Concat(drawn).Where(pairs => kind != "connected" || pairs.Length < 21))
        {
            RegretProblem problem = Bind(kind, pairs);
            (SparseProgram lazy, SparseProgram flows) = (problem.Classical.Program, problem.BuildCompact().Program);
            for (int bits = 0; bits < 1 << lazy.ColumnCount; bits++)
            {
                double[] plan = [.. Enumerable.Range(0, lazy.ColumnCount).Select(column => (double)((bits >> column) & 1))];
                bool isPlan = GraphFaults.Of(GraphConstraint.In(problem.Classical).Single(), plan).Count == 0;
                Assert.Equal(isPlan, Feasibility.RowsHold(lazy, plan));
                if (Feasibility.RowsHold(lazy with { LazyRows = [] }, plan) && (kind != "connected" || !isPlan || bits % 5 == 0))
                {
                    SparseProgram held = flows with { ColumnLower = [.. plan, .. flows.ColumnLower[plan.Length..]], ColumnUpper = [.. plan, .. flows.ColumnUpper[plan.Length..]] };
                    Assert.Equal(isPlan, solver.Solve(held, MipRequest.Default, Deadline.Never).Values is not null);
                    (plans, strays) = isPlan ? (plans + 1, strays) : (plans, strays + 1);
                }
            }
        }

        Assert.True(plans > 0 && strays > 0, $"{plans} plans, {strays} in pieces");
    }

    [Theory]
    [InlineData("tree", "AB BC CA CD DE", "AB BC CA DE", "A, B and C form a loop|D and E cannot be reached from A")]
    [InlineData("tree", "AB BB", "AB BB", "B is joined to itself, which is never allowed")]
    [InlineData("tour", "AB BC CA DE EF FD CD", "AB BC CA DE EF FD", "A, B and C form a separate loop|D, E and F form a separate loop")]
    [InlineData("tour", "AB BC CA", "AB BC", "A and C are each on 1 chosen edge, not 2")]
    [InlineData("circuit", "AB BC AC CA", "AB BC AC", "A is entered by 0 chosen arcs, not 1|C is entered by 2 chosen arcs, not 1|A is left by 2 chosen arcs, not 1|C is left by 0 chosen arcs, not 1")]
    [InlineData("path", "AD BC CB", "AD BC CB", "B and C form a separate loop")]
    [InlineData("connected", "AB", "AB", "A and B are on a chosen edge, but not kept")]
    public void EvaluateSaysHowAPlanFails(string kind, string pairs, string chosen, string faults)
    {
        RegretProblem problem = Bind(kind, pairs);
        double[] plan = [.. Enumerable.Range(0, problem.Classical.ColumnCount).Select(column => pairs.Split(' ').ElementAtOrDefault(column) is { } pair && chosen.Contains(pair) ? 1.0 : 0)];

        Assert.Equal(faults.Split('|').Select(fault => $"shape: {fault}"), RegretSolver.Evaluate(problem, plan).Violations.Select(violation => violation.ToString()));
    }

    [Theory]
    [InlineData("tree", "AB BD DE CF", "C and F cannot be reached from A")]
    [InlineData("tour", "AA", "A is the only node, and a loop is never chosen")]
    [InlineData("tour", "AB BC CA CD", "D has only one edge, and a tour needs two")]
    [InlineData("tour", "AB BC CA CD DE EC", "every way from A to D and E and back passes C twice")]
    [InlineData("tour", "AC AD AE BC BD BE", "no cycle passes through every node just once")]
    [InlineData("circuit", "AB BC CB", "A cannot be reached from B and C")]
    [InlineData("path", "AB CB", "C cannot be reached from A")]
    public void AGraphWithoutAPlanGivesItsCause(string kind, string pairs, string cause)
    {
        SolveResult result = RegretSolver.Solve(Bind(kind, pairs));

        Assert.Equal((SolveStatus.Infeasible, $"shape: {cause}"), (result.Status, result.Conflict.Single()));
    }

    [Fact]
    public void ReservesThatCannotBeJoinedAreNamed()
    {
        RegretProblem problem = Corridor.Model.BindJson("""
            { "Nodes": ["A", "B", "C"], "Edges": [["A", "B"]], "cost": [[1, 2]], "Reserves": ["A", "C"], "land": [[1, 2], [1, 2], [1, 2]] }
            """);

        Assert.Equal(["whole: C cannot be reached from A"], RegretSolver.Solve(problem).Conflict);
    }

    [Theory]
    [InlineData("tour", "CD AC BD AB", "A C D B A")]
    [InlineData("circuit", "CA BC AB", "A B C A")]
    [InlineData("path", "CD AB BC", "A B C D")]
    public void APlanIsListedInTravelOrder(string kind, string pairs, string stops)
    {
        RegretProblem problem = Bind(kind, pairs);
        GraphConstraint graph = GraphConstraint.In(problem.Classical).Single();

        var legs = graph.TravelOrder([.. RegretSolver.Solve(problem).Best.SolutionValues]);

        Assert.Equal(stops, string.Join(' ', legs.Select(leg => leg.To).Prepend(legs[0].From).Select(graph.NodeName)));
    }

    [Fact]
    public void TwoGraphsAndARowShareOneModel()
    {
        // On a triangle with a tail: the path may use only edges of the tree, and neither may hold both AB and BC.
        RegretProblem problem = Harness.Compile("""
            model M;
            set Nodes = {"A", "B", "C", "D"}; set Arcs(a in Nodes, b in Nodes);
            param build[Arcs]: interval; param drive[Arcs]: interval;
            var tree[Arcs]: binary; var path[Arcs]: binary;
            minimize sum(a in Arcs) (build[a] * tree[a] + drive[a] * path[a]);
            constraint spans: tree(tree);
            constraint leads: path(path, "A", "D");
            constraint built[a in Arcs]: path[a] <= tree[a];
            constraint apart: tree["A", "B"] + tree["B", "C"] <= 1;
            """).BindJson("""
            { "Arcs": [["A", "B"], ["B", "C"], ["A", "C"], ["C", "D"]], "build": [[1, 5], [2, 4], [9, 9], [0, 7]], "drive": [[0, 0], [0, 0], [3, 8], [1, 2]] }
            """);

        // Only AB or BC is open: with AB the regret is 5 - 2, and with BC it is 4 - 1.
        Assert.All([Method.Auto, Method.Benders, Method.Lph], method => Assert.Equal(3, RegretSolver.Solve(problem, new() { Method = method }).Regret));
    }

    [Theory]
    [InlineData("", "path(use, \"A\", \"C\")", "toll", 3)]
    [InlineData("recourse", "path(use, \"A\", goal[future])", "toll", 3)]
    [InlineData("recourse", "tree(use)", "(if future == \"dry\" then 1 else 9)", 0)]
    [InlineData("", "tree(use)", "(if future == \"dry\" then 1 else 9)", 4)]
    public void GraphsMixWithSharedIntervalsAndScenarios(string recourse, string form, string price, double regret)
    {
        // AB and BC cost the price each, and AC costs 5. At a toll of 1 to 6, going direct regrets 5 - 2, and going round 12 - 5.
        // At a price of 1 or 9, a tree with AC regrets 6 - 2, and the one without 18 - 14.
        RegretProblem problem = Harness.Compile($$"""
            model M;
            set Nodes = {"A", "B", "C"}; set Arcs(a in Nodes, b in Nodes) where a < b; set Futures = {"dry", "wet"};
            scenario future in Futures;
            param toll = interval(1, 6);
            param goal[Futures]: Nodes;
            var use[Arcs]: binary {{recourse}};
            minimize {{price}} * (use["A", "B"] + use["B", "C"]) + 5 * use["A", "C"];
            constraint shape: {{form}};
            """).BindJson("""{ "goal": ["B", "C"] }""");

        SolveResult result = RegretSolver.Solve(problem);

        Assert.Equal((SolveStatus.Optimal, regret), (result.Status, result.Regret));
        Assert.InRange(RegretSolver.Solve(problem, new() { Method = Method.Lph }).LphObjective.Value, regret - 1e-6, 20);
        Assert.Equal(recourse.Length > 0 ? 2 : 1, GraphConstraint.In(problem.Classical).Count());
        Assert.True(problem.AdversaryOf(result.Best.SolutionValues, 1).ColumnCount > problem.Classical.ColumnCount);
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Lph)]
    public void AForbiddingCostIsAnEdgeLeftOut(Method method)
    {
        // Without AC, the tree drops one edge of the ring. Dropping DA regrets 7 - 4, dropping CD 9 - 3, and the others more.
        RegretProblem problem = SpanningTree.Model.BindJson("""
            { "Nodes": ["A", "B", "C", "D"], "Edges": [["A", "B"], ["B", "C"], ["C", "D"], ["D", "A"], ["A", "C"]], "cost": [[1, 2], [1, 2], [3, 7], [4, 9], [1e15, 2e15]] }
            """);

        SolveResult result = RegretSolver.Solve(problem, new() { Method = method });

        Assert.InRange(3, result.LowerBound, result.Regret);
        Assert.True(method == Method.Lph || (result.Status, result.Regret) == (SolveStatus.Optimal, 3));
    }

    [Fact]
    public void AnEndThatTheDataLacksIsAnErrorOnItsLine()
    {
        var error = Assert.Throws<RegretDataException>(() => Shapes["path"].Value.BindJson("""{ "v": ["B"], "e": [] }"""));

        Assert.Contains("line 5", error.Message);
        Assert.Contains("\"A\" in v", error.Message);
    }

    [Fact]
    public void ExportsHoldTheFlowsAfterTheModelsOwnColumns()
    {
        RegretProblem problem = Case("round-trip");
        using StringWriter asWritten = new(), compact = new();

        problem.Classical.WriteLp(asWritten);
        problem.BuildCompact().WriteLp(compact);

        Assert.Equal(compact.ToString(), asWritten.ToString());
        Assert.All(
            [problem.BuildCompact(), problem.BuildLph(), problem.BuildBendersMaster().Formulation],
            formulation => Assert.Equal(["use", "visits_along", "visits_against"], formulation.Variables.Take(3).Select(family => family.Name)));
    }

    [Fact]
    public void ATreeTooLargeForItsFlowsIsSolvedWithoutThem()
    {
        // A ring: the best tree leaves out the dearest edge, which the rival takes in place of any other.
        const int Count = 4000;
        RegretProblem problem = SpanningTree.Model.BindJson(new
        {
            Nodes = Enumerable.Range(0, Count).Select(node => $"n{node}"),
            Edges = Enumerable.Range(0, Count).Select(node => new[] { $"n{node}", $"n{(node + 1) % Count}" }),
            cost = Enumerable.Range(0, Count).Select(edge => (int[])(edge == 7 ? [8, 20] : [1, 10])),
        });

        SolveResult result = RegretSolver.Solve(problem);

        Assert.Equal((SolveStatus.Optimal, 2), (result.Status, result.Regret));
        Assert.Throws<RegretDataException>(problem.BuildLph);
    }

    [Fact]
    public async Task SnapshotOfTheTree()
    {
        string text = Harness.CaseText("graphs/spanning-tree");

        await Verify(CSharpEmitter.Emit(Harness.Analyze(text), null, "model.regret").Source, "cs").UseDirectory("Snapshots").UseFileName("spanning-tree");
    }

    private static RegretProblem Case(string name) => Cases[name].Bind(new DataSource([Harness.CasePath($"graphs/{name}", "data.json")]));

    private static RegretProblem Bind(string kind, string pairs) => Shapes[kind].Value.BindJson(new
    {
        v = pairs.Append('A').Where(char.IsLetter).Distinct().Order().Select(letter => $"{letter}"),
        e = pairs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => new[] { $"{pair[0]}", $"{pair[1]}" }),
    });
}
