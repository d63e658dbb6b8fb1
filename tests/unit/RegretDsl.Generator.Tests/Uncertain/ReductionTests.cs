using System.Text.RegularExpressions;
using CsCheck;
using RegretDsl.Compiler.Binding;
using RegretDsl.Generator.Tests.RandomModels;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;

namespace RegretDsl.Generator.Tests.Uncertain;

/// <summary>
/// A textbook model with an idle scenario, or with assumptions that always hold, gets the general formulations, and they must come
/// to the paper's. This puts every shape of binder and index in the random models through the general derivation.
/// </summary>
public partial class ReductionTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, Harness.IsLong ? 300 : 4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheGeneralFormulationsComeToThePapers(int seed) => Gen.ULong.Uniform.Select(state => new RandomModel(new Dice(new PCG(1, state))))
        .Sample(model => Check(model, isAssumed: seed % 2 == 0), seed: new PCG(1, 0x9E3779B97F4A7C15 * (ulong)seed).ToString(), iter: 1, threads: 1, print: model => model.ToString());

    private static void Check(RandomModel model, bool isAssumed)
    {
        // Above 1, a relaxed binary's products are no longer the paper's.
        string text = Relax().Replace(model.Text, "");
        IEnumerable<string> assumptions = Harness.Analyze(text).Parameters.Where(parameter => isAssumed && parameter.IsInterval).Select(AlwaysTrueOf);
        RegretProblem problem = Harness.Compile($"{text}\nset Idle = 1..2;\nscenario idle in Idle;\n{string.Concat(assumptions)}").BindJson(RandomData.ToJson(model.World));
        var all = new Enumeration(problem.Classical);
        double[] plan = model.Dice.Of(all.Plans);

        Formulation adversary = problem.AdversaryOf(plan, scenario: 1);
        Assert.Equal(all.RegretOf(plan), DerivedFormulationTests.OptimumOf(adversary), 1e-4);

        // Under an assumption each term has a product of its own, so terms that partly cancel make LPH weaker than the paper's.
        double relaxed = isAssumed ? DerivedFormulationTests.OptimumOf(adversary, isRelaxed: true) : all.CostOf(plan, plan) - all.RelaxedRivalCost(plan);
        Assert.Equal(relaxed, DerivedFormulationTests.OptimumOf(problem.BuildLph(), isRelaxed: true, plan), 1e-4);
    }

    private static string AlwaysTrueOf(ParameterSymbol interval)
    {
        string Indexed(Func<int, string> index) => interval.Dimensions.Count == 0 ? "" : $"[{string.Join(", ", interval.Dimensions.Select((_, position) => index(position)))}]";
        string entry = interval.Name + Indexed(position => $"member{position}");
        return $"assume within_{interval.Name}{Indexed(position => $"member{position} in {interval.Dimensions[position].Set}")}: rise({entry}) + fall({entry}) <= 1;\n";
    }

    [GeneratedRegex("relax [^;]*;")]
    private static partial Regex Relax();
}
