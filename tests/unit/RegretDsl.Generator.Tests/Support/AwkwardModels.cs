namespace RegretDsl.Generator.Tests.Support;

internal static class AwkwardModels
{
    /// <summary>Names, comments and strings that mean something to C#, XML, Markdown or LaTeX.</summary>
    public const string Everything = """""
        /// </summary> <see cref="Missing"/> & */ """" {0} \u000A class Injected {}
        model Größe_α;
        /// ]]> <!--
        set 倉庫: string;
        set 𝒮_é(class in 倉庫, Class in 倉庫);
        param λ[倉庫]: interval;
        param ðþ_1[s in 倉庫] = /* */ if s == "}{ $ & # ^ _ % ~ ``` </code> */ // '" or s == "" then 1e-7 else 1e21; // "
        var x_1[倉庫]: binary;
        var y[𝒮_é]: continuous >= 0 <= 2.5;
        maximize sum(s in 倉庫) λ[s] * x_1[s] - sum(e in 𝒮_é) y[e];
        constraint __[s in 倉庫 where s != "[x]"]: x_1[s] <= ðþ_1[s] + sum((s, _) in 𝒮_é) 1;
        """"";

    /// <summary>A model with one declaration or index of each kind, in which <paramref name="names"/> take the parts in turn.</summary>
    public static string WithNames(string model, IReadOnlyList<string> names) => string.Format(
        null,
        """
        model {0};
        set {1}: int;
        set {2}({3} in {1}, {4} in {1});
        param {5}[{2}]: interval;
        param {6}[{9} in {1}]: int >= {9} default sum({10} in {1}) {10};
        var {7}[{2}]: binary;
        var {8}[{1}, {2}]: integer >= 0;
        minimize sum({9} in {2}) {5}[{9}] * {7}[{9}];
        constraint {11}[{9} in {1} where {9} > 0]: sum(({9}, {10}) in {2}) ({7}[{9}, {10}] + {8}[{9} + 1, {9}, {10}]) >= {6}[{9}];
        """,
        [model, .. names]);
}
