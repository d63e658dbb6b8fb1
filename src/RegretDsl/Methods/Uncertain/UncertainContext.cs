using System.Collections.Concurrent;
using RegretDsl.Data;
using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods.Uncertain;

/// <summary>What the threads of one solve share, on a model beyond the textbook case.</summary>
internal sealed class UncertainContext(Futures futures, Backend backend, SolveOptions options, Ledger ledger, Precision precision)
{
    private readonly KnownRivals[] rivals = Array.ConvertAll(futures.All, future => new KnownRivals(future));
    private readonly ILookup<ScenarioSlice, Future> futuresOn = futures.All.ToLookup(future => future.Slice);
    private readonly ConcurrentDictionary<ScenarioSlice, ModelStructure> structures = [];

    public Futures Futures => futures;

    public Backend Backend => backend;

    public SolveOptions Options => options;

    public Ledger Ledger { get; private set; } = ledger;

    /// <summary>Of regrets: that of the costs, or of fractions under the relative criterion.</summary>
    public Precision Precision => precision;

    public bool IsRelative => options.Criterion == Criterion.Relative;

    /// <summary>By scenario: its best plan with the intervals at their centre, once that has been looked for.</summary>
    public Rival?[] OwnPlans { get; } = new Rival?[futures.All.Length];

    /// <summary>By scenario, under the relative criterion: the best objective's sign times a proven lower bound on its size.</summary>
    public double[] NearestToZero { get; } = new double[futures.All.Length];

    /// <summary>For another search of the same model, which starts with all that is known of the rivals.</summary>
    public UncertainContext With(Ledger other)
    {
        var copy = (UncertainContext)MemberwiseClone();
        copy.Ledger = other;
        return copy;
    }

    public KnownRivals RivalsOf(Future future) => rivals[future.Number];

    /// <summary>The slice as a textbook model whose intervals hold every cost that its scenarios can give a column.</summary>
    public ModelStructure StructureOf(ScenarioSlice slice) => structures.GetOrAdd(slice, _ => new ModelStructure(new Instance(Envelope(slice))));

    public ClassicalFormulation Envelope(ScenarioSlice slice)
    {
        Interval[] costs = futuresOn[slice].Select(future => future.CostRanges())
            .Aggregate((hull, next) => [.. hull.Zip(next, (left, right) => new Interval(Math.Min(left.Lower, right.Lower), Math.Max(left.Upper, right.Upper)))]);
        return Nameless(slice.Program, costs);
    }

    /// <summary>A program to be minimised, as a textbook model that no user will read.</summary>
    public static ClassicalFormulation Nameless(SparseProgram program, Interval[] costs)
    {
        static Family[] Numbered(string name, int count) => [new(name, new IntSet(name, 0, count), 0)];
        return new("part", ObjectiveSense.Minimize, program, Numbered("column", costs.Length), Numbered("row", program.RowCount), costs);
    }
}
