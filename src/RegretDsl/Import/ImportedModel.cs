using Google.OrTools.LinearSolver;
using OperationsResearch;
using RegretDsl.Data;
using RegretDsl.Modeling;

namespace RegretDsl.Import;

/// <summary>A mixed-integer linear model from another tool, whose objective coefficients can be given intervals.</summary>
/// <remarks>Its problems take and give a plan as the value of each variable by name, and a worst case as the cost of each.</remarks>
public sealed class ImportedModel
{
    private readonly MatrixModel matrix;
    private readonly NameList columns;

    private ImportedModel(string name, MatrixModel matrix, IReadOnlyList<DataMessage> warnings)
    {
        (Name, this.matrix, Warnings) = (name, matrix, warnings);
        columns = new NameList("variables", CostTable.Key, matrix.Columns);
        Costs = new ValueTable<string, double>(matrix.Columns, matrix.Program.Costs);
    }

    /// <summary>The name of the file without its extensions, or of the OR-Tools model.</summary>
    public string Name { get; }

    /// <summary>The direction of the objective.</summary>
    public ObjectiveSense Sense => matrix.Sense;

    /// <summary>The objective coefficient of each variable as the model has it, in the order of the columns.</summary>
    public IReadOnlyDictionary<string, double> Costs { get; }

    /// <summary>What the file leaves open to doubt.</summary>
    public IReadOnlyList<DataMessage> Warnings { get; }

    /// <summary>Reads a file in the CPLEX LP format, or in free or fixed MPS.</summary>
    /// <param name="path">Ends in <c>.lp</c> or <c>.mps</c>, perhaps followed by <c>.gz</c>.</param>
    /// <param name="sense">The direction, for an MPS file that does not give one. By default such a file minimises.</param>
    /// <exception cref="RegretDataException">The file cannot be read, or the model is not linear.</exception>
    public static ImportedModel Read(string path, ObjectiveSense? sense = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        List<DataMessage> warnings = [];
        return new(ModelText.StemOf(path), WritersColumns.Remove(ModelText.Read(path, sense, warnings.Add).Checked(path)), warnings);
    }

    /// <summary>Copies the model of an OR-Tools solver, which is left as it is.</summary>
    /// <exception cref="RegretDataException">A name repeats, or a number makes no sense.</exception>
    public static ImportedModel From(Solver solver)
    {
        ArgumentNullException.ThrowIfNull(solver);
        return From(OrToolsModels.ProtoOf(solver));
    }

    /// <summary>Copies an OR-Tools model. A variable without a name is called <c>x0</c>, <c>x1</c> and so on, by its index.</summary>
    /// <exception cref="RegretDataException">The model is not linear, a name repeats, or a number makes no sense.</exception>
    public static ImportedModel From(MPModelProto model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new(model.Name.Length > 0 ? model.Name : "model", OrToolsModels.Of(model).Checked(null), []);
    }

    /// <summary>Gives every cost an interval around its value.</summary>
    /// <param name="spread">How far a cost may move either way, as a fraction of itself: 0.2 is 20%.</param>
    public RegretProblem<ValueTable<string, double>, ValueTable<string, double>> WithSpread(double spread) => Bind(null, null, spread);

    /// <summary>Gives some costs an interval.</summary>
    /// <param name="costs">By the name of the variable.</param>
    /// <param name="spread">Widens the other costs, as in <see cref="WithSpread"/>. By default they stay certain.</param>
    /// <exception cref="RegretDataException">A name is unknown, or an interval is upside down.</exception>
    public RegretProblem<ValueTable<string, double>, ValueTable<string, double>> WithCosts(IEnumerable<KeyValuePair<string, Interval>> costs, double spread = 0)
    {
        ArgumentNullException.ThrowIfNull(costs);
        return Bind(null, new ValueTable<string, Interval>(costs), spread);
    }

    /// <summary>Reads the intervals from tables with the columns <c>variable</c>, <c>lower</c> and <c>upper</c>, or in any other layout of data.</summary>
    /// <param name="source">The files.</param>
    /// <param name="spread">Widens the costs that are not listed, as in <see cref="WithSpread"/>. By default they stay certain.</param>
    /// <exception cref="RegretDataException">The files cannot be read, do not fit the model, or list no cost.</exception>
    public RegretProblem<ValueTable<string, double>, ValueTable<string, double>> Bind(DataSource source, double spread = 0)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Bind(source, null, spread);
    }

    private ImportedProblem Bind(DataSource? source, ValueTable<string, Interval>? given, double spread)
    {
        if (spread < 0 || !double.IsFinite(spread))
        {
            throw new ArgumentOutOfRangeException(nameof(spread), "The spread must be finite and not negative.");
        }

        Parameter<Interval> intervals = CostTable.Read(columns, matrix.Program.Costs, spread, source, given);
        ValueTable<string, Interval> listed = intervals.ToTable(KeyShape.Text);
        if (source is { Paths: [string first, ..] } && listed.Count == 0)
        {
            throw new RegretDataException(TextFile.NameOf(first), "This gives no cost. A table needs the columns variable, lower and upper, and JSON the form { \"cost\": { \"x\": [3, 7] } }.");
        }

        if (CostTable.LooksNegated(listed, Costs))
        {
            source?.Options.OnWarning?.Invoke(new(null, "Every interval has the opposite sign to its cost in the model. If the model's writer negated the objective, negate the intervals too."));
        }

        return new ImportedProblem(Name, matrix, columns, intervals);
    }
}
