using Google.OrTools.LinearSolver;
using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests.Uncertain;

/// <summary>The truth about a small model: nature's extreme points listed outright, the best objective at each, and one MILP, all on CBC.</summary>
internal sealed class ExtremePoints
{
    private readonly UncertainModel model;
    private readonly double sign;

    public ExtremePoints(UncertainModel model)
    {
        (this.model, sign) = (model, model.Maximize ? -1 : 1);
        Scale = model.Intervals.SelectMany(interval => new[] { interval.Lower, interval.Upper }).Concat(model.Scenarios.SelectMany(one => one.Costs.Select(term => term.Cost))).Max(Math.Abs) + 1e-9;
        Points = [.. Enumerable.Range(0, model.Scenarios.Count).SelectMany(scenario => Corners(scenario).Select(values => (scenario, values, Best(scenario, values))))];
    }

    /// <summary>The size of a typical cost.</summary>
    public double Scale { get; }

    /// <summary>With the minimised best objective, which is NaN where there is no plan.</summary>
    public (int Scenario, double[] Values, double Best)[] Points { get; }

    public double Minimised(int scenario, IReadOnlyList<double> values, IReadOnlyList<double> plan) =>
        Form(scenario, values) is var (constant, costs) ? constant + costs.Zip(plan, (cost, amount) => cost * amount).Sum() : 0;

    public double Regret(IReadOnlyList<double> plan, Criterion criterion, int? scenario = null) => Points
        .Where(point => scenario is null || point.Scenario == scenario)
        .Max(point => (Minimised(point.Scenario, point.Values, plan) - point.Best) / (criterion == Criterion.Relative ? Math.Abs(point.Best) : 1));

    /// <summary>The least regret, over all scenarios or one, perhaps with the common columns fixed; NaN without a plan.</summary>
    public double Least(Criterion criterion, int? scenario = null, IReadOnlyList<double>? common = null, (int Column, double Value)? fix = null)
    {
        if (Array.Exists(Points, point => double.IsNaN(point.Best)))
        {
            return double.NaN;
        }

        using Solver solver = Load(scenario, out Variable[] columns);
        for (int column = 0; column < columns.Length && common is not null; column++)
        {
            if (model.Columns[column].Scenario == Uncertainty.Common)
            {
                columns[column].SetBounds(common[column], common[column]);
            }
        }

        if (fix is var (fixedColumn, value))
        {
            columns[fixedColumn].SetBounds(value, value);
        }

        Variable regret = solver.MakeNumVar(0, double.PositiveInfinity, "");
        foreach ((int at, double[] values, double best) in Points.Where(point => scenario is null || point.Scenario == scenario))
        {
            (double constant, double[] costs) = Form(at, values);
            Constraint row = solver.MakeConstraint(double.NegativeInfinity, (best - constant) / Scale);
            row.SetCoefficient(regret, criterion == Criterion.Relative ? -Math.Abs(best) / Scale / 100 : -1);
            columns.Zip(costs).ToList().ForEach(term => row.SetCoefficient(term.First, term.Second / Scale));
        }

        solver.Minimize(regret);
        return Optimum(solver) * (criterion == Criterion.Relative ? 0.01 : Scale);
    }

    /// <summary>The least that a plan's greatest minimised objective can be.</summary>
    public double LeastWorst()
    {
        using Solver solver = Load(null, out Variable[] columns);
        Variable worst = solver.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "");
        foreach ((double constant, double[] costs) in Points.Select(point => Form(point.Scenario, point.Values)))
        {
            Constraint row = solver.MakeConstraint(double.NegativeInfinity, -constant / Scale);
            row.SetCoefficient(worst, -1);
            columns.Zip(costs).ToList().ForEach(term => row.SetCoefficient(term.First, term.Second / Scale));
        }

