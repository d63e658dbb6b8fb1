namespace RegretDsl.Modeling.Graphs;

/// <summary>A partition of the numbers from 0, whose parts can be joined.</summary>
internal sealed class DisjointSets
{
    // A root holds the negated size of its part.
    private readonly int[] parents;

    public DisjointSets(int count)
    {
        parents = new int[count];
        Clear();
    }

    public void Clear() => Array.Fill(parents, -1);

    public int Find(int member)
    {
        while (parents[member] is >= 0 and int parent)
        {
            member = parents[parent] < 0 ? parent : parents[member] = parents[parent];
        }

        return member;
    }

    /// <summary>Returns whether the two were in different parts.</summary>
    public bool Join(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        if (first == second)
        {
            return false;
        }

        (int larger, int smaller) = parents[first] <= parents[second] ? (first, second) : (second, first);
        parents[larger] += parents[smaller];
        parents[smaller] = larger;
        return true;
    }

    /// <summary>Each part in rising order, by their first members.</summary>
    public List<List<int>> Parts()
    {
        var parts = new List<List<int>>();
        var partOfRoot = new List<int>?[parents.Length];
        for (int member = 0; member < parents.Length; member++)
        {
            ref List<int>? part = ref partOfRoot[Find(member)];
            if (part is null)
            {
                parts.Add(part = []);
            }

            part.Add(member);
        }

        return parts;
    }
}
