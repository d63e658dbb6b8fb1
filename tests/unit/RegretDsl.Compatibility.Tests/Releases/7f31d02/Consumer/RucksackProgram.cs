#nullable enable
using System.Text;
using Google.OrTools.LinearSolver;
using RegretDsl.Export;
using RegretDsl.Modeling;
using Released;

namespace RegretDsl.Compatibility.Tests.Release7f31d02;

/// <summary>
/// The plans that no other contains are tent and lamp, and stove and lamp. The first regrets 9 - 4 = 5, the second 8 - 1 = 7.
/// </summary>
public class RucksackProgram
{
    private static readonly string[] Items = ["tent", "stove", "lamp"];

    private static readonly Rucksack.Data Data = new()
    {
        Items = Items,
        Clashes = [("tent", "stove")],
        Value = new() { ["tent"] = (4, 8), ["stove"] = new Interval(Lower: 1, Upper: 9), ["lamp"] = 2 },
        Weight = new(keys: Items, values: [3, 2, 1]),
        Capacity = 5,
    };

    private static readonly Rucksack.Solution Usual = new() { Take = ["stove", "lamp"] };

    [Fact]
    public void SolvesWithEveryOption()
    {
        var reports = new Reports();
        var options = new SolveOptions { Method = Method.Auto, TimeLimit = TimeSpan.FromMinutes(10), Gap = 0, Threads = 1, Seed = 3, Solver = SolverBackend.Auto, Progress = reports };

        SolveResult<Rucksack.Solution, Rucksack.Scenario> result = Rucksack.Solve(data: Data, options: options, cancellationToken: CancellationToken.None);

        Assert.Equal((SolveStatus.Optimal, StopReason.Finished, Method.Auto, true, true), (result.Status, result.Stop, result.Method, result.HasSolution, result.RegretExact));
        Assert.Equal((5.0, 5.0, 0.0), (result.Regret, result.LowerBound, result.Gap));
        Assert.Equal(["tent", "lamp"], result.Solution.Take);
        Assert.Equal(Usual.Take, result.Rival.Take);
        Assert.Equal((4.0, 9.0), (result.WorstCase.Value["tent"], result.WorstCase.Value["stove"]));
        Assert.Equal((6.0, 11.0, 5.0), (result.Best!.SolutionObjective, result.Best.RivalObjective, result.Midpoint!.Regret));
        Assert.Empty(result.Warnings);
        (TimeSpan elapsed, double regret, double lowerBound) = result.History[^1];
        Assert.Equal((5.0, 5.0), (regret, lowerBound));
        Assert.InRange(elapsed, TimeSpan.Zero, result.Elapsed);
        Assert.Equal(5, reports[^1].Regret);
    }

    [Theory]
    [InlineData(Method.Amu, SolverBackend.Auto)]
    [InlineData(Method.Lph, SolverBackend.Highs)]
    [InlineData(Method.Benders, SolverBackend.Scip)]
    [InlineData(Method.Ids, SolverBackend.OrTools)]
    public async Task SolvesOnAnotherThread(Method method, SolverBackend solver)
    {
        SolveResult result = await Rucksack.SolveAsync(Data, new() { Method = method, Solver = solver });

        Assert.Equal(5, result.Regret, 1e-9);
        Assert.True(method != Method.Lph || result.LphObjective >= 5 - 1e-6);
    }

    [Fact]
    public void StoresEnumsAsNumbers()
    {
        Assert.Equal(["Auto", "Amu", "Lph", "Benders", "Ids"], Enumerable.Range(0, 5).Select(number => $"{(Method)number}"));
        Assert.Equal(["NoSolution", "Optimal", "Feasible", "Infeasible", "Unbounded"], Enumerable.Range(0, 5).Select(number => $"{(SolveStatus)number}"));
        Assert.Equal(["Finished", "TimeLimit", "Gap", "Cancelled"], Enumerable.Range(0, 4).Select(number => $"{(StopReason)number}"));
        Assert.Equal(["Auto", "Highs", "Scip", "OrTools"], Enumerable.Range(0, 4).Select(number => $"{(SolverBackend)number}"));
    }

    [Fact]
    public async Task JudgesAndImprovesAPlan()
    {
        Evaluation<Rucksack.Solution, Rucksack.Scenario> usual = Rucksack.Evaluate(Data, solution: Usual);
        Assert.Equal((true, true, 7.0, 8.0), (usual.IsFeasible, usual.RegretExact, usual.Regret, usual.WorstCase.Value["tent"]));
        Assert.Equal(["tent", "lamp"], usual.Rival.Take);

        RegretProblem<Rucksack.Solution, Rucksack.Scenario> problem = Rucksack.Bind(Data);
        Assert.Equal(["fits", "apart[\"tent\", \"stove\"]"], problem.Evaluate(Usual with { Take = Items }).Violations.Select(violation => violation.Name));
        Assert.Equal(5, problem.Solve(start: Usual).Regret);
        Assert.Equal(5, (await problem.SolveAsync(null, Usual, CancellationToken.None)).Regret);
        Assert.Equal([0, 1, 1], problem.ValuesOf(Usual));
    }

