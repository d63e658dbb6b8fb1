// Runs the packaged client against a real server. VS Code itself is replaced by a stand-in.
import assert from "node:assert/strict";
import Module from "node:module";
import test from "node:test";
import { manifest, packaged, require } from "./extension.mjs";

/** Accepts any use, for the many parts of the API that do not matter here. */
function anything(known = {}) {
  const members = { then: undefined, [Symbol.iterator]: () => [].values(), [Symbol.toPrimitive]: () => "", [Symbol.hasInstance]: () => false, ...known };
  const proxy = new Proxy(function () {}, {
    get: (target, name) => (name in members ? members[name] : name === "prototype" ? target.prototype : anything()),
    apply: () => anything(),
    construct: (target, _args, subclass) => (subclass === proxy ? anything() : Reflect.construct(target, [], subclass)),
  });
  return proxy;
}

function load({ command, isTrusted = true, text }) {
  const errors = [];
  const published = {};
  published.promise = new Promise((resolve) => (published.resolve = resolve));
  const document = { uri: "untitled:model", languageId: "regret", version: 1, getText: () => text };
  const parts = {
    version: "1.85.0",
    env: { appName: "Stand-in", language: "en" },
    Uri: anything({ parse: (uri) => uri }),
    CancellationTokenSource: class { token = { isCancellationRequested: false }; cancel() {} },
    Diagnostic: class { constructor(_range, message) { this.message = message; } },
    window: anything({ showErrorMessage: async (message) => void errors.push(message) }),
    languages: anything({
      match: ([selector], { languageId }) => Number(selector.language === languageId),
      createDiagnosticCollection: () => anything({ set: (_uri, diagnostics) => published.resolve(diagnostics) }),
    }),
    workspace: anything({
      isTrusted,
      workspaceFolders: undefined,
      rootPath: undefined,
      textDocuments: [document],
      getConfiguration: () => ({ get: (name, fallback) => (name === "command" ? command : fallback) }),
    }),
  };

  const original = Module._load;
  Module._load = (name, ...rest) => (name === "vscode" ? anything(parts) : original(name, ...rest));
  delete require.cache[require.resolve(packaged(manifest.main))];
  const extension = require(packaged(manifest.main));
  Module._load = original;
  return { extension, errors, diagnostics: published.promise };
}

test("the client starts the server and shows its diagnostics", { timeout: 60_000 }, async (t) => {
  const command = manifest.contributes.configuration.properties["regret.command"].default;
  const { extension, errors, diagnostics } = load({ command, text: "model M; param cost: interval; var x: binary; minimize cots * x;" });
  t.after(extension.deactivate);

  await extension.activate({ subscriptions: [] });

  assert.deepEqual(errors, []);
  assert.deepEqual((await diagnostics).map(({ message }) => message), ["'cots' is not declared. Did you mean 'cost'?"]);
});

test("a missing tool is explained", async () => {
  const { extension, errors } = load({ command: ["./no-such-tool"] });

  await extension.activate({ subscriptions: [] });

  assert.match(errors.at(-1), /Could not start '.\/no-such-tool lsp'.*regret\.command/);
});

test("nothing is started in a workspace that is not trusted", async () => {
  const { extension, errors } = load({ command: ["./no-such-tool"], isTrusted: false });

  await extension.activate({ subscriptions: [] });

  assert.deepEqual(errors, []);
});
