namespace RegretDsl.Regret;

/// <summary>A choice of nature, where the plan alone does not tell it.</summary>
/// <param name="Scenario">Its position among all combinations.</param>
/// <param name="Rises">For each of that scenario's uncertain intervals, how far it lies from its lower end towards its upper one, from 0 to 1.</param>
internal sealed record WorstCase(int Scenario, double[] Rises);
