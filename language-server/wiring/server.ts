/** The server's life: start-up, the client's notifications, and shutdown. */
import {
  DidChangeWatchedFilesNotification,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type InitializeResult,
} from 'vscode-languageserver';
import { isRecord } from '../../eslint-plugin/compilers/compiler.js';
import { VERSION } from '../../eslint-plugin/manifest.js';
import { SOURCE_EXTENSIONS } from '../../eslint-plugin/readers/syntax.js';
import { SETTINGS_SECTION } from '../protocol.js';
import { allowExit } from '../workspace/workspace-code.js';
import { Workspace } from '../workspace/workspace.js';
import { Publisher } from './publisher.js';
import { Reporter } from './reporter.js';
import { answerRequests, featureCapabilities } from './requests.js';

const WATCHED_EXTENSIONS = [...SOURCE_EXTENSIONS, '.yaml', '.yml', '.json'];
const WATCHED_GLOBS = [`**/*{${WATCHED_EXTENSIONS.join()}}`, '**/{.dcs,.babelrc,.gitignore}'];

function initialize(workspace: Workspace, params: InitializeParams): InitializeResult {
  const { capabilities, workspaceFolders, rootUri, rootPath } = params;
  const root = rootUri ?? (rootPath ? workspace.documents.uris.toUri(rootPath) : undefined);
  workspace.client.capabilities = capabilities ?? {};
  workspace.configure(params.initializationOptions);
  workspace.changeFolders(workspaceFolders?.map(({ uri }) => uri) ?? (root ? [root] : []));
  return {
    serverInfo: { name: 'annolint', version: VERSION },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      ...featureCapabilities(workspace.client),
    },
  };
}

function followDocuments(connection: Connection, { documents }: Workspace, publisher: Publisher): void {
  connection.onDidOpenTextDocument(({ textDocument }) => {
    const replaced = documents.at(textDocument.uri);
    const document = documents.open(textDocument);
    if (replaced) publisher.documentClosed(replaced);
    if (document) publisher.documentEdited(document);
  });
  connection.onDidChangeTextDocument((params) => {
    const document = documents.change(params);
    if (document) publisher.documentEdited(document);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => {
    const document = documents.close(textDocument.uri);
    if (document) publisher.documentClosed(document);
  });
  connection.onDidSaveTextDocument(() => publisher.workspaceChanged());
}

function followWorkspace(connection: Connection, workspace: Workspace, publisher: Publisher): void {
  connection.onDidChangeWatchedFiles(() => {
    workspace.diskChanged();
    publisher.workspaceChanged();
  });
  connection.onDidChangeConfiguration(({ settings }: { settings: unknown }) => {
    workspace.configure(isRecord(settings) ? settings[SETTINGS_SECTION] : undefined);
    publisher.workspaceChanged();
  });
  connection.onInitialized(() => {
    // The library's own handler works only for a client that has declared the capability.
    connection.onNotification(
      'workspace/didChangeWorkspaceFolders',
      ({ event }: { event: Record<'added' | 'removed', { uri: string }[]> }) => {
        workspace.changeFolders(
          event.added.map(({ uri }) => uri),
          event.removed.map(({ uri }) => uri),
        );
        publisher.workspaceChanged();
      },
    );
    if (workspace.client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = WATCHED_GLOBS.map((globPattern) => ({ globPattern }));
      // Polling covers for a client that refuses.
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
    }
    publisher.workspaceChanged();
  });
}

export function serve(connection: Connection): void {
  const reporter = new Reporter(connection);
  const workspace = new Workspace((message) => reporter.notice(message));
  const publisher = new Publisher(connection, workspace, reporter);

  connection.onInitialize((params) => initialize(workspace, params));
  followDocuments(connection, workspace, publisher);
  followWorkspace(connection, workspace, publisher);
  answerRequests(connection, workspace, reporter);
  connection.onShutdown(() => publisher.stop());
  connection.onExit(allowExit);
  process.stdin.prependListener('end', allowExit);
  process.on('disconnect', () => {
    allowExit();
    process.exit(1);
  });
  // An ESLint config can leave a timer or a promise behind that throws later.
  process.on('uncaughtException', (error) => reporter.failure('A background task', error));
  connection.listen();
}
