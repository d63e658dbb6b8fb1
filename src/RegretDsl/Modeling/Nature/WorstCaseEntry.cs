using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>One entry of an interval parameter in the worst case of an evaluation, whatever the kind of model.</summary>
/// <param name="Parameter">The parameter's name in the model.</param>
/// <param name="Index">What the parameter is indexed by.</param>
/// <param name="Position">The entry's position in the index.</param>
/// <param name="Interval">Its ends.</param>
/// <param name="Value">Its value, which assumptions may keep away from the ends.</param>
/// <param name="PlanExposure">What the plan's objective gains for each unit of the value; 0 for a certain entry.</param>
/// <param name="RivalExposure">The same for the rival.</param>
internal readonly record struct WorstCaseEntry(
    string Parameter, IndexSet Index, int Position, Interval Interval, double Value, double PlanExposure, double RivalExposure)
{
    public IReadOnlyList<Key> Keys => Index.KeysAt(Position);

    /// <summary>The entry as a model would spell it, such as <c>cost[3]</c>.</summary>
    public string Name => Index.Describe(Parameter, Position);

    /// <summary>Whether the plan or its rival pays or earns it.</summary>
    public bool IsUsed => PlanExposure != 0 || RivalExposure != 0;

    /// <summary>Every entry, in the order of the model and the data; none if the evaluation has no rival.</summary>
    public static IEnumerable<WorstCaseEntry> AllOf(ClassicalFormulation model, Evaluation evaluation)
    {
        if (evaluation.IntervalValues.Count == 0)
        {
            return [];
        }

        var exposures = new (double Plan, double Rival)[model.IntervalTable.Count];
        foreach ((int interval, int column, double factor) in model.Uncertainty!.Value.Scenarios[evaluation.WorstScenario].Exposures)
        {
            exposures[interval].Plan += factor * (column == Exposure.NoColumn ? 1 : evaluation.SolutionValues[column]);
            exposures[interval].Rival += factor * (column == Exposure.NoColumn ? 1 : evaluation.RivalValues[column]);
        }

        return from declared in model.IntervalTable.Parameters
               from position in Enumerable.Range(0, declared.Parameter.Count)
               let number = declared.FirstEntry + position
               select new WorstCaseEntry(
                   declared.Parameter.Name,
                   declared.Parameter.Index,
                   position,
                   declared.Values.Span[position],
                   evaluation.IntervalValues[number],
                   exposures[number].Plan,
                   exposures[number].Rival);
    }
}
