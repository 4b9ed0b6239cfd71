/** ESLint does not tell a config what it is about to lint, so this works it out from the process. */
import path from 'node:path';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';
import picomatch from 'picomatch';
import { PACKAGE_NAME } from '../manifest.js';
import { NO_SETTINGS } from '../settings.js';
import { locateSite } from '../site/files/locate.js';

/** Their values are paths that are not linted. */
const PATH_OPTIONS = ['--cache-location', '--config', '-c', '--output-file', '-o', '--ignore-pattern'];
const SHARED_ARGUMENTS = `${PACKAGE_NAME}/arguments`;

// The workers of `--concurrency` get no arguments, and must arrive at the same key.
if (isMainThread) setEnvironmentData(SHARED_ARGUMENTS, process.argv.slice(1));

/** The working folder, and each path on ESLint's command line. Some may not exist. */
export function lintedPaths(): string[] {
  const [program = '', ...args] = (getEnvironmentData(SHARED_ARGUMENTS) as string[] | undefined) ?? [];
  if (path.parse(program).name !== 'eslint') {
    // A tool that calls ESLint's API may have been started anywhere, such as in the home folder.
    return locateSite(path.resolve('any'), NO_SETTINGS).isLoose ? [] : [process.cwd()];
  }
  const named = args.filter((arg, index) => !arg.startsWith('-') && !PATH_OPTIONS.includes(args[index - 1]!));
  const bases = named.map((arg) => picomatch.scan(arg.replaceAll(path.sep, '/')).base);
  return [process.cwd(), ...[...named, ...bases].map((given) => path.resolve(given))];
}
