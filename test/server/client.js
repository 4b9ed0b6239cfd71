import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFailed, onTestFinished, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { decodeText } from '../../eslint-plugin/text/decode.ts';
import { makeSite } from '../support/site.js';

export const SERVER = path.resolve(import.meta.dirname, '../../dist/language-server/bin.js');

/** Marks the cursor in a text or in a piece of one. */
export const CURSOR = '‸';

/** What VS Code declares, as far as the server looks. The default client declares nothing. */
export const RICH = {
  workspace: {
    applyEdit: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true, resourceOperations: ['create'] },
    didChangeWatchedFiles: { dynamicRegistration: true },
    inlayHint: { refreshSupport: true },
    codeLens: { refreshSupport: true },
  },
  textDocument: {
    completion: { completionItem: { snippetSupport: true, labelDetailsSupport: true } },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor', 'source'] } },
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
  },
};

const LANGUAGES = { '.vue': 'vue', '.jsx': 'javascriptreact', '.js': 'javascript', '.yaml': 'yaml' };

/** Waits until an assertion holds. */
export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 10 });

/** Messages are written one by one, some time after they are sent. */
class DrainingWriter extends StreamMessageWriter {
  #last = Promise.resolve();
  #isClosed = false;

  write(message) {
    return this.#isClosed ? Promise.resolve() : (this.#last = super.write(message));
  }

