using Google.OrTools.LinearSolver;
using OperationsResearch;
using RegretDsl.Export;
using RegretDsl.Import;
using RegretDsl.Modeling;

namespace RegretDsl.Cli.Tests;

/// <summary>Models from OR-Tools, and the formulations that are derived from a matrix.</summary>
public class ImportLibraryTests : Workspace
{
    private static readonly string[] Names = Plant.Names("open_{0}");

    [Theory]
    [InlineData("solver")]
    [InlineData("plant.lp")]
    [InlineData("plant.mps")]
    public void AnOrToolsModelGivesTheEnumeratedRegret(string way)
    {
        using Solver solver = PlantInOrTools();
        ImportedModel model = way == "solver" ? ImportedModel.From(solver)
            : ImportedModel.Read(Write(way, way == "plant.lp" ? solver.ExportModelAsLpFormat(false) : solver.ExportModelAsMpsFormat(false, false)));

        var problem = model.WithCosts(Names.Zip(Plant.OnAll, KeyValuePair.Create));
        var result = problem.Solve();

        Assert.Equal((SolveStatus.Optimal, 100, 6), (result.Status, problem.Classical.ObjectiveOffset, model.Costs.Count));
        Assert.Equal(Plant.LeastRegret(Plant.OnAll), result.Regret, 6);
        Assert.Equal(result.Regret, Plant.RegretOf(Array.ConvertAll(Names, name => result.Solution[name]), Plant.OnAll), 6);
    }

    [Fact]
    public void ASolversNumbersAndTypesAreCopiedExactly()
    {
        using Solver solver = Solver.CreateSolver("SCIP");
        Variable[] variables = [solver.MakeNumVar(0.1 + 0.2, 1, "a b"), solver.MakeIntVar(-3, double.PositiveInfinity, ""), solver.MakeIntVar(0, 9, "unused")];
        solver.Add((variables[0] / 3) + variables[1] <= 1.0 / 7);

        ClassicalFormulation model = ImportedModel.From(solver).WithSpread(0).Classical;

        Assert.Equal([false, true, true], model.IsInteger.ToArray());
        Assert.Equal(variables.Select(variable => variable.Name()), Enumerable.Range(0, 3).Select(model.ColumnName));
        Assert.Equal((0.1 + 0.2, 1.0 / 3, 1.0 / 7), (model.ColumnLower[0], model.CoefficientsOf(0)[model.ColumnsOf(0).IndexOf(0)], model.RowUpper[0]));
    }

