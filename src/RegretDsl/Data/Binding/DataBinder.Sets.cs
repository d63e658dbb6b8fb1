using static System.FormattableString;

namespace RegretDsl.Data;

// The half of the binder that binds sets and relations.
public sealed partial class DataBinder
{
    /// <summary>Binds a set of integers.</summary>
    public IntSet IntSet(string name, IReadOnlyList<int>? given) => (IntSet)BindMembers(name, given, KeyShape.Number);

    /// <summary>Binds a set of strings.</summary>
    public TextSet TextSet(string name, IReadOnlyList<string>? given) => (TextSet)BindMembers(name, given, KeyShape.Text);

    /// <summary>Binds a relation from data.</summary>
    public Relation Relation<TTuple>(string name, IReadOnlyList<TTuple>? given, KeyShape<TTuple> shape) => (Relation)BindMembers(name, given, shape);

    /// <summary>Evaluates a range, both ends included.</summary>
    public IntSet Range(string name, Func<(long First, long Last)> ends) => Bind(name, declaration =>
    {
        bool isKnown = CanEvaluate(declaration);
        (long first, long last) = isKnown ? ends() : (1, 0);
        double count = Math.Max(0, (double)last - first + 1);
        if (count > DataLimits.Entries)
        {
            throw DataLimits.TooManyEntries(name, count);
        }

        if (count > 0 && (first < int.MinValue || last > int.MaxValue))
        {
            throw new RegretDataException(null, Invariant($"'{name}' is {first}..{last}, but members must lie between {int.MinValue:N0} and {int.MaxValue:N0}."));
        }

        var range = new IntSet(name, count > 0 ? (int)first : 0, (int)count);
        sets[declaration] = new BoundSet(declaration, range, isKnown);
        return range;
    });

    /// <summary>Evaluates a computed relation. The condition gets one position per field, in an array that is reused.</summary>
    public Relation ComputedRelation(string name, Func<int[], bool> condition) => Bind(name, declaration =>
    {
        bool isKnown = CanEvaluate(declaration);
        IndexSet[] domains = [.. DomainsOf(declaration).Select(domain => domain.Set)];
        double combinations = isKnown ? ProductSet.SizeOf(domains) : 0;
        if (combinations > DataLimits.Combinations)
        {
            throw new RegretDataException(null, Invariant(
                $"'{name}' would try its condition on {combinations:N0} combinations, which is past the limit of {DataLimits.Combinations:N0}. Give its tuples as data."));
        }

        var relation = new Relation([.. declaration.Keys.Select(key => key.Name)], domains, Filter(declaration, domains, (int)combinations, condition));
        sets[declaration] = new BoundSet(declaration, relation, isKnown);
        return relation;
    });

    private int[][] Filter(Declaration declaration, IndexSet[] domains, int combinations, Func<int[], bool> condition)
    {
        List<int>[] columns = [.. domains.Select(_ => new List<int>())];
        int[] fields = new int[domains.Length];
        for (int tried = 0; tried < combinations; tried++)
        {
            if (condition(fields))
            {
                Reserve(declaration, fields.Length);
                for (int field = 0; field < fields.Length; field++)
                {
                    columns[field].Add(fields[field]);
                }
            }

            for (int field = fields.Length - 1; field >= 0 && ++fields[field] == domains[field].Count; field--)
            {
                fields[field] = 0;
            }
        }

        return [.. columns.Select(column => column.ToArray())];
    }

    private IndexSet BindMembers<TKey>(string name, IReadOnlyList<TKey>? given, KeyShape<TKey> shape) => Bind(name, declaration =>
    {
        MemberCollector members = declaration.Kind == DeclarationKind.Set
            ? new SetCollector(declaration, log)
            : new RelationCollector(declaration, DomainsOf(declaration), log);
        BoundSet bound = sets[declaration] = sources?.ReadMembers(members) ?? TypedData.Read(given, shape, members);
        if (!members.IsGiven)
        {
            ReportAbsent(declaration);
        }

        return bound.Set;
    });
}
