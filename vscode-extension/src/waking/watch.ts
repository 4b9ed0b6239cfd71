import path from 'node:path';
import * as vscode from 'vscode';
import { bringsSign, FOREIGN_FOLDERS, hasSignAtOrAbove, hasSignBelow, isSign } from './signs.js';

/** Calls `onFound` once, when the workspace has or gains a site or a directive compiler. */
export function watchForProject(output: vscode.LogOutputChannel, onFound: () => void): vscode.Disposable {
  let isOver = false;
  let lastLook = Promise.resolve();

  /** One look at a time, so that a checkout of many files does not flood the extension host. */
  function look(uri: vscode.Uri, test: (file: string) => Promise<boolean>): void {
    if (uri.scheme !== 'file') return;
    lastLook = lastLook
      .then(async () => {
        if (isOver || !(await test(uri.fsPath)) || isOver) return;
        isOver = true;
        onFound();
      })
      .catch((error: unknown) => output.warn(`Cannot look at ${uri.fsPath}: ${String(error)}`));
  }

  function lookAtOwn(uri: vscode.Uri, test: (file: string) => Promise<boolean>): void {
    const names = vscode.workspace.asRelativePath(uri, false).split(/[\\/]/);
    if (!names.some((name) => FOREIGN_FOLDERS.includes(name))) look(uri, test);
  }

  function lookAtFolder({ uri }: vscode.WorkspaceFolder): void {
    look(uri, hasSignAtOrAbove);
    look(uri, hasSignBelow);
  }

  function lookAtDocument({ uri }: vscode.TextDocument): void {
    lookAtOwn(uri, (file) => hasSignAtOrAbove(path.dirname(file)));
  }

  const watcher = vscode.workspace.createFileSystemWatcher('**', false, false, true);
  const listeners = vscode.Disposable.from(
    watcher,
    watcher.onDidCreate((uri) => lookAtOwn(uri, bringsSign)),
    watcher.onDidChange((uri) => lookAtOwn(uri, isSign)),
    vscode.workspace.onDidChangeWorkspaceFolders(({ added }) => added.forEach(lookAtFolder)),
    vscode.workspace.onDidOpenTextDocument(lookAtDocument),
  );

  vscode.workspace.textDocuments.forEach(lookAtDocument);
  vscode.workspace.workspaceFolders?.forEach(lookAtFolder);
  void lastLook.then(() => {
    if (!isOver) output.info('Idle: this workspace has no site and no directive compiler.');
  });

  return new vscode.Disposable(() => {
    isOver = true;
    listeners.dispose();
  });
}
