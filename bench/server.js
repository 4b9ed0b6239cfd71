/** Types into the built language server, as an editor would. */
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { percentile } from './measure.js';

const SERVER = path.join(import.meta.dirname, '../dist/language-server/bin.js');
const MARKER = 'data-text-key="';

function start(root) {
  const preload = path.join(import.meta.dirname, 'report-heap.cjs');
  const child = spawn(process.execPath, ['--expose-gc', '--require', preload, SERVER, '--stdio'], {
    cwd: root,
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  connection.listen();
  const heap = () => new Promise((resolve) => child.once('message', resolve).send('heap'));
  return { child, connection, heap };
}

/** Each edit makes the first key a new missing one, so each gives new diagnostics. Times are in seconds. */
export async function measureServer(root, file, editCount) {
  const { child, connection, heap } = start(root);
  const uri = pathToFileURL(path.join(root, file)).href;
  const text = fs.readFileSync(path.join(root, file), 'utf8');
  const at = text.indexOf(MARKER) + MARKER.length;
  const linesBefore = text.slice(0, at).split('\n');
  const position = { line: linesBefore.length - 1, character: linesBefore.at(-1).length };
  const edited = (version) => `${text.slice(0, at)}typed${version}.${text.slice(at)}`;

  let awaited;
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    if (params.uri === uri && params.diagnostics.some(({ message }) => message.includes(awaited.word)))
      awaited.resolve();
  });
  const diagnostics = (version) =>
    new Promise((resolve) => (awaited = { word: `"typed${version}.`, resolve }));
  const timed = async (work) => {
    const begun = performance.now();
    await work();
    return (performance.now() - begun) / 1000;
  };

  try {
    const initializationOptions = { trusted: false };
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(root).href,
      capabilities: {},
      initializationOptions,
    });
    connection.sendNotification('initialized', {});
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'vue', version: 0, text: edited(0) },
    });
    await diagnostics(0);

    const [edits, completions, heaps] = [[], [], []];
    for (let version = 1; version <= editCount; version++) {
      const change = { textDocument: { uri, version }, contentChanges: [{ text: edited(version) }] };
      edits.push(
        await timed(() =>
          Promise.all([diagnostics(version), connection.sendNotification('textDocument/didChange', change)]),
        ),
      );
      completions.push(
        await timed(async () => {
          const list = await connection.sendRequest('textDocument/completion', {
            textDocument: { uri },
            position,
          });
          if ((list.items ?? list).length === 0) throw new Error('The server offered no key.');
        }),
      );
      if (version === Math.ceil(editCount / 10) || version === editCount) heaps.push(await heap());
    }
    return { edit: percentile(edits, 0.95), completion: percentile(completions, 0.95), heaps };
  } finally {
    connection.dispose();
    child.kill();
  }
}