    [Fact]
    public void AProtoIsTakenUnlessItIsNotLinear()
    {
        var proto = new MPModelProto { Constraint = { new MPConstraintProto { LowerBound = 1, VarIndex = { 0, 1 }, Coefficient = { 1, 1 } } } };
        proto.Variable.Add([new() { LowerBound = 0, UpperBound = 1, IsInteger = true, ObjectiveCoefficient = 10 }, new() { LowerBound = 0, UpperBound = 1, IsInteger = true, ObjectiveCoefficient = 11 }]);
        string Refusal(Action<MPModelProto> change)
        {
            MPModelProto changed = proto.Clone();
            change(changed);
            return Assert.Throws<RegretDataException>(() => ImportedModel.From(changed)).Message;
        }

        // The first may cost 12 while the second costs 8.8.
        Assert.Equal(3.2, ImportedModel.From(proto).WithSpread(0.2).Solve().Regret, 9);
        Assert.Contains("\"x1\"", Assert.Throws<RegretDataException>(() => ImportedModel.From(proto).WithCosts(new Dictionary<string, Interval> { ["y1"] = (1, 2) })).Message);
        Assert.Contains("(SOS), one", Refusal(model => model.GeneralConstraint.Add(new MPGeneralConstraintProto { Name = "one", SosConstraint = new() })));
        Assert.Contains("indicator", Refusal(model => model.GeneralConstraint.Add(new MPGeneralConstraintProto { IndicatorConstraint = new() })));
        Assert.Contains("quadratic", Refusal(model => model.QuadraticObjective = new() { Qvar1Index = { 0 }, Qvar2Index = { 0 }, Coefficient = { 1 } }));
        Assert.Contains("Two variables are named x0", Refusal(model => model.Variable[1].Name = "x0"));
        Assert.Contains("a variable at each index", Refusal(model => model.Constraint[0].VarIndex[0] = 2));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheDerivedFormulationsAgreeWithEnumeration(bool onQuantities)
    {
        Interval[] profits = onQuantities ? Plant.OnAll : Plant.OnBinaries;
        using Solver solver = PlantInOrTools();
        var problem = ImportedModel.From(solver).WithCosts(Names.Zip(profits, KeyValuePair.Create));
        var master = (BendersMaster<ValueTable<string, double>, ValueTable<string, double>>)problem.BuildBendersMaster();
        (double bound, double[] plan) = (double.NegativeInfinity, [1, 0, 0, 0, 1, 0.5]);
        for (int round = 0; round < 30 && bound < Plant.RegretOf(plan, profits) - 1e-6; round++)
        {
            Assert.Equal(Plant.RegretOf(plan, profits), Optimum(problem.BuildAdversary(problem.SolutionOf(plan))).Value, 6);
            var evaluation = problem.Evaluate(problem.SolutionOf(plan));
            master.AddCut(evaluation.Rival, evaluation.WorstCase);
            (bound, plan) = Optimum(master.Formulation);
        }

        (double lph, double[] lphPlan) = Optimum(problem.BuildLph());
        Assert.Equal(Plant.LeastRegret(profits), bound, 6);
        Assert.True(lph >= Plant.RegretOf(lphPlan, profits) - 1e-6);
    }

    [Fact]
    public void DecisionsAreFixedAndOverruledByTheirOwnNames()
    {
        var problem = ImportedModel.Read(Case("import", "glpsol.mps"), ObjectiveSense.Maximize).WithCosts(Plant.Names("open[{0}]").Zip(Plant.OnBinaries, KeyValuePair.Create));

        SolveResult withBath = problem.Solve(new SolveOptions { Fixed = new Dictionary<string, double> { ["open[Bath]"] = 1, ["trucks"] = 2 } });
        AnalysisResult analysis = RegretSolver.Analyze(problem);

        Assert.Equal(Plant.LeastRegret(Plant.OnBinaries, plan => plan[3] == 1 && plan[4] == 2), withBath.Regret, 6);
        Assert.Equal((true, Plant.Sites.Length), (analysis.IsProven, analysis.Overrulings.Count));
    }

    // With x + y = 4 and both in [1, 3], a plan regrets max(x - 1, 3 - x) times 2 at worst, so 2 at best. The relaxation is exact at the corners.
    [Fact]
    public void LphIsTightWhereTheRivalsAreCorners()
    {
        string file = Write("m.lp", "min\n 2 x + 2 y\nst\n x + y = 4\nbounds\n 1 <= x <= 3\n 1 <= y <= 3\nend\n");

        Assert.Equal(2, Optimum(ImportedModel.Read(file).WithSpread(0.5).BuildLph()).Value, 6);
    }

    private static (double Value, double[] Columns) Optimum(Formulation formulation)
    {
        using Solver solver = Solver.CreateSolver("SCIP");
        IReadOnlyList<Variable> columns = formulation.LoadInto(solver);
        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        return (solver.Objective().Value(), [.. columns.Select(column => column.SolutionValue())]);
    }

    private static Solver PlantInOrTools()
    {
        Solver solver = Solver.CreateSolver("SCIP");
        Variable[] open = [.. Names[..4].Select(solver.MakeBoolVar)];
        (Variable trucks, Variable inflow) = (solver.MakeIntVar(0, 3, "trucks"), solver.MakeNumVar(0, double.PositiveInfinity, "inflow"));
        Constraint space = solver.MakeConstraint(4, 9, "space");
        Array.ForEach(open, site => space.SetCoefficient(site, Plant.Sizes[Array.IndexOf(Names, site.Name())]));
        solver.Add(inflow <= 2.5 * trucks);
        solver.Add(open.Sum() <= trucks + 1);
        solver.Maximize(100 + (12 * open[0]) + (9 * open[1]) + (7 * open[2]) + (5 * open[3]) - (4 * trucks) + (2 * inflow));
        return solver;
    }
}
