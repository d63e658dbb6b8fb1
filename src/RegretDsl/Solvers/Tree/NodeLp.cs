using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RegretDsl.Solvers.Tree;

/// <summary>
/// The relaxation at a node. Its tableau holds only the rows that have been broken and the columns that have been wanted,
/// which in a Benders master are few. Every bound is recomputed from the data by weak duality, so rounding error can only weaken it.
/// </summary>
internal sealed class NodeLp
{
    private const int Outside = int.MaxValue;
    private const int PivotsBetweenLoads = 400;
    private const int MostRowsAtOnce = 60;
    private const int MostCells = 4_000_000;
    private const int MostColumnsAtOnce = 40;
    private const int MostColumnsAtFirst = 12000;
    private const int LoadsRemembered = 30;

    private readonly BoxedProgram program;
    private readonly Tableau tableau = new();
    private readonly DualSimplex simplex;
    private readonly double dualTolerance;
    private readonly double[] ray;
    private readonly List<(int Source, int Target, double Coefficient)> shares = [];

    // By column: its place among the non-basic variables, the complement of its row among the basic ones, or Outside.
    private readonly int[] places;
    private readonly Usage usage;
    private long loadedAt;
    private bool arePlacesStale;

    public NodeLp(BoxedProgram program, NodeLp? twin = null)
    {
        this.program = program;
        dualTolerance = 1e-11 * Math.Max(1, program.Costs.Select(Math.Abs).DefaultIfEmpty().Max());
        simplex = new DualSimplex(tableau, dualTolerance);
        (Lower, Upper, Point, ReducedCosts) = ([.. program.Lower], [.. program.Upper], [.. program.Lower], [.. program.Costs]);
        (ray, places) = (new double[program.ColumnCount], new int[program.ColumnCount]);
        usage = twin?.usage ?? new(program.ColumnCount);
    }

    /// <summary>To be written only before <see cref="Load"/>.</summary>
    public double[] Lower { get; }

    /// <inheritdoc cref="Lower"/>
    public double[] Upper { get; }

    public double[] Point { get; }

    /// <summary>Proven, with the program's offset, after any solve.</summary>
    public double Bound { get; private set; }

    /// <summary>Those that prove the bound.</summary>
    public double[] ReducedCosts { get; }

    public long Pivots => usage.Pivots;

    public long Cells => (long)tableau.Height * tableau.Width;

    public void CopyFrom(NodeLp other)
    {
        tableau.CopyFrom(other.tableau);
        other.Lower.CopyTo(Lower, 0);
        other.Upper.CopyTo(Upper, 0);
        other.Point.CopyTo(Point, 0);
        other.places.CopyTo(places, 0);
        (loadedAt, arePlacesStale) = (Pivots, other.arePlacesStale);
    }

    public Basis Save()
    {
        Locate();
        List<int> columns = new(tableau.Height), atUpper = [];
        var rows = new List<BoxedRow>(tableau.Height);
        for (int column = 0; column < places.Length; column++)
        {
            if (Lower[column] < Upper[column] || places[column] < 0)
            {
                (places[column] < 0 ? columns : Point[column] == Upper[column] ? atUpper : null)?.Add(column);
            }
        }

        foreach (ref Variable variable in tableau.NonBasic)
        {
            if (variable.Row is { } row)
            {
                rows.Add(row);
            }
        }

        return new([.. columns], [.. rows], [.. atUpper]);
    }

