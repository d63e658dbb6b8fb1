using RegretDsl.Modeling.Graphs;
using RegretDsl.Regret;
using RegretDsl.Solvers;

namespace RegretDsl.Structures.Graphs;

/// <summary>The lazy rows of one graph constraint in one solve: found at fractional points too, and remembered for the next solver.</summary>
internal abstract class GraphSeparator(GraphConstraint constraint) : ILazyRows
{
    private const int MostRemembered = 150;
    private const int MostAtOnce = 60;

    private readonly List<SparseRow> recent = [];

    public GraphConstraint Constraint => constraint;

    public IReadOnlyList<SparseRow> Found
    {
        get
        {
            lock (recent)
            {
                return [.. recent];
            }
        }
    }

    /// <summary>The one graph constraint of an instance that has no other lazy rows, if it is of one of these kinds.</summary>
    public static GraphConstraint? Only(Instance instance, params GraphKind[] kinds) =>
        instance.Program.LazyRows is [GraphSeparator { Constraint: { Obstacle: null } only }] && kinds.Contains(only.Kind) ? only : null;

    /// <summary>Whether the instance asks for nothing but the graph constraint: no other row, and no other column.</summary>
    public static bool IsAllOf(Instance instance, GraphConstraint graph) =>
        instance.Program.RowCount == graph.Rows.Length && instance.ColumnCount == graph.EdgeColumns.Length;

    public IReadOnlyList<SparseRow> BrokenAt(ReadOnlySpan<double> point)
    {
        if (constraint.Obstacle is not null)
        {
            return constraint.BrokenAt(point);
        }

        var broken = new List<SparseRow>();
        foreach (SparseRow row in (IsWhole(point) ? AtWholePoint(point) : Candidates(point)).Distinct(SameRow.Instance).OrderBy(row => row.Columns.Length))
        {
            if (broken.Count < MostAtOnce + (constraint.Graph.NodeCount / 10) && ILazyRows.Breaks(point, row))
            {
                broken.Add(row);
            }
        }

        Remember(broken);
        return broken;
    }

    /// <summary>Valid rows, among which some are broken if the point breaks any of this kind.</summary>
    protected abstract List<SparseRow> Candidates(ReadOnlySpan<double> point);

    /// <summary>The same where every pair is whole. Most such points are plans, which the pieces show fastest.</summary>
    protected virtual IReadOnlyList<SparseRow> AtWholePoint(ReadOnlySpan<double> point) => constraint.BrokenAt(point) is [_, ..] plain ? [.. plain, .. Candidates(point)] : [];

    private bool IsWhole(ReadOnlySpan<double> point)
    {
        foreach (int column in constraint.EdgeColumns)
        {
            if (point[column] is > 1e-5 and < 1 - 1e-5)
            {
                return false;
            }
        }

        return true;
    }

    private void Remember(List<SparseRow> rows)
    {
        lock (recent)
        {
            recent.RemoveAll(old => rows.Contains(old, SameRow.Instance));
            recent.AddRange(rows);
            recent.RemoveRange(0, Math.Max(0, recent.Count - MostRemembered));
        }
    }
}
