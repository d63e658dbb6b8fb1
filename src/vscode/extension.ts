import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;
let lastRestart: Promise<void> = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("regret.restartServer", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("regret.command") && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return lastRestart.then(stop);
}

/** Restarts queue up, so that two servers never run at once. */
function restart(): Promise<void> {
  lastRestart = lastRestart.then(stop).then(start);
  return lastRestart;
}

async function start(): Promise<void> {
  // A workspace can choose the command, through its settings or its tool manifest.
  if (!workspace.isTrusted) {
    return;
  }

  const setting = workspace.getConfiguration("regret").get<string[] | string>("command") ?? [];
  const [command = "regret", ...args] = [setting].flat();
  client = new LanguageClient(
    "regret",
    "Regret",
    { command, args: [...args, "lsp"], options: { env: withGlobalTools(process.env) } },
    { documentSelector: [{ language: "regret" }] },
  );
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(
      `Could not start '${[command, ...args].join(" ")} lsp'. Install the RegretDsl.Tool package, or set 'regret.command'.`,
    );
  }
}

async function stop(): Promise<void> {
  const running = client?.isRunning() ? client : undefined;
  client = undefined;

  // A server that does not answer is ended by the client library, and must not block the next start.
  await running?.dispose().catch(() => undefined);
}

/** An editor started from the desktop often lacks the folder of .NET's global tools in its PATH. */
function withGlobalTools(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const path = Object.keys(environment).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  return { ...environment, [path]: [environment[path], join(homedir(), ".dotnet", "tools")].filter(Boolean).join(delimiter) };
}
