import type * as ESLint from 'eslint';
import { onDemand } from '../text/on-demand.js';

/** On demand, as `--help` and a commit with nothing to lint have no use for it. */
export const eslint = onDemand<typeof ESLint>('eslint');

/** Loads in three quarters of the time. */
export const linterOnly = onDemand<Pick<typeof ESLint, 'Linter'>>('eslint/universal');
