using System.Globalization;

namespace RegretDsl.Data;

/// <summary>Gathers errors and warnings, and keeps a flood of them short and cheap.</summary>
internal sealed class MessageLog(Action<DataMessage>? onWarning = null)
{
    private const int ErrorsPerTopic = 20;
    private const int MostErrors = 100;
    private const int MostWarnings = 50;

    private readonly List<DataMessage> errors = [];
    private readonly List<DataMessage> warnings = [];
    private int shownInTopic;

    public long ErrorCount { get; private set; }

    /// <summary>Starts a new file or declaration, so that the errors of one do not crowd out those of the next.</summary>
    public void NextTopic() => shownInTopic = 0;

    public void Error(Place place, FormattableString message) => Error(place, () => message);

    /// <summary>Records an error whose wording costs time, and words it only if it will be shown.</summary>
    public void Error(Place place, Func<FormattableString> message)
    {
        ErrorCount++;
        if (shownInTopic < ErrorsPerTopic && errors.Count < MostErrors)
        {
            shownInTopic++;
            Add(new DataMessage(place.Describe(), message().ToString(CultureInfo.InvariantCulture)));
        }
    }

    public void Error(RegretDataException refusal)
    {
        ErrorCount += refusal.Errors.Count;
        errors.AddRange(refusal.Errors.Take(MostErrors + 1 - errors.Count));
    }

    public void Warn(Place place, FormattableString message) => Warn(place, () => message);

    public void Warn(Place place, Func<FormattableString> message)
    {
        if (warnings.Count <= MostWarnings)
        {
            DataMessage warning = warnings.Count < MostWarnings
                ? new(place.Describe(), message().ToString(CultureInfo.InvariantCulture))
                : new(null, "Further warnings are not shown.");
            warnings.Add(warning);
            onWarning?.Invoke(warning);
        }
    }

    public void ThrowIfErrors()
    {
        if (ErrorCount > errors.Count)
        {
            errors.Add(new DataMessage(null, FormattableString.Invariant($"Further errors that are not shown: {ErrorCount - errors.Count:N0}.")));
        }

        if (errors.Count > 0)
        {
            throw new RegretDataException(errors, warnings);
        }
    }

    // One bad key cell is met again for each parameter of its row.
    private void Add(DataMessage error)
    {
        if (errors.Contains(error))
        {
            ErrorCount--;
        }
        else
        {
            errors.Add(error);
        }
    }
}
