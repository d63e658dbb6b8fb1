namespace RegretDsl.Data;

/// <summary>A set or relation as the data gave it, with what is needed to go on checking after its errors.</summary>
/// <param name="Declaration">Its declaration.</param>
/// <param name="Set">Its sound entries.</param>
/// <param name="IsKnown">False if it could not be read at all; keys are then not checked against it.</param>
/// <param name="Slots">If entries were refused: for each entry as written, its position or -1.</param>
internal sealed record BoundSet(Declaration Declaration, IndexSet Set, bool IsKnown, int[]? Slots = null)
{
    /// <summary>The one source that listed the entries; null for a computed, typed or collected set.</summary>
    public IDataFile? ListedBy { get; init; }

    /// <summary>Whether the entries were gathered from their uses, so that nobody chose their order.</summary>
    public bool IsCollected { get; init; }

    /// <summary>The length of an array in the order of this set.</summary>
    public int WrittenCount => Slots?.Length ?? Set.Count;

    public int PositionOfSlot(int slot) => slot >= WrittenCount ? -1 : Slots?[slot] ?? slot;

    /// <summary>Says why <paramref name="keys"/> are not an entry of this set.</summary>
    public void ReportUnknown(ReadOnlySpan<Key> keys, Place place, MessageLog log)
    {
        if (!IsKnown)
        {
            return;
        }

        Key[] copy = keys.ToArray();
        if (copy.Where((key, field) => Declaration.Keys[field].IsText && string.IsNullOrWhiteSpace(key.Text)).Any())
        {
            log.Error(place, $"A key is blank; a member of '{Declaration.Name}' is needed.");
        }
        else if (Set is NameList names)
        {
            log.Error(place, () => $"The model has no {names.FieldNames[0]} {Wording.Spell(copy)}.{names.Suggest(copy[0].ToString())}");
        }
        else
        {
            log.Error(place, () => $"{Wording.Spell(copy)} is not a member of '{Declaration.Name}'.{Suggestion(copy)}");
        }
    }

    private string Suggestion(Key[] keys) =>
        keys is [{ Text: string text }] ? Wording.Suggest(text, Enumerable.Range(0, Set.Count).Select(position => Set.KeysAt(position)[0].ToString())) : "";
}
