using System.ComponentModel;
using static System.FormattableString;

namespace RegretDsl.Data;

/// <summary>
/// For generated code: checks data and indexes it by position. Call one method per declaration, in the order of the
/// schema, then <see cref="Finish"/>. Until then errors are only gathered, and results may hold placeholders.
/// </summary>
/// <remarks>Each <c>given</c> is the member of the typed <c>Data</c>, and is ignored when the data comes from files. Functions take a position in the index.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class DataBinder
{
    private readonly DataSchema schema;
    private readonly MessageLog log;
    private readonly SourceSet? sources;
    private readonly Dictionary<Declaration, BoundSet> sets = [];
    private readonly HashSet<string> unsound = [];
    private long entries;

    /// <summary>Binds typed data, or else the files of <paramref name="source"/>.</summary>
    public DataBinder(DataSchema schema, DataSource? source = null)
    {
        this.schema = schema;
        log = new MessageLog(source?.Options.OnWarning);
        sources = source is null ? null : new SourceSet(source, schema, log);
    }

    /// <summary>Binds a parameter with indices.</summary>
    public Parameter<T> Parameter<TKey, T>(
        string name, ValueTable<TKey, T>? given, KeyShape<TKey> shape, Func<int, T>? fallback = null, Func<int, double>? atLeast = null, Func<int, double>? atMost = null)
        where TKey : notnull =>
        BindValues(name, fallback, new ValueRules(atLeast, atMost), given is null ? null : values => TypedData.Read(given, shape, values));

    /// <summary>Binds a parameter without indices.</summary>
    public Parameter<T> Scalar<T>(string name, T? given, Func<int, T>? fallback = null, Func<int, double>? atLeast = null, Func<int, double>? atMost = null)
        where T : struct =>
        BindValues(name, fallback, new ValueRules(atLeast, atMost), given is T value ? values => TypedData.Read(value, values) : null);

    /// <summary>Binds a parameter without indices whose value is a member of a set of strings.</summary>
    public Parameter<string> Scalar(string name, string? given, Func<int, string>? fallback = null) =>
        BindValues(name, fallback, new ValueRules(null, null), given is null ? null : values => TypedData.Read(given, values));

    /// <summary>Evaluates a computed parameter at each position of its index.</summary>
    public Parameter<T> Computed<T>(string name, Func<int, T> formula) => Bind(name, declaration =>
    {
        IndexSet index = ReserveIndexOf(declaration);
        var values = new T[index.Count];
        for (int position = 0, count = CanEvaluate(declaration) ? values.Length : 0; position < count; position++)
        {
            T number = values[position] = formula(position);
            if (number is Real { IsFinite: false } || (number is double plain && !double.IsFinite(plain)))
            {
                log.Error(default, $"{Wording.Entry(name, index.KeysAt(position))} works out as {number}, but must be finite. Is there a division by zero?");
            }
        }

        return Coordinates.Noting(name, new Parameter<T>(index, values));
    });

    /// <summary>Ends the binding.</summary>
    /// <exception cref="RegretDataException">The data has errors.</exception>
    public void Finish() => log.ThrowIfErrors();

    private TResult Bind<TResult>(string name, Func<Declaration, TResult> bind)
    {
        Declaration declaration = schema[name];
        long errorsBefore = log.ErrorCount;
        log.NextTopic();
        try
        {
            TResult result = bind(declaration);
            if (log.ErrorCount > errorsBefore || !CanEvaluate(declaration))
            {
                unsound.Add(name);
            }

            return result;
        }
        catch (RegretDataException refusal)
        {
            // A limit was passed. Nothing more is read, but the earlier errors still count.
            log.Error(refusal);
            log.ThrowIfErrors();
            throw;
        }
    }

    private Parameter<T> BindValues<T>(string name, Func<int, T>? fallback, ValueRules rules, Action<ValueCollector<T>>? readTyped) => Bind(name, declaration =>
    {
        bool canEvaluate = !declaration.Uses.Any(unsound.Contains);
        BoundSet? memberOf = declaration.MemberOf is null ? null : sets[declaration.MemberOf];
        var values = new ValueCollector<T>(declaration, ReserveIndexOf(declaration), DomainsOf(declaration), memberOf, canEvaluate ? rules : new(null, null), log);
        (sources is null ? readTyped : sources.ReadValues)?.Invoke(values);
        return Coordinates.Noting(name, values.Finish(canEvaluate ? fallback : null, () => ReportAbsent(declaration)));
    });

    private bool CanEvaluate(Declaration declaration) =>
        !declaration.Uses.Concat(declaration.Domains.Append(declaration.MemberOf).OfType<Declaration>().Select(domain => domain.Name)).Any(unsound.Contains);

    private BoundSet[] DomainsOf(Declaration declaration) => [.. declaration.Domains.Select(domain => sets[domain])];

    private IndexSet ReserveIndexOf(Declaration declaration)
    {
        IndexSet[] factors = [.. DomainsOf(declaration).Select(domain => domain.Set)];
        IndexSet index = factors switch
        {
            [] => IndexSet.Scalar,
            [IndexSet only] => only,
            _ => new ProductSet(declaration.Name, factors),
        };
        Reserve(declaration, index.Count);
        return index;
    }

    private void Reserve(Declaration declaration, int count)
    {
        entries += count;
        if (entries > DataLimits.TotalEntries)
        {
            throw new RegretDataException(null, Invariant($"'{declaration.Name}' takes the data past the limit of {DataLimits.TotalEntries:N0} values in all."));
        }
    }

    private void ReportAbsent(Declaration declaration)
    {
        unsound.Add(declaration.Name);
        if (sources is null)
        {
            log.Error(TypedData.PlaceOf(declaration), $"'{declaration.Name}' is null.");
        }
        else
        {
            sources.ReportAbsent(declaration);
        }
    }
}
