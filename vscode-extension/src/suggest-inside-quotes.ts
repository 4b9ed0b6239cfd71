/**
 * VS Code opens no suggestions while one types in a string. Turning on `editor.quickSuggestions.strings` would
 * change every string in every project, so the list is opened here, and only where the server has something.
 */
import * as vscode from 'vscode';
import { CompletionRequest } from 'vscode-languageclient/node';
import { DOCUMENTS, type Server } from './server.js';

const WORD_CHARACTER = /^[\p{L}\p{N}_-]$/u;
/** As the HTML extension puts in after `=`, which is no typed trigger character. */
const EMPTY_QUOTES = /(""|'')$/;
const UNFINISHED_KEY = /["'`][\p{L}\p{N}_.-]*$/u;

/** Where the cursor is after a change that may start a key or carry one on. */
function cursorAfter({
  contentChanges,
  document,
  reason,
}: vscode.TextDocumentChangeEvent): number | undefined {
  const [change] = contentChanges;
  const isUndoOrRedo = reason !== undefined;
  if (!change || contentChanges.length > 1 || isUndoOrRedo) return undefined;
  if (!vscode.languages.match(DOCUMENTS, document)) return undefined;
  const end = change.rangeOffset + change.text.length;
  if (WORD_CHARACTER.test(change.text)) return end;
  return EMPTY_QUOTES.test(change.text) ? end - 1 : undefined;
}

async function suggestAt(server: Server, document: vscode.TextDocument, offset: number): Promise<void> {
  const client = server.runningClient;
  const { version } = document;
  const position = document.positionAt(offset);
  const before = document.lineAt(position).text.slice(0, position.character);
  const isWanted = vscode.workspace.getConfiguration('editor', document).get('suggestOnTriggerCharacters');
  if (!client || !isWanted || !UNFINISHED_KEY.test(before)) return;

  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
  const answer = await client.sendRequest(CompletionRequest.type, params);
  const items = Array.isArray(answer) ? answer : (answer?.items ?? []);

  const editor = vscode.window.activeTextEditor;
  const isStillThere =
    editor?.document === document &&
    document.version === version &&
    editor.selection.active.isEqual(position);
  // The command does nothing while the list is open. `auto` keeps it from saying "No suggestions".
  if (items.length > 0 && isStillThere) {
    await vscode.commands.executeCommand('editor.action.triggerSuggest', { auto: true });
  }
}

export function suggestInsideQuotes(server: Server): vscode.Disposable {
  return vscode.workspace.onDidChangeTextDocument((event) => {
    const offset = cursorAfter(event);
    if (offset === undefined) return;
    // Later, so that the client has heard of the change and sends it ahead of the request.
    setImmediate(() => {
      suggestAt(server, event.document, offset).catch((error: unknown) => server.output.debug(String(error)));
    });
  });
}