    /// <summary>Builds the tableau afresh, without the rows that are slack and the columns that have long been idle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(Basis basis)
    {
        tableau.Clear();
        Array.Fill(places, Outside);
        (loadedAt, arePlacesStale) = (Pivots, false);
        Lower.CopyTo(Point, 0);
        Array.ForEach(basis.AtUpper, column => Point[column] = Upper[column]);
        Array.ForEach(basis.Columns, Include);
        bool takesAll = basis.Rows.Length == 0 && places.Length <= MostColumnsAtFirst;
        long idleSince = ++usage.Loads - LoadsRemembered;
        for (int column = 0; column < places.Length; column++)
        {
            if (places[column] == Outside && Lower[column] < Upper[column] && (usage.LastWanted[column] > idleSince || takesAll))
            {
                Include(column);
            }
        }

        // The program's rows first and in their order, since those pivots touch few others.
        BoxedRow[] rows = [.. basis.Rows];
        Array.Sort(Array.ConvertAll(rows, row => row.CutSign == 0 ? row.Columns.FirstOrDefault() : program.ColumnCount + row.Columns.Length), rows);
        Array.ForEach(rows, Add);
        for (int row = 0; row < rows.Length; row++)
        {
            Span<double> entries = tableau.Row(row);
            Span<Variable> candidates = tableau.NonBasic[..basis.Columns.Length];
            (int best, double largest) = (-1, 1e-7);
            for (int place = 0; place < candidates.Length; place++)
            {
                if (Math.Abs(entries[place]) > largest && candidates[place].Row is null)
                {
                    (best, largest) = (place, Math.Abs(entries[place]));
                }
            }

            if (best >= 0)
            {
                tableau.Pivot(row, best);
            }
        }

        arePlacesStale = true;
        simplex.MakeDualFeasible();
    }

    /// <summary>After a solve. A column with a fractional value is basic.</summary>
    public void NarrowBasic(int column, double lower, double upper)
    {
        ref Variable variable = ref tableau.Basic[~places[column]];
        (Lower[column], Upper[column], variable.Lower, variable.Upper) = (lower, upper, lower, upper);
    }

