using RegretDsl.Modeling;
using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures;

namespace RegretDsl.Methods;

/// <summary>Tells an unbounded model from an infeasible one, and finds a small set of constraints that cannot hold together.</summary>
internal sealed class NoOptimumDiagnosis(SparseProgram program, GraphConstraint[] graphs, IMipSolver solver, Deadline deadline)
{
    private const double MostSeconds = 20;

    public static void Record(ClassicalFormulation classical, Backend backend, Ledger ledger, Deadline limit)
    {
        SparseProgram program = GraphRows.Sharpen(Instance.WithWholeBounds(classical.Program)) with { Costs = new double[classical.ColumnCount] };
        program = ledger.Limits.Any ? RowList.Append(program, ledger.Limits.AsRows()) : program;
        string RowName(int row) => row < classical.RowCount ? classical.RowName(row)
            : program.ColumnsOf(row) is [int column] ? FormattableString.Invariant($"{classical.ColumnName(column)} fixed at {program.RowLower[row]}")
            : "a limit on the plan";
        void Infeasible(IEnumerable<string> conflict) =>
            ledger.Update(known => known with { Verdict = SolveStatus.Infeasible, Conflict = [.. conflict] });

        // A graph constraint is one suspect, with its listed and its lazy rows. Its number follows those of the rows.
        GraphConstraint[] graphs = [.. GraphConstraint.In(classical)];
        int[] rows = [.. Enumerable.Range(0, program.RowCount).Except(graphs.SelectMany(graph => graph.Rows))];
        int[] suspects = [.. Enumerable.Range(program.RowCount, graphs.Length), .. rows];
        if (Enumerable.Range(0, program.ColumnCount).FirstOrDefault(column => program.ColumnLower[column] > program.ColumnUpper[column], -1) is >= 0 and int empty)
        {
            Infeasible([$"the bounds of {classical.ColumnName(empty)}"]);
        }
        else if (rows.FirstOrDefault(row => RowRange.Of(program, row).CannotHold, -1) is >= 0 and int hopeless)
        {
            Infeasible([RowName(hopeless)]);
        }
        else if (graphs.Select(graph => GraphObstacles.Conflict(graph, program)).FirstOrDefault(conflict => conflict is not null) is { } cause)
        {
            Infeasible([cause]);
        }
        else if (backend.QuickMip.Solve(program, MipRequest.Default, limit) is var result && result.Status == MipStatus.NoOptimum)
        {
            Infeasible([]);
            if (ledger.Limits is { Any: true, SeeksConflict: false })
            {
                return;
            }

            Deadline deadline = limit.Share(0.9).Within(MostSeconds);
            int[] needed = new ConflictSearch(new NoOptimumDiagnosis(program, graphs, backend.QuickMip, deadline).IsInfeasible, deadline).Among(suspects);
            Infeasible(needed.Select(suspect =>
                suspect < program.RowCount ? RowName(suspect) : GraphObstacles.Verdict(graphs[suspect - program.RowCount], isAlone: needed.Length == 1)));
            if (deadline.IsReached)
            {
                ledger.Warn("The search for a smaller set of conflicting constraints was stopped; some of those listed may be innocent.");
            }
        }
        else if (result.Values is not null)
        {
            ledger.Update(known => known with { Verdict = SolveStatus.Unbounded });
        }
    }

    private bool IsInfeasible(int[] suspects)
    {
        int[] chosen = [.. suspects.Where(suspect => suspect >= program.RowCount).Select(suspect => suspect - program.RowCount)];
        IEnumerable<int> rows = suspects.Where(suspect => suspect < program.RowCount).Concat(chosen.SelectMany(graph => graphs[graph].Rows));
        SparseProgram part = RowList.Rewrite(program, rows, []) with { LazyRows = Array.ConvertAll(chosen, graph => program.LazyRows[graph]) };
        return solver.Solve(part, MipRequest.Default, deadline).Status == MipStatus.NoOptimum;
    }
}
