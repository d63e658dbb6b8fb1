using System.Collections;
using System.Runtime.CompilerServices;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Knapsack;

/// <summary>One thread's depth-first search of the open branches. It only bounds: the judge finds the regret of every plan that survives.</summary>
internal sealed class CellSearch(PriceLadder ladder, OpenBranches open, Ledger ledger, Judge judge, CellLimits limits, Deadline deadline)
{
    private const int NodeWork = 10;
    private const int FirstFront = 32;
    private const int Growth = 4;
    private const int WorkBetweenLooks = 20_000;

    private readonly Item[] items = ladder.Items.All;
    private readonly PlayerBound player = new(limits);
    private readonly RoundingLoss adversary = new(limits);
    private readonly bool[] path = new bool[ladder.Items.All.Length];
    private readonly List<Branch> rest = [];
    private CellKnapsack? knapsack;
    private Branch branch = Branch.Root(-1, 0);
    private BitArray? pathWhenStopped;
    private int[] order = [];
    private int fixedCount;
    private Change[] packing = [];
    private Adversity root;
    private double cutoff;
    private long ownWork;
    private long nextLook;
    private long turnEnds;
    private int playerFront;
    private long growsAt;

    private long Work => ownWork + adversary.Work;

    public void Run()
    {
        while (!deadline.IsReached && open.Take(Work < turnEnds ? branch.Cell : null) is { } next)
        {
            try
            {
                Search(next);
            }
            catch
            {
                open.Abandon(next.Bound);
                throw;
            }
            finally
            {
                open.HandBack(next, rest);
                rest.Clear();
            }

            if (Work >= turnEnds)
            {
                open.PublishBound();
            }
        }
    }

    private void Search(Branch next)
    {
        cutoff = ledger.Cutoff;
        if (next.Bound >= cutoff)
        {
            return;
        }

        if (next.Cell != branch.Cell || Work >= turnEnds)
        {
            long preparation = next.Cell == branch.Cell ? 0 : Prepare(next.Cell);
            turnEnds = Work + (limits.Turn * (1 + (preparation / 50_000)));
        }

        (branch, pathWhenStopped, nextLook) = (next, null, Math.Min(nextLook, Math.Min(growsAt, turnEnds)));
        Explore(0, knapsack!.Constant, knapsack.Room, root);
    }

    /// <summary>Returns the work done.</summary>
    private long Prepare(int cell)
    {
        var opened = knapsack = new CellKnapsack(ladder, cell);
        double price = ladder.Rungs[cell].Price;

        // Items that the adversary flips cheaply shrink the loss, and those that the player flips dearly hardly branch.
        double Lateness(int item)
        {
            double reduced = opened.ReducedGain(item);
            return (Math.Abs(items[item].ProfitIf(reduced > 0) - (price * items[item].Weight)) + 1) / (Math.Abs(reduced) + 1);
        }

        order = [.. opened.Free.OrderBy(item => items[item].Fixed is null ? Lateness(item) : -1)];
        fixedCount = order.Count(item => items[item].Fixed is not null);
        packing = Array.ConvertAll(order, item => new Change(items[item].Weight, opened.Gains[item]));
        root = adversary.Prepare(ladder, cell, order);
        return (NodeWork * order.Length) + PreparePlayer(Math.Min(FirstFront, limits.PlayerFront));
    }

    // Most cells are done sooner than a long front is built, so it grows only once the search has cost as much.
    private long PreparePlayer(int longestFront)
    {
        long work = player.Prepare(knapsack!, items, order, cutoff - knapsack!.Relaxed + knapsack.MostLoss, longestFront);
        (playerFront, growsAt) = (longestFront, longestFront < limits.PlayerFront ? Work + (Growth * work) : long.MaxValue);
        return work;
    }

    /// <param name="depth">How many items are decided.</param>
    /// <param name="value">The cell's constant, less their gains.</param>
    /// <param name="room">What they leave the player.</param>
    /// <param name="adversity">What they leave the adversary.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Explore(int depth, double value, long room, in Adversity adversity)
    {
        if (depth == order.Length)
        {
            Settle(value - adversity.Loss);
            return;
        }

        (long weight, double gain) = packing[depth];
        double needed = value - adversity.Loss - cutoff;
        double ifLeft = value - player.MostGain(depth + 1, room, needed);
        double ifPacked = weight > room ? double.PositiveInfinity : value - gain - player.MostGain(depth + 1, room - weight, needed - gain);
        bool packs = ifPacked < ifLeft;
        for (int child = 0; child < 2; child++, packs = !packs)
        {
            double lossless = packs ? ifPacked : ifLeft;
            if (lossless - adversity.Loss >= cutoff || !branch.Allows(depth, packs) || (depth < fixedCount && items[order[depth]].Fixed != packs))
            {
                continue;
            }

            ownWork += NodeWork;
            if (depth >= branch.Depth && MustStop())
            {
                rest.Add(new(branch.Cell, depth + 1, pathWhenStopped!, packs, Math.Max(branch.Bound, lossless - adversity.Loss)));
            }
            else if (adversary.Decide(adversity, depth, packs, out Adversity next) && lossless - next.Loss < cutoff)
            {
                path[depth] = packs;
                Explore(depth + 1, packs ? value - gain : value, packs ? room - weight : room, next);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MustStop()
    {
        if (Work >= nextLook && pathWhenStopped is null)
        {
            LookUp();
        }

        return pathWhenStopped is not null;
    }

    private void LookUp()
    {
        cutoff = ledger.Cutoff;
        if (Work >= growsAt)
        {
            PreparePlayer(Math.Min(Growth * playerFront, limits.PlayerFront));
        }

        nextLook = Math.Min(growsAt, Work + Math.Min(WorkBetweenLooks, limits.Turn));
        if (deadline.IsReached || (Work >= turnEnds && open.WaitingCount < limits.WaitingBranches))
        {
            pathWhenStopped = new(path);
        }
    }

    private void Settle(double bound)
    {
        Plan plan = knapsack!.PlanOf(order.Where((_, depth) => path[depth]));
        if (!ledger.Limits.Admit(plan))
        {
            return;
        }

        Assessment assessment = judge.Assess(plan, deadline, ledger.Findings.Regret);
        ledger.Offer(assessment);
        cutoff = ledger.Cutoff;
        ownWork += NodeWork * NodeWork * order.Length;
        if (assessment.AtLeast < cutoff)
        {
            open.Abandon(Math.Max(bound, assessment.AtLeast));
        }
    }
}
