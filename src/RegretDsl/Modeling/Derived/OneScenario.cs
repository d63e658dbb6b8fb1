using RegretDsl.Data;
using RegretDsl.Solvers;

namespace RegretDsl.Modeling;

/// <summary>What a rival must obey: the common rows, and those of its own scenario.</summary>
internal static class OneScenario
{
    /// <summary>The classical formulation without the rows of other scenarios, and with their recourse held at 0.</summary>
    public static Formulation Of(ClassicalFormulation classical, int scenario)
    {
        if (classical.Scenarios.Count == 1)
        {
            return classical;
        }

        Uncertainty nature = classical.Uncertainty!.Value;
        bool IsOwn(int owner) => owner == Uncertainty.Common || owner == scenario;
        double[] Held(double[] bounds) => [.. bounds.Select((bound, column) => IsOwn(nature.ScenarioOfColumn[column]) ? bound : 0)];

        var rows = new List<int>();
        var families = new List<Family>();
        foreach (Family family in classical.Constraints)
        {
            int[] positions = [.. Enumerable.Range(0, family.Count).Where(position => IsOwn(nature.ScenarioOfRow[family[position]]))];
            families.Add(new Family(family.Name, new Selection(family.Index, positions), rows.Count));
            rows.AddRange(positions.Select(position => family[position]));
        }

        SparseProgram whole = classical.Program;
        SparseProgram program = RowList.Rewrite(whole, rows, []) with { ColumnLower = Held(whole.ColumnLower), ColumnUpper = Held(whole.ColumnUpper) };
        return new Formulation(classical.Name, classical.Sense, program, classical.Variables, families);
    }

    private sealed class Selection(IndexSet whole, int[] positions) : IndexSet
    {
        public override int Count => positions.Length;

        public override IReadOnlyList<string> FieldNames => whole.FieldNames;

        public override Key[] KeysAt(int position) => whole.KeysAt(positions[position]);

        public override int Find(ReadOnlySpan<Key> keys) => Math.Max(-1, Array.BinarySearch(positions, whole.Find(keys)));
    }
}
