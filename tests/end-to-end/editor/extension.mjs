// The tests read the extension out of the .vsix, so a file left out of it is a failure.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const require = createRequire(join(root, "src/vscode/package.json"));

export const scratch = mkdtempSync(join(tmpdir(), "regret-editor-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
execFileSync("unzip", ["-q", join(root, "src/vscode/regret.vsix"), "-d", scratch]);

export const packaged = (path) => join(scratch, "extension", path);
export const readPackaged = (path) => JSON.parse(readFileSync(packaged(path), "utf8"));
export const manifest = readPackaged("package.json");
