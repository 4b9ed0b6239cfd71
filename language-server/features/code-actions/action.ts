import type { CodeActionKind } from 'vscode-languageserver';
import type { FileEdit } from '../../workspace/edits.js';
import type { Finding } from '../findings.js';

export interface Action {
  title: string;
  kind: CodeActionKind;
  /** The findings that it mends. */
  findings?: Finding[];
  isPreferred?: boolean;
  /** Whether `edits` analyses the site or rewrites content.yaml, which takes a while on a large site. */
  isCostly?: boolean;
  /** Throws a `Refusal` or a `ContentEditError` if the action turns out not to be possible. */
  edits(): FileEdit[];
}
