namespace RegretDsl.Data.Tests.Models;

/// <summary>Binds files to any schema of sets and parameters, and spells out what was read: <c>Items: a b | weight: 1 2</c>.</summary>
internal static class AnySchema
{
    public static string Read(this DataSchema schema, DataSource source)
    {
        var bind = new DataBinder(schema, source);
        string[] parts = [.. schema.Declarations.Select(declaration => $"{declaration.Name}: {string.Join(' ', Bind(bind, declaration))}")];
        bind.Finish();
        return string.Join(" | ", parts);
    }

    private static IEnumerable<string> Bind(DataBinder bind, Declaration declaration)
    {
        IEnumerable<string> Values<T>(Func<T, FormattableString> spell) =>
            bind.Parameter<int, T>(declaration.Name, null, KeyShape.Number, declaration.HasDefault ? _ => default : null).Values.ToArray().Select(spell).Select(FormattableString.Invariant);
        static IEnumerable<string> Members(IndexSet set) => Enumerable.Range(0, set.Count).Select(position => string.Join('>', set.KeysAt(position)));
        return (declaration.Kind, declaration.Type) switch
        {
            (DeclarationKind.Relation, _) => Members(bind.Relation(declaration.Name, null, KeyShape.Number)),
            (DeclarationKind.Set, ValueKind.Text) => Members(bind.TextSet(declaration.Name, null)),
            (DeclarationKind.Set, _) => Members(bind.IntSet(declaration.Name, null)),
            (_, ValueKind.Interval) => Values<Interval>(value => $"{value.Lower}..{value.Upper}"),
            (_, ValueKind.Boolean) => Values<bool>(value => $"{value}"),
            (_, ValueKind.WholeNumber) => Values<int>(value => $"{value}"),
            _ => Values<double>(value => $"{value}"),
        };
    }
}
