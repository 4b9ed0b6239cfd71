import type { Settings } from '../settings.js';
import type { Compiler, Features } from './compiler.js';
import { detectProject, type Project, type Use } from './detect.js';
import { jsxPlus } from './jsx-plus.js';
import { compilerOfBabelName, KNOWN_COMPILERS } from './known-compilers.js';
import { checkOptions, type SetupProblem } from './options.js';
import { reactDirectives, reactDirectivesDialect } from './react-directives.js';
import { reactJsxDirectivesDialect } from './react-jsx-directives.js';

/** The compilers that a file goes through. */
export interface Build extends Features {
  /** Whether the dialects are only defaults, so that an attribute may belong to something else. */
  assumed: boolean;
  /** Whether a dialect was found as a dependency alone, so that its options may be set out of sight. */
  optionsUnseen: boolean;
  hasAlpine: boolean;
  /** Whether the build is known to leave the `$` compiler's `entry.1` as it is. */
  lacksMemberLiterals: boolean;
  /** The folder of the nearest package.json. */
  root: string | undefined;
  problems: readonly SetupProblem[];
}

type Setting = NonNullable<Settings['compilers']>;

function usesIn(setting: Setting, problems: SetupProblem[]): Map<Compiler, Use> {
  const uses = new Map<Compiler, Use>();
  for (const [name, options] of Object.entries(setting)) {
    if (options === undefined) continue;
    const compiler = compilerOfBabelName(name, 'plugin');
    if (compiler) uses.set(compiler, { options, origin: 'settings.annolint.compilers' });
    else
      problems.push({ kind: 'unknownCompiler', name, known: KNOWN_COMPILERS.map((c) => c.name).join(', ') });
  }
  return uses;
}

function assemble(project: Project, setting: Setting | undefined): Build {
  const problems: SetupProblem[] = [];
  const uses = setting ? usesIn(setting, problems) : project.uses;
  const { hasAlpine, root } = project;
  const build: Build = {
    dialects: [],
    assumed: false,
    optionsUnseen: false,
    hasAlpine,
    lacksMemberLiterals: !setting && project.lacksMemberLiterals,
    root,
    problems,
  };
  for (const compiler of KNOWN_COMPILERS) {
    const use = uses.get(compiler);
    if (!use) continue;
    // Rax as a mere dependency yields to a compiler that was installed for the same names.
    if (compiler === jsxPlus && !use.origin && build.dialects.some(({ prefix }) => prefix === 'x-')) continue;
    const checked = checkOptions(compiler, use.options, use.origin ?? '');
    problems.push(...checked.problems);
    const version = compiler === reactDirectives ? project.version : undefined;
    const { dialects = [], ...features } = compiler.features({ version, ...checked.accepted });
    Object.assign(build, features, { dialects: [...build.dialects, ...dialects] });
    if (dialects.length > 0 && !use.origin) build.optionsUnseen = true;
  }
  // Wix's plugin and live edit only add attributes, so they say nothing about directives.
  const compilesDirectives = build.dialects.length > 0 || build.custom || build.litsx;
  if (setting || compilesDirectives || hasAlpine) return build;
  return { ...build, assumed: true, dialects: [reactDirectivesDialect(), reactJsxDirectivesDialect()] };
}

const builds = new WeakMap<Project, WeakMap<object, Build>>();

/** Never throws. Gives the same object while the setting and the project's files stay the same. */
export function buildFor(file: string, { compilers }: Settings): Build {
  const project = detectProject(file);
  let bySetting = builds.get(project);
  if (!bySetting) builds.set(project, (bySetting = new WeakMap()));
  let build = bySetting.get(compilers ?? project);
  if (!build) bySetting.set(compilers ?? project, (build = assemble(project, compilers)));
  return build;
}
