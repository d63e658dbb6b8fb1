using RegretDsl.Modeling;
using RegretDsl.Solvers;

namespace RegretDsl.Methods.Tests.Uncertain;

/// <summary>Draws small models that mix shared intervals, quantities, choices of one, scenarios, recourse and assumptions.</summary>
internal sealed class RandomUncertainModels(Random random)
{
    private const int Common = Uncertainty.Common;

    private readonly UncertainModel model = new() { Maximize = random.Next(3) == 0 };
    private readonly double unit = new[] { 1, 1, 1, 0.01, 1.0 / 3, 1e6 }[random.Next(6)];

    public static UncertainModel Draw(int seed, int? scenarios = null) => new RandomUncertainModels(new Random(seed)).Build(scenarios);

    /// <summary>Four jobs for four or five places, where a job's interval counts differently in each place; if they are alike, as every other job's does.</summary>
    public static UncertainModel Assignment(int seed, bool areAlike = false)
    {
        var random = new Random(seed);
        var model = new UncertainModel { Maximize = seed % 3 == 0 };
        int jobs = 4, places = jobs + (seed % 2);
        model.Columns.AddRange(Enumerable.Repeat((0.0, 1.0, true, Common), jobs * places));
        int[] columns = [.. Enumerable.Range(0, model.Columns.Count)];
        model.Rows.AddRange(columns.GroupBy(column => column / places).Select(job => (NumericModel.Row(job.Key == 0 ? 0 : 1, job.Select(column => (column, 1.0)), 1), Common)));
        model.Rows.AddRange(columns.GroupBy(column => column % places).Select(place => (NumericModel.Row(0, place.Select(column => (column, 1.0)), 1), Common)));
        model.Intervals.AddRange(Enumerable.Range(0, jobs).Select(_ => random.Next(-3, 10) is var low ? new Interval(low, low + random.Next(1, 12)) : default));
        (int Cost, int Weight)[] drawn = [.. columns.Select(_ => (random.Next(4), areAlike ? random.Next(1, 9) * (model.Maximize ? -1 : 1) : random.Next(-1, 6)))];
        (int Cost, int Weight) At(int column) => drawn[areAlike && random.Next(60) > 0 ? column % places : column];
        model.Scenarios.Add(new("", 0, [.. columns.Select(column => (column, (double)At(column).Cost))], [.. columns.Select(column => new Exposure(column / places, column, At(column).Weight))]));
        return model;
    }

    private UncertainModel Build(int? scenarioCount)
    {
        int scenarios = scenarioCount ?? (random.Next(2) == 0 ? 1 : random.Next(2, 4));
        int[][] choices = [.. Enumerable.Range(0, random.Next(3)).Select(_ => AddChoice())];
        int[] common = [.. choices.SelectMany(choice => choice), .. Enumerable.Range(0, random.Next(2, 5)).Select(_ => AddColumn(Common, random.Next(5)))];
        int[] recourseKinds = scenarios == 1 ? [] : [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.Next(5))];
        AddBudget(common, Common);

        // Each use of an interval: which of a scenario's columns it multiplies.
        int width = common.Length + recourseKinds.Length;
        int[][] uses = [.. Enumerable.Range(0, random.Next(scenarios == 1 ? 1 : 0, 5)).Select(k => k < choices.Length && random.Next(3) > 0 ? choices[k] : Some(width, random.Next(1, 4)))];
        model.Intervals.AddRange(uses.Select(_ => random.Next(-2, 12) is var low ? new Interval(low * unit, (low + random.Next(0, 10)) * unit) : default));
        double constant = random.Next(4) == 0 ? 0 : random.Next(40, 400) * unit;
        bool differInRows = random.Next(2) == 0;
        for (int scenario = 0; scenario < scenarios; scenario++)
        {
            int[] columns = [.. common, .. recourseKinds.Select(kind => AddColumn(scenario, kind))];
            if (scenarios > 1 && (differInRows || recourseKinds.Length > 0))
            {
                AddBudget(columns, scenario);
            }

            IEnumerable<Exposure> TermsOf(int[] use, int interval) => use.Select(k => columns[k]).Concat(random.Next(5) == 0 ? [Exposure.NoColumn] : [])
                .Select(column => new Exposure(interval, column, random.Next(1, 4) * (random.Next(6) == 0 ? -1 : 1)));
            model.Scenarios.Add(new(scenarios == 1 ? "" : $"s{scenario}", constant, [.. columns.Select(column => (column, random.Next(-2, 10) * unit))], [.. uses.SelectMany(TermsOf)]));
        }

        for (int count = uses.Length > 1 ? random.Next(-2, 3) : 0; count > 0; count--)
        {
            AddAssumption(scenarios > 1 && random.Next(4) == 0 ? random.Next(scenarios) : Common);
        }

        return model;
    }

    private int[] Some(int among, int count) => [.. Enumerable.Range(0, among).OrderBy(_ => random.Next()).Take(count)];

    private int AddColumn(int scenario, int kind)
    {
        model.Columns.Add(kind < 3 ? (0, 1, true, scenario) : (random.Next(4) == 0 ? -1 : 0, random.Next(2, 6), kind == 3, scenario));
        return model.Columns.Count - 1;
    }

    private int[] AddChoice()
    {
        int[] columns = [.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => AddColumn(Common, 0))];
        model.Rows.Add((NumericModel.Row(random.Next(3) == 0 ? 0 : 1, columns.Select(column => (column, 1.0)), 1), Common));
        return columns;
    }

    private void AddBudget(int[] columns, int scenario)
    {
        (int Column, double Weight)[] terms = [.. columns.Select(column => (column, (double)random.Next(0, 7)))];
        double side = Math.Round(terms.Sum(term => term.Weight * model.Columns[term.Column].Upper) * (0.2 + (0.3 * random.NextDouble())));
        model.Rows.Add((model.Maximize ? NumericModel.Row(double.NegativeInfinity, terms, side) : NumericModel.Row(side, terms, double.PositiveInfinity), scenario));
    }

    // A budget of rises, or a weighted row on the values. One allowed point is kept in all of them.
    private void AddAssumption(int scenario)
    {
        int[] tied = Array.FindAll(Some(model.Intervals.Count, random.Next(2, 5)), k => model.Intervals[k].Width > 0);
        bool isBudget = random.Next(2) == 0;
        (int Interval, double Weight)[] terms = [.. tied.Select(k => (k, isBudget ? 1 / model.Intervals[k].Width : random.Next(-2, 4)))];
        double At(double rise) => terms.Sum(term => term.Weight * (model.Intervals[term.Interval].Lower + (rise * model.Intervals[term.Interval].Width)));
        SparseRow row = isBudget ? NumericModel.Row(double.NegativeInfinity, terms, At(0) + (random.Next(2, 5) / 2.0))
            : random.Next(3) == 0 ? NumericModel.Row(At(0.25), terms, At(0.25))
            : NumericModel.Row(At(0.25) - (random.Next(3) * unit), terms, double.PositiveInfinity);
        model.Assumptions.Add(new($"assumption[{model.Assumptions.Count}]", row, scenario));
    }
}
