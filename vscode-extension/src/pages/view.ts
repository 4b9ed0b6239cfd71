import * as vscode from 'vscode';
import { PAGES_REQUEST, type PagesResult } from '../../../language-server/protocol.js';
import type { Server } from '../server.js';
import { topRows, type Row } from './rows.js';

async function fetchRows(server: Server): Promise<Row[]> {
  try {
    const pages = await server.runningClient?.sendRequest<PagesResult>(PAGES_REQUEST);
    return pages ? topRows(pages) : [];
  } catch (error) {
    server.output.error(`Cannot list the pages: ${String(error)}`);
    return [];
  }
}

/** VS Code asks for rows only while the view is open, so a closed one costs the server nothing. */
export function showPagesView(server: Server): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  const view = vscode.window.createTreeView<Row>('annolint.pages', {
    showCollapseAll: true,
    treeDataProvider: {
      onDidChangeTreeData: changes.event,
      getTreeItem: (row) => row,
      getChildren: (row) => row?.children ?? fetchRows(server),
    },
  });
  const listener = server.onStatus(({ state }) => {
    void vscode.commands.executeCommand('setContext', 'annolint.state', state);
    changes.fire();
  });
  return vscode.Disposable.from(listener, view, changes);
}