        solver.Minimize(worst);
        return Optimum(solver) * Scale;
    }

    public bool Allows(int scenario, IReadOnlyList<double> values) =>
        Faces(scenario).TrueForAll(face => face.Normal.Zip(values, (weight, value) => weight * value).Sum() <= face.Side + (1e-7 * Scale * face.Normal.Max(Math.Abs)));

    public bool IsFeasible(IReadOnlyList<double> plan, int? scenario = null) => model.Rows.Where(row => Holds(row.Scenario, scenario)).All(row =>
        row.Row.Columns.Select((column, k) => row.Row.Coefficients[k] * plan[column]).Sum() is var sum && sum >= row.Row.Lower - 1e-4 && sum <= row.Row.Upper + 1e-4);

    private static bool Holds(int owner, int? scenario) => scenario is null || owner == Uncertainty.Common || owner == scenario;

    private static double Optimum(Solver solver)
    {
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        return solver.Solve(parameters) == Solver.ResultStatus.OPTIMAL ? solver.Objective().Value() : double.NaN;
    }

    private static IEnumerable<int[]> Subsets(int count, int size) =>
        size == 0 ? [[]] : Enumerable.Range(0, count).SelectMany(last => Subsets(last, size - 1).Select(rest => (int[])[.. rest, last]));

    private static double[]? Intersection((double[] Normal, double Side)[] faces)
    {
        double[][] rows = Array.ConvertAll(faces, face => face.Normal.Append(face.Side).Select(value => value / face.Normal.Max(Math.Abs)).ToArray());
        for (int k = 0; k < rows.Length; k++)
        {
            int pivot = Enumerable.Range(k, rows.Length - k).MaxBy(row => Math.Abs(rows[row][k]));
            if (!(Math.Abs(rows[pivot][k]) > 1e-9))
            {
                return null;
            }

            (rows[k], rows[pivot]) = (rows[pivot], rows[k]);
            double[] unit = Array.ConvertAll(rows[k], value => value / rows[k][k]);
            rows = [.. rows.Select((row, at) => at == k ? unit : row.Zip(unit, (value, other) => value - (row[k] * other)).ToArray())];
        }

        return Array.ConvertAll(rows, row => row[^1]);
    }

    private List<(double[] Normal, double Side)> Faces(int scenario)
    {
        IEnumerable<SparseRow> rows = model.Intervals.Select((interval, k) => new SparseRow([k], [1], interval.Lower, interval.Upper))
            .Concat(model.Assumptions.Where(one => Holds(one.Scenario, scenario) && one.Row.Columns.Length > 0).Select(one => one.Row));
        double[] Normal(SparseRow row, int side) => [.. model.Intervals.Select((_, k) => Array.IndexOf(row.Columns, k) is >= 0 and int at ? side * row.Coefficients[at] : 0)];
        return [.. rows.SelectMany(row => new[] { (Normal(row, 1), row.Upper), (Normal(row, -1), -row.Lower) }).Where(face => double.IsFinite(face.Item2))];
    }

    private IEnumerable<double[]> Corners(int scenario)
    {
        List<(double[] Normal, double Side)> faces = Faces(scenario);
        return Subsets(faces.Count, model.Intervals.Count).Select(chosen => Intersection(Array.ConvertAll(chosen, k => faces[k]))).OfType<double[]>()
            .Where(values => Allows(scenario, values)).DistinctBy(values => string.Join(' ', values.Select(value => Math.Round(value / Scale, 7) + 0.0)));
    }

    private (double Constant, double[] Costs) Form(int scenario, IReadOnlyList<double> values)
    {
        ScenarioObjective objective = model.Scenarios[scenario];
        ILookup<int, double> terms = objective.Costs.Concat(objective.Exposures.Select(term => (term.Column, Cost: term.Factor * values[term.Interval]))).ToLookup(term => term.Column, term => sign * term.Cost);
        return ((sign * objective.Constant) + terms[Exposure.NoColumn].Sum(), [.. model.Columns.Select((_, column) => terms[column].Sum())]);
    }

    private double Best(int scenario, double[] values)
    {
        using Solver solver = Load(scenario, out Variable[] columns);
        (double constant, double[] costs) = Form(scenario, values);
        columns.Zip(costs).ToList().ForEach(term => solver.Objective().SetCoefficient(term.First, 1000 * term.Second / Scale));
        return constant + (Optimum(solver) * Scale / 1000);
    }

    private Solver Load(int? scenario, out Variable[] columns)
    {
        var solver = Solver.CreateSolver("CBC");
        Variable[] made = columns = [.. model.Columns.Select(column => solver.MakeVar(column.Lower, column.Upper, column.IsInteger, ""))];
        foreach ((SparseRow row, _) in model.Rows.Where(row => Holds(row.Scenario, scenario)))
        {
            Constraint constraint = solver.MakeConstraint(row.Lower, row.Upper);
            row.Columns.Zip(row.Coefficients).ToList().ForEach(term => constraint.SetCoefficient(made[term.First], term.Second));
        }

        return solver;
    }
}
