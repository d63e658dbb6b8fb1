using System.Text;

namespace RegretDsl.Data.Tests;

public class AccentTests
{
    [IcuTheory]
    [InlineData(0x20, 0x2FF)]
    [InlineData(0x386, 0x4FF)]
    [InlineData(0x1E00, 0x1EFF)]
    [InlineData(0x3041, 0x30FF)]
    [InlineData(0xAC00, 0xD7A3)]
    public void JoinsEveryLetterAsIcuDoes(int first, int last)
    {
        IEnumerable<string> letters = Enumerable.Range(first, last - first + 1).Where(code => char.IsLetter((char)code)).Select(code => $"a{(char)code}z");
        Assert.All(letters, text => Assert.Equal(text.Normalize(NormalizationForm.FormC), Accents.Join(text.Normalize(NormalizationForm.FormD))));
    }

    private sealed class IcuTheoryAttribute : TheoryAttribute
    {
        public IcuTheoryAttribute() => Skip = "\u00E9".Normalize(NormalizationForm.FormD).Length == 2 ? null : "Needs ICU to compare with.";
    }
}
