#!/usr/bin/env node
import module from 'node:module';

// Since Node 22.1. It must come before the code that it speeds up, hence the dynamic import.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// A reader such as `head` may close the pipe early; the exit code still tells the result.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const { main } = await import('./main.js');
// Not `process.exit`, which would cut off output that a pipe has yet to take.
process.exitCode = await main(process.argv.slice(2));
