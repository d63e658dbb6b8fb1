using RegretDsl.Data;
using RegretDsl.Generator.Tests.Support;
using RegretDsl.Modeling;
using static RegretDsl.Generator.Tests.Support.Calculator;

namespace RegretDsl.Generator.Tests;

/// <summary>Arithmetic on decimals gives what it gives on paper.</summary>
public class DecimalTests
{
    [Fact]
    public void ExpressionsGiveTheirValueOnPaper() => AssertValues(
        """
        param hours: number; param slot: number; param big: number; param n: int;
        param third = 1 / 3;
        param rest = 1000000.1 - 1000000;
        set Many = 1..n;
        param share[t in Many] = t / (n * (n + 1) / 2);
        """,
        """{ "hours": 0.3, "slot": 0.1, "big": 1e15, "n": 100000 }""",
        ("floor(hours / slot)", 3),
        ("floor(-hours / slot)", -3),
        ("ceil((slot + 0.2) * 10)", 3),
        ("floor(3e-30 / 1e-31) + floor(7e40 / 1e39)", 100),
        ("floor(2.9999999999999 / 1)", 2),
        ("floor(rest * 10) + ceil(rest * 10)", 2),
        ("floor(n / 3) + ceil(-n / 3)", 0),
        ("round(1.005 * 100)", 101),
        ("round(-2.5) + round(0.49) + round(big + 1) - big", -2),
        ("hours % slot", 0),
        ("0.7 % 0.2", 0.1),
        ("-0.7 % 0.2", 0.1),
        ("1e20 % 3", 1),
        ("0.1 + 0.2", 0.3),
        ("1.1e-30 * 3", 3.3e-30),
        ("rest", 0.1),
        ("third", 1.0 / 3),
        ("1e30 - 1e30 + 5", 5),
        ("sum(t in Many) slot", 10000),
        ("sum(t in 1..floor(hours / slot)) 1", 3),
        ("floor(1000 ^ (1 / 3)) + floor(log(1000) / log(10)) + ceil(sqrt(2) ^ 2)", 15),
        Holds("0.1 + 0.2 - 0.3 == 0"),
        Holds("not (slot + 0.2 > hours) and slot + 0.2 <= hours and not (hours / slot < 3) and not (hours / slot != 3)"),
        Holds("1e-20 + 2e-20 == 3e-20 and 1e-20 + 2e-20 < 3.00000000001e-20"),
        Holds("third * 3 == 1 and (sum(t in Many) share[t]) == 1"),
        Holds("max(slot + 0.2, 0) == hours and abs(-slot - 0.2) == hours and (if n > 0 then slot + 0.2 else 1.5) == hours"),
        Holds("round(hours / slot) in 3..3 and floor(hours / slot) in Many"),
        Holds("1e15 + 1 > 1e15 and big + 1 > big and big + 0.5 > big and 9e15 + 1 != 9e15"),
        Holds("(sum(t in Many) 12345678.91) < 1234567891000.01"));

    [Fact]
    public void ABoundOnDataIsMetExactlyButNotPassed()
    {
        RegretModel model = Harness.Compile("model M; param hours: number; param slots: number <= hours / 0.1 >= 0.1 + 0.2; var x: binary; minimize slots * x;");

        Assert.Equal(3, model.BindJson("""{ "hours": 0.3, "slots": 3 }""").Classical.Objective[0]);
        Assert.Equal(0.3, model.BindJson("""{ "hours": 0.3, "slots": 0.3 }""").Classical.Objective[0]);
        Assert.Contains("declares it <= 3.", Assert.Throws<RegretDataException>(() => model.BindJson("""{ "hours": 0.3, "slots": 3.0000000001 }""")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TermsOfOneVariableCancel() =>
        Assert.Equal(0, Harness.Compile("model M; var x: binary; minimize x; constraint c: 0.1 * x + 0.2 * x - 0.3 * x <= 0;").BindJson("{}").Classical.NonZeroCount);

    [Fact]
    public void RandomDecimalsAgreeWithDecimalArithmetic()
    {
        var random = new Random(1);
        static Real Read(decimal number, int exponent) => double.Parse(FormattableString.Invariant($"{number}e{exponent}"), System.Globalization.CultureInfo.InvariantCulture);
        for (int trial = 0; trial < 20_000; trial++)
        {
            decimal Draw() => random.Next(-999, 1000) / (decimal)Math.Pow(10, random.Next(4));
            (decimal a, decimal b, decimal step, int exponent) = (Draw(), Draw(), random.Next(1, 30) / 100m, random.Next(-40, 40));
            decimal quotient = (a + b) / step;
            Real sum = Read(a, exponent) + Read(b, exponent), divisor = Read(step, exponent);

            Assert.Equal((double)Read(a + b, exponent), (double)sum);
            Assert.Equal((double)Read(a * b, exponent), (double)(Read(a, exponent) * Read(b, 0)));
            Assert.Equal((double)Math.Floor(quotient), Real.Floor(sum / divisor));
            Assert.Equal((double)Math.Ceiling(quotient), Real.Ceil(sum / divisor));
            Assert.Equal((double)Math.Round(quotient, MidpointRounding.AwayFromZero), Real.Round(sum / divisor));
            Assert.Equal((double)Read(a + b - (step * Math.Floor(quotient)), exponent), (double)(sum % divisor));
            Assert.True(sum < Read(a + b + 1e-9m, exponent) && sum == Read(a + b, exponent));
        }
    }
}
