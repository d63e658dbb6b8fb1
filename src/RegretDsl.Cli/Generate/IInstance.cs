namespace RegretDsl.Cli.Generate;

/// <summary>Generated data for one of the built-in models.</summary>
internal interface IInstance
{
    void WriteJson(Stream stream);
}
