import type { Settings } from '../settings.js';
import { buildFor, type Build } from './build.js';
import { nameFor, type Dialect } from './dialect.js';

/** The directives of one dialect that decide what renders. Names are in full, prefix included. */
export interface ControlFlow {
  if: string;
  elseIf: string;
  else: string;
  for: string;
  switch?: string;
  case?: string;
  default?: string;
  params?: string;
  /** With for and if on one element. */
  loopOutsideIf: boolean;
  /** Whether only an element breaks a chain. */
  looseChain: boolean;
}

function controlFlowOf(dialect: Dialect): ControlFlow {
  return {
    if: nameFor(dialect, 'if')!,
    elseIf: nameFor(dialect, 'elseIf')!,
    else: nameFor(dialect, 'else')!,
    for: nameFor(dialect, 'for')!,
    switch: nameFor(dialect, 'switch'),
    case: nameFor(dialect, 'case'),
    default: nameFor(dialect, 'default'),
    params: nameFor(dialect, 'params'),
    loopOutsideIf: dialect.loopOutsideIf,
    looseChain: dialect.looseChain,
  };
}

const byBuild = new WeakMap<Build, readonly ControlFlow[]>();

/** Never throws. Gives the same array while the setting and the project's config files stay the same. */
export function controlFlowFor(file: string, settings: Settings): readonly ControlFlow[] {
  const build = buildFor(file, settings);
  let flows = byBuild.get(build);
  if (!flows) byBuild.set(build, (flows = build.dialects.map(controlFlowOf)));
  return flows;
}