  /** Takes no more messages, and waits for those under way: ending the server first would break the pipe. */
  close() {
    this.#isClosed = true;
    return Promise.allSettled([this.#last]);
  }
}

/** An editor, speaking to the built server over standard input and output. Files are named from the root. */
class Editor {
  /** Each notification and request from the server, as `{ method, params }`. */
  heard = [];
  stderr = '';
  #documents = new Map();
  #writer;

  constructor(root) {
    this.root = root;
    this.process = spawn(process.execPath, [SERVER, '--stdio'], { stdio: ['pipe', 'pipe', 'pipe'] });
    this.exited = once(this.process, 'exit').then(([code]) => code);
    const { stdout, stdin } = this.process;
    this.#writer = new DrainingWriter(stdin);
    this.connection = createMessageConnection(new StreamMessageReader(stdout), this.#writer);
    this.connection.onNotification((method, params) => void this.heard.push({ method, params }));
    this.connection.onRequest((method, params) => {
      this.heard.push({ method, params });
      return method === 'workspace/applyEdit' ? { applied: true } : null;
    });
    // This fails the requests that wait, and says why, if the server dies.
    this.connection.onClose(() => this.connection.dispose());
    this.process.stderr.on('data', (text) => (this.stderr += text));
    this.connection.listen();
  }

  async quit() {
    await this.#writer.close();
    this.connection.dispose();
    this.process.kill();
    await this.exited;
  }

  request = (method, ...params) => this.connection.sendRequest(method, ...params);
  notify = (method, ...params) => this.connection.sendNotification(method, ...params);
  uri = (file) => pathToFileURL(path.resolve(this.root, file)).href;
  nameOf = (uri) => path.relative(this.root, fileURLToPath(uri));
  paramsOf = (method) => this.heard.filter((one) => one.method === method).map(({ params }) => params);
  textOf = (file) => this.#document(file).getText();

  #document(file) {
    const onDisk = path.resolve(this.root, file);
    const read = () => (fs.existsSync(onDisk) ? decodeText(fs.readFileSync(onDisk)) : '');
    return this.#documents.get(file) ?? TextDocument.create(this.uri(file), '', 0, read());
  }

  /** Opens a file, or changes its buffer. Gives the position of the cursor mark, if the text has one. */
  type(file, marked = this.textOf(file)) {
    const [uri, text] = [this.uri(file), marked.replace(CURSOR, '')];
    const version = (this.#documents.get(file)?.version ?? 0) + 1;
    const languageId = LANGUAGES[path.extname(file)] ?? 'plaintext';
    if (version === 1)
      this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version, text } });
    else
      this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
    this.#documents.set(file, TextDocument.create(uri, languageId, version, text));
    return { textDocument: { uri }, position: this.#document(file).positionAt(marked.indexOf(CURSOR)) };
  }

  open = (...files) => files.forEach((file) => this.type(file));

  replace(file, before, after) {
    expect(this.textOf(file)).toContain(before);
    return this.type(
      file,
      this.textOf(file).replace(before, () => after),
    );
  }

  close(file) {
    this.#documents.delete(file);
    this.notify('textDocument/didClose', { textDocument: { uri: this.uri(file) } });
  }

  /** The parameters for a position: `piece` is some of the file's text with the cursor mark in it. */
  at(file, piece) {
    expect(this.textOf(file)).toContain(piece.replace(CURSOR, ''));
    const offset = this.textOf(file).indexOf(piece.replace(CURSOR, '')) + piece.indexOf(CURSOR);
    return { textDocument: { uri: this.uri(file) }, position: this.#document(file).positionAt(offset) };
  }

  textIn = (file, range) => this.#document(file).getText(range);

  /** A location as `file:line text`. */
  show = ({ uri, range }) =>
    `${this.nameOf(uri)}:${range.start.line + 1} ${this.textIn(this.nameOf(uri), range)}`;

  /** The latest diagnostics for a file's present version. */
  diagnostics(file) {
    const [uri, version] = [this.uri(file), this.#documents.get(file)?.version];
    return eventually(() => {
      const last = this.paramsOf('textDocument/publishDiagnostics').findLast((one) => one.uri === uri);
      expect(last).toMatchObject({ uri, ...(version && { version }) });
      return last.diagnostics;
    });
  }

  /** Waits until a file has these findings, each as `rule text`. */
  expectFindings(file, expected) {
    return eventually(async () => {
      const outline = ({ code = 'parsing', range }) =>
        `${code.replace('annolint/', '')} ${this.textIn(file, range)}`.trim();
      expect((await this.diagnostics(file)).map(outline)).toEqual(expected);
    });
  }

  /** Does something, and waits until the server has linted all that follows from it. */
  async settle(action) {
    await this.request('annolint/pages');
    const seen = this.paramsOf('annolint/status').length;
    action();
    await eventually(() => expect(this.paramsOf('annolint/status').length).toBeGreaterThan(seen));
  }

  /** The text of each file after a workspace edit. */
  preview({ changes = {}, documentChanges = [] }) {
    const edited = documentChanges.filter(({ edits }) => edits);
    const all = [
      ...Object.entries(changes),
      ...edited.map(({ textDocument, edits }) => [textDocument.uri, edits]),
    ];
    return Object.fromEntries(
      all.map(([uri, edits]) => [
        this.nameOf(uri),
        TextDocument.applyEdits(this.#document(this.nameOf(uri)), edits),
      ]),
    );
  }

  apply(edit) {
    for (const [file, text] of Object.entries(this.preview(edit))) this.type(file, text);
  }

  actionsAt(file, piece, only) {
    const { textDocument, position } = this.at(file, piece);
    const range = { start: position, end: position };
    return this.request('textDocument/codeAction', {
      textDocument,
      range,
      context: { diagnostics: [], only },
    });
  }
}

/** Starts the server in a folder, or in a new site of these files. It is ended after the test. */
export async function startEditor(site, { capabilities = {}, settings, folders = ['.'] } = {}) {
  const editor = new Editor(typeof site === 'string' ? site : makeSite(site));
  onTestFailed(() => process.stderr.write(editor.stderr));
  onTestFinished(() => editor.quit());
  editor.initialized = await editor.request('initialize', {
    processId: process.pid,
    rootUri: null,
    workspaceFolders: folders.map((name) => ({ name, uri: editor.uri(name) })),
    capabilities,
    initializationOptions: settings,
  });
  await editor.notify('initialized', {});
  return editor;
}
