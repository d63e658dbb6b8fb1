using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>Takes the entries of a plan and checks them against the model's variables. Entries not given are zero.</summary>
internal sealed class PlanCollector(IReadOnlyList<Family> variables, ReadContext context)
{
    private readonly ILookup<string, Family> byFoldedName = Family.AsWritten(variables).ToLookup(variable => NameMatcher.Fold(variable.Name));
    private readonly HashSet<Family> mentioned = [];
    private readonly Dictionary<int, Place> given = [];
    private readonly ValueParser parser = ValueParser.ForLoneText(context.Options);

    public double[] Values { get; } = new double[variables.Select(variable => variable.First + variable.Count).DefaultIfEmpty().Max()];

    /// <summary>The variables that have not been named, not even without entries.</summary>
    public List<Family> Unmentioned => [.. Family.AsWritten(variables).Where(variable => !mentioned.Contains(variable))];

    public Family? VariableNamed(string name, Place place)
    {
        Family[] alike = [.. byFoldedName[NameMatcher.Fold(name)]];
        Family? found = Array.Find(alike, variable => variable.Name == name) ?? (alike is [Family only] ? only : null);
        if (found is null)
        {
            context.Log.Error(place, () => $"The model has no variable {Wording.Quote(name)}.{Suggestion(name)}");
        }
        else
        {
            mentioned.Add(found);
        }

        return found;
    }

    public bool Has(Family variable, IReadOnlyList<string> keys) => keys.Count == variable.Index.FieldNames.Count && variable.Index.Find(KeysOf(variable, keys, text => text)) >= 0;

    public void Put(Family variable, IReadOnlyList<string> keys, double value, Place place)
    {
        int needed = variable.Index.FieldNames.Count;
        if (keys.Count != needed)
        {
            context.Log.Error(place, $"'{variable.Name}' takes {needed} {(needed == 1 ? "index" : "indices")}, not {keys.Count}.");
            return;
        }

        // Keys are tried as written first, since members may differ in their spaces alone.
        Key[] exact = KeysOf(variable, keys, text => text);
        int position = variable.Index.Find(exact) is >= 0 and int found ? found : variable.Index.Find(KeysOf(variable, keys, text => KeyText.Composed(KeyText.Trim(text).ToString())));
        if (position < 0)
        {
            context.Log.Error(place, $"With this data there is no {Wording.Entry(variable.Name, exact)}.");
        }
        else if (!double.IsFinite(value))
        {
            context.Log.Error(place, $"{Wording.Entry(variable.Name, exact)} is {value}, but must be finite.");
        }
        else if (given.TryAdd(variable.First + position, place))
        {
            Values[variable.First + position] = value;
        }
        else
        {
            context.Log.Error(place, () => $"{Wording.Entry(variable.Name, exact)} is given twice; the first is at {given[variable.First + position].Describe()}.");
        }
    }

    private string Suggestion(string name) =>
        variables is [{ Index: NameList names }] ? names.Suggest(name) : Wording.Suggest(name, variables.Select(variable => variable.Name));

    private Key[] KeysOf(Family variable, IReadOnlyList<string> texts, Func<string, string> clean)
    {
        Key[]? sample = variable.Count > 0 ? variable.Index.KeysAt(0) : null;
        return [.. texts.Select((text, field) =>
            sample?[field].Text is null && parser.Read(KeyText.Trim(text), out int number) is null ? new Key(number) : new Key(clean(text)))];
    }
}
