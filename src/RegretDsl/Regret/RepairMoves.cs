using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RegretDsl.Solvers;

namespace RegretDsl.Regret;

/// <summary>Takes the flips of a move that keeps a plan feasible, and returns whether to go on.</summary>
internal delegate bool MoveVisitor(ReadOnlySpan<int> flips);

/// <summary>Enumerates short moves of a plan: flip one column, repair the rows that this breaks by further flips, then drop what has become redundant.</summary>
internal sealed class RepairMoves
{
    private const double Tolerance = 1e-9;

    private readonly Instance instance;
    private readonly SparseProgram program;
    private readonly ColumnView columns;
    private readonly (int Column, double Coefficient)[][] flippable;
    private readonly RowState[] states;
    private readonly bool[] isOne;
    private readonly bool[] isFlipped;
    private readonly List<int> flips = [];
    private double[] flipCosts = [];
    private MoveVisitor visit = _ => false;
    private int brokenRows;
    private int stepsLeft;
    private bool isDismissed;

    public RepairMoves(Instance instance, Func<int, bool> mayFlip)
    {
        (this.instance, program, columns) = (instance, instance.Program, instance.Columns);
        Seeds = [.. Enumerable.Range(0, instance.ColumnCount).Where(column => instance.IsFreeBinary(column) && mayFlip(column))];
        isFlipped = new bool[instance.ColumnCount];
        isOne = new bool[instance.ColumnCount];
        states = new RowState[program.RowCount];
        Array.Fill(isFlipped, true);
        Array.ForEach(Seeds, column => isFlipped[column] = false);
        flippable = [.. Enumerable.Range(0, program.RowCount).Select(row =>
            program.ColumnsOf(row).ToArray().Zip(program.CoefficientsOf(row).ToArray()).Where(entry => !isFlipped[entry.First]).ToArray())];
    }

    private int[] Seeds { get; }

    /// <summary>Visits moves of a plan.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="costs">What flipping each column costs; a chain is extended only while it costs less than the allowance.</param>
    /// <param name="allowance">See the costs.</param>
    /// <param name="maxRepairs">The most flips after the first one.</param>
    /// <param name="steps">The most flips to try for each first column.</param>
    /// <param name="visitor">Takes each move.</param>
    public void Visit(Plan plan, double[] costs, double allowance, int maxRepairs, int steps, MoveVisitor visitor)
    {
        (flipCosts, visit, isDismissed, brokenRows) = (costs, visitor, false, 0);
        Array.Clear(isOne);
        for (int row = 0; row < states.Length; row++)
        {
            states[row] = new(program.RowLower[row], program.RowUpper[row], 0);
        }

        for (int k = 0; k < plan.Columns.Length; k++)
        {
            isOne[plan.Columns[k]] = true;
            Shift(plan.Columns[k], plan.Values[k]);
        }

        brokenRows = states.Sum(state => state.BrokenSides);
        foreach (int seed in Seeds)
        {
            stepsLeft = steps;
            Try(seed, allowance, maxRepairs);
            if (isDismissed)
            {
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int column, double allowance, int repairsLeft)
    {
        Flip(column);
        allowance -= flipCosts[column];
        if (brokenRows == 0)
        {
            Complete();
        }
        else if (repairsLeft > 0 && allowance > 0)
        {
            int row = ShortestBrokenRow();
            bool mustRise = states[row].Activity < states[row].Lower;
            foreach ((int other, double coefficient) in flippable[row])
            {
                if (!isFlipped[other] && (coefficient > 0 != isOne[other]) == mustRise && !isDismissed && stepsLeft-- > 0)
                {
                    Try(other, allowance, repairsLeft - 1);
                }
            }
        }

        Unflip();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Complete()
    {
        int chain = flips.Count;
        isDismissed |= !visit(CollectionsMarshal.AsSpan(flips));
        for (int k = 0; k < chain && !isDismissed; k++)
        {
            foreach (int row in flips[k] >= 0 ? columns.RowsOf(flips[k]) : [])
            {
                // Only a covering row that is now covered twice can have freed a column.
                if (states[row].Activity == states[row].Lower + 1 && double.IsPositiveInfinity(states[row].Upper))
                {
                    DropRedundantIn(row);
                }
            }
        }

        if (flips.Count > chain)
        {
            isDismissed |= !visit(CollectionsMarshal.AsSpan(flips));
        }

        while (flips.Count > chain)
        {
            Unflip();
        }
    }

    private void DropRedundantIn(int row)
    {
        foreach ((int other, _) in flippable[row])
        {
            if (isOne[other] && !isFlipped[other] && instance.Upper[other] > 0 && flips.Count < Move.MaxFlips)
            {
                if (IsRedundant(other))
                {
                    Flip(other);
                }

                return;
            }
        }
    }

    private int ShortestBrokenRow()
    {
        int best = -1;
        foreach (int flip in flips)
        {
            foreach (int row in columns.RowsOf(Move.ColumnOf(flip)))
            {
                best = IsBroken(row) && (best < 0 || flippable[row].Length < flippable[best].Length) ? row : best;
            }
        }

        return Math.Max(0, best);
    }

    private bool IsBroken(int row) => states[row].BrokenSides > 0;

    private void Flip(int column)
    {
        flips.Add(isOne[column] ? ~column : column);
        isFlipped[column] = true;
        Shift(column, isOne[column] ? -1 : 1);
    }

    private void Unflip()
    {
        int column = Move.ColumnOf(flips[^1]);
        flips.RemoveAt(flips.Count - 1);
        isFlipped[column] = false;
        Shift(column, isOne[column] ? 1 : -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shift(int column, double amount)
    {
        ReadOnlySpan<int> rows = columns.RowsOf(column);
        ReadOnlySpan<double> coefficients = columns.CoefficientsOf(column);
        (RowState[] all, int broken) = (states, brokenRows);
        for (int k = 0; k < rows.Length; k++)
        {
            ref RowState state = ref all[rows[k]];
            broken -= state.BrokenSides;
            state.Activity += amount * coefficients[k];
            broken += state.BrokenSides;
        }

        brokenRows = broken;
    }

    private bool IsRedundant(int column)
    {
        ReadOnlySpan<int> rows = columns.RowsOf(column);
        ReadOnlySpan<double> coefficients = columns.CoefficientsOf(column);
        for (int k = 0; k < rows.Length; k++)
        {
            if ((states[rows[k]] with { Activity = states[rows[k]].Activity - coefficients[k] }).BrokenSides > 0)
            {
                return false;
            }
        }

        return true;
    }

    private record struct RowState(double Lower, double Upper, double Activity)
    {
        // A number, so that counting takes no branch.
        public readonly int BrokenSides
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => (Activity < Lower - Tolerance ? 1 : 0) + (Activity > Upper + Tolerance ? 1 : 0);
        }
    }
}
