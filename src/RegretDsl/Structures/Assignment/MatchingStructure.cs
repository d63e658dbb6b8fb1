using RegretDsl.Regret;
using RegretDsl.Solvers;
using RegretDsl.Structures.General;

namespace RegretDsl.Structures.Assignment;

/// <summary>A bipartite matching: each job takes exactly one column, and each column takes one of the places, which hold one job each.</summary>
/// <param name="Instance">The model.</param>
/// <param name="Free">The model without its fixed columns; the other members number columns as it does.</param>
/// <param name="Jobs">The columns of each job.</param>
/// <param name="PlaceOf">By column.</param>
/// <param name="PlaceCount">At least the number of jobs.</param>
internal sealed record MatchingStructure(Instance Instance, Restriction Free, int[][] Jobs, int[] PlaceOf, int PlaceCount) : IStructure
{
    // Cycles through up to five jobs.
    private const int MostRepairs = 9;

    public static MatchingStructure? Recognise(Instance instance)
    {
        if (instance.Program.IsInteger.Contains(false) || new Restriction(instance.Program) is not { IsInfeasible: false } free || !free.Kept.All(instance.IsFreeBinary))
        {
            return null;
        }

        SparseProgram program = free.Program;
        var columns = new ColumnView(program);
        int[] rows = [.. Enumerable.Range(0, program.RowCount)];
        if (Array.Exists(rows, row => program.RowUpper[row] != 1 || program.CoefficientsOf(row).ContainsAnyExcept(1.0))
            || Enumerable.Range(0, program.ColumnCount).Any(column => columns.RowsOf(column).Length != 2)
            || RowSigns.Orient(program, columns, Array.ConvertAll(rows, _ => true)) is not { } sides)
        {
            return null;
        }

        bool MustBeUsed(int row) => program.RowLower[row] > 1e-6;
        foreach (int side in new[] { 1, -1 })
        {
            int[] jobs = Array.FindAll(rows, row => sides[row] == side), places = Array.FindAll(rows, row => sides[row] != side);

            // With as many places as jobs, every place is used whether it must be or not.
            if (Array.TrueForAll(jobs, MustBeUsed) && (places.Length == jobs.Length || (places.Length > jobs.Length && !Array.Exists(places, MustBeUsed))))
            {
                var placeOf = new int[program.ColumnCount];
                for (int place = 0; place < places.Length; place++)
                {
                    Array.ForEach([.. program.ColumnsOf(places[place])], column => placeOf[column] = place);
                }

                return new(instance, free, Array.ConvertAll(jobs, row => program.ColumnsOf(row).ToArray()), placeOf, places.Length);
            }
        }

        return null;
    }

    public IAdversary NewAdversary(Backend backend) => new MatchingAdversary(this);

    public IMoves NewMoves() => new GeneralMoves(Instance, mayShare: new bool[Instance.ColumnCount], MostRepairs);
}
