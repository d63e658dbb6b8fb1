using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Trees;

/// <summary>Solves a spanning tree without other rows, piece by piece. Each piece's bound is raised in stages, so that there is one at any moment.</summary>
internal sealed class TreeMethod(Instance instance, GraphConstraint tree, Func<PlanLimits, Remainder?> split, PlanLimits limits) : IDirectMethod
{
    // A first stage closes this share of a piece's gap. Later ones adapt, so that each takes a few times the work of the last.
    private const double FirstStride = 0.1;
    private const int SmallPiece = 150;
    private const int PolishRounds = 10;
    private const double SecondsBetweenReports = 0.1;

    public IDirectMethod? Within(PlanLimits plans) => plans.Rows.Count == 0 ? new TreeMethod(instance, tree, split, plans) : null;

    public void Solve(Ledger ledger, Func<Judge> newJudge, int threads, Deadline deadline)
    {
        if (split(limits) is not { } whole)
        {
            return;
        }

        TreePiece[] pieces = [.. whole.Pieces.OrderBy(piece => piece.Count)];
        Precision precision = instance.Precision;
        double RoundUp(double bound) => precision.IsWhole ? precision.RoundUp(bound) : bound;
        PieceSearch NewSearch() => new(tree.EdgeColumns.Length, RoundUp, precision.IsWhole ? precision.Step : 0, deadline);
        PieceSearch first = NewSearch();
        PieceResult[] results = Array.ConvertAll(pieces, first.Glance);
        using Judge judge = newJudge();
        Deadline nextReport = deadline.Within(0);
        void Report(bool isDue)
        {
            if (isDue || nextReport.IsReached)
            {
                Plan plan = Plan.OfOnes(whole.Taken.Concat(results.SelectMany(result => result.Taken)).Select(edge => tree.EdgeColumns[edge]));
                ledger.Offer(judge.Assess(plan, Deadline.Never));
                ledger.RaiseBound(whole.Value + results.Sum(result => Math.Min(result.Bound, result.Value)));
                nextReport = Deadline.Never.Within(SecondsBetweenReports);
            }
        }

        // The piece that has had least work goes next.
        var waiting = new PriorityQueue<(int Piece, double Stride, long Work), long>(
            Enumerable.Range(0, pieces.Length).Where(k => !results[k].IsSolved).Select(k => ((k, FirstStride * (results[k].Value - results[k].Bound), 0L), (long)pieces[k].Count)));
        void Advance(PieceSearch search)
        {
            while (!deadline.IsReached && Next() is (int k, double stride, long lastWork))
            {
                PieceResult result = results[k];
                for (int round = 0; round < PolishRounds && pieces[k].Count > SmallPiece && !deadline.IsReached; round++)
                {
                    result = search.Polish(pieces[k], result);
                    Note(k, result);
                }

                long before = search.Work;
                double known = result.Bound;
                result = search.Search(pieces[k], result, known + Math.Max(stride, precision.Step));
                Note(k, result);
                long work = search.Work - before;
                lock (waiting)
                {
                    if (!result.IsSolved && result.Bound > known)
                    {
                        waiting.Enqueue((k, stride * (work > 4 * lastWork && lastWork > 0 ? 0.7 : work < 2 * lastWork ? 1.5 : 1), work), work);
                    }
                }
            }
        }

        void Note(int piece, PieceResult result)
        {
            lock (waiting)
            {
                results[piece] = result;
                Report(isDue: false);
            }
        }

        (int Piece, double Stride, long Work)? Next()
        {
            lock (waiting)
            {
                return waiting.TryDequeue(out var next, out _) ? next : null;
            }
        }

        Report(isDue: true);
        Worker[] others = [.. Enumerable.Range(1, Math.Max(0, Math.Min(threads, waiting.Count) - 1)).Select(_ => new Worker(() => Advance(NewSearch())))];
        Advance(first);
        Array.ForEach(others, worker => worker.Wait(Timeout.InfiniteTimeSpan));
        Report(isDue: true);
    }
}
