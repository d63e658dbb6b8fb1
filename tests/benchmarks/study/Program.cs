using RegretDsl.Cli.Shell;
using RegretDsl.Study;

// Called by the script beside this file; an empty argument means none.
if (args is not [string folder, string reference, string page])
{
    Console.Error.WriteLine("Usage: RegretDsl.Study FOLDER REFERENCE PAGE. Start it through tests/benchmarks/study/run.");
    return ExitCode.Error;
}

try
{
    var study = StudyResults.Read(folder, reference.Length > 0 ? [reference] : []);
    Dictionary<string, string> tables = new(Findings.Of(study).Concat(PaperTables.Of(study)));
    Console.WriteLine(string.Join("\n\n", tables.Values));
    if (page.Length > 0)
    {
        StudyPage.Fill(page, tables, study);
    }

    return ExitCode.Success;
}
catch (CommandException exception)
{
    Console.Error.WriteLine(exception.Message);
    return ExitCode.Error;
}
