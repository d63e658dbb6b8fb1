using RegretDsl.Cli.Arguments;
using RegretDsl.Cli.BatchFiles;
using RegretDsl.Cli.Shell;
using Group = System.Linq.IGrouping<string, RegretDsl.Cli.Summarize.InstanceResults>;

namespace RegretDsl.Cli.Summarize;

internal enum TableKind
{
    Results,
    Improvement,
    Reference,
    Runs,
}

/// <summary>Builds the tables of a batch. All but that of the runs have a row per group, and one for all groups together.</summary>
internal sealed class SummaryTables(BatchResults results, BoundChoice bound)
{
    private const string EveryDigit = "G10";

    public IEnumerable<TableKind> Defaults => ((TableKind[])[TableKind.Results, TableKind.Improvement, TableKind.Reference]).Where(kind => Lack(kind) is null);

    /// <summary>As in the paper, an exact method's time is that of the instances it solved; a heuristic's, that of all.</summary>
    public static double? MeanSeconds(IEnumerable<InstanceResults> instances, Method method) =>
        instances.Select(instance => instance.Of(method)).Where(run => IsExact(method) ? run?.IsOptimal == true : run?.Figures is not null).Average(run => run?.Seconds);

    public Table Build(TableKind kind) => kind switch
    {
        _ when Lack(kind) is { } lack => throw new CommandException($"the table '{Flag.Word(kind)}' needs {lack}."),
        TableKind.Results => PerGroup("Results by group", results.Methods.SelectMany(ResultColumns), ResultNotes()),
        TableKind.Improvement => PerGroup("Improvement of LPH over AMU", ImprovementColumns(), ImprovementNotes()),
        TableKind.Reference => PerGroup("Comparison with the reference", ReferenceColumns(), ReferenceNotes()),
        _ => Runs(),
    };

    private static bool IsExact(Method method) => method is not (Method.Amu or Method.Lph);

    private static IEnumerable<(Column, Func<Group, object?>)> ImprovementColumns()
    {
        yield return (new("", "Compared", "lph_compared"), group => Regrets(group).Count());
        yield return (new("", "Better or tied", "lph_better_or_tied"), group => Regrets(group).Count(pair => !InstanceResults.IsBelow(pair.Amu, pair.Lph)));
        yield return (new("", "Better", "lph_better"), group => Regrets(group).Count(pair => InstanceResults.IsBelow(pair.Lph, pair.Amu)));
        yield return (new("", "Min %", "lph_improvement_min"), group => Improvements(group).Min());
        yield return (new("", "Max %", "lph_improvement_max"), group => Improvements(group).Max());
        yield return (new("", "Mean %", "lph_improvement_mean"), group => Improvements(group).Average());
        yield return (new("", "SD", "lph_improvement_sd"), group => Improvements(group).Deviation());

        static IEnumerable<double?> Improvements(Group group) => group.Select(instance => instance.ImprovementOverAmu(Method.Lph));
    }

    private static IEnumerable<(double? Amu, double? Lph)> Regrets(IEnumerable<InstanceResults> instances) => instances
        .Select(instance => (Amu: instance.Of(Method.Amu)?.Regret, Lph: instance.Of(Method.Lph)?.Regret))
        .Where(pair => pair is (not null, not null));

    private static string[] NoteIfAny(int count, string text) => count > 0 ? [$"{text}: {count}."] : [];

    private string? Lack(TableKind kind) => kind switch
    {
        TableKind.Improvement when !results.Methods.Contains(Method.Amu) || !results.Methods.Contains(Method.Lph) => "a batch with the methods amu and lph",
        TableKind.Reference when !results.HasReference => "a table of bounds: give one with --reference",
        _ => null,
    };

    private Table PerGroup(string title, IEnumerable<(Column, Func<Group, object?>)> columns, IEnumerable<string> notes)
    {
        List<Group> groups = [.. results.Instances.GroupBy(instance => instance.Group)];
        if (groups.Count > 1)
        {
            groups.AddRange(results.Instances.GroupBy(_ => "All"));
        }

        return Table.Of(title, groups, [(new("", "Group", "group"), group => group.Key), (new("", "N", "instances"), group => group.Count()), .. columns], notes);
    }

    private IEnumerable<(Column, Func<Group, object?>)> ResultColumns(Method method)
    {
        string name = Flag.Word(method);
        if (results.Instances.Any(instance => instance.Of(method) is null))
        {
            yield return (new(name, "Run", "run"), group => group.Count(instance => instance.Of(method) is not null));
        }

        if (results.Instances.Any(LacksPlan))
        {
            yield return (new(name, "No plan", "no_plan"), group => group.Count(LacksPlan));
        }

        if (IsExact(method))
        {
            yield return (new(name, "Solved", "solved"), group => group.Count(instance => instance.Of(method)?.IsOptimal == true));
        }

        yield return (new(name, "Time", "seconds"), group => MeanSeconds(group, method));
        yield return (new(name, "Gap %", "gap_mean"), group => group.Average(instance => instance.Gap(method, bound)));
        yield return (new(name, "SD", "gap_sd"), group => group.Select(instance => instance.Gap(method, bound)).Deviation());

        bool LacksPlan(InstanceResults instance) => instance.HasRegret && instance.Of(method) is { Regret: null };
    }

