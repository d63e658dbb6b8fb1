using System.Runtime.CompilerServices;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Assignment;

/// <summary>The Hungarian method: each job in turn is placed along a shortest augmenting path, under prices that keep every length non-negative.</summary>
internal sealed class MatchingAdversary(MatchingStructure matching) : IAdversary
{
    private const int None = -1;

    private readonly double[] prices = new double[matching.PlaceCount];
    private readonly double[] distances = new double[matching.PlaceCount];
    private readonly bool[] isSettled = new bool[matching.PlaceCount];
    private readonly (int Job, int Column)[] reachedBy = new (int, int)[matching.PlaceCount];
    private readonly int[] jobAt = new int[matching.PlaceCount];
    private readonly int[] columnOf = new int[matching.Jobs.Length];

    public Response Respond(Query query, Deadline deadline)
    {
        Response response = Response.Before(query);
        double[] costs = matching.Free.Select(query.Costs);
        Array.Clear(prices);
        Array.Fill(jobAt, None);
        Array.Fill(columnOf, None);
        for (int job = 0; job < columnOf.Length; job++)
        {
            if (deadline.IsReached || !Place(job, costs))
            {
                return response;
            }
        }

        var values = new double[costs.Length];
        Array.ForEach(columnOf, column => values[column] = 1);
        response = response.With(Plan.From(matching.Free.Expand(values)), query);
        return response.WithBound(response.Value - query.Step);
    }

    public void Dispose()
    {
    }

    /// <summary>Returns false if the jobs so far cannot all be placed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Place(int newJob, double[] costs)
    {
        Array.Fill(distances, double.PositiveInfinity);
        Array.Clear(isSettled);
        int place = Scan(newJob, 0, costs);
        while (place != None && jobAt[place] != None)
        {
            isSettled[place] = true;
            place = Scan(jobAt[place], distances[place] - costs[columnOf[jobAt[place]]] - prices[place], costs);
        }

        if (place == None)
        {
            return false;
        }

        for (int other = 0; other < prices.Length; other++)
        {
            prices[other] += isSettled[other] ? distances[place] - distances[other] : 0;
        }

        while (place != None)
        {
            (int job, int column) = reachedBy[place];
            (jobAt[place], place) = (job, columnOf[job] == None ? None : matching.PlaceOf[columnOf[job]]);
            columnOf[job] = column;
        }

        return true;
    }

    /// <summary>Follows a job's columns, and returns the nearest place that is not settled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Scan(int job, double start, double[] costs)
    {
        int[] placeOf = matching.PlaceOf;
        foreach (int column in matching.Jobs[job])
        {
            int place = placeOf[column];
            double distance = start + costs[column] + prices[place];
            if (distance < distances[place] && !isSettled[place])
            {
                (distances[place], reachedBy[place]) = (distance, (job, column));
            }
        }

        (int nearest, double least) = (None, double.PositiveInfinity);
        for (int place = 0; place < distances.Length; place++)
        {
            if (distances[place] < least && !isSettled[place])
            {
                (nearest, least) = (place, distances[place]);
            }
        }

        return nearest;
    }
}
