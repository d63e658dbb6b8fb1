#nullable enable
using Released;

namespace RegretDsl.Compatibility.Tests.Release7f31d02;

/// <summary>Words to which a later language may give a meaning keep their generated members.</summary>
public class FreeWords
{
    [Fact]
    public void NameScalars()
    {
        var data = WordScalars.Data.Load(Stored.At("data/WordScalars.json"));
        var result = WordScalars.Solve(data);
        int[] values =
        [
            data.Scenario_, data.Recourse, data.Assume, data.Upper, data.Lower, data.Interval, data.Rise, data.Fall, data.Tree, data.Tour,
            data.Circuit, data.Path, data.Connected, data.Check, data.First, data.Last, data.Next, data.Prev, data.Position, data.Exists,
            data.Forall, data.Sqrt, data.Round, data.Exp, data.Log,
        ];

        Assert.Equal([2, 8, 5, 7, 2, 4, 3, 5, 5, 10, 5, 4, 5, 8, 3, 9, 7, 8, 4, 4, 6, 3, 7, 9, 4], values);
        Assert.Equal(Stored.Regret("WordScalars"), result.Regret, 1e-6);
    }

    [Fact]
    public void NameTables()
    {
        var data = WordTables.Data.Load(Stored.At("data/WordTables.json"));
        var result = WordTables.Solve(data);
        ValueTable<string, double>[] tables =
        [
            data.Scenario_, data.Recourse, data.Assume, data.Upper, data.Lower, data.Interval, data.Rise, data.Fall, data.Tree, data.Tour,
            data.Circuit, data.Path, data.Connected, data.Check, data.First, data.Last, data.Next, data.Prev, data.Position, data.Exists,
            data.Forall, data.Sqrt, data.Round, data.Exp, data.Log,
        ];

        Assert.Equal([7, 8, 3, 7, 7, 3, 6, 8, 7, 6, 5, 6, 5, 8, 3, 5, 5, 5, 3, 9, 4, 2, 7, 1, 3], tables.Select(table => table["a"]));
        Assert.Equal(Stored.Regret("WordTables"), result.Regret, 1e-6);
    }

    [Fact]
    public void NameSets()
    {
        var data = WordSets.Data.Load(Stored.At("data/WordSets.json"));
        var result = WordSets.Solve(data);
        IReadOnlyList<int>[] sets =
        [
            data.Scenario_, data.Recourse, data.Assume, data.Upper, data.Lower, data.Interval, data.Rise, data.Fall, data.Tree, data.Tour,
            data.Circuit, data.Path, data.Connected, data.Check, data.First, data.Last, data.Next, data.Prev, data.Position, data.Exists,
            data.Forall, data.Sqrt, data.Round, data.Exp, data.Log,
        ];

        Assert.Equal([8, 8, 9, 10, 5, 9, 10, 9, 10, 8, 9, 9, 10, 8, 8, 7, 10, 9, 10, 9, 9, 5, 10, 7, 8], sets.Select(set => set[2]));
        Assert.Equal((data.Scenario_[0], data.Recourse[0]), (data.OfScenario, data.OfRecourse));
        Assert.Equal(Stored.Regret("WordSets"), result.Regret, 1e-6);
    }

    [Fact]
    public void NameVariables()
    {
        var data = WordVariables.Data.Load(Stored.At("data/WordVariables.json"));
        var result = WordVariables.Solve(data);
        WordVariables.Solution plan = result.Solution;
        bool[] scalars =
        [
            plan.Scenario, plan.Assume, plan.Lower, plan.Rise, plan.Tree, plan.Circuit, plan.Connected, plan.First, plan.Next,
            plan.Position, plan.Forall, plan.Round, plan.Log,
        ];
        IReadOnlyList<int>[] indexed =
        [
            plan.Recourse, plan.Upper, plan.Interval, plan.Fall, plan.Tour, plan.Path, plan.Check, plan.Last, plan.Prev, plan.Exists,
            plan.Sqrt, plan.Exp,
        ];

        Assert.Equal([0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1], scalars.Select(isChosen => isChosen ? 1 : 0));
        Assert.Equal([0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0], indexed.Select(chosen => chosen.Count));
        Assert.Equal(Stored.Regret("WordVariables"), result.Regret, 1e-6);
    }

    [Fact]
    public void NameAModelAndFields()
    {
        var data = @scenario.Data.Load(Stored.At("data/WordIndices.json"));
        var result = @scenario.Solve(data);
        (@scenario.Row row, @scenario.Column column) = (data.Rows[0], data.Columns[0]);
        int[] fields =
        [
            row.Scenario, row.Recourse, row.Assume, row.Upper, row.Lower, row.Interval, row.Rise, row.Fall, row.Tree, row.Tour, row.Circuit,
            row.Path, row.Connected, column.Check, column.First, column.Last, column.Next, column.Prev, column.Position, column.Exists,
            column.Forall, column.Sqrt, column.Round, column.Exp, column.Log,
        ];

        Assert.Equal([7, 10, 3, 1, 7, 2, 6, 11, 10, 8, 8, 6, 11, 6, 1, 3, 12, 5, 3, 10, 11, 11, 9, 5, 9], fields);
        Assert.Equal(Stored.Regret("WordIndices"), result.Regret, 1e-6);
    }
}
