/** Joins each request to its feature. */
import type { Connection, ServerCapabilities } from 'vscode-languageserver';
import { PAGES_REQUEST } from '../protocol.js';
import type { Client } from '../workspace/client.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Reporter } from './reporter.js';

export function featureCapabilities(_client: Client): ServerCapabilities {
  return {};
}

export function answerRequests(connection: Connection, _workspace: Workspace, _reporter: Reporter): void {
  connection.onRequest(PAGES_REQUEST, () => ({ sites: [] }));
}
