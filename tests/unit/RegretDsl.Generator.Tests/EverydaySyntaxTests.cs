using RegretDsl.Compiler.Emit;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;
using static RegretDsl.Generator.Tests.Support.Calculator;

namespace RegretDsl.Generator.Tests;

/// <summary>Aggregates, functions, the order of sets, listed members and checks.</summary>
public class EverydaySyntaxTests
{
    private const string Declarations = """
        set Days: string; set Years: int; set Busy(day in Days); set Legs(from in Days, to in Days);
        set Shifts = {"early", "late"}; set Peak = {2030, -1}; set Weekend = {"sat"};
        param w[Days]: number; param km[Legs]: int; param pay[Shifts]: int; param n: int >= 0; param home: Days;
        """;

    private const string Data = """
        { "Days": ["thu", "fri", "sat"], "Years": [2030, 2020, 2025], "Busy": ["sat", "thu"], "Legs": [["thu", "sat"], ["sat", "fri"]],
          "w": [2.5, 9, -4], "km": [7, 8], "pay": { "late": 30, "early": 20 }, "n": 3, "home": "fri" }
        """;

    private static readonly Lazy<RegretModel> Faulty = new(() => Harness.Compile("""
        model M;
        set Days: string;
        param fault: int;
        param w[Days]: number;
        param p[d in Days] =
            if fault == 1 then w[prev(d)]
            else if fault == 2 then w[next(d)]
            else if fault == 3 then max(e in Days where w[e] > w[d]) w[e]
            else if fault == 4 then sqrt(w[d])
            else if fault == 5 then log(w[d] + 4)
            else if fault == 6 then w[d] ^ 0.5
            else if fault == 7 then position("sun", Days) else 0;
        check positive[d in Days where fault == 8]: w[d] > 2;
        check enough: fault != 9 or exists(d in Days) w[d] > 2;
        check known: fault != 10 or first(Days) == "thu";
        var x: binary;
        minimize x;
        """));

    [Fact]
    public void ExpressionsGiveTheValuesDerivedByHand() => AssertValues(
        Declarations,
        Data,
        ("max(d in Days) w[d]", 9),
        ("min(d in Days where d != \"sat\") 2 * w[d] + 1", 6),
        ("max((d, e) in Legs) km[d, e] - min(y in Years) y", -2012),
        ("sum(t in 1..max(l in Legs) km[l]) 1", 8),
        ("max(if home in Busy then 1 else 0, max(d in Busy) min(e in Days) (w[d] - w[e]))", 0),
        ("-2 ^ 2 + 2 ^ 3 ^ 2 + 2 ^ -1 + 3 * 2 ^ 2", 520.5),
        ("sum(t in 1..2 ^ n) (-1) ^ 2", 8),
        ("sqrt(3 ^ 2 + w[\"sat\"] ^ 2) + exp(0) + log(1) + round(w[first(Days)])", 9),
        ("121 / 1.1 ^ 2", 100),
        ("first(Years) - last(Years)", 5),
        ("sum(y in Years where y != first(Years)) (y - prev(y)) * position(y)", -5),
        ("w[next(home)] + w[prev(prev(last(Days)))]", -1.5),
        ("sum(d in Busy) (10 * position(d) + position(d, Days)) * w[d]", 0.5),
        ("w[next(first(Busy))] + next(2020, Years)", 2027.5),
        ("km[last(Legs)] + sum(l in Legs where l != last(Legs)) km[next(l)] * position(l)", 16),
        ("sum(s in Shifts) position(s) * pay[s] + count(Peak) + last(Peak)", 81),
        ("sum(d in Weekend) w[d]", -4),
        Holds("exists(d in Days) w[d] < 0 and not forall(d in Days) w[d] < 0"),
        Holds("forall(d in Days where w[d] > 99) false and not exists(t in 1..0) true"),
        Holds("forall(d in Busy) exists((d, e) in Legs) (e != d and km[d, e] > 6)"),
        Holds("first(Days) > last(Days) and first(Years) in Peak and not (last(Years) in Peak)"));

