using System.Text.RegularExpressions;

namespace RegretDsl.Data;

/// <summary>A header taken apart, such as "Min profit (EUR)" or "npv_Boom".</summary>
/// <param name="Parameter">The parameter that it names, if any.</param>
/// <param name="Part">The end of an interval that it names.</param>
/// <param name="Rest">Its other words as written, piece by piece: units or members.</param>
/// <param name="IsRestUnit">Whether each piece of the rest is a unit or stands in brackets.</param>
/// <param name="IsEndBracketed">Whether the end stands in brackets, where "min" and "lb" may be units.</param>
internal sealed partial record HeaderText(Declaration? Parameter, ValuePart Part, string[] Rest, bool IsRestUnit, bool IsEndBracketed)
{
    private const int Longest = 200;
    private const int MostWords = 12;

    private static readonly char[] Separators = [' ', '_', '-', '\u2013', ':', ',', ';', '.', '/', '|', '\n', '\r', '\t', '\u00A0', '*'];

    // "Low" and "high" come last, as they also name futures.
    private static readonly Dictionary<string, (ValuePart Part, int Rank)> EndWords = new (ValuePart Part, int Rank, string Words)[]
    {
        (ValuePart.Lower, 0, "MIN LOWER MINIMUM MINIMAL LOWERBOUND LOWEREND LOWERLIMIT LOWEST MÍN MÍNIMO MINIMO UNTERGRENZE МИН 最小 下限"),
        (ValuePart.Upper, 0, "MAX UPPER MAXIMUM MAXIMAL UPPERBOUND UPPEREND UPPERLIMIT HIGHEST MÁX MÁXIMO MASSIMO OBERGRENZE МАКС 最大 上限"),
        (ValuePart.Lower, 1, "LOW LO LB LOWESTIMATE FROM VON"),
        (ValuePart.Upper, 1, "HIGH HI UB HIGHESTIMATE TO BIS"),
    }.SelectMany(group => group.Words.Split(' '), (group, word) => KeyValuePair.Create(word, (group.Part, group.Rank))).ToDictionary();

    /// <summary>Looks for one of the parameters that <paramref name="accepts"/>, and then for an end unless the parameter has none.</summary>
    public static HeaderText Parse(string header, NameMatcher names, Func<Declaration, bool> accepts, bool findsEnd = true)
    {
        if (header.Length > Longest)
        {
            return new(null, ValuePart.Whole, [header], false, false);
        }

        List<Piece> pieces = [.. Brackets().Split(header).Select((text, at) => new Piece(text.Trim(), at % 2 == 1)).Where(piece => piece.Text.Length > 0)];
        Declaration? ParameterIn(Run run) => names.Candidates(run.Text, declaration => declaration is { Kind: DeclarationKind.Parameter, IsComputed: false } && accepts(declaration)) is [var only] ? only : null;
        Run? name = RunsOf(pieces).Where(run => ParameterIn(run) is not null).OrderBy(run => (pieces[run.Piece].IsBracketed, -run.Text.Length)).FirstOrDefault();
        Declaration? parameter = name is null ? null : ParameterIn(name);
        Cut(pieces, name);

        Run? end = !findsEnd || parameter is { Type: not ValueKind.Interval } ? null : RunsOf(pieces)
            .Where(run => run.IsAtEdge && EndWords.ContainsKey(NameMatcher.Fold(run.Text)))
            .OrderBy(run => (EndWords[NameMatcher.Fold(run.Text)].Rank, pieces[run.Piece].IsBracketed, -run.Piece, -run.Text.Length, -run.Start))
            .FirstOrDefault();
        bool isEndBracketed = end is not null && pieces[end.Piece].IsBracketed;
        Cut(pieces, end);
        return new(
            parameter,
            end is null ? ValuePart.Whole : EndWords[NameMatcher.Fold(end.Text)].Part,
            [.. pieces.Select(piece => piece.Text)],
            pieces.TrueForAll(piece => piece.IsBracketed || Unit().IsMatch(piece.Text) || parameter?.Keys.Any(key => Headers.NamesSet(piece.Text, key.Set)) == true),
            isEndBracketed);
    }

    /// <summary>The header without what stands in brackets.</summary>
    public static string Bare(string header) => header.Length > Longest ? header : Brackets().Replace(header, "").Trim();

    private static IEnumerable<Run> RunsOf(List<Piece> pieces) =>
        from piece in Enumerable.Range(0, pieces.Count)
        let text = pieces[piece].Text
        let words = Word().Matches(text)
        where words.Count <= MostWords
        from first in Enumerable.Range(0, words.Count)
        from last in Enumerable.Range(first, words.Count - first)
        select new Run(piece, words[first].Index, text[words[first].Index..(words[last].Index + words[last].Length)], first == 0 || last == words.Count - 1);

    private static void Cut(List<Piece> pieces, Run? run)
    {
        if (run is not null)
        {
            Piece piece = pieces[run.Piece];
            string[] sides = [piece.Text[..run.Start].TrimEnd(Separators), piece.Text[(run.Start + run.Text.Length)..].TrimStart(Separators)];
            pieces.RemoveAt(run.Piece);
            pieces.InsertRange(run.Piece, sides.Where(side => side.Length > 0).Select(side => piece with { Text = side }));
        }
    }

    [GeneratedRegex(@"[(\[（]([^()\[\]（）]*)[)\]）]")]
    private static partial Regex Brackets();

    // Capitals and digits start a word too: minProfit, npv2027. So does what follows a leading min or max.
    [GeneratedRegex(@"^(?:[mM]in|[mM]ax)(?=\p{Ll}{3})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lo}\p{Lm}\p{M}]+|\d+")]
    private static partial Regex Word();

    [GeneratedRegex("""
        ^(of|for|on|(in|en|em|per|pro|par|por)\s.+|.{0,5}[\p{Sc}%].{0,8}
        |(k|m|t|mn|mio\.?|bn)?\s?(EUR|USD|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|ZAR|KRW|RUB|TRY|SGD|HKD|euros?|dollars?)([/ ].+)?
        |(k?g|mg|t|tonnes?|tons?|lbs?|oz|[kcm]?m[23²³]?|mi|miles|ft|m?l|litres?|liters?|s|sec|mins?|minutes|h|hrs?|hours|days|weeks|months|years|[kMG]?Wh?|pcs|units|pct|FTE)(/.+)?)$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Unit();

    private sealed record Piece(string Text, bool IsBracketed);

    /// <summary>Some consecutive words of a piece.</summary>
    private sealed record Run(int Piece, int Start, string Text, bool IsAtEdge);
}
