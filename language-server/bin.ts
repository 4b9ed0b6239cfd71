#!/usr/bin/env node
import { Writable } from 'node:stream';
import { createConnection, type Connection } from 'vscode-languageserver/node';
import { VERSION } from '../eslint-plugin/manifest.js';
import { serve } from './wiring/server.js';

const USAGE = `Usage: annolint-language-server --stdio

An editor starts this program, and speaks the Language Server Protocol with it.

  --stdio      Over standard input and output (the default)
  --node-ipc   Over the channel of a parent Node.js process
  --version    Print the version
`;

/** An ESLint config may print, so the protocol takes standard output for itself. */
function connectOverStdio(): Connection {
  const write = process.stdout.write.bind(process.stdout);
  const output = new Writable({ write: (chunk: Buffer, _encoding, done) => void write(chunk, done) });
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.stdout.on('error', () => process.exit(1));
  return createConnection(process.stdin, output);
}

const args = process.argv.slice(2);
if (args.includes('--help') || args.includes('-h')) process.stdout.write(USAGE);
else if (args.includes('--version')) process.stdout.write(`${VERSION}\n`);
else if (args.some((arg) => /^--(?:node-ipc|socket|pipe)\b/.test(arg))) serve(createConnection());
else serve(connectOverStdio());
