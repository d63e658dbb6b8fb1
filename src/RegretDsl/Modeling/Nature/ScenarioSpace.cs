using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>A <c>scenario</c> declaration, and the set from which nature picks.</summary>
internal sealed record ScenarioDeclaration(string Name, IndexSet Members);

/// <summary>Numbers the combinations of a model's <c>scenario</c> declarations, the last varying fastest. Without any there is one.</summary>
internal sealed class ScenarioSpace
{
    private readonly List<ScenarioDeclaration> declarations = [];

    public IReadOnlyList<ScenarioDeclaration> Declarations => declarations;

    public int Count { get; private set; } = 1;

    public void Add(ScenarioDeclaration declaration)
    {
        declarations.Add(declaration);
        Count *= declaration.Members.Count;
    }

    /// <summary>The position, in the set of one declaration, of the member that a scenario picks.</summary>
    public int PositionIn(int scenario, int declaration)
    {
        for (int later = declarations.Count - 1; later > declaration; later--)
        {
            scenario /= declarations[later].Members.Count;
        }

        return scenario % declarations[declaration].Members.Count;
    }

    /// <summary>The member that a scenario picks in one declaration: one key, or one for each field of a relation.</summary>
    public Key[] MemberOf(int scenario, int declaration) => declarations[declaration].Members.KeysAt(PositionIn(scenario, declaration));

    /// <summary>Such as <c>boom</c> or <c>boom, dry</c>; a member of a relation stands in brackets.</summary>
    public string NameOf(int scenario) => string.Join(", ", declarations.Select((_, declaration) =>
        MemberOf(scenario, declaration) is var keys && keys.Length == 1 ? keys[0].ToString() : $"({string.Join(", ", keys)})"));
}
