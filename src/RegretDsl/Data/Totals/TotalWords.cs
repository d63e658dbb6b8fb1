namespace RegretDsl.Data;

/// <summary>What the name of a row or column says that it is.</summary>
internal enum Caption : byte
{
    None,

    /// <summary>It has no name that could be a member's.</summary>
    Missing,

    Sum,
    Average,

    /// <summary>A minimum, maximum, median, count or deviation.</summary>
    Statistic,
}

/// <summary>A caption, and whether the name says nothing else: "Grand total" does not, "North total" and "Total Care" do.</summary>
internal readonly record struct Label(Caption Caption, bool IsExact = false);

/// <summary>The words for totals. They only ever add weight to what the numbers show.</summary>
internal static class TotalWords
{
    private const int LongestLabel = 120;
    private const int OutlineCount = 1 << 15;

    private static readonly Dictionary<string, Caption> Words = new (Caption Caption, string Words)[]
    {
        (Caption.Sum, """
            total totals subtotal subtotals grandtotal sum sums all overall tot ttl altogether summe summen zwischensumme gesamtsumme teilsumme gesamt insgesamt ergebnis
            teilergebnis gesamtergebnis alle somme totaux ensemble tous suma totales todos soma totais totale totali subtotale somma totaal subtotaal eindtotaal som
            summa delsumma totalt totalsumma ialt sammenlagt yhteensä kokku kopā viso razem ogółem łącznie celkem součet spolu súčet összesen összeg végösszeg
            skupaj vsota ukupno zbroj toplam jumlah tổng σύνολο συνολο άθροισμα итого итог итоги всего сумма разом всього усього підсумок общо укупно المجموع مجموع الإجمالي إجمالي جمع סהכ
            """),
        (Caption.Average, """
            average averages avg mean expected durchschnitt mittelwert mittel schnitt ø ⌀ moyenne promedio media média gemiddelde gemiddeld medel medelvärde genomsnitt gennemsnit
            gjennomsnitt snitt keskiarvo keskmine średnia průměr priemer átlag povprečje prosjek prosek medie ortalama среднее средний середнє средно μέσος المتوسط متوسط ממוצע
            """),
        (Caption.Statistic, "min minimum max maximum mínimo máximo minimo massimo минимум максимум median mediana médiane медиана count anzahl stdev std deviation 最小 最大 最小値 最大値 中央値"),
    }.SelectMany(group => group.Words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), (group, word) => KeyValuePair.Create(word, group.Caption))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    // The first letter, last letter and length of each word. They rule out most of a million names without making a string.
    private static readonly bool[] Outlines = FindOutlines();

    private static readonly HashSet<string> Fillers = new(
        ["grand", "sub", "sous", "general", "général", "generale", "complessivo", "geral", "genel", "ara", "общий", "загальний", "końcowa", "celkový", "i", "iš", "standard", "dev", "όρος", "cộng"],
        StringComparer.OrdinalIgnoreCase);

    // For languages that join their words.
    private static readonly string[] SumStems = ["total", "totaal", "gesamt", "summe", "summa", "ergebnis"];
    private static readonly string[] SumSigns = ["合計", "合计", "総計", "總計", "总计", "小計", "小计", "集計", "汇总", "总和", "總和", "共计", "計", "합계", "총계", "소계", "총합", "รวม", "कुल", "योग", "סה\"כ", "סה״כ", "Σ", "∑"];
    private static readonly string[] AverageSigns = ["平均値", "平均值", "平均", "평균", "เฉลี่ย", "औसत", "trung bình"];

    public static Label LabelOf(ReadOnlySpan<char> name)
    {
        if (name.IsEmpty || name.Length > LongestLabel)
        {
            return new(name.IsEmpty ? Caption.Missing : Caption.None);
        }

        (Caption caption, bool isExact) = (Caption.None, true);
        for (int start = 0, end; start < name.Length; start = end + 1)
        {
            end = start;
            while (end < name.Length && (char.IsLetter(name[end]) || name[end] == '⌀'))
            {
                end++;
            }

            isExact &= end == name.Length || !char.IsDigit(name[end]);
            if (end == start)
            {
                continue;
            }

            Caption found = end - start > 2 || !char.IsAscii(name[start]) ? CaptionOf(name[start..end], ref isExact) : Caption.None;
            isExact = isExact && (found != Caption.None || (name.Length > end - start + 3 && Fillers.Contains(name[start..end].ToString())));
            caption = found == Caption.None || caption == Caption.Average ? caption : found;
        }

        return caption == Caption.Statistic && !isExact ? default
            : caption != Caption.None ? new(caption, isExact)
            : System.Text.Ascii.IsValid(name) ? default
            : SignIn(name, AverageSigns, Caption.Average) ?? SignIn(name, SumSigns, Caption.Sum) ?? default;
    }

    private static int OutlineOf(ReadOnlySpan<char> word) =>
        ((((char.ToUpperInvariant(word[0]) * 61) + char.ToUpperInvariant(word[^1])) * 31) + word.Length) % OutlineCount;

    private static bool[] FindOutlines()
    {
        bool[] outlines = new bool[OutlineCount];
        foreach (string word in Words.Keys)
        {
            outlines[OutlineOf(word)] = true;
        }

        return outlines;
    }

    private static Caption CaptionOf(ReadOnlySpan<char> word, ref bool isExact)
    {
        Caption caption = Caption.None;
        if ((Outlines[OutlineOf(word)] && Words.TryGetValue(word.ToString(), out caption)) || word.Length < 7)
        {
            return caption;
        }

        foreach (string stem in SumStems)
        {
            if (word.StartsWith(stem, StringComparison.OrdinalIgnoreCase) || word.EndsWith(stem, StringComparison.OrdinalIgnoreCase))
            {
                isExact = false;
                return Caption.Sum;
            }
        }

        return Caption.None;
    }

    private static Label? SignIn(ReadOnlySpan<char> name, string[] signs, Caption caption)
    {
        foreach (string sign in signs)
        {
            if (sign.Length > 1 ? name.Contains(sign, StringComparison.Ordinal) : name.EndsWith(sign))
            {
                return new Label(caption, name.TrimEnd(":：").Length == sign.Length);
            }
        }

        return null;
    }
}
