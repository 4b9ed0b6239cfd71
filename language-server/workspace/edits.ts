/** Changes to files, and how they reach the client. */
import fs from 'node:fs';
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { EditOptions } from '../../eslint-plugin/content/edit.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { canEncode, detectEncoding } from '../../eslint-plugin/text/decode.js';
import { applyEdits, placeIn, type Edit } from '../../eslint-plugin/text/range.js';
import type { FileContext } from './context.js';

export interface FileEdit extends Edit {
  file: string;
}

/** Why a change that was asked for is not made. The message is for the user. */
export class Refusal extends Error {
  override name = 'Refusal';
}

export function editsIn(file: string, edits: Edit[]): FileEdit[] {
  return edits.map((edit) => ({ ...edit, file }));
}

function byFile(edits: FileEdit[]): [string, FileEdit[]][] {
  const files = [...new Set(edits.map(({ file }) => file))];
  return files.map((file) => [
    file,
    edits.filter((edit) => edit.file === file).sort((a, b) => a.start - b.start),
  ]);
}

export function textsAfter(site: Site, edits: FileEdit[]): Map<string, string> {
  return new Map(byFile(edits).map(([file, own]) => [file, applyEdits(site.files.text(file) ?? '', own)]));
}

/** The editor saves a file in the encoding that it has on disk, which may lack some characters. */
export function editOptionsFor(file: string): EditOptions {
  if (!fs.existsSync(file)) return {};
  const encoding = detectEncoding(fs.readFileSync(file));
  return { canEncode: (character) => canEncode(character, encoding) };
}

export function canCreateFiles({ client }: FileContext): boolean {
  const { documentChanges, resourceOperations = [] } = client.capabilities.workspace?.workspaceEdit ?? {};
  return documentChanges === true && resourceOperations.includes('create');
}

/** With versions for a client that takes them, so that it cannot apply the edit to a newer text. */
export function toWorkspaceEdit({ site, documents, client }: FileContext, edits: FileEdit[]): WorkspaceEdit {
  const files = byFile(edits).map(([file, own]) => ({
    uri: documents.uriOf(file),
    version: documents.get(file)?.version ?? null,
    isNew: site.files.text(file) === undefined,
    edits: own.map((edit): TextEdit => ({
      range: documents.locate(site, placeIn(file, edit)).range,
      newText: edit.text,
    })),
  }));
  if (!client.capabilities.workspace?.workspaceEdit?.documentChanges)
    return { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) };
  return {
    documentChanges: files.flatMap(({ uri, version, isNew, edits }) => [
      ...(isNew ? [{ kind: 'create' as const, uri, options: { ignoreIfExists: true } }] : []),
      { textDocument: { uri, version }, edits },
    ]),
  };
}
