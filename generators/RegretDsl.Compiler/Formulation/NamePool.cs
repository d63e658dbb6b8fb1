namespace RegretDsl.Compiler.Formulation;

/// <summary>Hands out names, no two alike. A clash adds underscores, so that no name depends on a count.</summary>
internal sealed class NamePool(IEnumerable<string> reserved)
{
    private readonly HashSet<string> taken = new(reserved, StringComparer.Ordinal);

    public string Take(string wanted)
    {
        while (!taken.Add(wanted))
        {
            wanted += "_";
        }

        return wanted;
    }

    public bool IsFree(string name) => !taken.Contains(name);

    public NamePool Copy() => new(taken);

    public void Release(string name) => taken.Remove(name);
}
