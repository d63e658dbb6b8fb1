using System.Text;

namespace RegretDsl.Data;

/// <summary>Finds declarations by names in which letter case, spaces, underscores and hyphens do not matter.</summary>
internal sealed class NameMatcher(DataSchema schema)
{
    private readonly ILookup<string, Declaration> byFoldedName = schema.Declarations.ToLookup(declaration => Fold(declaration.Name));

    public IReadOnlyList<Declaration> Declarations => schema.Declarations;

    /// <summary>The declarations that data must or may give.</summary>
    public IEnumerable<Declaration> FromData => schema.Declarations.Where(declaration => !declaration.IsComputed);

    /// <inheritdoc cref="DataSchema.SubjectOfEveryTable"/>
    public Declaration? SubjectOfEveryTable => schema.SubjectOfEveryTable is string name ? schema[name] : null;

    public static string Fold(ReadOnlySpan<char> name)
    {
        var folded = new StringBuilder(name.Length);
        foreach (char character in KeyText.Composed(name.ToString()))
        {
            if (character is not ('_' or '-') && !KeyText.IsPadding(character))
            {
                folded.Append(char.ToUpperInvariant(character));
            }
        }

        return folded.ToString();
    }

    /// <summary>The declarations that a name may mean. An exact spelling settles a tie.</summary>
    public Declaration[] Candidates(string name, Func<Declaration, bool>? accepts = null)
    {
        Declaration[] found = [.. byFoldedName[Fold(name)].Where(accepts ?? (_ => true))];
        return found.FirstOrDefault(declaration => declaration.Name == name.Trim()) is Declaration exact ? [exact] : found;
    }

    /// <summary>The one declaration that a name means, or null.</summary>
    /// <exception cref="RegretDataException">It may mean several.</exception>
    public Declaration? Find(string name, Place place, Func<Declaration, bool>? accepts = null) => Candidates(name, accepts) switch
    {
        [] => null,
        [Declaration only] => only,
        var several => throw new RegretDataException(
            place.Describe(), $"{Wording.Quote(name)} could mean {string.Join(" or ", several.Select(declaration => $"'{declaration.Name}'"))}. Spell it exactly as the model does."),
    };

    /// <summary>A sentence that names the nearest declaration.</summary>
    public string Nearest(string name) =>
        Wording.Nearest(name, FromData.Select(declaration => declaration.Name)) is string nearest ? $" The nearest declared name is '{nearest}'." : "";
}