    private IEnumerable<string> ResultNotes()
    {
        Measurement[] runs = [.. results.Instances.SelectMany(instance => instance.Runs.Values)];
        int withoutBound = results.Instances.Where(instance => instance.HasRegret).Sum(instance => instance.Runs.Keys.Count(method => instance.Gap(method, bound) is null));
        return
        [
            $"Options: {Words.Printable(string.Join(' ', results.Options))}.",
            $"Gap: mean and standard deviation of 100 (regret - bound) / regret, with {bound.Description}.",
            "Time: mean seconds, over the solved instances where Solved is shown.",
            .. NoteIfAny((results.Instances.Count * results.Methods.Count) - runs.Length, "Runs still to do, left out"),
            .. NoteIfAny(runs.Count(run => run.Outcome != Outcome.Finished), "Runs that crashed, hung or ended in an error, each with a gap of 100"),
            .. NoteIfAny(runs.Count(run => run.Figures?.Status == SolveStatus.NoSolution), "Runs that stopped without a plan, each with a gap of 100"),
            .. NoteIfAny(withoutBound, "Runs left out of the gaps for want of that bound"),
            .. NoteIfAny(runs.Count(run => run.Regret is not null && run.Figures?.RegretExact != true), "Runs whose regret is only an upper bound"),
            .. NoteIfAny(results.Instances.Count(instance => !instance.HasRegret), "Infeasible or unbounded instances, which have no gap"),
        ];
    }

    private IEnumerable<string> ImprovementNotes() =>
    [
        "Improvement: 100 (AMU's regret - LPH's regret) / AMU's regret, where both have a plan.",
        .. NoteIfAny(results.Instances.Count(instance => instance.Of(Method.Lph)?.Figures?.Stop == StopReason.TimeLimit), "LPH runs stopped by the time limit"),
        .. NoteIfAny(Regrets(results.Instances).Count(pair => pair.Amu == 0 && InstanceResults.IsBelow(0, pair.Lph)), "Instances without a percentage, as only AMU's regret is 0"),
    ];

    private IEnumerable<(Column, Func<Group, object?>)> ReferenceColumns()
    {
        yield return (new("", "Listed", "listed"), group => group.Count(instance => instance.Reference?.Upper is not null));
        foreach (Method method in results.Methods)
        {
            string name = Flag.Word(method);
            yield return (new(name, "Reached", "reached"), group => Pairs(group).Count(pair => !InstanceResults.IsBelow(pair.Upper, pair.Regret)));
            yield return (new(name, "Beaten", "beaten"), group => Pairs(group).Count(pair => InstanceResults.IsBelow(pair.Regret, pair.Upper)));
            yield return (new(name, "Excess %", "excess"), group => Pairs(group).Average(pair => pair switch
            {
                (0, 0) => 0,
                (_, 0) => null,
                _ => 100 * (pair.Regret - pair.Upper) / pair.Upper,
            }));

            IEnumerable<(double? Regret, double? Upper)> Pairs(Group group) =>
                group.Select(instance => (instance.Of(method)?.Regret, instance.Reference?.Upper)).Where(pair => pair is (not null, not null));
        }
    }

    private IEnumerable<string> ReferenceNotes() =>
    [
        "Reached: a regret of at most the reference's upper bound. Excess: mean of 100 (regret - upper) / upper, over the runs with a plan.",
        .. CriterionNotes(),
        .. results.Instances
            .Where(instance => InstanceResults.IsBelow(instance.BestRegret, instance.Reference?.Upper))
            .Select(instance => $"{Words.Printable(instance.Name)}: regret {instance.BestRegret:G10} beats the reference's {instance.Reference?.Upper:G10}."),
    ];

    private Table Runs() => Table.Of(
        "Runs",
        results.Instances.SelectMany(instance => results.Methods.Select(method => (Instance: instance, Method: method, Run: instance.Of(method)))),
        [
            (new("", "Instance", "instance"), row => row.Instance.Name),
            (new("", "Group", "group"), row => row.Instance.Group),
            (new("", "Method", "method"), row => Flag.Word(row.Method)),
            (new("", "Status", "status"), row => row.Run is null ? "not_run" : row.Run.Figures is { } figures ? BatchJson.Word(figures.Status) : BatchJson.Word(row.Run.Outcome)),
            (new("", "Stop", "stop"), row => row.Run?.Figures is { } figures ? BatchJson.Word(figures.Stop) : null),
            (new("", "Regret", "regret", EveryDigit), row => row.Run?.Regret),
            (new("", "Exact", "regret_exact"), row => row.Run?.Regret is null ? null : row.Run.Figures?.RegretExact == true ? "true" : "false"),
            (new("", "Lower bound", "lower_bound", EveryDigit), row => row.Run?.LowerBound),
            (new("", "Gap %", "gap"), row => row.Instance.Gap(row.Method, bound)),
            (new("", "Time", "seconds"), row => row.Run?.Seconds),
        ],
        [$"Gap: 100 (regret - bound) / regret, with {bound.Description}.", .. CriterionNotes()]);

    private string[] CriterionNotes() => results.Instances.SelectMany(instance => instance.Runs.Values).Any(run => run.Figures?.Criterion == Criterion.Relative)
        ? ["Regrets and bounds are relative, and given as fractions."]
        : [];
}
