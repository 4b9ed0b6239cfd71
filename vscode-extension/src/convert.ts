/** VS Code's commands take its own classes, not the protocol's plain objects. */
import * as vscode from 'vscode';
import type { Position, Range } from 'vscode-languageclient';

export function toPosition({ line, character }: Position): vscode.Position {
  return new vscode.Position(line, character);
}

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(toPosition(start), toPosition(end));
}
