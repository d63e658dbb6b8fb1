using System.Diagnostics;
using RegretDsl.Modeling;
using RegretDsl.Solvers;
using static System.FormattableString;

namespace RegretDsl.Benchmarks.Solving;

/// <summary>Finds the regret of each recorded plan by solving its worst case with SCIP, without our own adversaries and without a time limit.</summary>
internal static class RecordCheck
{
    public static int Run(string[] arguments)
    {
        if (arguments is not [var folder, var file, .. var names] || !File.Exists(Path.Combine(folder, "published.csv")) || !File.Exists(file))
        {
            Console.Error.WriteLine("Usage: records FOLDER TABLE [FAMILY or INSTANCE...], where FOLDER holds published.csv, paths.csv and the instances.");
            return 1;
        }

        Reference[] references = Reference.ReadAll(folder);
        Record[] records = Array.FindAll(Record.ReadAll(file), record => names.Length == 0 || names.Contains(record.Family) || names.Contains(record.Name));
        int confirmed = records.Count(record => IsConfirmed(record, references.FirstOrDefault(reference => reference.Name == record.Name)));
        Console.WriteLine($"{confirmed} of {records.Length} plans confirmed");
        return records.Length > 0 && confirmed == records.Length ? 0 : 1;
    }

    private static bool IsConfirmed(Record record, Reference? reference)
    {
        var clock = Stopwatch.StartNew();
        double? regret = reference is null ? null : RegretOf(record, reference.Load().Classical);
        bool agrees = regret - record.Regret is > -0.01 and < 0.01;
        string verdict = reference is null ? "its file is missing" : regret is null ? "the plan is infeasible, or SCIP failed" : Invariant($"SCIP gives {regret} in {clock.Elapsed.TotalSeconds:F1} s");
        Console.WriteLine(Invariant($"  {record.Name,-20} {record.Regret}: {verdict}{(agrees ? "" : "  NOT CONFIRMED")}"));
        return agrees;
    }

    private static double? RegretOf(Record record, ClassicalFormulation model)
    {
        double[] plan = [.. Enumerable.Range(0, model.ColumnCount).Select(column => record.Plan.Contains(column) ? 1.0 : 0)];
        double sign = model.Sense == ObjectiveSense.Maximize ? -1 : 1;
        double[] costs = [.. model.Costs.ToArray().Select((cost, column) => (plan[column] == 1) == (sign > 0) ? sign * cost.Upper : sign * cost.Lower)];
        if (!Feasibility.Holds(model.Program, plan))
        {
            return null;
        }

        // The instances' costs are whole. The cutoff admits the claimed rival, which SCIP must still find, and any better one.
        double own = Vectors.Dot(costs, plan);
        var request = new MipRequest { Cutoff = own - record.Regret + 0.5, AbsoluteGap = 0.5, NodeLimit = record.Family == "mkp" ? int.MaxValue : null };
        IMipSolver scip = Backend.For(SolverBackend.Scip, 0, () => NativeLibraries.AreAvailable).Mip;
        MipResult[] results = [.. Parts(model.Program with { Costs = costs, Offset = 0 }, record.Family).Select(part => scip.Solve(part, request, Deadline.Never))];
        return Array.TrueForAll(results, result => result.Status == MipStatus.Finished)
            ? results.Max(result => result.Values is { } rival ? own - Math.Round(Vectors.Dot(costs, rival)) : (double?)null)
            : null;
    }

    // Under several budgets, SCIP is much quicker with one solve for each number of items.
    private static IEnumerable<SparseProgram> Parts(SparseProgram program, string family)
    {
        int[] columns = [.. Enumerable.Range(0, program.ColumnCount)];
        return family != "mkp" ? [program] : columns.Append(columns.Length).Select(count => RowList.Append(program, [new(columns, Array.ConvertAll(columns, _ => 1.0), count, count)]));
    }
}