    [Theory]
    [InlineData(1, 6, "In p, prev(d), where d = \"thu\", does not exist: \"thu\" is the first member of its set.")]
    [InlineData(2, 7, "In p, next(d), where d = \"fri\", does not exist: \"fri\" is the last member of its set.")]
    [InlineData(3, 8, "In p, max(e in Days where w[e] > w[d]) w[e], where d = \"thu\", has no value: it runs over no members.")]
    [InlineData(4, 9, "In p, sqrt(w[d]), where d = \"fri\", works out as sqrt(-4), which is not a finite real number.")]
    [InlineData(5, 10, "In p, log(w[d] + 4), where d = \"fri\", works out as log(0)")]
    [InlineData(6, 11, "In p, w[d] ^ 0.5, where d = \"fri\", works out as (-4) ^ 0.5")]
    [InlineData(7, 12, "In p, position(\"sun\", Days) does not exist: \"sun\" is not a member of 'Days'.")]
    [InlineData(9, 14, "In the check enough, fault != 9 or exists(d in Days) w[d] > 2 does not hold.")]
    public void AFaultNamesItsLineAndIndexValues(int fault, int line, string message)
    {
        DataMessage error = Assert.Single(ErrorsOf($$"""{ "Days": ["thu", "fri"], "w": [1.5, -4], "fault": {{fault}} }"""));

        Assert.Equal($"test.regret, line {line}", error.Place);
        Assert.StartsWith(message, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ACheckListsEveryFailure() => Assert.Equal(
        [
            "test.regret, line 13: In the check positive, w[d] > 2, where d = \"thu\", does not hold: the two sides are 1.5 and 2.",
            "test.regret, line 13: In the check positive, w[d] > 2, where d = \"sat\", does not hold: the two sides are -4 and 2.",
        ],
        ErrorsOf("""{ "Days": ["thu", "fri", "sat"], "w": [1.5, 3, -4], "fault": 8 }""").Select(error => error.ToString()));

    [Fact]
    public void ACheckOfMissingDataAddsNoError() => Assert.DoesNotContain("check", Assert.Single(ErrorsOf("""{ "Days": ["thu"], "fault": 8 }""")).Message, StringComparison.Ordinal);

    [Fact]
    public void AnEmptySetHasNoFirstMember() =>
        Assert.Contains("first(Days) does not exist: the set is empty", ErrorsOf("""{ "Days": [], "w": [], "fault": 10 }""")[0].Message, StringComparison.Ordinal);

    [Fact]
    public void TheNewWordsAreStillNames() => AssertValues(
        """
        set forall: int; set first(exists in forall); param
        check: int; param next[last in first]: number; param sqrt = max(check, sum(prev in first) next[prev]);
        """,
        """{ "forall": [1, 2], "first": [2], "check": 3, "next": [16] }""",
        ("\ncheck + sqrt(sqrt) + next[first(first)]", 23));

    [Theory]
    [InlineData("constraint c[d in Days where d != first(Days)]: x[prev(d)] <= x[d];", "- sum(d_ in Days where d_ != first(Days) and d == prev(d_)) dual_c[d_]")]
    [InlineData("constraint c[d in Busy]: position(d) * x[d] >= 1;", "+ (if d in Busy then position(d, Busy) * dual_c[d] else 0)")]
    [InlineData("constraint c[d in Days]: (-w[d]) ^ (n + 1) * x[d] >= (max(e in Days) w[e]) ^ 2;", "c[d in Days]: (-w[d]) ^ (n + 1) * x[d] >= (max(e in Days) w[e]) ^ 2")]
    [InlineData("check c: forall(d in Days) (w[d] > 0 or d in Busy) and n > 0;", "c: the data must meet (forall(d in Days) (w[d] > 0 or d in Busy)) and n > 0")]
    [InlineData("constraint c: x[home] -> x[\"sat\"] <= n;", "c: x[\"sat\"] + M_c * x[home] <= n + M_c\n")]
    [InlineData("constraint c[d in Days]: not x[d] -> x[home] >= 1;", "M_c[d in Days]: the most by which the bounds let this fail: x[home] >= 1\n")]
    public void TheExplanationSpellsItOut(string declaration, string expected) => Assert.Contains(
        expected,
        Explainer.Explain(Harness.Analyze($"model M; {Declarations} var x[d in Days]: binary; minimize sum(d in Days) x[d]; {declaration}"), ExplainFormat.Text),
        StringComparison.Ordinal);

    private static IReadOnlyList<DataMessage> ErrorsOf(string data) => Assert.Throws<RegretDataException>(() => Faulty.Value.BindJson(data)).Errors;
}
