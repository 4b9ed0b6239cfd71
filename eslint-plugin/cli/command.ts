import { parseArgs, type ParseArgsConfig } from 'node:util';
import { printable } from '../text/printable.js';

export const EXIT = { clean: 0, errors: 1, couldNotRun: 2 } as const;

/** A module that runs one command. It gets the arguments after the command's name, and gives the exit code. */
export interface Command {
  run(args: string[]): number | Promise<number>;
}

/** A fault that the user can mend. It is printed without a stack. */
export class CommandError extends Error {
  override name = 'CommandError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Tells the user something beside the report, which has standard output to itself. */
export function notify(message: string): void {
  process.stderr.write(`annolint: ${printable(message)}\n`);
}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Given extends Options> = ReturnType<typeof parseArgs<{ options: Given; allowPositionals: true }>>;

export function parseArguments<const Given extends Options>(args: string[], options: Given): Parsed<Given> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = messageOf(error).split(/\.\s/);
    throw new CommandError(`${firstSentence}. See annolint --help.`);
  }
}
