using System.ComponentModel;
using System.Reflection;
using RegretDsl.Data;

namespace RegretDsl.Modeling;

/// <summary>A generated model, for code that serves any model and so cannot name its types.</summary>
public sealed class RegretModel
{
    private readonly Func<DataSource, RegretProblem> bind;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RegretModel(string name, DataSchema schema, Func<DataSource, RegretProblem> bind) => (Name, Schema, this.bind) = (name, schema, bind);

    /// <summary>The name after <c>model</c>, without its namespace.</summary>
    public string Name { get; }

    internal DataSchema Schema { get; }

    /// <summary>Reads and checks data.</summary>
    /// <exception cref="RegretDataException">The data cannot be read or does not fit the model.</exception>
    public RegretProblem Bind(DataSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return bind(source);
    }

    /// <summary>The model of an assembly that was compiled from one model file.</summary>
    internal static RegretModel In(Assembly assembly) => (RegretModel)assembly.GetExportedTypes()
        .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
        .Single(property => property.PropertyType == typeof(RegretModel))
        .GetValue(null)!;
}