    [Fact]
    public void EndsWithoutAPlan()
    {
        var infeasible = Rucksack.Solve(Data with { Capacity = -1 });
        Assert.Equal((SolveStatus.Infeasible, false, "fits"), (infeasible.Status, infeasible.HasSolution, infeasible.Conflict.Single()));
        Assert.Throws<InvalidOperationException>(() => infeasible.Solution);
        Assert.Equal(StopReason.Cancelled, Rucksack.Solve(Data, null, new CancellationToken(canceled: true)).Stop);
        Assert.Throws<ArgumentOutOfRangeException>(() => Rucksack.Solve(Data, new() { Gap = 2 }));
    }

    [Fact]
    public void DrivesASolverOfItsOwn()
    {
        BendersMaster<Rucksack.Solution> master = Rucksack.BuildBendersMaster(Data);
        Assert.Equal((4, 2), (master.Formulation.ColumnCount, master.Formulation.RowCount));
        master.AddCut(Usual);
        master.AddCut(rival: new() { Take = ["tent", "lamp"] });

        using var solver = Solver.CreateSolver("SCIP");
        IReadOnlyList<Variable> columns = master.Formulation.LoadInto(solver);
        solver.Solve();

        Assert.Equal(5, solver.Objective().Value(), 1e-6);
        Assert.Equal("take(tent)", columns[0].Name());
        Assert.Equal(["tent", "lamp"], Rucksack.Bind(Data).SolutionOf([.. columns.Select(column => column.SolutionValue())]).Take);
    }

    [Fact]
    public void ReadsAFormulation()
    {
        ClassicalFormulation model = Rucksack.BuildClassical(Data);

        Assert.Equal((ObjectiveSense.Maximize, 3, 2, 5, 0.0), (model.Sense, model.ColumnCount, model.RowCount, model.NonZeroCount, model.ObjectiveOffset));
        Assert.Equal(("take[\"stove\"]", "fits"), (model.ColumnName(1), model.RowName(0)));
        Assert.Equal([6, 5, 2], model.Objective.ToArray());
        Assert.Equal([0, 1, 2], model.ColumnsOf(0).ToArray());
        Assert.Equal([3, 2, 1], model.CoefficientsOf(0).ToArray());
        Assert.Equal((double.NegativeInfinity, 5.0, 0.0, 1.0), (model.RowLower[0], model.RowUpper[0], model.ColumnLower[0], model.ColumnUpper[0]));
        Assert.Equal((true, false, new Interval(1, 9)), (model.IsInteger[0], model.IsRelaxed[0], model.Costs[1]));
        Assert.Equal(["fits", "apart"], model.Constraints.Select(family => family.Name));
        Assert.Equal("lamp", model.Variables[0].Index.KeysAt(2)[0].Text);
        Assert.Equal([("value", 4.0), ("value", 9.0), ("value", 2.0)], model.WorstCaseOf([1, 0, 1]).Select(entry => (entry.Parameter, entry.Value)));

        using StringWriter lp = new(), mps = new();
        Formulation lph = Rucksack.BuildLph(Data);
        lph.WriteLp(lp);
        lph.WriteMps(mps);
        Assert.Contains("dual_fits", lp.ToString());
        Assert.Contains("price_take(lamp)", mps.ToString());
        Assert.Throws<ArgumentException>(() => lph.Save("rucksack.doc"));
    }

    [Fact]
    public async Task HandlesAnyModel()
    {
        RegretModel model = Rucksack.Model;
        RegretProblem problem = model.Bind(new DataSource([Stored.At("data/rucksack.json")], options: null));

        SolveResult result = RegretSolver.Solve(problem, options: null, start: null);

        Assert.Equal(("Rucksack", "Rucksack", 6), (model.Name, problem.ModelName, problem.Classical.ColumnCount));
        Assert.Equal(Stored.Regret("rucksack"), result.Regret, 1e-6);
        Assert.Equal(result.Regret, RegretSolver.Evaluate(problem, plan: result.Best!.SolutionValues).Regret, 1e-6);
        Assert.Equal(result.Regret, (await RegretSolver.SolveAsync(problem, start: result.Best.RivalValues)).Regret, 1e-6);
    }

    [Fact]
    public void LoadsFiles()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        List<DataMessage> warnings = [];
        var options = new ReadOptions { Encoding = Encoding.GetEncoding(1252), Delimiter = ';', DecimalSeparator = ',', Overrides = ["capacity=9", "Clashes=[]"], OnWarning = warnings.Add };

        Rucksack.Data data = Rucksack.Data.Load(options, Stored.At("data/rucksack-1252.csv"));

        (double lower, double upper) = data.Value["Käse"];
        Assert.Equal((6.125, 13.0, 9.0), (lower, upper, data.Capacity));
        Assert.Equal((15.25, 8.5), (data.Value["gas stove"].Midpoint, data.Value["gas stove"].Width));
        Assert.Empty(warnings);
        Assert.Equal(new Rucksack.Clash(First: "tent", Second: "gas stove"), Rucksack.Data.Load(Stored.At("data/rucksack.xlsx")).Clashes.Single());

        var refusal = Assert.Throws<RegretDataException>(() => Rucksack.Bind(Data with { Weight = new(Items, valueOf: item => item == "lamp" ? -1 : 1) }));
        (string? _, string message) = refusal.Errors.Single();
        Assert.Contains("weight[\"lamp\"]", message);
        Assert.Empty(refusal.Warnings);
    }

    private sealed class Reports : List<SolveProgress>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value);
    }
}
