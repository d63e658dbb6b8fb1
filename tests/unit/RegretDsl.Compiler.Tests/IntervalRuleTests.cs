using RegretDsl.Compiler.Binding;

namespace RegretDsl.Compiler.Tests;

public class IntervalRuleTests
{
    [Theory]
    [InlineData("constraint c[i in Items]: «profit[i]» * take[i] <= 1;", "RGT0501", "'upper(profit[i])' or 'lower(profit[i])'")]
    [InlineData("param p = 2 * setup; constraint c: «p» * go <= 1;", "RGT0501", "Write its formula out")]
    [InlineData("param p = interval(0, «setup»);", "RGT0501", "'upper(setup)'")]
    [InlineData("minimize «rise(setup)» * go;", "RGT0501", "only in an 'assume'")]
    [InlineData("assume a: abs(«rise(setup)») <= 1;", "RGT0501", "only in an 'assume'")]
    [InlineData("assume a: «setup * rise(setup)» <= 1;", "RGT0504", "two intervals")]
    [InlineData("param p = 2 * setup; minimize «p * setup» * go;", "RGT0504", "two intervals")]
    [InlineData("minimize abs(«setup») * go;", "RGT0501", "argument")]
    [InlineData("minimize «go / setup»;", "RGT0501", "divisor")]
    [InlineData("minimize sum(i in Items where «profit[i]» > 0) take[i];", "RGT0501", "condition")]
    [InlineData("minimize sum(i in Items) «setup * take[i] * profit[i]»;", "RGT0504", "two intervals")]
    public void MisplacedIntervalIsRefused(string text, string code, string words) => Marked.Refused(Marked.InModel(text), code, words);

    [Theory]
    [InlineData("setup * (2 * stock[1])")]
    [InlineData("setup + go")]
    [InlineData("setup * (1 - go)")]
    [InlineData("setup * (if n > 1 then go else 1)")]
    [InlineData("setup * go; assume a: setup <= 3")]
    [InlineData("setup * go; scenario k in Kinds")]
    [InlineData("sum(i in Items) setup * take[i]")]
    [InlineData("sum(t in 1..n) setup * visit[t]")]
    [InlineData("sum((i, j) in Arcs) setup * use[i, j]")]
    [InlineData("sum(i in Items, v in Nodes) toll[v] * place[i, v]")]
    [InlineData("sum(v in Nodes) toll[v] * sum(i in Items) place[i, v]")]
    [InlineData("sum(i in Nodes, j in Nodes where i != j) toll[j] * use[i, j]")]
    [InlineData("sum(i in Items) profit[i] * (take[i] + drop[i])")]
    [InlineData("sum((i, j) in Arcs) cost[i, j] * (use[i, j] + use[j, i])")]
    [InlineData("sum(i in Items) (profit[i] * take[i] - profit[i] * drop[i])")]
    [InlineData("sum(i in Items) profit[i] * take[i] + sum(j in Items) drop[j] * profit[j]")]
    [InlineData("setup * (visit[1] + visit[2])")]
    [InlineData("setup * go + setup * visit[origin]")]
    [InlineData("toll[1] * visit[1] + toll[1] * visit[2]")]
    public void WhatTheTextTakesBeyondThePaperIsGeneral(string objective) => Assert.Equal(UncertaintyForm.General, FormOf(objective));

    [Theory]
    [InlineData("sum(i in Items) fee[kind[i]] * take[i]")]
    [InlineData("sum(a in Arcs) toll[a.head] * use[a]")]
    [InlineData("sum((i, j) in Arcs) toll[j] * use[i, j]")]
    [InlineData("sum((_, j) in Arcs) toll[j] * visit[j]")]
    [InlineData("sum(i in Items, v in Nodes) toll[v] * weight[i] * visit[v]")]
    [InlineData("sum(i in Items, v in Nodes where v == origin) profit[i] * place[i, v]")]
    [InlineData("sum(i in Items) profit[i] * (if urgent[i] then take[i] else drop[i])")]
    [InlineData("sum(i in Items where urgent[i]) profit[i] * take[i] + sum(i in Items where not urgent[i]) profit[i] * drop[i]")]
    [InlineData("sum(i in Items) (2 * profit[i] * take[i] - profit[i] * take[i])")]
    [InlineData("sum(t in Weeks) toll[t % 2] * visit[t]")]
    [InlineData("toll[1] * visit[1] + toll[2] * visit[2]")]
    public void SharingThatOnlyDataShowsIsLeftToRunTime(string objective) => Assert.Equal(UncertaintyForm.UpToData, FormOf(objective));

    [Theory]
    [InlineData("sum(i in Items) -profit[i] / 2 * take[i] + 7")]
    [InlineData("sum(i in Items) (profit[i] + weight[i]) * take[i]")]
    [InlineData("(setup + sum(k in Kinds) fee[k]) * go")]
    [InlineData("sum((i, j) in Arcs) cost[i, j] * use[i, j]")]
    [InlineData("sum((i, j) in Arcs) cost[i, j] * visit[j]")]
    [InlineData("sum(i in Items) profit[i] * (if urgent[i] then take[i] else 0)")]
    [InlineData("setup * go + sum(t in Weeks) stock[t]")]
    public void IntervalsOnOneVariableNeedNoCheck(string objective) => Assert.Equal(UncertaintyForm.Textbook, FormOf(objective));

    private static UncertaintyForm FormOf(string objective) => Marked.Accepted($"minimize {objective};").Objective.Form;
}
