/** What only the editor knows: whether the workspace is trusted, and what the ESLint extension lints. */
import * as vscode from 'vscode';
import type { ServerSettings } from '../../language-server/protocol.js';
import { SHOW_REFERENCES } from './show-references.js';

const ESLINT_EXTENSION = 'dbaeumer.vscode-eslint';

/** As in that extension, `eslint.validate` replaces `eslint.probe` once it is a list. */
function eslintLanguagesIn(folder: vscode.WorkspaceFolder | undefined): string[] {
  const settings = vscode.workspace.getConfiguration('eslint', folder);
  if (!settings.get('enable', true)) return [];
  const entries: unknown[] = [settings.get('validate'), settings.get('probe')].find(Array.isArray) ?? [];
  return entries
    .map((entry) => (entry && typeof entry === 'object' && 'language' in entry ? entry.language : entry))
    .filter((language) => typeof language === 'string');
}

/** Where folders disagree, a squiggle shown twice is better than one not shown. */
function eslintLanguages(): string[] {
  if (!vscode.workspace.isTrusted || !vscode.extensions.getExtension(ESLINT_EXTENSION)) return [];
  const [first, ...others] = vscode.workspace.workspaceFolders ?? [];
  return eslintLanguagesIn(first).filter((language) =>
    others.every((folder) => eslintLanguagesIn(folder).includes(language)),
  );
}

export function serverSettings(): ServerSettings {
  const languages = eslintLanguages();
  return {
    trusted: vscode.workspace.isTrusted,
    eslintExtensionActive: languages.length > 0,
    eslintLanguages: languages,
    suggestCommand: 'editor.action.triggerSuggest',
    referencesCommand: SHOW_REFERENCES,
  };
}

export function onServerSettingsChange(listener: () => void): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.onDidGrantWorkspaceTrust(listener),
    vscode.workspace.onDidChangeWorkspaceFolders(listener),
    vscode.extensions.onDidChange(listener),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('eslint')) listener();
    }),
  );
}
