namespace RegretDsl.Data;

/// <summary>Yes and no, and the true and false that spreadsheets write, in the common languages.</summary>
internal static class TruthWords
{
    private static readonly HashSet<string> Yes = Of("""
        true t yes y 1 1.0 1,0 x ✓ ✔ ☑ ja j wahr oui vrai sí si sì sim verdadero verdadeiro vero waar sant sann sand kyllä tosi tak prawda ano áno pravda igen igaz
        da adevărat evet doğru ya да истина так істина ναι αληθές αληθης 是 真 はい 예 네 참 نعم כן हाँ हां ใช่ có
        """);

    private static readonly HashSet<string> No = Of("""
        false f no n 0 0.0 0,0 ☐ nein falsch non faux não nao falso nee onwaar nej nei falskt falsk usann ei epätosi nie fałsz ne nepravda nem hamis
        nu fals hayır hayir yanlış yanliş tidak нет ложь не ні хибність όχι οχι ψευδές ψευδης 否 不是 假 偽 いいえ 아니오 아니요 거짓 لا לא नहीं ไม่ ไม่ใช่ không
        """);

    public static bool? Read(string word) => Yes.Contains(word) ? true : No.Contains(word) ? false : null;

    private static HashSet<string> Of(string words) => new(words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);
}