    /// <summary>After a solve, fixes a column at the bound where it stands. Returns whether it did.</summary>
    public bool FixUnlessBasic(int column)
    {
        if (places[column] < 0)
        {
            return false;
        }

        Lower[column] = Upper[column] = Point[column];
        if (places[column] != Outside)
        {
            tableau.NonBasic[places[column]].Lower = tableau.NonBasic[places[column]].Upper = Point[column];
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(BoxedRow row)
    {
        Locate();
        Span<double> entries = tableau.AddBasic(new() { Row = row, Lower = row.Lower, Upper = row.Upper, Value = row.ActivityAt(Point) });
        for (int k = 0; k < row.Columns.Length; k++)
        {
            int place = places[row.Columns[k]];
            if (place < 0)
            {
                Vectors.AddMultiple(entries, row.Coefficients[k], tableau.Row(~place));
            }
            else if (place != Outside)
            {
                entries[place] += row.Coefficients[k];
            }
        }

        tableau.Weights[^1] = Vectors.Dot(entries, entries);
    }

    public LpStatus Solve(double cutoff, Deadline deadline)
    {
        long limit = Pivots + 2000 + (20L * (program.Rows.Length + tableau.Height));
        for (double stopAt = cutoff; ; usage.Pivots++)
        {
            if (Pivots - loadedAt > PivotsBetweenLoads + (2 * tableau.Height))
            {
                Load(Save());
            }

            Locate();
            double objective = program.Offset + Vectors.Dot(program.Costs, Point);
            int leaving = -1;
            bool isStuck = false;
            for (int steps = 0; objective < stopAt && steps < PivotsBetweenLoads && !isStuck && (leaving = simplex.ChooseLeaving()) >= 0; steps++, usage.Pivots++)
            {
                double? rise = simplex.Step(leaving);
                (objective, isStuck, arePlacesStale) = (objective + (rise ?? 0), rise is null, true);
            }

            Locate();
            bool isOptimal = objective < stopAt && leaving < 0;
            bool mustStop = Pivots >= limit || Cells >= MostCells || deadline.IsReached;
            if (isOptimal && !mustStop && AddBrokenRows())
            {
                continue;
            }

            program.Costs.CopyTo(ReducedCosts, 0);
            Bound = program.Offset + Certificates.Least(tableau, ReducedCosts, tableau.Reduced, 1, Lower, Upper);
            if (Bound >= cutoff || (isStuck && Certificates.ProvesInfeasible(tableau, leaving, ray, Lower, Upper)))
            {
                Bound = Math.Max(Bound, cutoff);
                return LpStatus.CutOff;
            }

            if (mustStop || !double.IsFinite(Bound))
            {
                return LpStatus.Unknown;
            }

            if (AddColumns(ReducedCosts, 10 * dualTolerance) || (isStuck && AddColumns(ray, 1e-9)))
            {
                continue;
            }

            if (isOptimal || isStuck)
            {
                return isOptimal ? LpStatus.Optimal : LpStatus.Unknown;
            }

            stopAt = objective >= stopAt ? double.PositiveInfinity : stopAt;
        }
    }

    private void Include(int column) =>
        places[column] = tableau.AddNonBasic(new() { Column = column, Lower = Lower[column], Upper = Upper[column], Value = Point[column] }, program.Costs[column]);

    /// <summary>Reads the point and the places off the tableau.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Locate()
    {
        Span<Variable> basic = tableau.Basic, nonBasic = tableau.NonBasic;
        for (int row = 0; arePlacesStale && row < basic.Length; row++)
        {
            if (basic[row].Row is null && basic[row].Column is var column)
            {
                (places[column], Point[column], usage.LastWanted[column]) = (~row, basic[row].Value, usage.Loads);
            }
        }

        for (int place = 0; arePlacesStale && place < nonBasic.Length; place++)
        {
            if (nonBasic[place].Row is null && nonBasic[place].Column is var column)
            {
                (places[column], Point[column]) = (place, nonBasic[place].Value);
            }
        }

        arePlacesStale = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddBrokenRows()
    {
        int added = 0;
        foreach (BoxedRow row in program.Rows)
        {
            if (row.ExcessAt(Point) > 10 * DualSimplex.PrimalTolerance && added++ < MostRowsAtOnce)
            {
                Add(row);
            }
        }

        return added > 0;
    }

    /// <summary>Lets in the columns that would lower a linear function, the cheapest first, and returns whether there are any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddColumns(double[] slopes, double tolerance)
    {
        List<(double Cost, int Column)>? wanted = null;
        for (int column = 0; column < slopes.Length; column++)
        {
            if (places[column] == Outside && Lower[column] < Upper[column] && (Point[column] == Lower[column] ? 1 : -1) is var way && way * slopes[column] < -tolerance)
            {
                (wanted ??= []).Add((way * ReducedCosts[column], column));
            }
        }

        if (wanted is null)
        {
            return false;
        }

        wanted.Sort();
        int first = tableau.Width, count = Math.Min(wanted.Count, MostColumnsAtOnce + (first / 8));
        foreach ((_, int column) in wanted.Take(count))
        {
            Include(column);
            (tableau.Reduced[places[column]], usage.LastWanted[column]) = (ReducedCosts[column], usage.Loads + 3 - LoadsRemembered);
        }

        // With the tight rows held where they are, a column moves each basic variable as those rows would, the other way.
        shares.Clear();
        for (int place = 0; place < first; place++)
        {
            ListShares(tableau.NonBasic[place].Row, first, place);
        }

        int tight = shares.Count;
        for (int row = 0; row < tableau.Height; row++)
        {
            Span<double> entries = tableau.Row(row);
            ListShares(tableau.Basic[row].Row, first, source: -1);
            foreach ((int source, int target, double coefficient) in CollectionsMarshal.AsSpan(shares))
            {
                entries[target] += source < 0 ? coefficient : -coefficient * entries[source];
            }

            CollectionsMarshal.SetCount(shares, tight);
        }

        simplex.MakeDualFeasible();
        return arePlacesStale = true;
    }

    /// <summary>Lists a row's coefficients on the columns from a place onwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListShares(BoxedRow? row, int first, int source)
    {
        int[] columns = row?.Columns ?? [];
        for (int k = 0; k < columns.Length; k++)
        {
            if (places[columns[k]] is not Outside and int place && place >= first)
            {
                shares.Add((source, place, row!.Coefficients[k]));
            }
        }
    }

    /// <summary>What the LPs of one thread count together.</summary>
    private sealed class Usage(int columnCount)
    {
        public long Pivots { get; set; }

        public long Loads { get; set; } = LoadsRemembered;

        public long[] LastWanted { get; } = new long[columnCount];
    }
}
