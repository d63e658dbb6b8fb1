using RegretDsl.Modeling;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.Assignment;
using RegretDsl.Structures.Covering;
using RegretDsl.Structures.General;
using RegretDsl.Structures.Knapsack;
using RegretDsl.Structures.Networks;
using RegretDsl.Structures.Paths;
using RegretDsl.Structures.Tours;
using RegretDsl.Structures.Trees;

namespace RegretDsl.Structures;

/// <summary>The structures that one instance has, asked in turn. This is all that the methods see of them.</summary>
internal sealed class ModelStructure
{
    // A new structure is one more line, above the general one.
    private static readonly Func<Instance, IStructure?>[] Recognisers =
    [
        AllRowsListed(KnapsackStructure.Recognise),
        AllRowsListed(CoverStructure.Recognise),
        AllRowsListed(PathStructure.Recognise),
        AllRowsListed(AssignmentStructure.Recognise),
        AllRowsListed(MatchingStructure.Recognise),
        TreeStructure.Recognise,
        TourStructure.Recognise,
        NetworkStructure.Recognise,
        SimplePathStructure.Recognise,
        instance => new GeneralStructure(instance),
    ];

    private readonly Lazy<IStructure?>[] candidates;
    private readonly SharedProofs proofs = new();
    private bool? hasInstantRivals;

    public ModelStructure(Instance instance)
    {
        Instance = instance = instance.With(GraphRows.Sharpen(instance.Program));
        candidates = Array.ConvertAll(Recognisers, recognise => new Lazy<IStructure?>(() => recognise(instance)));
    }

    public Instance Instance { get; }

    /// <inheritdoc cref="IStructure.HasInstantRivals"/>
    public bool HasInstantRivals => hasInstantRivals ??= Found.Any(structure => structure.HasInstantRivals);

    private IEnumerable<IStructure> Found => candidates.Select(candidate => candidate.Value).OfType<IStructure>();

    public bool HasIntegralRelaxation(ClassicalFormulation classical) => Found.Any(structure => structure.HasIntegralRelaxation(classical));

    /// <summary>Whether all columns are binaries, and LPH dualises just the relaxation of the instance's own rows and bounds.</summary>
    public bool HasPlainRelaxation(ClassicalFormulation classical) =>
        classical.Program.LazyRows.Count == 0 && RelaxedRivals.HasOnlyBinaries(classical.Program) && IntegralRelaxation.RelaxedBoundsAreRedundant(Instance, classical);

    /// <inheritdoc cref="IStructure.Reduce"/>
    public ModelStructure Reduce(Deadline deadline) => ReduceBy(structure => structure.Reduce(deadline));

    /// <inheritdoc cref="IStructure.ReducePlans"/>
    public Instance ReducePlans(Deadline deadline) => ReduceBy(structure => structure.ReducePlans(deadline)).Instance;

    /// <inheritdoc cref="IStructure.ReduceLph"/>
    public (ModelStructure Rivals, Instance Plans) ReduceLph(Deadline deadline) =>
        Found.Select(structure => structure.ReduceLph(deadline)).FirstOrDefault(reduced => reduced is not null) is var (rivals, plans) ? (new(rivals), plans) : (this, Instance);

    /// <summary>The adversaries of the given kinds, fastest first, and last of all a full MIP solve.</summary>
    public IAdversary NewAdversary(Backend backend, AdversaryKinds kinds = AdversaryKinds.All)
    {
        var links = new List<Lazy<IAdversary>>();
        if (kinds.HasFlag(AdversaryKinds.Combinatorial) && First(structure => structure.NewAdversary(backend)) is { } own)
        {
            links.Add(new(own));
        }

        links.AddRange(GeneralStructure.Adversaries(Instance, backend, kinds.HasFlag(AdversaryKinds.Warm), proofs));
        return new AdversaryChain(links);
    }

    public IMoves? NewMoves() => First(structure => structure.NewMoves());

    public IRivalCuts? NewRivalCuts() => First(structure => structure.NewRivalCuts());

    public IDirectMethod? NewDirectMethod() => First(structure => structure.NewDirectMethod());

    private static Func<Instance, IStructure?> AllRowsListed(Func<Instance, IStructure?> recognise) =>
        instance => instance.Program.LazyRows.Count == 0 ? recognise(instance) : null;

    private T? First<T>(Func<IStructure, T?> ask)
        where T : class => Found.Select(ask).FirstOrDefault(answer => answer is not null);

    // Each structure is recognised anew in what the one before has left.
    private ModelStructure ReduceBy(Func<IStructure, Instance?> reduce)
    {
        ModelStructure current = this;
        for (int k = 0; k < candidates.Length; k++)
        {
            if (current.candidates[k].Value is { } structure && reduce(structure) is { } smaller)
            {
                current = new ModelStructure(smaller);
            }
        }

        return current;
    }
}
