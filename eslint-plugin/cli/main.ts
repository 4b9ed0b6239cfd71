import { SettingsError } from '../settings.js';
import { printable } from '../text/printable.js';
import { CommandError, EXIT, notify, type Command } from './command.js';

/** By name, each loaded only when called: `name: () => import('./name.js')`. List it in help.ts too. */
const SUBCOMMANDS: Record<string, () => Promise<Command>> = {
  pages: () => import('./pages.js'),
  sync: () => import('./sync.js'),
};

async function dispatch(args: string[]): Promise<number> {
  const [name = '', ...rest] = args;
  return Object.hasOwn(SUBCOMMANDS, name)
    ? (await SUBCOMMANDS[name]!()).run(rest)
    : (await import('./lint.js')).run(args);
}

export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof CommandError || error instanceof SettingsError) {
      notify(error.message);
    } else {
      notify('Stopped by an unexpected error.');
      const trace = (error instanceof Error && error.stack) || String(error);
      for (const line of trace.split('\n')) process.stderr.write(`  | ${printable(line)}\n`);
    }
    return EXIT.couldNotRun;
  }
}
