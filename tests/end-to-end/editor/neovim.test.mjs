import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { root, scratch } from "./extension.mjs";

test("the lines in the docs give Neovim diagnostics and a rename", () => {
  const [, setUp] = readFileSync(join(root, "docs/editors.md"), "utf8").match(/```lua\n(.*?)```/s);
  writeFileSync(join(scratch, "init.lua"), setUp);
  writeFileSync(join(scratch, "model.regret"), "model M; param cost: interval; var x: binary;\nminimize cots * x;\n");
  writeFileSync(join(scratch, "drive.lua"), `
    vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
    local found = vim.diagnostic.get(0)[1]
    vim.api.nvim_win_set_cursor(0, { 2, 16 })
    vim.lsp.buf.rename("take")
    vim.wait(30000, function() return vim.bo.modified end)
    io.stdout:write(found.lnum, ":", found.col, " ", found.message, "\\n", table.concat(vim.fn.getline(1, 2), " "))
  `);

  const home = Object.fromEntries(["CACHE", "CONFIG", "DATA", "STATE"].map((kind) => [`XDG_${kind}_HOME`, scratch]));
  const { stdout, stderr } = spawnSync("nvim", ["--headless", "-n", "-u", "init.lua", "model.regret", "+luafile drive.lua", "+qa!"], {
    cwd: scratch,
    env: { ...process.env, ...home },
    encoding: "utf8",
    timeout: 70_000,
  });

  assert.equal(stdout, "1:9 'cots' is not declared. Did you mean 'cost'?\nmodel M; param cost: interval; var take: binary; minimize cots * take;", stderr);
});
