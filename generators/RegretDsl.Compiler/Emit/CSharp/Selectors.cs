using System.Globalization;
using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Emit.CSharp;

/// <summary>Writes a property such as <c>ArcsByHead</c> for each way in which the loops select a relation's tuples.</summary>
internal sealed class Selectors(CodeContext context)
{
    private readonly SortedDictionary<string, (string Property, string Field)> byCall = new(StringComparer.Ordinal);

    public string Of(RelationSymbol relation, IReadOnlyList<int> fields)
    {
        string call = $"{context.Read(relation)}.By({string.Join(", ", fields.Select(field => field.ToString(CultureInfo.InvariantCulture)))})";
        if (!byCall.TryGetValue(call, out (string Property, string Field) names))
        {
            string name = $"{relation.Name}_by_{string.Join("_and_", fields.Select(field => relation.Fields[field].Name))}";
            byCall[call] = names = (context.Member("", name), context.Pool.Take(Identifiers.Camel(name)));
        }

        return names.Property;
    }

    public void Write()
    {
        foreach (KeyValuePair<string, (string Property, string Field)> selector in byCall)
        {
            context.Code.Gap();
            context.Code.Line($"private RelationIndex? {selector.Value.Field};");
            context.Code.Line($"private RelationIndex {selector.Value.Property} => {selector.Value.Field} ??= {selector.Key};");
        }
    }
}
