import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { manifest, readPackaged, scratch } from "./extension.mjs";

/** The text that a snippet leaves when every default is accepted. */
function expand({ body }) {
  const defaults = { 0: "" };
  return [body].flat().join("\n")
    .replace(/\$\{(\d+)(?::([^}]*)|\|([^,|]*)[^}]*)\}/g, (_, number, text, choice) => (defaults[number] = text ?? choice))
    .replace(/\$(\d+)/g, (_, number) => defaults[number]);
}

function check(text) {
  writeFileSync(join(scratch, "snippet.regret"), text);
  return spawnSync("regret", ["check", "snippet.regret"], { cwd: scratch, encoding: "utf8" });
}

const { Model: model, ...parts } = readPackaged(manifest.contributes.snippets[0].path);

test("the model snippet has no errors or warnings", () => assert.equal(check(expand(model)).stdout, "snippet.regret has no errors.\n"));

test("the other snippets fit into it", () => {
  const declarations = Object.values(parts).map(expand).map((text, i) => (text.endsWith(";") ? text : `constraint c${i}: ${text} <= 1;`));
  const result = check(expand(model) + declarations.join("\n"));
  assert.equal(result.status, 0, result.stderr);
});

test("a word may have any letters", () => {
  const { pattern, flags } = readPackaged(manifest.contributes.languages[0].configuration).wordPattern;
  assert.deepEqual("größe_2[1..n]".match(new RegExp(pattern, `${flags}g`)), ["größe_2", "1", "n"]);
});
