using System.Runtime.CompilerServices;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Knapsack;

/// <summary>
/// Dynamic programming over undominated (weight, profit) states, outwards from the greedy solution's break item, pruned by
/// LP bounds (the expanding core of Pisinger's minknap). Neither weights nor profits need be whole.
/// </summary>
internal sealed class KnapsackAdversary(KnapsackStructure knapsack) : IAdversary
{
    private const int MaxChanges = 4_000_000;
    private const int QuickChanges = 5_000;

    private readonly List<(int Item, int Previous)> changes = [];
    private List<State> states = [];
    private List<State> merged = [];
    private State best;
    private double toBeat;

    public Response Respond(Query query, Deadline deadline)
    {
        double[] weights = knapsack.Weights;
        double[] profits = knapsack.Profits(query.Costs);
        int[] order = [.. Enumerable.Range(0, weights.Length).Where(item => profits[item] > 0 && weights[item] <= knapsack.Capacity)];
        double[] rates = Array.ConvertAll(order, item => -profits[item] / weights[item]);
        Array.Sort(rates, order);

        var greedy = new State(0, 0, -1);
        int packed = 0;
        for (; packed < order.Length && greedy.Weight + weights[order[packed]] <= knapsack.Capacity; packed++)
        {
            greedy = new(greedy.Weight + weights[order[packed]], greedy.Profit + profits[order[packed]], -1);
        }

        Response response = Response.Before(query);
        double emptyCost = knapsack.PlanOf([]).Cost(query.Costs);
        (best, toBeat) = (greedy, Math.Max(greedy.Profit, emptyCost - response.Value));
        changes.Clear();
        states.Clear();
        states.Add(greedy);
        int added = packed, removed = packed - 1;
        while (states.Count > 0 && (added < order.Length || removed >= 0))
        {
            if (changes.Count > (query.Effort == Effort.Quick ? QuickChanges : MaxChanges) || emptyCost - toBeat <= query.Enough || deadline.IsReached)
            {
                return response.With(BestPlan(order, packed), query);
            }

            bool adds = removed < 0 || (added < order.Length && added - packed <= packed - 1 - removed);
            int item = order[adds ? added++ : removed--];
            double sign = adds ? 1 : -1;
            Extend(item, sign * weights[item], sign * profits[item], added < order.Length ? -rates[added] : 0, removed >= 0 ? -rates[removed] : double.PositiveInfinity, query.Step);
        }

        response = response.With(BestPlan(order, packed), query);
        return response.WithBound(response.Value - query.Step);
    }

    public void Dispose()
    {
    }

    /// <summary>Merges the states with their copies in which one item is changed, by rising weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(int item, double weight, double profit, double addRate, double removeRate, double step)
    {
        merged.Clear();
        double highestProfit = double.NegativeInfinity;
        for (int plain = 0, changed = 0; plain < states.Count || changed < states.Count;)
        {
            bool isChanged = plain == states.Count || (changed < states.Count && states[changed].Weight + weight < states[plain].Weight);
            State state = isChanged ? states[changed++] : states[plain++];
            state = isChanged ? new(state.Weight + weight, state.Profit + profit, state.LastChange) : state;
            if (state.Profit <= highestProfit)
            {
                continue;
            }

            highestProfit = state.Profit;
            double room = knapsack.Capacity - state.Weight;
            bool isRecord = room >= 0 && state.Profit > toBeat;
            if (!isRecord && state.Profit + (room * (room >= 0 ? addRate : removeRate)) < toBeat + step)
            {
                continue;
            }

            if (isChanged)
            {
                changes.Add((item, state.LastChange));
                state = state with { LastChange = changes.Count - 1 };
            }

            if (isRecord)
            {
                (best, toBeat) = (state, state.Profit);
            }

            merged.Add(state);
        }

        (states, merged) = (merged, states);
    }

    private Plan BestPlan(int[] order, int packed)
    {
        var items = new HashSet<int>(order[..packed]);
        for (int change = best.LastChange; change >= 0; change = changes[change].Previous)
        {
            if (!items.Remove(changes[change].Item))
            {
                items.Add(changes[change].Item);
            }
        }

        return knapsack.PlanOf(items);
    }

    private readonly record struct State(double Weight, double Profit, int LastChange);
}
