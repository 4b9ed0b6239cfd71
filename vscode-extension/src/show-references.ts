import * as vscode from 'vscode';
import type { Location, Position } from 'vscode-languageclient';
import { toPosition, toRange } from './convert.js';

/** What a click on a use count in content.yaml runs. */
export const SHOW_REFERENCES = 'annolint.showReferences';

export async function showReferences(uri: string, position: Position, uses: Location[]): Promise<void> {
  const locations = uses.map((use) => new vscode.Location(vscode.Uri.parse(use.uri), toRange(use.range)));
  await vscode.commands.executeCommand(
    'editor.action.showReferences',
    vscode.Uri.parse(uri),
    toPosition(position),
    locations,
  );
}
