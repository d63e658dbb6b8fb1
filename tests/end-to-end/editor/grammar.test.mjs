import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { manifest, readPackaged, require, root } from "./extension.mjs";

const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");
await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const [{ scopeName, path }] = manifest.contributes.grammars;
const grammar = await new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => readPackaged(path) }).loadGrammar(scopeName);

function tokenize(text) {
  let state = textmate.INITIAL;
  const tokens = text.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map((token) => ({ text: line.slice(token.startIndex, token.endIndex), scope: token.scopes.at(-1) }));
  });
  return { tokens, depth: state.depth };
}

const inScope = (text, scope) => tokenize(text).tokens.filter((token) => token.scope.startsWith(scope)).map((token) => token.text);

for (const [text, scope, expected] of [
  ["model Acme.Plans.Paths;", "entity.name.type", ["Acme.Plans.Paths"]],
  ["set Größen: int; set Arcs(tail in Nodes);", "entity.name.type", ["Größen", "Arcs"]],
  ["constraint flow[v in V]: x[v] <= 1;", "entity.name.function", ["flow"]],
  ["param number: int >= int; param p: interval_set; constraint c: binary <= 1;", "support.type", ["int"]],
  ["var x[S]: // why\n  binary;", "support.type", ["binary"]],
  ["param count = count(S) + count + summary(1);", "support.function", ["count"]],
  ["set S = 1..10; param p = x2 + 2.5e-3 + .5;", "constant.numeric", ["1", "10", "2.5e-3", ".5"]],
  ["set S = 1..n; param p = a.tail;", "variable.other.property", ["tail"]],
  ["minimize index + iffy + inés + éin + in_ + a in S;", "keyword.control", ["in"]],
  ["/// doc\n//// not\n// not", "comment.line.documentation", ["/// doc"]],
  ["/* set\nvar */ param p: int; // var", "storage.type", ["param"]],
  ['param p = "a\\"; // \\q";', "constant.character.escape", ['\\"']],
  ['param p = "a\\"; // \\q";', "invalid", ["\\q"]],
  ['param p = "open\nvar x: binary;', "support.type", ["binary"]],
  ["check c: check in S and check > 0;", "storage.type", ["check"]],
  ["scenario f in F; assume a: scenario in S and assume > 0;", "storage.type", ["scenario", "assume"]],
  ["var recourse: binary recourse; var y: integer >= recourse recourse; param p = a recourse;", "storage.modifier", ["recourse", "recourse"]],
  ["param p: interval; param q = interval(lower(p), upper);", "support.function", ["interval", "lower"]],
  ["constraint c: x -> 2 ^ y", "keyword.operator", ["->", "^"]],
  ["param p[\nparam q:\nvar x: binary", "storage.type", ["param", "param", "var"]],
]) {
  test(`${scope} in ${JSON.stringify(text)}`, () => assert.deepEqual(inScope(text, scope), expected));
}

test("every word of the compiler's vocabulary is highlighted", () => {
  const source = readFileSync(join(root, "generators/RegretDsl.Compiler/Syntax/Vocabulary.cs"), "utf8");
  for (const [list, before, after, scope] of [
    ["ReservedDeclarations", "", "", /^storage/],
    ["ContextualDeclarations", "", " name", /^storage/],
    ["ExpressionKeywords", "", "", /^keyword|^constant/],
    ["SetTypes", "set S: ", ";", /^support.type/],
    ["ParameterTypes", "param p: ", ";", /^support.type/],
    ["VariableTypes", "var x: ", ";", /^support.type/],
  ]) {
    for (const word of JSON.parse(source.match(new RegExp(` ${list} { get; } = (.*);`))[1])) {
      assert.match(tokenize(before + word + after).tokens.find((token) => token.text === word).scope, scope, word);
    }
  }
});

test("every function of the compiler's table is highlighted", () => {
  const table = readFileSync(join(root, "generators/RegretDsl.Compiler/Binding/Functions.cs"), "utf8");
  const names = [...table.matchAll(/^ +new[^"]*"([a-z]+)",/gm)].map((match) => match[1]);
  assert.ok(names.includes("sum") && names.includes("position"));
  for (const name of names) {
    assert.deepEqual(inScope(`${name}(${name})`, "support.function"), [name]);
  }
});

test("every word of the case models has a scope, and no rule stays open", () => {
  const cases = join(root, "tests/cases");
  const models = readdirSync(cases, { recursive: true }).filter((name) => name.endsWith(".regret"));
  assert.ok(models.length > 0);
  for (const name of models) {
    const { tokens, depth } = tokenize(readFileSync(join(cases, name), "utf8"));
    assert.deepEqual(tokens.filter((token) => token.scope === scopeName && /\w/.test(token.text)), [], name);
    assert.equal(depth, 1, name);
  }
});
