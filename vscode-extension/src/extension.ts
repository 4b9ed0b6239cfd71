import * as vscode from 'vscode';
import { showPagesView } from './pages/view.js';
import { Server } from './server.js';
import { SHOW_REFERENCES, showReferences } from './show-references.js';
import { showStatusItem } from './status-item.js';
import { suggestInsideQuotes } from './suggest-inside-quotes.js';
import { watchForProject } from './waking/watch.js';

let server: Server | undefined;

export function activate({ extensionPath, subscriptions }: vscode.ExtensionContext): void {
  const output = vscode.window.createOutputChannel('annolint', { log: true });
  const lookout = watchForProject(output, () => void start());

  function start(): Promise<void> {
    if (!server) {
      lookout.dispose();
      server = new Server(extensionPath, output);
      subscriptions.push(server, showStatusItem(server), showPagesView(server), suggestInsideQuotes(server));
    }
    return server.restart();
  }

  subscriptions.push(
    output,
    lookout,
    vscode.commands.registerCommand('annolint.restart', start),
    vscode.commands.registerCommand('annolint.showOutput', () => output.show()),
    vscode.commands.registerCommand(SHOW_REFERENCES, showReferences),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
