using System.ComponentModel;

namespace RegretDsl.Modeling;

/// <summary>For generated code: takes the objective of one scenario.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScenarioCosts
{
    private readonly ClassicalBuilder model;
    private readonly IntervalTable intervals;
    private readonly List<(int Column, double Cost)> costs = [];
    private readonly List<Exposure> exposures = [];
    private double constant;

    internal ScenarioCosts(ClassicalBuilder model, IntervalTable intervals) => (this.model, this.intervals) = (model, intervals);

    /// <summary>Adds a constant.</summary>
    public void AddConstant(double constant) => this.constant += model.CountCost(constant, Exposure.NoColumn);

    /// <summary>Adds a certain term.</summary>
    public void AddCost(double coefficient, int column)
    {
        if (model.CountCost(coefficient, column) != 0)
        {
            costs.Add((column, coefficient));
        }
    }

    /// <summary>Adds <c>factor * parameter[position] * column</c>.</summary>
    public void AddIntervalCost(double factor, Family parameter, int position, int column)
    {
        if (model.CountCost(factor, column) != 0)
        {
            exposures.Add(new Exposure(intervals.NumberOf(parameter, position), column, factor));
        }
    }

    /// <summary>Adds <c>factor * parameter[position]</c>.</summary>
    public void AddIntervalConstant(double factor, Family parameter, int position) => AddIntervalCost(factor, parameter, position, Exposure.NoColumn);

    internal ScenarioObjective Build(string name, Interval[] values) => ScenarioObjective.Of(name, constant, costs, Exposure.Merged(exposures), values);
}
