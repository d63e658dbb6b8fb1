namespace RegretDsl;

/// <summary>A plan, and each scenario's own best plan, against every scenario.</summary>
/// <param name="Names">The scenarios, in the order of the data; a combination lists its members with commas.</param>
/// <param name="Rows">The plan first, then the scenarios' own plans, as far as the time allowed.</param>
public sealed record ScenarioTable(IReadOnlyList<string> Names, IReadOnlyList<ScenarioRow> Rows);

/// <summary>One plan against every scenario. An entry is NaN where the time ran out.</summary>
/// <param name="BestIn">The scenario in which the plan is best, with intervals at their midpoints; null for the plan that was chosen or given.</param>
/// <param name="Objectives">By scenario, with intervals at their worst case there; NaN where the plan is infeasible.</param>
/// <param name="Regrets">By scenario, under the solve's criterion; infinity where the plan is infeasible.</param>
public sealed record ScenarioRow(int? BestIn, IReadOnlyList<double> Objectives, IReadOnlyList<double> Regrets);
