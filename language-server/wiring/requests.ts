/** Joins each request to its feature. */
import {
  LSPErrorCodes,
  ResponseError,
  type CodeAction,
  type Command,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { ContentEditError } from '../../eslint-plugin/content/edit.js';
import {
  CODE_ACTION_KINDS,
  codeActions,
  resolveCodeAction,
  type Deferred,
} from '../features/code-actions.js';
import { codeLenses } from '../features/code-lenses.js';
import { completion, COMPLETION_TRIGGERS } from '../features/completion.js';
import { definition } from '../features/definition.js';
import { documentSymbols } from '../features/document-symbols.js';
import { hover } from '../features/hover.js';
import { inlayHints } from '../features/inlay-hints.js';
import { pages } from '../features/pages.js';
import { references } from '../features/references.js';
import { prepareRename, rename } from '../features/rename.js';
import { workspaceSymbols } from '../features/workspace-symbols.js';
import { PAGES_REQUEST } from '../protocol.js';
import type { Client } from '../workspace/client.js';
import type { FileContext } from '../workspace/context.js';
import { Refusal } from '../workspace/edits.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Reporter } from './reporter.js';

const APPLY_EDIT = 'annolint.applyEdit';

/** A client that predates code action literals runs a command, which sends the edit back to it. */
function needsCommands({ capabilities }: Client): boolean {
  return (
    capabilities.workspace?.applyEdit === true &&
    !capabilities.textDocument?.codeAction?.codeActionLiteralSupport
  );
}

function asCommand(action: CodeAction): Command {
  return { ...action, command: APPLY_EDIT, arguments: [action.edit] };
}

export function featureCapabilities(client: Client): ServerCapabilities {
  return {
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    inlayHintProvider: true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    codeLensProvider: { resolveProvider: false },
    renameProvider: client.capabilities.textDocument?.rename?.prepareSupport
      ? { prepareProvider: true }
      : true,
    codeActionProvider: needsCommands(client) || {
      codeActionKinds: CODE_ACTION_KINDS,
      resolveProvider: true,
    },
    ...(needsCommands(client) && { executeCommandProvider: { commands: [APPLY_EDIT] } }),
  };
}

export function answerRequests(connection: Connection, workspace: Workspace, reporter: Reporter): void {
  async function guarded<Result>(activity: string, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      const isRefusal = error instanceof Refusal || error instanceof ContentEditError;
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        isRefusal ? error.message : reporter.failure(activity, error),
      );
    }
  }

  function inFile<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    activity: string,
    feature: (context: FileContext, params: Params) => Result,
    urgency?: { isKeystroke: boolean },
  ): (params: Params) => Promise<Result | null> {
    return (params) =>
      guarded(activity, async () => {
        const document = workspace.documents.read(params.textDocument.uri);
        if (!document) return null;
        const { version } = document;
        workspace.configs.refresh();
        const prepared = await workspace.prepare(document);
        if (document.version !== version)
          throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
        return workspace.hold(() => feature(workspace.contextOf(prepared), params), urgency);
      });
  }

  connection.onCompletion(inFile('Completion', completion, { isKeystroke: true }));
  connection.onHover(inFile('Hover', hover));
  connection.onDefinition(inFile('Finding the definition', definition));
  connection.onReferences(inFile('Finding references', references));
  connection.languages.inlayHint.on(inFile('Making inlay hints', inlayHints));
  connection.onCodeLens(inFile('Counting uses', codeLenses));
  connection.onDocumentSymbol(inFile('Listing symbols', documentSymbols));
  connection.onPrepareRename(inFile('Renaming', prepareRename));
  connection.onRenameRequest(inFile('Renaming', rename));
  connection.onCodeAction(async (params) => {
    const actions = await inFile('Finding code actions', codeActions)(params);
    return actions && needsCommands(workspace.client) ? actions.map(asCommand) : actions;
  });
  connection.onCodeActionResolve(async (action) => {
    const resolve = inFile('The code action', (context, deferred: Deferred) =>
      resolveCodeAction(context, action, deferred),
    );
    return (action.data ? await resolve(action.data as Deferred) : null) ?? action;
  });
  connection.onExecuteCommand(({ command, arguments: [edit] = [] }) =>
    guarded('The command', async () => {
      if (command !== APPLY_EDIT) throw new Refusal(`There is no command "${command}".`);
      await connection.workspace.applyEdit(edit as WorkspaceEdit);
      return null;
    }),
  );
  connection.onWorkspaceSymbol(({ query }) =>
    guarded('Searching symbols', async () =>
      (await workspace.mapSites((context) => workspaceSymbols(context, query))).flat(),
    ),
  );
  connection.onRequest(PAGES_REQUEST, () => guarded('Listing pages', () => pages(workspace)));
}
