using RegretDsl.Generator.Tests.RandomModels;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.Uncertain;

/// <summary>A model and its data, with every plan and every choice of nature's listed. A plan has one point for each scenario.</summary>
internal sealed class UncertainInstance
{
    private readonly UncertainModel model;
    private readonly UncertainData data;
    private readonly ClassicalFormulation classical;
    private readonly List<List<Point>> rivals;
    private readonly List<List<(Choice Choice, Point Rival)>> bestRivals;

    public UncertainInstance(UncertainModel model, UncertainData data, ClassicalFormulation classical)
    {
        (this.model, this.data, this.classical) = (model, data, classical);
        List<List<Choice>> choices = model.Choices(data);
        rivals = [.. choices.Select(scenario => model.Rivals(data, scenario[0]))];
        bestRivals = [.. choices.Zip(rivals, (scenario, points) => scenario.Select(choice => (choice, points.MinBy(point => Cost(choice, point)))).ToList())];
        FirstStages = [.. rivals[0].DistinctBy(FirstStageOf).Where(point => Enumerable.Range(0, ScenarioCount).All(scenario => Completions(point, scenario).Any()))];
    }

    public int ScenarioCount => rivals.Count;

    /// <summary>The first stages that some recourse makes feasible in every scenario.</summary>
    public List<Point> FirstStages { get; }

    /// <summary>The least regret among the plans with a whole q.</summary>
    public double Optimum => FirstStages.Min(first =>
        Enumerable.Range(0, ScenarioCount).Max(scenario => Completions(first, scenario).Min(point => WorstCase(point, scenario).Regret)));

    public Point[] AnyPlan(Dice dice) => dice.Of(FirstStages) is var first ? [.. Enumerable.Range(0, ScenarioCount).Select(scenario => dice.Of([.. Completions(first, scenario)]))] : null;

    public (double Regret, Choice Choice, Point Rival) WorstCase(Point point, int scenario) =>
        bestRivals[scenario].Select(best => (Cost(best.Choice, point) - Cost(best.Choice, best.Rival), best.Choice, best.Rival)).MaxBy(outcome => outcome.Item1);

    public double Regret(Point[] plan) => plan.Select((point, scenario) => WorstCase(point, scenario).Regret).Max();

    public double Objective(Choice choice, Point point) => model.Objective(data, choice, point);

    public double[] ColumnsOf(Point[] plan) => [.. plan[0].X.Skip(1), plan[0].N, plan[0].Q, .. plan.Take(model.HasFutures ? plan.Length : 0).Select(point => point.R)];

    /// <summary>A rival's columns, in which the recourse of the other scenarios is 0.</summary>
    public double[] ColumnsOf(Point rival, int scenario) => ColumnsOf([.. Enumerable.Range(0, ScenarioCount).Select(other => other == scenario ? rival : rival with { R = 0 })]);

    /// <summary>The other scenario's entry of d gets a value that would spoil any result that used it.</summary>
    public double[] IntervalValuesOf(Choice choice)
    {
        double[] values = [.. choice.C.Skip(1), choice.S, .. Enumerable.Range(1, model.HasFutures ? 2 : 1).Select(f => f == choice.F ? choice.D : 1000)];
        Assert.Equal(values.Length, classical.Uncertainty.Value.Intervals.Length);
        return values;
    }

    private static (int, int, int, int, int) FirstStageOf(Point point) => (point.X[1], point.X[2], point.X[3], point.N, point.Q);

    private IEnumerable<Point> Completions(Point first, int scenario) => rivals[scenario].Where(point => FirstStageOf(point) == FirstStageOf(first));

    private double Cost(Choice choice, Point point) => (model.Maximizes ? -1 : 1) * Objective(choice, point);
}
