import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import { PAGES_REQUEST, type PagesResult } from '../../../language-server/protocol.js';
import type { Server } from '../server.js';
import { topRows, type Row } from './rows.js';

const NO_PAGES: PagesResult = { sites: [] };

async function fetchPages(server: Server): Promise<PagesResult> {
  try {
    return (await server.runningClient?.sendRequest<PagesResult>(PAGES_REQUEST)) ?? NO_PAGES;
  } catch (error) {
    server.output.error(`Cannot list the pages: ${String(error)}`);
    return NO_PAGES;
  }
}

export function showPagesView(server: Server): vscode.Disposable {
  let pages: Promise<PagesResult> | undefined;
  const changes = new vscode.EventEmitter<void>();
  const view = vscode.window.createTreeView<Row>('annolint.pages', {
    showCollapseAll: true,
    treeDataProvider: {
      onDidChangeTreeData: changes.event,
      getTreeItem: (row) => row,
      getChildren: (row) => row?.children ?? (pages ??= fetchPages(server)).then(topRows),
    },
  });

  /** A closed view asks the server nothing until it opens. An open one is redrawn only if it would differ. */
  async function refresh(): Promise<void> {
    const before = pages;
    pages = view.visible ? fetchPages(server) : undefined;
    const [shown, current] = await Promise.all([before, pages]);
    if (!isDeepStrictEqual(shown, current)) changes.fire();
  }

  const listener = server.onStatus(({ state }) => {
    // The manifest shows the view once this is set, and picks its message by it.
    void vscode.commands.executeCommand('setContext', 'annolint.state', state);
    void refresh();
  });
  return vscode.Disposable.from(listener, view, changes);
}
