import { VERSION } from '../manifest.js';
import { CommandError, EXIT, notify, parseArguments } from './command.js';
import { FORMATS, type Format } from './formats/index.js';
import { HELP } from './help.js';
import { total } from './result.js';

const OPTIONS = {
  strict: { type: 'boolean' },
  fix: { type: 'boolean' },
  staged: { type: 'boolean' },
  'max-warnings': { type: 'string' },
  format: { type: 'string', short: 'f' },
  'no-config': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function readFormat(name = 'stylish'): () => Promise<Format> {
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name]!;
  throw new CommandError(`There is no format "${name}". Use ${Object.keys(FORMATS).join(', ')}.`);
}

function readMaxWarnings(value: string | undefined): number {
  // ESLint spells "no limit" as -1.
  if (value === undefined || value === '-1') return Infinity;
  if (/^\d+$/.test(value)) return Number(value);
  throw new CommandError(`--max-warnings takes a whole number, not "${value}".`);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${VERSION}\n`);
    return EXIT.clean;
  }
  const loadFormat = readFormat(values.format);
  const maxWarnings = readMaxWarnings(values['max-warnings']);
  if (values.staged && values.fix) {
    throw new CommandError('--staged never writes files, so it cannot go with --fix. Run --fix, then stage.');
  }

  // Git answers while the rules load.
  const [repository, { ProjectConfig }] = await Promise.all([
    values.staged && (await import('./staged/repository.js')).Repository.open(process.cwd()),
    import('./project-config.js'),
  ]);
  const project = new ProjectConfig({
    useEslintConfig: !values['no-config'],
    strict: values.strict ?? false,
    onNotice: notify,
  });
  const results = repository
    ? await (await import('./staged/lint-staged.js')).lintStaged(repository, positionals, project)
    : await (await import('./lint-paths.js')).lintPaths(positionals, project, values.fix ?? false);
  process.stdout.write((await loadFormat()).format(results));

  const warnings = total(results, 'warningCount');
  if (warnings > maxWarnings) notify(`Too many warnings: ${warnings}, and --max-warnings is ${maxWarnings}.`);
  return total(results, 'errorCount') > 0 || warnings > maxWarnings ? EXIT.errors : EXIT.clean;
}
